<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns indexes and unique constraints into XML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="index">
    <index><xsl:call-template name="index"/></index>
  </xsl:template>

  <xsl:template match="index[@unique = 'true']">
    <unique-constraint><xsl:call-template name="index"/></unique-constraint>
  </xsl:template>

  <xsl:template name="index">
    <xsl:copy-of select="@name"/>
    <xsl:call-template name="comma-list">
      <xsl:with-param name="as" select="'columns'"/>
      <xsl:with-param name="items" select="index-column/@name"/>
    </xsl:call-template>
    <xsl:call-template name="comma-list">
      <xsl:with-param name="as" select="'fields'"/>
      <xsl:with-param name="items" select="index-field/@name[not(../../index-column)]"/>
    </xsl:call-template>
    <xsl:call-template name="comma-list">
      <xsl:with-param name="as" select="'flags'"/>
      <xsl:with-param name="items"
          select="self::*[not(@unique = 'true')]/orm-attributes/attribute[@name = 'flags']/attribute"/>
    </xsl:call-template>
    <xsl:call-template name="options"/>
    <xsl:apply-templates select="orm-attributes" mode="extensions"/>
  </xsl:template>

  <!-- The list has no spaces, because the driver would keep them as part of the names. -->
  <xsl:template name="comma-list">
    <xsl:param name="as"/>
    <xsl:param name="items"/>
    <xsl:if test="$items">
      <xsl:attribute name="{$as}">
        <xsl:call-template name="implode">
          <xsl:with-param name="parts" select="$items"/>
          <xsl:with-param name="glue" select="','"/>
        </xsl:call-template>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
