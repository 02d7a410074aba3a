<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the part of the neutral form that CakePHP can hold, and reports the rest. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../translation/keep-or-lose.xsl"/>

  <xsl:template match="entity">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings" select="' name kind table quoted comment engine charset collation '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="field">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings">
        <xsl:text> name column quoted type length precision scale unsigned nullable primary default comment charset collation </xsl:text>
        <xsl:if test="@generator = 'IDENTITY' or @generator = 'AUTO'">generator </xsl:if>
        <xsl:if test="@default-expression = 'CURRENT_TIMESTAMP' and @type = 'datetime'">default-expression </xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="index[@type != 'FULLTEXT']">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name unique '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="association[count(join-column) = 1][join-column/@references]">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings" select="' name kind target target-table constraint enforced '"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The actions are reported with the constraint that they belong to. -->
  <xsl:template match="join-column">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name references on-delete on-update '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="inverse[@cascade = 'remove']">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name cascade '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="inheritance | sequence">
    <xsl:call-template name="lose"><xsl:with-param name="what" select="name()"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
