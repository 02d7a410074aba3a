<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the part of the neutral form that Propel can hold, and reports the rest. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:import href="../translation/keep-or-lose.xsl"/>

    <xsl:template match="entity">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings"
                select="' name kind table schema quoted abstract read-only comment engine charset collation row-format '"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="field">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings">
                <xsl:text> name column quoted type sql-type length fixed precision scale unsigned nullable primary</xsl:text>
                <xsl:text> default default-expression comment charset collation </xsl:text>
                <xsl:if test="not(@generator = 'CUSTOM' or @generator = 'UUID')">generator </xsl:if>
            </xsl:with-param>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="association[join-column]">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' name kind target target-table constraint enforced '"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="join-column">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' name references value on-delete on-update '"/>
        </xsl:call-template>
    </xsl:template>

    <!-- Saving an object always saves the objects related to it. -->
    <xsl:template match="@cascade">
        <xsl:if test=". != 'persist'">
            <xsl:call-template name="lose"><xsl:with-param name="what" select="name()"/></xsl:call-template>
        </xsl:if>
    </xsl:template>

    <xsl:template match="behavior[starts-with(@name, '@')]"><xsl:copy-of select="."/></xsl:template>
</xsl:stylesheet>
