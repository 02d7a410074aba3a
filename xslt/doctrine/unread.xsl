<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports on an element, attribute or key that no template reads, in a format that Doctrine still adds to. Only a
     name that Doctrine is known to pass over is a warning. Any other may be a setting of a newer release. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!--
    $ignored lists the names that are known to have no effect where they are not read, and $read those that are read in
    this place. Unless $is-exact, "targetEntity" counts as "target-entity": Doctrine keeps to one spelling in a format.
  -->
  <xsl:template match="* | @*" mode="unread">
    <xsl:param name="name" select="name()"/>
    <xsl:param name="ignored"/>
    <xsl:param name="read"/>
    <xsl:param name="is-exact" select="false()"/>
    <xsl:param name="is-empty" select="false()"/>
    <xsl:variable name="word" select="concat(' ', $name, ' ')"/>
    <xsl:variable name="folded" select="concat($upper-case, '-_')"/>
    <xsl:variable name="is-listed" select="contains($ignored, $word)"/>
    <xsl:variable name="is-respelled" select="not($is-exact or $is-listed)
        and contains(translate($ignored, $folded, $lower-case), translate($word, $folded, $lower-case))"/>
    <xsl:variable name="question">
      <xsl:if test="not($is-listed)">
        <xsl:variable name="nearest" select="ormshift:nearest($name, $read)"/>
        <xsl:if test="$nearest != ''"><xsl:value-of select="concat('Did you mean &quot;', $nearest, '&quot;? ')"/></xsl:if>
      </xsl:if>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="not($is-listed or $is-respelled)">
        <report severity="loss" code="UNKNOWN_SETTING"
            hint="{$question}If your Doctrine reads it, write it into the result by hand. If not, correct or remove it.">
          <xsl:apply-templates select="." mode="place"/>
          <xsl:apply-templates select="." mode="label"/>
          <xsl:text> is not a setting that ormshift knows here, so a conversion would leave it out.</xsl:text>
        </report>
      </xsl:when>
      <xsl:when test="$is-empty"><xsl:apply-templates select="." mode="idle"/></xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="hint" select="concat($question, 'Correct or remove it.')"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
