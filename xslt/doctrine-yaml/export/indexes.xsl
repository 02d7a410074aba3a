<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns indexes and unique constraints into YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="indexes">
    <xsl:call-template name="entries">
      <xsl:with-param name="key" select="'indexes'"/>
      <xsl:with-param name="entries" select="index[not(@unique = 'true')]"/>
    </xsl:call-template>
    <xsl:call-template name="entries">
      <xsl:with-param name="key" select="'uniqueConstraints'"/>
      <xsl:with-param name="entries" select="index[@unique = 'true']"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="index" mode="settings">
    <xsl:param name="named"/>
    <xsl:apply-templates select="@name[$named]"/>
    <xsl:call-template name="list-or-commas">
      <xsl:with-param name="key" select="'columns'"/>
      <xsl:with-param name="items" select="index-column/@name"/>
    </xsl:call-template>
    <xsl:call-template name="list-or-commas">
      <xsl:with-param name="key" select="'fields'"/>
      <xsl:with-param name="items" select="index-field/@name[not(../../index-column)]"/>
    </xsl:call-template>
    <xsl:for-each select="orm-attributes/attribute[@name = 'flags']">
      <xsl:call-template name="list-or-commas">
        <xsl:with-param name="key" select="'flags'"/>
        <xsl:with-param name="items" select="attribute"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:call-template name="options"/>
    <xsl:apply-templates select="orm-attributes"/>
  </xsl:template>

  <xsl:template name="list-or-commas">
    <xsl:param name="key"/>
    <xsl:param name="items"/>
    <xsl:choose>
      <xsl:when test="$items and @_commas">
        <value key="{$key}">
          <xsl:call-template name="implode">
            <xsl:with-param name="parts" select="$items"/>
            <xsl:with-param name="glue" select="', '"/>
          </xsl:call-template>
        </value>
      </xsl:when>
      <xsl:when test="$items">
        <list key="{$key}" _style="flow">
          <xsl:for-each select="$items"><value><xsl:value-of select="."/></value></xsl:for-each>
        </list>
      </xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
