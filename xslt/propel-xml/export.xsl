<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into Propel schema files. scripts/propel/spell-names.ts has already put the names that a
     file must state into the markers _php-name, _table-namespace and _foreign-table. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:import href="export-extras.xsl"/>
    <xsl:import href="export-column.xsl"/>
    <xsl:import href="export-keys.xsl"/>

    <xsl:template match="/model">
        <documents><xsl:apply-templates select="module"/></documents>
    </xsl:template>

    <xsl:template match="module">
        <document path="{@path}">
            <xsl:choose>
                <xsl:when test="@_root = '_fragment'">
                    <_fragment><xsl:call-template name="database-content"/></_fragment>
                </xsl:when>
                <xsl:otherwise>
                    <database>
                        <xsl:call-template name="extra-attributes"/>
                        <xsl:copy-of select="@namespace"/>
                        <xsl:copy-of select="@schema"/>
                        <xsl:call-template name="database-content"/>
                    </database>
                </xsl:otherwise>
            </xsl:choose>
        </document>
    </xsl:template>

    <xsl:template name="database-content">
        <xsl:call-template name="extra-elements"/>
        <xsl:apply-templates select="behavior"/>
        <xsl:apply-templates select="document/entity"/>
    </xsl:template>

    <xsl:template match="entity">
        <table name="{@table}">
            <xsl:apply-templates select="@_php-name"/>
            <xsl:for-each select="@_table-namespace">
                <xsl:attribute name="namespace"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:copy-of select="@schema"/>
            <xsl:for-each select="@abstract">
                <xsl:call-template name="spelled"><xsl:with-param name="as" select="'abstract'"/></xsl:call-template>
            </xsl:for-each>
            <xsl:for-each select="@read-only">
                <xsl:call-template name="spelled"><xsl:with-param name="as" select="'readOnly'"/></xsl:call-template>
            </xsl:for-each>
            <xsl:call-template name="extra-attributes"/>
            <xsl:apply-templates select="@comment"/>
            <xsl:apply-templates select="*[self::field or self::association[join-column] or self::index or self::behavior]"/>
            <xsl:call-template name="extra-elements"/>
        </table>
    </xsl:template>

    <xsl:template match="behavior">
        <behavior name="{@name}">
            <xsl:call-template name="extra-attributes"/>
            <xsl:apply-templates select="attribute" mode="parameter"/>
            <xsl:call-template name="extra-elements"/>
        </behavior>
    </xsl:template>

    <xsl:template match="@_php-name">
        <xsl:attribute name="phpName"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="@comment">
        <xsl:attribute name="description"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <!-- Writes the current attribute as the file spelled it, or else as `plain`. -->
    <xsl:template name="spelled">
        <xsl:param name="as"/>
        <xsl:param name="plain" select="string(.)"/>
        <xsl:variable name="hint" select="concat('_', name())"/>
        <xsl:attribute name="{$as}">
            <xsl:choose>
                <xsl:when test="../@*[name() = $hint]"><xsl:value-of select="../@*[name() = $hint]"/></xsl:when>
                <xsl:otherwise><xsl:value-of select="$plain"/></xsl:otherwise>
            </xsl:choose>
        </xsl:attribute>
    </xsl:template>
</xsl:stylesheet>
