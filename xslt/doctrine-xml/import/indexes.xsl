<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns indexes and unique constraints into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="indexes">
    <xsl:apply-templates select="index"/>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="many" select="' index '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="unique-constraints">
    <xsl:apply-templates select="unique-constraint"/>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' unique-constraint '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="index | unique-constraint">
    <xsl:choose>
      <xsl:when test="@name = following-sibling::*/@name"><xsl:apply-templates select="." mode="replaced"/></xsl:when>
      <xsl:otherwise><index><xsl:call-template name="index"/></index></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="index">
    <xsl:copy-of select="@name | @_at"/>
    <xsl:if test="self::unique-constraint"><xsl:attribute name="unique">true</xsl:attribute></xsl:if>
    <xsl:for-each select="@columns[. != ''] | @fields">
      <xsl:call-template name="explode">
        <xsl:with-param name="text" select="."/>
        <xsl:with-param name="as" select="concat('index-', substring-before(concat(name(), '.'), 's.'))"/>
      </xsl:call-template>
      <xsl:if test="contains(., ', ') or contains(., ' ,')">
        <xsl:apply-templates select="." mode="misread">
          <xsl:with-param name="effect" select="'Doctrine takes the spaces as part of the names'"/>
          <xsl:with-param name="hint" select="'Remove the spaces around the commas.'"/>
        </xsl:apply-templates>
      </xsl:if>
    </xsl:for-each>
    <xsl:apply-templates select="options[1]"/>
    <xsl:apply-templates select="self::unique-constraint/@flags" mode="ignored"/>
    <xsl:call-template name="rest">
      <xsl:with-param name="attributes" select="' name columns fields flags '"/>
      <xsl:with-param name="once" select="' options '"/>
      <xsl:with-param name="own" select="self::index/@flags | options[1][option]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="@flags" mode="own">
    <attribute name="flags">
      <xsl:call-template name="explode">
        <xsl:with-param name="text" select="."/>
        <xsl:with-param name="as" select="'attribute'"/>
      </xsl:call-template>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
