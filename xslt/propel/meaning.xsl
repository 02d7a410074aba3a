<?xml version="1.0" encoding="UTF-8"?>
<!-- Removes from a Propel model whatever only restates a default, so that models can be compared. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="*">
        <xsl:copy>
            <xsl:apply-templates select="@*"/>
            <xsl:apply-templates select="node()"/>
        </xsl:copy>
    </xsl:template>

    <xsl:template match="@*"><xsl:copy-of select="."/></xsl:template>

    <xsl:template match="@type">
        <xsl:choose>
            <xsl:when test="parent::field">
                <xsl:variable name="type"
                    select="translate(., 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ')"/>
                <xsl:if test="$type != 'VARCHAR'">
                    <xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute>
                </xsl:if>
            </xsl:when>
            <!-- A schema file holds text only. -->
            <xsl:when test=". = 'boolean' or . = 'integer' or . = 'float'"/>
            <xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <xsl:template match="@default-type"/>

    <!-- Both are written as `size`. -->
    <xsl:template match="@precision[not(../@length)]">
        <xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="@primary | @abstract | @read-only | @unique">
        <xsl:if test=". = 'true'"><xsl:copy-of select="."/></xsl:if>
    </xsl:template>

    <xsl:template match="@nullable">
        <xsl:if test=". = 'false' and not(../@primary = 'true')"><xsl:copy-of select="."/></xsl:if>
    </xsl:template>

    <xsl:template match="@on-delete | @on-update">
        <xsl:if test=". != 'NONE'"><xsl:copy-of select="."/></xsl:if>
    </xsl:template>

    <xsl:template match="@generator">
        <xsl:choose>
            <xsl:when test=". = 'NONE'"/>
            <xsl:when test=". = 'AUTO'"><xsl:attribute name="generator">IDENTITY</xsl:attribute></xsl:when>
            <xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <!-- Propel gives every foreign key its other side unasked. -->
    <xsl:template match="association[@mapped-by][@kind != 'many-to-many'][not(*)]"/>
</xsl:stylesheet>
