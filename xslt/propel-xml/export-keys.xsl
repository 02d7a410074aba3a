<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns associations and indexes into Propel foreign keys and indexes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="association">
        <foreign-key foreignTable="{@_foreign-table}">
            <xsl:for-each select="@_foreign-schema">
                <xsl:attribute name="foreignSchema"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:for-each select="@constraint">
                <xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:apply-templates select="@_php-name"/>
            <xsl:for-each select="@inversed-by">
                <xsl:attribute name="refPhpName"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:for-each select="join-column[@on-delete][1]/@on-delete">
                <xsl:call-template name="spelled"><xsl:with-param name="as" select="'onDelete'"/></xsl:call-template>
            </xsl:for-each>
            <xsl:for-each select="join-column[@on-update][1]/@on-update">
                <xsl:call-template name="spelled"><xsl:with-param name="as" select="'onUpdate'"/></xsl:call-template>
            </xsl:for-each>
            <xsl:call-template name="extra-attributes"/>
            <xsl:apply-templates select="join-column"/>
            <xsl:call-template name="extra-elements"/>
        </foreign-key>
    </xsl:template>

    <xsl:template match="join-column">
        <reference local="{@name}">
            <xsl:for-each select="@references">
                <xsl:attribute name="foreign"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:call-template name="extra-attributes"/>
            <xsl:call-template name="extra-elements"/>
        </reference>
    </xsl:template>

    <xsl:template match="index">
        <xsl:variable name="tag">
            <xsl:choose>
                <xsl:when test="@unique = 'true'">unique</xsl:when>
                <xsl:otherwise>index</xsl:otherwise>
            </xsl:choose>
        </xsl:variable>
        <xsl:element name="{$tag}">
            <xsl:copy-of select="@name"/>
            <xsl:call-template name="extra-attributes"/>
            <xsl:for-each select="index-column">
                <xsl:element name="{$tag}-column">
                    <xsl:copy-of select="@name"/>
                    <xsl:apply-templates select="@length"/>
                    <xsl:call-template name="extra-attributes"/>
                    <xsl:call-template name="extra-elements"/>
                </xsl:element>
            </xsl:for-each>
            <xsl:call-template name="extra-elements"/>
        </xsl:element>
    </xsl:template>
</xsl:stylesheet>
