<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the part of the neutral form that Laravel's migrations and models can hold, and reports the rest. -->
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
        <xsl:text> name column quoted type length fixed precision scale unsigned nullable primary default </xsl:text>
        <xsl:text>default-expression comment charset collation </xsl:text>
        <xsl:if test="@generator = 'IDENTITY' or @generator = 'AUTO' or @generator = 'SEQUENCE'">generator </xsl:if>
        <xsl:if test="@type = 'string' or @type = 'enum' or contains(@type, 'nteger')">enum-type </xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="field[@type = 'enum' or @type = 'set']/enum-value">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' value '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="association[not(join-column[not(@references)])]">
    <xsl:call-template name="keep">
      <xsl:with-param name="settings" select="' name kind target target-table constraint enforced '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="join-column">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name references on-delete on-update '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="inverse/order-by | collection/order-by">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' field direction '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="behavior[@name = '@TIMESTAMPABLE' or @name = '@SOFT_DELETE']">
    <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name expanded extension '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="behavior/attribute[@name = 'created' or @name = 'updated' or @name = 'deleted']">
    <attribute name="{@name}"><xsl:value-of select="."/></attribute>
  </xsl:template>

  <xsl:template match="inheritance | sequence">
    <xsl:call-template name="lose"><xsl:with-param name="what" select="name()"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
