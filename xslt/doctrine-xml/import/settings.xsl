<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an attribute of a mapping element into the model's attribute, cast as the driver casts it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="@*" mode="flag">
    <xsl:attribute name="{name()}"><xsl:value-of select=". = 'true' or . = '1'"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@*" mode="integer">
    <xsl:attribute name="{name()}">
      <xsl:call-template name="php-integer"><xsl:with-param name="text" select="."/></xsl:call-template>
    </xsl:attribute>
  </xsl:template>

  <xsl:template match="@*" mode="keyword">
    <xsl:attribute name="{name()}"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@class" mode="class">
    <xsl:attribute name="class"><xsl:call-template name="full-class-name"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@target-entity" mode="class">
    <xsl:attribute name="target"><xsl:call-template name="full-class-name"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@enum-type" mode="class">
    <xsl:attribute name="enum-type"><xsl:call-template name="absolute-class-name"/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
