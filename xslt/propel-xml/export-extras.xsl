<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns orm-attributes and behavior settings into Propel attributes and elements: text becomes an attribute, and a
     list becomes an element for each item. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template name="extra-attributes">
        <xsl:copy-of select="@_case"/>
        <xsl:apply-templates select="orm-attributes/attribute[@name][not(attribute)]" mode="attribute"/>
    </xsl:template>

    <xsl:template name="extra-elements">
        <xsl:apply-templates select="orm-attributes/attribute[@name]/attribute" mode="element"/>
    </xsl:template>

    <xsl:template match="attribute" mode="attribute">
        <xsl:attribute name="{@name}"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="attribute" mode="element">
        <xsl:element name="{../@name}">
            <xsl:apply-templates select="attribute[@name][not(attribute)]" mode="attribute"/>
            <xsl:apply-templates select="attribute[@name]/attribute" mode="element"/>
            <xsl:if test="not(attribute)"><xsl:value-of select="."/></xsl:if>
        </xsl:element>
    </xsl:template>

    <xsl:template match="attribute[@name = 'vendor']/attribute" mode="element">
        <vendor type="{@name}"><xsl:apply-templates select="attribute" mode="parameter"/></vendor>
    </xsl:template>

    <xsl:template match="attribute" mode="parameter">
        <parameter name="{@name}">
            <xsl:if test="not(@type = 'null')">
                <xsl:attribute name="value"><xsl:value-of select="."/></xsl:attribute>
            </xsl:if>
        </parameter>
    </xsl:template>

    <xsl:template match="attribute[attribute or @type = 'array']" mode="parameter">
        <parameter-list name="{@name}">
            <xsl:for-each select="attribute">
                <parameter-list-item><xsl:apply-templates select="attribute" mode="parameter"/></parameter-list-item>
            </xsl:for-each>
        </parameter-list>
    </xsl:template>
</xsl:stylesheet>
