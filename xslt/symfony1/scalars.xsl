<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a text as a YAML value that the parsers of symfony 1 read back as the same text. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="scalar">
    <xsl:param name="key"/>
    <xsl:param name="text"/>
    <xsl:param name="type"/>
    <xsl:variable name="word" select="concat('|', translate($text, 'YESNOF', 'yesnof'), '|')"/>
    <value>
      <xsl:if test="$key != ''"><xsl:attribute name="key"><xsl:value-of select="$key"/></xsl:attribute></xsl:if>
      <xsl:choose>
        <xsl:when test="$type != ''"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:when>
        <!-- YAML 1.1 takes these words for flags, and digits with commas for a number. -->
        <xsl:when test="contains('|y|n|yes|no|on|off|', $word) or translate($text, '0123456789,.+-', '') = ''">
          <xsl:attribute name="_style">quoted</xsl:attribute>
        </xsl:when>
      </xsl:choose>
      <xsl:value-of select="$text"/>
    </value>
  </xsl:template>

  <!-- The current node's text, as a string. -->
  <xsl:template name="string">
    <xsl:param name="key"/>
    <xsl:call-template name="scalar">
      <xsl:with-param name="key" select="$key"/>
      <xsl:with-param name="text" select="string(.)"/>
      <xsl:with-param name="type" select="''"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
