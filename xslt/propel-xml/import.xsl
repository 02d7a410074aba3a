<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Propel schema files into the abstract model. Class and relation names that Propel derives are left for
     scripts/propel/resolve-names.ts, since they depend on other files. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:import href="import-values.xsl"/>
    <xsl:import href="import-extras.xsl"/>
    <xsl:import href="import-column.xsl"/>
    <xsl:import href="import-keys.xsl"/>

    <xsl:template match="/model">
        <model><xsl:apply-templates select="module"/></model>
    </xsl:template>

    <xsl:template match="module">
        <module>
            <xsl:copy-of select="@name"/>
            <xsl:copy-of select="@path"/>
            <xsl:apply-templates select="document/*" mode="root"/>
        </module>
    </xsl:template>

    <xsl:template match="*" mode="root">
        <report severity="error" code="BAD_DEFINITION" at="{@_at}">
            <xsl:value-of select="concat('A Propel schema starts with database, not with ', name(), '.')"/>
        </report>
    </xsl:template>

    <xsl:template match="database | _fragment" mode="root">
        <xsl:call-template name="markers"/>
        <xsl:attribute name="_root"><xsl:value-of select="name()"/></xsl:attribute>
        <xsl:copy-of select="@namespace"/>
        <xsl:copy-of select="@schema"/>
        <xsl:call-template name="extras">
            <xsl:with-param name="settings" select="' namespace schema '"/>
            <xsl:with-param name="parts" select="' table behavior '"/>
        </xsl:call-template>
        <xsl:apply-templates select="*[self::table or self::behavior]"/>
    </xsl:template>

    <!-- A fragment of one table has no element around it. -->
    <xsl:template match="table" mode="root">
        <xsl:attribute name="_root">_fragment</xsl:attribute>
        <xsl:apply-templates select="."/>
    </xsl:template>

    <xsl:template match="table">
        <entity>
            <xsl:apply-templates select="@phpName"/>
            <xsl:attribute name="table"><xsl:value-of select="@name"/></xsl:attribute>
            <xsl:copy-of select="@schema"/>
            <xsl:apply-templates select="@namespace"/>
            <xsl:apply-templates select="@abstract"/>
            <xsl:apply-templates select="@readOnly"/>
            <xsl:apply-templates select="@description"/>
            <xsl:attribute name="_file"><xsl:value-of select="ancestor::document/@path"/></xsl:attribute>
            <xsl:call-template name="markers"/>
            <xsl:call-template name="require"><xsl:with-param name="setting" select="'name'"/></xsl:call-template>
            <xsl:apply-templates
                select="*[self::column or self::foreign-key or self::index or self::unique or self::behavior]"/>
            <xsl:apply-templates select="column[@inheritance = 'single']" mode="inheritance"/>
            <xsl:call-template name="extras">
                <xsl:with-param name="settings" select="' name phpName schema namespace abstract readOnly description '"/>
                <xsl:with-param name="parts" select="' column foreign-key index unique behavior '"/>
            </xsl:call-template>
        </entity>
    </xsl:template>

    <xsl:template match="behavior">
        <behavior name="{@name}">
            <xsl:call-template name="markers"/>
            <xsl:call-template name="require"><xsl:with-param name="setting" select="'name'"/></xsl:call-template>
            <xsl:apply-templates select="*[self::parameter or self::parameter-list]"/>
            <xsl:call-template name="extras">
                <xsl:with-param name="settings" select="' name '"/>
                <xsl:with-param name="parts" select="' parameter parameter-list '"/>
            </xsl:call-template>
        </behavior>
    </xsl:template>
</xsl:stylesheet>
