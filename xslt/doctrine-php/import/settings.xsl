<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the values of a PHP array differ from YAML's: numbers for keywords, constants, and what is left over. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../../doctrine/read-listed-setting.xsl"/>

  <xsl:template match="value[@key = 'fetch' or @key = 'usage']" mode="setting">
    <xsl:attribute name="{@key}"><xsl:call-template name="keyword"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="value[@type = 'unknown']" mode="setting" priority="1"/>

  <!-- The name of a table or a column, which "quoted" beside it puts in backticks. -->
  <xsl:template match="value" mode="name">
    <xsl:param name="as"/>
    <xsl:variable name="tick" select="ormshift:if(../value[@key = 'quoted'][not(@type = 'null')] and not(starts-with(., '`')), '`', '')"/>
    <xsl:attribute name="{$as}"><xsl:value-of select="concat($tick, ., $tick)"/></xsl:attribute>
  </xsl:template>

  <!--
    Ends the template of an array that has a counterpart in the model. $keys and $blocks name the scalars and the
    arrays that Doctrine reads here. $own and $options become orm-attributes, beside the keys that
    config/doctrine.settings.xml lists for $owner.
  -->
  <xsl:template name="rest">
    <xsl:param name="keys"/>
    <xsl:param name="blocks"/>
    <xsl:param name="own" select="@_none"/>
    <xsl:param name="options" select="@_none"/>
    <xsl:param name="owner" select="''"/>
    <xsl:variable name="read" select="concat($keys, ormshift:setting-names('doctrine', $owner, 'php'))"/>
    <xsl:apply-templates select="self::value[not(@type = 'null')]" mode="refused">
      <xsl:with-param name="fault" select="'must be an array'"/>
    </xsl:apply-templates>
    <xsl:for-each select="*[not(@type = 'null')]">
      <xsl:variable name="key" select="concat(' ', @key, ' ')"/>
      <xsl:choose>
        <xsl:when test="@type = 'unknown' and not(contains($read, $key) and contains($constant-keys, $key))">
          <xsl:apply-templates select="." mode="unknown"/>
        </xsl:when>
        <xsl:when test="self::value and contains($read, $key)"><xsl:apply-templates select="self::*[@constant]" mode="constant"/></xsl:when>
        <xsl:when test="not(self::value) and contains($blocks, $key)">
          <xsl:apply-templates select="value[@type = 'unknown'][../@key != 'options']" mode="unknown"/>
        </xsl:when>
        <!-- Doctrine's exporter writes every key, whether or not it applies. -->
        <xsl:when test="not(* or self::value) or (@type = 'boolean' and . = 'false')"/>
        <xsl:when test="contains(concat($read, $blocks), $key)">
          <xsl:apply-templates select="." mode="refused">
            <xsl:with-param name="fault" select="'has a value of the wrong shape'"/>
          </xsl:apply-templates>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="." mode="unread">
            <xsl:with-param name="name" select="string(@key)"/>
            <xsl:with-param name="ignored" select="$ignored-keys"/>
            <xsl:with-param name="read" select="concat($read, $blocks)"/>
          </xsl:apply-templates>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:call-template name="own">
      <xsl:with-param name="owner" select="$owner"/>
      <xsl:with-param name="own" select="$own | value[$owner != ''][not(@type = 'null')]
          [ormshift:setting-called('doctrine', $owner, 'php', @key) != '']
          [not(@type) or ormshift:setting('doctrine', $owner, ormshift:setting-called('doctrine', $owner, 'php', @key), 'type') != 'string']"/>
      <xsl:with-param name="options" select="$options"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="own">
    <xsl:param name="owner"/>
    <xsl:param name="own"/>
    <xsl:param name="options"/>
    <xsl:if test="$own or $options">
      <orm-attributes>
        <xsl:apply-templates select="$own" mode="own"><xsl:with-param name="owner" select="$owner"/></xsl:apply-templates>
        <xsl:if test="$options">
          <attribute name="options"><xsl:apply-templates select="$options" mode="value"/></attribute>
        </xsl:if>
      </orm-attributes>
    </xsl:if>
  </xsl:template>

  <xsl:template match="value" mode="own" priority="-1">
    <xsl:param name="owner"/>
    <xsl:call-template name="listed-setting">
      <xsl:with-param name="owner" select="$owner"/>
      <xsl:with-param name="format" select="'php'"/>
      <xsl:with-param name="written" select="string(@key)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="value" mode="listed-value">
    <xsl:param name="type"/>
    <xsl:choose>
      <xsl:when test="$type = 'enum'"><xsl:call-template name="keyword"/></xsl:when>
      <xsl:when test="$type = 'bool'"><xsl:call-template name="php-boolean"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:variable name="constant-keys" select="' type length precision scale columnDefinition default '"/>

  <xsl:template match="value" mode="constant">
    <xsl:if test="contains($constant-keys, concat(' ', @key, ' ')) and not(@key = 'type' and ../value[@key = 'targetEntity'])">
      <constant for="{ormshift:if(@key = 'columnDefinition', 'column-definition', @key)}"
          name="{@constant}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="value" mode="unknown">
    <report severity="loss" code="UNKNOWN_CONSTANT" at="{@_at}" class="{substring-before(@constant, '::')}"
        hint="Name a folder that defines it, or write its value.">
      <xsl:value-of select="concat('The value of ', @constant, ' was not found.')"/>
    </report>
  </xsl:template>

  <xsl:template match="value[@constant]" mode="value">
    <attribute>
      <xsl:if test="@key"><xsl:attribute name="name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@type | @constant | @_at"/>
      <xsl:value-of select="."/>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
