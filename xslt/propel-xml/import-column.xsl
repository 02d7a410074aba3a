<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a Propel column into a field, and reads the inheritance that a discriminator column declares. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="column">
        <!-- The model holds whole numbers only. Any other size, such as Propel 1's "10,2", is carried along. -->
        <xsl:variable name="size" select="@size[. != '' and translate(., '0123456789', '') = '']"/>
        <xsl:variable name="scale" select="@scale[. != '' and translate(., '0123456789', '') = '']"/>
        <field>
            <xsl:call-template name="field-name"/>
            <xsl:apply-templates select="@type"/>
            <xsl:apply-templates select="$size"/>
            <xsl:copy-of select="$scale"/>
            <xsl:apply-templates select="@required"/>
            <xsl:apply-templates select="@primaryKey"/>
            <xsl:apply-templates select="@autoIncrement"/>
            <xsl:apply-templates select="@defaultValue"/>
            <xsl:apply-templates select="@default[not(../@defaultValue)]"/>
            <xsl:apply-templates select="@defaultExpr"/>
            <xsl:apply-templates select="@description"/>
            <xsl:call-template name="markers"/>
            <xsl:apply-templates select="@valueSet[. != '']"/>
            <xsl:call-template name="require"><xsl:with-param name="setting" select="'name'"/></xsl:call-template>
            <xsl:call-template name="extras">
                <xsl:with-param name="settings">
                    <xsl:text> name phpName type required primaryKey autoIncrement </xsl:text>
                    <xsl:text>defaultValue defaultExpr description </xsl:text>
                    <xsl:if test="$size">size </xsl:if>
                    <xsl:if test="$scale">scale </xsl:if>
                    <xsl:if test="not(@defaultValue)">default </xsl:if>
                    <xsl:if test="@valueSet != ''">valueSet </xsl:if>
                    <xsl:if test="@inheritance = 'single'">inheritance </xsl:if>
                </xsl:with-param>
                <xsl:with-param name="parts"><xsl:if test="@inheritance = 'single'"> inheritance </xsl:if></xsl:with-param>
            </xsl:call-template>
        </field>
    </xsl:template>

    <xsl:template name="field-name">
        <xsl:choose>
            <xsl:when test="@phpName">
                <xsl:attribute name="name"><xsl:value-of select="@phpName"/></xsl:attribute>
                <xsl:attribute name="column"><xsl:value-of select="@name"/></xsl:attribute>
            </xsl:when>
            <xsl:otherwise><xsl:copy-of select="@name"/></xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <xsl:template match="@type">
        <xsl:call-template name="keyword"><xsl:with-param name="as" select="'type'"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="@size">
        <xsl:variable name="type" select="translate(../@type, $lower, $upper)"/>
        <xsl:choose>
            <xsl:when test="$type = 'DECIMAL' or $type = 'NUMERIC'">
                <xsl:attribute name="precision"><xsl:value-of select="."/></xsl:attribute>
            </xsl:when>
            <xsl:otherwise><xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute></xsl:otherwise>
        </xsl:choose>
    </xsl:template>

    <xsl:template match="@required">
        <xsl:call-template name="flag">
            <xsl:with-param name="as" select="'nullable'"/>
            <xsl:with-param name="on" select="'false'"/>
            <xsl:with-param name="off" select="'true'"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="@primaryKey">
        <xsl:call-template name="flag"><xsl:with-param name="as" select="'primary'"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="@autoIncrement">
        <xsl:call-template name="flag">
            <xsl:with-param name="as" select="'generator'"/>
            <xsl:with-param name="on" select="'IDENTITY'"/>
            <xsl:with-param name="off" select="'NONE'"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="@defaultValue">
        <xsl:attribute name="default"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="@default">
        <xsl:attribute name="default"><xsl:value-of select="."/></xsl:attribute>
        <xsl:attribute name="_short-default">true</xsl:attribute>
    </xsl:template>

    <xsl:template match="@defaultExpr">
        <xsl:attribute name="default-expression"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="@valueSet">
        <xsl:if test="contains(., ',') and not(contains(., ', '))">
            <xsl:attribute name="_tight-values">true</xsl:attribute>
        </xsl:if>
        <xsl:call-template name="enum-values"><xsl:with-param name="list" select="string(.)"/></xsl:call-template>
    </xsl:template>

    <xsl:template name="enum-values">
        <xsl:param name="list"/>
        <enum-value value="{normalize-space(substring-before(concat($list, ','), ','))}"/>
        <xsl:if test="contains($list, ',')">
            <xsl:call-template name="enum-values">
                <xsl:with-param name="list" select="substring-after($list, ',')"/>
            </xsl:call-template>
        </xsl:if>
    </xsl:template>

    <xsl:template match="column" mode="inheritance">
        <inheritance type="SINGLE_TABLE" _at="{@_at}">
            <discriminator column="{@name}" _at="{@_at}"/>
            <xsl:for-each select="inheritance">
                <subclass value="{@key}" class="{@class}" _at="{@_at}">
                    <xsl:copy-of select="@extends"/>
                    <xsl:call-template name="extras">
                        <xsl:with-param name="settings" select="' key class extends '"/>
                        <xsl:with-param name="parts" select="''"/>
                    </xsl:call-template>
                </subclass>
            </xsl:for-each>
        </inheritance>
    </xsl:template>
</xsl:stylesheet>
