<?xml version="1.0" encoding="UTF-8"?>
<!-- The settings that config/doctrine.settings.xml lists, as entries of PHP arrays. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../../doctrine/listed-settings.xsl"/>

  <xsl:template name="listed">
    <xsl:param name="owner" select="name()"/>
    <xsl:call-template name="listed-settings">
      <xsl:with-param name="format" select="'php'"/>
      <xsl:with-param name="owner" select="$owner"/>
      <xsl:with-param name="order" select="'row'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="attribute" mode="listed">
    <xsl:param name="as"/>
    <xsl:param name="owner"/>
    <xsl:variable name="type" select="ormshift:setting('doctrine', $owner, @name, 'type')"/>
    <xsl:choose>
      <xsl:when test="ormshift:setting('doctrine', $owner, @name, 'php-negated') = 'true'">
        <xsl:if test=". = 'false'"><value key="{$as}" type="boolean">true</value></xsl:if>
      </xsl:when>
      <xsl:when test="$type = 'enum'">
        <xsl:call-template name="constant">
          <xsl:with-param name="for" select="$as"/>
          <xsl:with-param name="key" select="true()"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="$type = 'string'"><value key="{$as}"><xsl:value-of select="."/></value></xsl:when>
      <xsl:otherwise><value key="{$as}" type="{ormshift:if($type = 'bool', 'boolean', $type)}"><xsl:value-of select="."/></value></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
