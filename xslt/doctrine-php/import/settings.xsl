<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the values of a PHP array differ from YAML's: numbers for keywords, constants, and what is left over. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="value[@key = 'fetch' or @key = 'usage']" mode="setting">
    <xsl:attribute name="{@key}"><xsl:call-template name="keyword"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="value[@type = 'unknown']" mode="setting" priority="1"/>

  <!-- The name of a table or a column, which "quoted" beside it puts in backticks. -->
  <xsl:template match="value" mode="name">
    <xsl:param name="as"/>
    <xsl:variable name="tick" select="substring('`', 1, boolean(../value[@key = 'quoted'][not(@type = 'null')]) and not(starts-with(., '`')))"/>
    <xsl:attribute name="{$as}"><xsl:value-of select="concat($tick, ., $tick)"/></xsl:attribute>
  </xsl:template>

  <!--
    Ends the template of an array that has a counterpart in the model. $keys and $blocks name the scalars and the
    arrays that Doctrine reads here. $own and $options become orm-attributes.
  -->
  <xsl:template name="rest">
    <xsl:param name="keys"/>
    <xsl:param name="blocks"/>
    <xsl:param name="own" select="@_none"/>
    <xsl:param name="options" select="@_none"/>
    <xsl:apply-templates select="self::value[not(@type = 'null')]" mode="refused">
      <xsl:with-param name="fault" select="'must be an array'"/>
    </xsl:apply-templates>
    <xsl:for-each select="*[not(@type = 'null')]">
      <xsl:variable name="key" select="concat(' ', @key, ' ')"/>
      <xsl:choose>
        <xsl:when test="@type = 'unknown' and not(contains($keys, $key) and contains($constant-keys, $key))">
          <xsl:apply-templates select="." mode="unknown"/>
        </xsl:when>
        <xsl:when test="self::value and contains($keys, $key)"><xsl:apply-templates select="self::*[@constant]" mode="constant"/></xsl:when>
        <xsl:when test="not(self::value) and contains($blocks, $key)">
          <xsl:apply-templates select="value[@type = 'unknown'][../@key != 'options']" mode="unknown"/>
        </xsl:when>
        <!-- Doctrine's exporter writes every key, whether or not it applies. -->
        <xsl:when test="not(* or self::value) or (@type = 'boolean' and . = 'false')"/>
        <xsl:when test="contains(concat($keys, $blocks), $key)">
          <xsl:apply-templates select="." mode="refused">
            <xsl:with-param name="fault" select="'has a value of the wrong shape'"/>
          </xsl:apply-templates>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="." mode="unread">
            <xsl:with-param name="name" select="string(@key)"/>
            <xsl:with-param name="ignored" select="$ignored-keys"/>
            <xsl:with-param name="read" select="concat($keys, $blocks)"/>
          </xsl:apply-templates>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:call-template name="own">
      <xsl:with-param name="own" select="$own"/>
      <xsl:with-param name="options" select="$options"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="own">
    <xsl:param name="own"/>
    <xsl:param name="options"/>
    <xsl:if test="$own or $options">
      <orm-attributes>
        <xsl:apply-templates select="$own" mode="own"/>
        <xsl:if test="$options">
          <attribute name="options"><xsl:apply-templates select="$options" mode="value"/></attribute>
        </xsl:if>
      </orm-attributes>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="constant-keys" select="' type length precision scale columnDefinition default '"/>

  <xsl:template match="value" mode="constant">
    <xsl:if test="contains($constant-keys, concat(' ', @key, ' ')) and not(@key = 'type' and ../value[@key = 'targetEntity'])">
      <constant for="{concat(@key[. != 'columnDefinition'], substring('column-definition', 1, 17 * (@key = 'columnDefinition')))}"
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
