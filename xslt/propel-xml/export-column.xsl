<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a field into a Propel column, with the subclasses if it is the discriminator. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="field">
        <xsl:variable name="column" select="string(@column | @name[not(../@column)])"/>
        <xsl:variable name="inheritance" select="../inheritance[@type = 'SINGLE_TABLE'][discriminator/@column = $column]"/>
        <column name="{$column}">
            <xsl:if test="@column"><xsl:attribute name="phpName"><xsl:value-of select="@name"/></xsl:attribute></xsl:if>
            <xsl:apply-templates select="@type"/>
            <xsl:apply-templates select="@length | @precision[not(../@length)]"/>
            <xsl:copy-of select="@scale"/>
            <xsl:apply-templates select="@primary"/>
            <xsl:apply-templates select="@generator"/>
            <xsl:apply-templates select="@nullable"/>
            <xsl:apply-templates select="@default"/>
            <xsl:apply-templates select="@default-expression"/>
            <xsl:if test="enum-value"><xsl:call-template name="value-set"/></xsl:if>
            <xsl:if test="$inheritance"><xsl:attribute name="inheritance">single</xsl:attribute></xsl:if>
            <xsl:call-template name="extra-attributes"/>
            <xsl:apply-templates select="@comment"/>
            <xsl:apply-templates select="$inheritance/subclass"/>
            <xsl:call-template name="extra-elements"/>
        </column>
    </xsl:template>

    <xsl:template match="@type">
        <xsl:call-template name="spelled"><xsl:with-param name="as" select="'type'"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="@length | @precision">
        <xsl:attribute name="size"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="@primary">
        <xsl:call-template name="spelled"><xsl:with-param name="as" select="'primaryKey'"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="@generator">
        <xsl:call-template name="spelled">
            <xsl:with-param name="as" select="'autoIncrement'"/>
            <xsl:with-param name="plain" select="string(. != 'NONE')"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="@nullable">
        <xsl:call-template name="spelled">
            <xsl:with-param name="as" select="'required'"/>
            <xsl:with-param name="plain" select="string(. = 'false')"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="@default">
        <xsl:choose>
            <xsl:when test="../@_short-default"><xsl:copy-of select="."/></xsl:when>
            <xsl:otherwise><xsl:attribute name="defaultValue"><xsl:value-of select="."/></xsl:attribute></xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <xsl:template match="@default-expression">
        <xsl:attribute name="defaultExpr"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template name="value-set">
        <xsl:attribute name="valueSet">
            <xsl:for-each select="enum-value">
                <xsl:if test="position() &gt; 1">,</xsl:if>
                <xsl:if test="position() &gt; 1 and not(../@_tight-values)"><xsl:text> </xsl:text></xsl:if>
                <xsl:value-of select="@value"/>
            </xsl:for-each>
        </xsl:attribute>
    </xsl:template>

    <xsl:template match="subclass">
        <inheritance key="{@value}" class="{@class}">
            <xsl:copy-of select="@extends"/>
            <xsl:call-template name="extra-attributes"/>
            <xsl:call-template name="extra-elements"/>
        </inheritance>
    </xsl:template>
</xsl:stylesheet>
