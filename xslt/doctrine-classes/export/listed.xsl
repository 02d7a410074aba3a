<?xml version="1.0" encoding="UTF-8"?>
<!-- The settings that config/doctrine.settings.xml lists, as arguments. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../../doctrine/listed-settings.xsl"/>

  <xsl:template name="listed">
    <xsl:param name="owner" select="name()"/>
    <xsl:call-template name="listed-settings">
      <xsl:with-param name="format" select="ormshift:if($in-annotations, 'annotation', 'attribute')"/>
      <xsl:with-param name="owner" select="$owner"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="attribute" mode="listed">
    <xsl:param name="as"/>
    <xsl:apply-templates select="." mode="argument"><xsl:with-param name="as" select="$as"/></xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
