<?xml version="1.0" encoding="UTF-8"?>
<!-- What PHP makes of a value: its casts, and the string functions that the drivers call. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="lower-case" select="'abcdefghijklmnopqrstuvwxyz'"/>
  <xsl:variable name="upper-case" select="'ABCDEFGHIJKLMNOPQRSTUVWXYZ'"/>

  <!-- (int): the leading digits. Done on text, since XPath prints large numbers with an exponent. -->
  <xsl:template name="php-integer">
    <xsl:param name="text"/>
    <xsl:variable name="digits" select="concat(normalize-space($text), '.')"/>
    <xsl:variable name="integer"
        select="substring-before($digits, substring(translate($digits, '-0123456789', ''), 1, 1))"/>
    <xsl:value-of select="$integer"/>
    <xsl:if test="$integer = ''">0</xsl:if>
  </xsl:template>

  <!-- (bool) of the current typed value. The text "false" is true. -->
  <xsl:template name="php-boolean">
    <xsl:choose>
      <xsl:when test="@type = 'boolean'"><xsl:value-of select="."/></xsl:when>
      <xsl:when test="@type = 'integer' or @type = 'float'"><xsl:value-of select="number(.) != 0"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="not(@type = 'null' or . = '' or . = '0')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- PHP's (string) cast, except for false, which the caller spells. -->
  <xsl:template name="php-string">
    <xsl:param name="text"/>
    <xsl:param name="type"/>
    <xsl:param name="false"/>
    <xsl:variable name="last" select="substring($text, string-length($text))"/>
    <xsl:choose>
      <xsl:when test="$type = 'null'"/>
      <xsl:when test="$type = 'boolean' and $text = 'true'">1</xsl:when>
      <xsl:when test="$type = 'boolean'"><xsl:value-of select="$false"/></xsl:when>
      <xsl:when test="$type = 'float' and translate($text, '-0123456789', '') = '.' and ($last = '0' or $last = '.')">
        <xsl:call-template name="php-string">
          <xsl:with-param name="text" select="substring($text, 1, string-length($text) - 1)"/>
          <xsl:with-param name="type" select="$type"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$text"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- explode(',') into elements called $as: the text of an attribute, and the name of any other. -->
  <xsl:template name="explode">
    <xsl:param name="text"/>
    <xsl:param name="as"/>
    <xsl:param name="trim"/>
    <xsl:variable name="written" select="substring-before(concat($text, ','), ',')"/>
    <xsl:variable name="part">
      <xsl:if test="$trim"><xsl:value-of select="normalize-space($written)"/></xsl:if>
      <xsl:if test="not($trim)"><xsl:value-of select="$written"/></xsl:if>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$as = 'attribute'"><attribute><xsl:value-of select="$part"/></attribute></xsl:when>
      <xsl:otherwise>
        <xsl:element name="{$as}">
          <xsl:attribute name="name"><xsl:value-of select="$part"/></xsl:attribute>
        </xsl:element>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:if test="contains($text, ',')">
      <xsl:call-template name="explode">
        <xsl:with-param name="text" select="substring-after($text, ',')"/>
        <xsl:with-param name="as" select="$as"/>
        <xsl:with-param name="trim" select="$trim"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="implode">
    <xsl:param name="parts"/>
    <xsl:param name="glue"/>
    <xsl:for-each select="$parts">
      <xsl:if test="position() > 1"><xsl:value-of select="$glue"/></xsl:if>
      <xsl:value-of select="."/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
