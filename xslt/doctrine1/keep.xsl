<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the part of the neutral form that Doctrine 1 can hold, and reports the rest. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../translation/keep-or-lose.xsl"/>

  <xsl:template match="entity">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings" select="' name kind table schema quoted comment engine charset collation '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="field">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings">
        <xsl:text> name column quoted type sql-type length fixed precision scale unsigned nullable primary</xsl:text>
        <xsl:text> default comment charset collation </xsl:text>
        <xsl:if test="not(@generator = 'CUSTOM' or @generator = 'UUID')">generator </xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="field[@type = 'string']/enum-value"><xsl:copy-of select="."/></xsl:template>

  <!-- A relation has one column. -->
  <xsl:template match="association[count(join-column) = 1][join-column/@references]">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings">
        <xsl:text> name kind target target-table constraint enforced </xsl:text>
        <xsl:if test="@cascade = 'remove' or @cascade = 'persist remove'">cascade </xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="join-column">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name references on-delete on-update '"/></xsl:call-template>
  </xsl:template>

  <!-- Saving a record always saves those related to it. -->
  <xsl:template match="@cascade[. = 'persist']"/>

  <xsl:template match="behavior[starts-with(@name, '@')]"><xsl:copy-of select="."/></xsl:template>
</xsl:stylesheet>
