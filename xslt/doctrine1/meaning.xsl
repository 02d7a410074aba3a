<?xml version="1.0" encoding="UTF-8"?>
<!-- Removes from a Doctrine 1 model whatever only restates a default, so that models can be compared. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*">
    <xsl:copy>
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@*"><xsl:copy-of select="."/></xsl:template>

  <xsl:template match="@primary[. = 'false'] | @abstract[. = 'false'] | @unique[. = 'false'] | @unsigned[. = 'false']"/>
  <xsl:template match="@nullable[. = 'true' or ../@primary = 'true'] | @generator[. = 'NONE'] | @default-type"/>
  <xsl:template match="@generator[. = 'AUTO']"><xsl:attribute name="generator">IDENTITY</xsl:attribute></xsl:template>

  <!-- Doctrine 1 calls both a precision and a length `length`. -->
  <xsl:template match="@precision"><xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute></xsl:template>
  <xsl:template match="index-field"><index-column><xsl:copy-of select="@*"/><xsl:copy-of select="*"/></index-column></xsl:template>

  <!-- Doctrine gives every relation its other side unasked. -->
  <xsl:template match="association[@mapped-by][not(*)]"/>
</xsl:stylesheet>
