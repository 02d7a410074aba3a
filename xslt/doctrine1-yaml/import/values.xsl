<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns YAML values into attributes of the model and orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="lower" select="'abcdefghijklmnopqrstuvwxyz'"/>
  <xsl:variable name="upper" select="'ABCDEFGHIJKLMNOPQRSTUVWXYZ'"/>
  <xsl:variable name="model-names" select="concat(' tableName=table notnull=nullable autoincrement=generator',
      ' local=name foreign=references onDelete=on-delete onUpdate=on-update foreignKeyName=constraint ')"/>

  <xsl:template name="model-name">
    <xsl:variable name="renamed" select="substring-before(substring-after($model-names, concat(' ', @key, '=')), ' ')"/>
    <xsl:value-of select="ormshift:if($renamed = '', @key, $renamed)"/>
  </xsl:template>

  <!-- To Doctrine, null is not set. -->
  <xsl:template match="value" mode="text">
    <xsl:variable name="name"><xsl:call-template name="model-name"/></xsl:variable>
    <xsl:if test="not(@type = 'null')">
      <xsl:attribute name="{$name}"><xsl:value-of select="."/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="value" mode="flag">
    <xsl:variable name="name"><xsl:call-template name="model-name"/></xsl:variable>
    <xsl:variable name="on" select="not(. = '' or . = '0' or (@type = 'boolean' and . = 'false'))"/>
    <xsl:if test="not(@type = 'null')">
      <xsl:attribute name="{$name}">
        <xsl:choose>
          <xsl:when test="@key = 'notnull'"><xsl:value-of select="not($on)"/></xsl:when>
          <xsl:when test="@key != 'autoincrement'"><xsl:value-of select="$on"/></xsl:when>
          <xsl:when test="$on">IDENTITY</xsl:when>
          <xsl:otherwise>NONE</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- `_keys` tells an export which of several spellings the file has. -->
  <xsl:template name="markers">
    <xsl:copy-of select="@_at"/>
    <xsl:if test="self::map">
      <xsl:attribute name="_keys">
        <xsl:text> </xsl:text>
        <xsl:for-each select="*[not(@type = 'null')]"><xsl:value-of select="concat(@key, ' ')"/></xsl:for-each>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- Carries every key but those in `read`. Doctrine accepts those in `known`, or any if there is no such list. -->
  <xsl:template name="extras">
    <xsl:param name="read"/>
    <xsl:param name="known" select="''"/>
    <!-- The keys whose null means something: it hides a global key. -->
    <xsl:param name="nulls" select="''"/>
    <xsl:variable name="rest" select="self::map/*[not(contains($read, concat(' ', @key, ' ')))]
        [not(@type = 'null') or contains($nulls, concat(' ', @key, ' '))]"/>
    <xsl:if test="$rest">
      <orm-attributes><xsl:apply-templates select="$rest" mode="carry"/></orm-attributes>
    </xsl:if>
    <xsl:for-each select="$rest[$known != '' and not(contains($known, concat(' ', @key, ' ')))]">
      <report severity="warning" code="UNKNOWN_KEY" at="{@_at}" hint="Check its spelling.">
        <xsl:value-of select="concat('Doctrine 1 does not know the key ', @key, ' here, and refuses it unless it is extended.')"/>
      </report>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="carry">
    <attribute>
      <xsl:if test="@key"><xsl:attribute name="name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@type[. != 'constant']"/>
      <xsl:if test="not(self::value or *)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
      <xsl:copy-of select="@_at"/>
      <xsl:value-of select="self::value"/>
      <xsl:apply-templates select="*" mode="carry"/>
    </attribute>
  </xsl:template>

  <xsl:template name="expect-map">
    <xsl:if test="self::list[*] or self::value[not(@type = 'null')]">
      <report severity="error" code="BAD_DEFINITION" at="{@_at}" hint="Write its settings as keys below it.">
        <xsl:value-of select="concat('Doctrine 1 expects a map under ', @key, '.')"/>
      </report>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
