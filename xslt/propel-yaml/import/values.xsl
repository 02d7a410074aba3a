<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns YAML values into XML attributes and parameters. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="letters" select="'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'"/>
  <xsl:variable name="name-characters" select="concat($letters, '0123456789_-.')"/>
  <xsl:variable name="flags" select="' required primaryKey autoincrement autoIncrement isI18N isCulture fkSkipSql '"/>

  <xsl:template match="*" mode="attribute">
    <xsl:if test="self::value and contains($letters, substring(concat(@key, ' '), 1, 1)) and translate(@key, $name-characters, '') = ''">
      <xsl:attribute name="{@key}"><xsl:call-template name="text"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- Reports what the template above leaves out. Attributes have to come first, so this is a second pass. -->
  <xsl:template match="*" mode="check">
    <xsl:if test="not(self::value and contains($letters, substring(concat(@key, ' '), 1, 1)) and translate(@key, $name-characters, '') = '')">
      <report severity="loss" code="LOST_SETTING" at="{@_at}" hint="Check its spelling and its indentation.">
        <xsl:value-of select="concat('symfony cannot turn ', @key, ' into a setting of Propel.')"/>
      </report>
    </xsl:if>
  </xsl:template>

  <xsl:template name="text">
    <xsl:choose>
      <xsl:when test="contains($flags, concat(' ', @key, ' '))">
        <xsl:value-of select=". = '1' or (@type = 'boolean' and . = 'true')"/>
      </xsl:when>
      <xsl:when test="@type = 'null'">null</xsl:when>
      <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- `_keys` tells an export which of several spellings the file has. -->
  <xsl:template name="markers">
    <xsl:copy-of select="@_at"/>
    <xsl:if test="self::map">
      <xsl:attribute name="_keys">
        <xsl:text> </xsl:text>
        <xsl:for-each select="*"><xsl:value-of select="concat(@key, ' ')"/></xsl:for-each>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="parameter">
    <parameter name="{@key}" _at="{@_at}">
      <xsl:attribute name="value">
        <xsl:value-of select="self::value"/>
        <xsl:for-each select="*"><xsl:if test="position() &gt; 1">, </xsl:if><xsl:value-of select="."/></xsl:for-each>
      </xsl:attribute>
      <xsl:if test="self::list"><xsl:attribute name="_list">true</xsl:attribute></xsl:if>
    </parameter>
  </xsl:template>

  <xsl:template name="vendor">
    <vendor type="mysql" _at="{@_at}"><xsl:apply-templates select="*" mode="parameter"/></vendor>
  </xsl:template>

  <xsl:template name="ignored">
    <xsl:param name="hint"/>
    <report severity="warning" code="IGNORED_KEY" at="{@_at}" hint="{$hint}">
      <xsl:value-of select="concat('symfony ignores ', @key, ' here.')"/>
    </report>
  </xsl:template>
</xsl:stylesheet>
