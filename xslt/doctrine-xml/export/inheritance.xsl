<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the discriminator column and map into XML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="discriminator">
    <discriminator-column>
      <xsl:attribute name="name">
        <xsl:value-of select="@column"/>
        <xsl:if test="not(@column)">dtype</xsl:if>
      </xsl:attribute>
      <xsl:copy-of select="@type"/>
      <xsl:copy-of select="@length"/>
      <xsl:copy-of select="@enum-type"/>
      <xsl:copy-of select="@column-definition"/>
      <xsl:call-template name="listed"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </discriminator-column>
  </xsl:template>

  <xsl:template match="subclass">
    <discriminator-mapping value="{@value}">
      <xsl:apply-templates select="@class" mode="class"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </discriminator-mapping>
  </xsl:template>
</xsl:stylesheet>
