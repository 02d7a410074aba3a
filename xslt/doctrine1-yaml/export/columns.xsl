<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a field as a column: only its type where that says all, and otherwise a map. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="field">
    <xsl:variable name="size" select="@length | @precision[not(../@length)]"/>
    <xsl:variable name="size-key">
      <xsl:choose>
        <xsl:when test="not($size) or (@_compact and @type)"/>
        <xsl:when test="contains(@_keys, ' size ')">size</xsl:when>
        <xsl:when test="contains(@_keys, ' length ') or not(@type)">length</xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="compact" select="$size and $size-key = ''"/>
    <xsl:variable name="own-scale" select="@scale[not($compact) or contains(../@_keys, ' scale ')]"/>
    <xsl:variable name="type">
      <xsl:value-of select="@type"/>
      <xsl:if test="$compact">
        <xsl:value-of select="concat('(', $size)"/>
        <xsl:if test="@scale and not($own-scale)"><xsl:value-of select="concat(',', @scale)"/></xsl:if>
        <xsl:text>)</xsl:text>
      </xsl:if>
    </xsl:variable>
    <!-- Both markers are set if the key itself is written as "column as field". -->
    <xsl:variable name="named" select="(@column or @_name) and not(@_column and @_name and @column)"/>
    <xsl:variable name="key" select="ormshift:if(not(@_name), @name, @_name)"/>
    <xsl:variable name="settings"
        select="@primary | @generator | @nullable | @unique | @unsigned | @default | @comment | sequence | enum-value | orm-attributes/*"/>
    <xsl:choose>
      <xsl:when test="@_keys or $settings or $named or $own-scale or $size-key != ''">
        <map key="{$key}" _style="flow">
          <xsl:if test="$named">
            <value key="name">
              <xsl:if test="@column"><xsl:value-of select="concat(@column, ' as ')"/></xsl:if>
              <xsl:value-of select="@name"/>
            </value>
          </xsl:if>
          <xsl:if test="@type"><value key="type"><xsl:value-of select="$type"/></value></xsl:if>
          <xsl:if test="$size-key != ''"><value key="{$size-key}" type="integer"><xsl:value-of select="$size"/></value></xsl:if>
          <xsl:apply-templates select="$own-scale"/>
          <xsl:call-template name="column-settings"/>
        </map>
      </xsl:when>
      <xsl:when test="@type"><value key="{$key}"><xsl:value-of select="$type"/></value></xsl:when>
      <xsl:otherwise><value key="{$key}" type="null"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="column-settings">
    <xsl:if test="enum-value">
      <list key="values" _style="flow">
        <xsl:for-each select="enum-value/@value">
          <xsl:call-template name="string"><xsl:with-param name="key" select="''"/></xsl:call-template>
        </xsl:for-each>
      </list>
    </xsl:if>
    <xsl:apply-templates select="@unsigned"/>
    <xsl:apply-templates select="@primary"/>
    <xsl:if test="@generator"><value key="autoincrement" type="boolean"><xsl:value-of select="@generator != 'NONE'"/></value></xsl:if>
    <xsl:if test="sequence/@name"><value key="sequence"><xsl:value-of select="sequence/@name"/></value></xsl:if>
    <xsl:if test="sequence[not(@name)]"><value key="sequence" type="boolean">true</value></xsl:if>
    <xsl:if test="@nullable"><value key="notnull" type="boolean"><xsl:value-of select="@nullable = 'false'"/></value></xsl:if>
    <xsl:apply-templates select="@unique"/>
    <xsl:if test="@default">
      <xsl:call-template name="scalar">
        <xsl:with-param name="key" select="'default'"/>
        <xsl:with-param name="text" select="string(@default)"/>
        <xsl:with-param name="type" select="string(@default-type)"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:apply-templates select="orm-attributes/attribute"/>
    <xsl:apply-templates select="@comment"/>
  </xsl:template>
</xsl:stylesheet>
