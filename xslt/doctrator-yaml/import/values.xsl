<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns YAML values into attributes of the model and orm-attributes, and reports values of the wrong shape. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="text">
    <xsl:param name="as" select="@key"/>
    <xsl:if test="self::value[not(@type = 'null')]">
      <xsl:attribute name="{$as}"><xsl:value-of select="."/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="flag">
    <xsl:if test="self::value[not(@type = 'null')]">
      <xsl:attribute name="{@key}"><xsl:call-template name="php-boolean"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="* | @*" mode="class-name">
    <xsl:param name="as"/>
    <xsl:attribute name="{$as}"><xsl:value-of select="ormshift:without-prefix(., '\')"/></xsl:attribute>
    <xsl:if test="starts-with(., '\')"><xsl:attribute name="_{$as}"><xsl:value-of select="."/></xsl:attribute></xsl:if>
  </xsl:template>

  <!-- `_keys` tells an export which spellings the file has, and which defaults it restates. -->
  <xsl:template name="markers">
    <xsl:copy-of select="@_at"/>
    <xsl:attribute name="_shape"><xsl:value-of select="name()"/></xsl:attribute>
    <xsl:attribute name="_keys">
      <xsl:text> </xsl:text>
      <xsl:for-each select="*[not(@type = 'null')]"><xsl:value-of select="concat(@key, ' ')"/></xsl:for-each>
    </xsl:attribute>
  </xsl:template>

  <!-- An extension may read keys of its own. The script compares them with `_known`. -->
  <xsl:template name="other-keys">
    <xsl:param name="known"/>
    <xsl:variable name="others" select="self::map/*[not(contains($known, concat(' ', @key, ' ')))]"/>
    <xsl:if test="$others">
      <attribute name="other-keys" _known="{normalize-space($known)}" _at="{$others/@_at}">
        <xsl:apply-templates select="$others" mode="carry"/>
      </attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="carry">
    <xsl:param name="as" select="@key"/>
    <attribute>
      <xsl:if test="$as"><xsl:attribute name="name"><xsl:value-of select="$as"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@type | @_at"/>
      <xsl:if test="not(self::value or *)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
      <xsl:value-of select="self::value"/>
      <xsl:apply-templates select="*" mode="carry"/>
    </attribute>
  </xsl:template>

  <xsl:template match="*" mode="expect-map">
    <xsl:apply-templates select="self::list[*] | self::value[not(@type = 'null')]" mode="refuse">
      <xsl:with-param name="fault" select="'has to be a map'"/>
      <xsl:with-param name="hint" select="'Write its settings as keys below it.'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="expect-value">
    <xsl:apply-templates select="self::map | self::list" mode="refuse">
      <xsl:with-param name="fault" select="'has to be one value'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="expect-number">
    <xsl:apply-templates mode="refuse"
        select="self::*[not(@type = 'null')][not(self::value) or . = '' or translate(., '0123456789', '') != '']">
      <xsl:with-param name="fault" select="'has to be a whole number'"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- PHP would take the text "false" or "no" for true. -->
  <xsl:template match="*" mode="expect-flag">
    <xsl:apply-templates select="self::*[not(@type)]" mode="refuse">
      <xsl:with-param name="fault" select="'has to be true or false'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="refuse">
    <xsl:param name="fault"/>
    <xsl:param name="hint"/>
    <report severity="error" code="BAD_DEFINITION" at="{@_at}" hint="{$hint}">
      <xsl:if test="@key"><xsl:value-of select="concat('&quot;', @key, '&quot;')"/></xsl:if>
      <xsl:if test="not(@key)">This</xsl:if>
      <xsl:value-of select="concat(' ', $fault, '.')"/>
    </report>
  </xsl:template>

  <!-- For a map with a fixed set of keys. The script suggests the nearest. -->
  <xsl:template name="only-keys">
    <xsl:param name="known"/>
    <xsl:for-each select="self::map/*[not(contains($known, concat(' ', @key, ' ')))]">
      <unknown-key name="{@key}" _known="{normalize-space($known)}" _at="{@_at}"/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
