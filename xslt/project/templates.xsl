<?xml version="1.0" encoding="UTF-8"?>
<!-- In: element templates, in Skipper's vocabulary or the project file's. Out: the same, in the project file's. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:import href="../skipper/formats.xsl"/>

    <!-- Skipper keeps these among the orm-attributes. -->
    <xsl:variable name="lifted" select="concat(' module/namespace entity/table entity/schema entity/read-only',
        ' field/column field/precision field/scale field/column-definition field/version',
        ' association/on-delete many-to-many-entity/on-delete many-to-many-entity/fetch ')"/>
    <!-- These only steer Skipper's own export. -->
    <xsl:variable name="ignored" select="' module/filename-format module/file-suffix module/db-naming-strategy '"/>

    <xsl:template match="*">
        <xsl:variable name="key" select="concat(' ', name(), '/')"/>
        <xsl:variable name="own" select="orm-attributes/attribute[contains($lifted, concat($key, @name, ' '))]"/>
        <xsl:variable name="rest"
            select="orm-attributes/attribute[not(contains(concat($lifted, $ignored), concat($key, @name, ' ')))]"/>
        <xsl:copy>
            <xsl:apply-templates select="@*"/>
            <xsl:for-each select="$own">
                <xsl:attribute name="{@name}"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <!-- Where a template gives a whole field, one that is not required is nullable, as in Skipper. -->
            <xsl:if test="self::field[parent::entity or ../@use-case = 'template'][not(@required or @nullable or @primary = 'true')]">
                <xsl:attribute name="nullable">true</xsl:attribute>
            </xsl:if>
            <xsl:for-each select="@description[. != '']"><note><xsl:value-of select="."/></note></xsl:for-each>
            <xsl:apply-templates select="*[not(self::orm-attributes)]"/>
            <xsl:for-each select="@owner-alias"><inverse name="{.}"/></xsl:for-each>
            <xsl:if test="$rest"><orm-attributes><xsl:copy-of select="$rest"/></orm-attributes></xsl:if>
        </xsl:copy>
    </xsl:template>

    <xsl:template match="attribute | note"><xsl:copy-of select="."/></xsl:template>

    <xsl:template match="comment">
        <note>
            <xsl:for-each select="@caption"><xsl:attribute name="title"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
            <xsl:value-of select="@description"/>
        </note>
    </xsl:template>

    <xsl:template match="@*"><xsl:copy/></xsl:template>

    <xsl:template match="@description | @uuid | @caption | @owner-alias | @local-name | @many-owner | @many-inverse
        | field/@unique[../@primary = 'true'] | index/@type | index/@size"/>

    <xsl:template match="region/@caption | association/@inverse-alias" priority="1">
        <xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="field/@size">
        <xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="field/@enum-values">
        <xsl:attribute name="values"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="field/@required">
        <xsl:if test="not(../@primary = 'true')">
            <xsl:attribute name="nullable"><xsl:value-of select=". != 'true'"/></xsl:attribute>
        </xsl:if>
    </xsl:template>

    <xsl:template match="field/@auto-increment">
        <xsl:if test=". = 'true'">
            <xsl:attribute name="generator"><xsl:value-of select="/templates/@generator"/></xsl:attribute>
        </xsl:if>
    </xsl:template>

    <xsl:template match="module/@export-format | module/@import-format">
        <xsl:attribute name="format"><xsl:call-template name="our-format"/></xsl:attribute>
    </xsl:template>

    <xsl:template match="module/@export-path | module/@import-path">
        <xsl:attribute name="path"><xsl:value-of select="translate(., '\', '/')"/></xsl:attribute>
    </xsl:template>

    <xsl:template match="module/@local-namespace">
        <xsl:attribute name="namespace"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>
</xsl:stylesheet>
