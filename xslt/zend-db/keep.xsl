<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the tables of the neutral form. The script reports what is left to the database, and this the rest. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../translation/keep-or-lose.xsl"/>

  <xsl:template match="entity">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings" select="' name kind table schema quoted comment engine charset collation row-format '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="field">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings">
        <xsl:text> name column quoted type sql-type length fixed precision scale unsigned nullable primary default</xsl:text>
        <xsl:text> default-expression comment charset collation </xsl:text>
        <xsl:if test="not(@generator = 'CUSTOM' or @generator = 'UUID')">generator </xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="association[not(join-column/@value)]">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings" select="' name kind target target-table constraint enforced '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="join-column">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name references on-delete on-update '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="inheritance">
    <xsl:call-template name="lose"><xsl:with-param name="what" select="name()"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
