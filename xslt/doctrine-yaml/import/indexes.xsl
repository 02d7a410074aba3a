<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the entries of indexes and uniqueConstraints into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="index">
    <xsl:variable name="given" select="value[@key = 'name'][not(@type = 'null')]"/>
    <xsl:variable name="name" select="ormshift:if(not($given), @key, $given)"/>
    <!-- A number is only a position in PHP's array, so it does not count as a name. -->
    <xsl:variable name="named" select="translate($name, '0123456789', '') != ''"/>
    <xsl:choose>
      <xsl:when test="$named and following-sibling::*[value[@key = 'name'] = $name or (@key = $name and not(value[@key = 'name']))]">
        <xsl:apply-templates select="." mode="replaced"/>
      </xsl:when>
      <xsl:otherwise>
        <index>
          <xsl:if test="$named"><xsl:attribute name="name"><xsl:value-of select="$name"/></xsl:attribute></xsl:if>
          <xsl:call-template name="entry-markers"/>
          <xsl:call-template name="index"/>
          <xsl:apply-templates select="$given[not($named)]" mode="idle"/>
        </index>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="index">
    <xsl:variable name="unique" select="../@key = 'uniqueConstraints'"/>
    <xsl:variable name="parts" select="*[@key = 'columns' or @key = 'fields'][not(@type = 'null')]"/>
    <xsl:variable name="lists" select="concat(' columns fields ', ormshift:if(not($unique), 'flags ', ''))"/>
    <xsl:if test="$unique"><xsl:attribute name="unique">true</xsl:attribute></xsl:if>
    <xsl:if test="$parts[self::value]"><xsl:attribute name="_commas">true</xsl:attribute></xsl:if>
    <xsl:for-each select="$parts">
      <xsl:call-template name="list-or-commas">
        <xsl:with-param name="as" select="ormshift:if(@key = 'columns', 'index-column', 'index-field')"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:call-template name="rest">
      <xsl:with-param name="keys" select="concat(' name', $lists)"/>
      <xsl:with-param name="blocks" select="concat(' options', $lists)"/>
      <xsl:with-param name="own" select="*[@key = 'flags'][not($unique or @type = 'null')][* or self::value]"/>
      <xsl:with-param name="options" select="*[@key = 'options']/*"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="*[@key = 'flags']" mode="own">
    <attribute name="flags" _at="{@_at}">
      <xsl:if test="self::value"><xsl:attribute name="_commas">true</xsl:attribute></xsl:if>
      <xsl:call-template name="list-or-commas"><xsl:with-param name="as" select="'attribute'"/></xsl:call-template>
    </attribute>
  </xsl:template>

  <xsl:template name="list-or-commas">
    <xsl:param name="as"/>
    <xsl:if test="self::value">
      <xsl:call-template name="explode">
        <xsl:with-param name="text" select="."/>
        <xsl:with-param name="as" select="$as"/>
        <xsl:with-param name="trim" select="true()"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:for-each select="value">
      <xsl:element name="{$as}">
        <xsl:if test="$as != 'attribute'"><xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute></xsl:if>
        <xsl:if test="$as = 'attribute'"><xsl:value-of select="."/></xsl:if>
      </xsl:element>
    </xsl:for-each>
    <xsl:apply-templates select="map | list" mode="refused">
      <xsl:with-param name="fault" select="'must be a name'"/>
    </xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
