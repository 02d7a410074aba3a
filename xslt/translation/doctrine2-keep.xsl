<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the part of the neutral form that Doctrine can hold, and reports the rest. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:import href="keep-or-lose.xsl"/>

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
                <xsl:text> generator default default-expression comment charset collation </xsl:text>
            </xsl:with-param>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="association[join-column]">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' name kind target target-table constraint enforced cascade '"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="inverse/order-by"><xsl:copy-of select="."/></xsl:template>

    <xsl:template match="inverse">
        <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name cascade '"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="association[join-column/@value]" priority="1">
        <xsl:call-template name="lose">
            <xsl:with-param name="what" select="concat('polymorphic association ', @name)"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="join-column">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' name references on-delete '"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="sequence">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' name allocation-size initial-value '"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="index/orm-attributes[count(.//attribute) = 2][attribute[@name = 'options']/attribute[@name = 'where']]">
        <xsl:copy-of select="."/>
    </xsl:template>

    <!-- RESTRICT and NO ACTION are no loss, because a database refuses such an update by default. -->
    <xsl:template match="@on-update">
        <xsl:if test=". != 'RESTRICT' and . != 'NO ACTION' and not(../preceding-sibling::join-column)">
            <xsl:call-template name="lose"><xsl:with-param name="what" select="name()"/></xsl:call-template>
        </xsl:if>
    </xsl:template>

    <xsl:template match="behavior[starts-with(@name, '@')]"><xsl:copy-of select="."/></xsl:template>
</xsl:stylesheet>
