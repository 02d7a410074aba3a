<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns lifecycle callbacks and entity listeners into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="lifecycle-callbacks">
    <xsl:apply-templates select="lifecycle-callback"/>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' lifecycle-callback '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="lifecycle-callback">
    <callback event="{@type}" method="{@method}" _at="{@_at}">
      <xsl:call-template name="rest"><xsl:with-param name="attributes" select="' type method '"/></xsl:call-template>
    </callback>
  </xsl:template>

  <xsl:template match="entity-listeners">
    <xsl:for-each select="entity-listener">
      <listener _class="{@class}" _at="{@_at}">
        <xsl:apply-templates select="@class" mode="class"/>
        <xsl:apply-templates select="lifecycle-callback"/>
        <xsl:call-template name="rest">
          <xsl:with-param name="attributes" select="' class '"/>
          <xsl:with-param name="many" select="' lifecycle-callback '"/>
        </xsl:call-template>
      </listener>
    </xsl:for-each>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' entity-listener '"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
