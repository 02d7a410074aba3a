<?xml version="1.0" encoding="UTF-8"?>
<!-- The settings that config/doctrine.settings.xml lists, as YAML keys. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../../doctrine/listed-settings.xsl"/>

  <xsl:template name="listed">
    <xsl:param name="owner" select="name()"/>
    <xsl:call-template name="listed-settings">
      <xsl:with-param name="format" select="'yaml'"/>
      <xsl:with-param name="owner" select="$owner"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="attribute" mode="listed">
    <xsl:param name="as"/>
    <xsl:call-template name="typed-value"><xsl:with-param name="key" select="$as"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
