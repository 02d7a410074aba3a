<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports annotations and attributes that have no effect, or that the model has no place for. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="ignored">
    <xsl:param name="why" select="'here'"/>
    <xsl:param name="hint" select="'Correct or remove it. A conversion leaves it out.'"/>
    <report severity="warning" code="IGNORED_KEY" at="{@_at}" entity="{ancestor::class/@name}" hint="{$hint}">
      <xsl:value-of select="concat('Doctrine ignores ', name(), ' ', $why, '.')"/>
    </report>
  </xsl:template>

  <xsl:template match="*" mode="idle"><report severity="none" at="{@_at}"/></xsl:template>

  <!-- The script found these problems while it resolved the annotations and attributes. -->
  <xsl:template match="report">
    <report entity="{../@name}">
      <xsl:copy-of select="@*"/>
      <xsl:value-of select="."/>
    </report>
  </xsl:template>

  <xsl:template match="*" mode="unknown-argument">
    <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}" entity="{ancestor::class/@name}"
        hint="If your Doctrine reads it, write it into the result by hand. If not, remove it.">
      <xsl:value-of select="concat('ormshift cannot convert the argument &quot;', name(), '&quot; of ', name(..), ' here.')"/>
    </report>
  </xsl:template>

  <xsl:template match="*" mode="unresolved">
    <report severity="loss" code="UNKNOWN_CONSTANT" at="{@_at}" entity="{ancestor::class/@name}"
        class="{substring-before(@constant, '::')}" hint="Write the value in its place.">
      <xsl:value-of select="concat('The value of ', @constant, ' is not known.')"/>
    </report>
  </xsl:template>
</xsl:stylesheet>
