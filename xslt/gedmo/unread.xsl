<?xml version="1.0" encoding="UTF-8"?>
<!-- An element, attribute or key of Gedmo's that its driver does not read where it stands. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- Gedmo's words from any format, without the case and the dashes in which the formats differ. -->
  <xsl:variable name="gedmo-words" select="translate(
      concat($gedmo-on-xml-entity, $gedmo-on-field, $gedmo-on-many-to-one, $gedmo-settings, $gedmo-references,
        ' translation-entity entity locale language closure handlers handler handler-option reference-integrity',
        ' uniqueOverTranslations identifierMethod base '),
      concat($upper-case, '|:=-_'), concat($lower-case, '   '))"/>

  <!-- A word of Gedmo's in the wrong place or spelling is ignored. Any other may be a newer release's, or an add-on's. -->
  <xsl:template match="* | @*" mode="gedmo-unread">
    <xsl:variable name="word"><xsl:apply-templates select="." mode="gedmo-word"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="$word = '' or contains($gedmo-words,
          concat(' ', translate($word, concat($upper-case, '-_'), $lower-case), ' '))">
        <xsl:apply-templates select="." mode="gedmo-ignored"/>
      </xsl:when>
      <xsl:otherwise>
        <report severity="loss" code="UNKNOWN_SETTING" hint="Correct it, or carry it over by hand.">
          <xsl:apply-templates select="." mode="place"/>
          <xsl:value-of select="concat('&quot;', $word, '&quot; is not a behavior or setting of Gedmo that ormshift knows.')"/>
        </report>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="@*" mode="gedmo-word"><xsl:value-of select="name()"/></xsl:template>

  <!-- In YAML, a behavior without settings is a value, in a list or under a number. -->
  <xsl:template match="*" mode="gedmo-word">
    <xsl:choose>
      <xsl:when test="@_name"><xsl:value-of select="@_name"/></xsl:when>
      <xsl:when test="translate(@key, '0123456789', '') != ''"><xsl:value-of select="@key"/></xsl:when>
      <xsl:when test="*"><xsl:apply-templates select="*[1]" mode="gedmo-word"/></xsl:when>
      <xsl:when test="not(@type)"><xsl:value-of select="."/></xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
