<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns join tables and join columns into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="join-table">
    <join-table name="{@name}" _wrappers="{concat(' ', name(join-columns), ' ', name(inverse-join-columns), ' ')}">
      <xsl:copy-of select="@schema | @_at"/>
      <xsl:apply-templates select="join-columns[1]"/>
      <xsl:apply-templates select="inverse-join-columns[1]"/>
      <xsl:apply-templates select="options[1]"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' name schema '"/>
        <xsl:with-param name="once" select="' join-columns inverse-join-columns options '"/>
        <xsl:with-param name="own" select="options[1][option]"/>
        <xsl:with-param name="owner" select="'join-table'"/>
      </xsl:call-template>
    </join-table>
  </xsl:template>

  <xsl:template match="join-columns | inverse-join-columns">
    <xsl:apply-templates select="join-column"/>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="many" select="' join-column '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="join-column">
    <join-column><xsl:call-template name="join-column"/></join-column>
  </xsl:template>

  <xsl:template match="inverse-join-columns/join-column">
    <inverse-join-column><xsl:call-template name="join-column"/></inverse-join-column>
  </xsl:template>

  <xsl:template name="join-column">
    <xsl:copy-of select="@name | @column-definition | @_at"/>
    <xsl:for-each select="@referenced-column-name">
      <xsl:attribute name="references"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
    <xsl:apply-templates select="@nullable | @unique" mode="flag"/>
    <xsl:apply-templates select="@on-delete" mode="keyword"/>
    <xsl:call-template name="rest">
      <xsl:with-param name="attributes"
          select="' name referenced-column-name nullable unique on-delete column-definition '"/>
      <xsl:with-param name="owner" select="'join-column'"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
