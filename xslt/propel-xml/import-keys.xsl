<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Propel foreign keys and indexes into associations and indexes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="foreign-key">
        <association>
            <xsl:apply-templates select="@phpName"/>
            <xsl:for-each select="@refPhpName">
                <xsl:attribute name="inversed-by"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:for-each select="@name">
                <xsl:attribute name="constraint"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:attribute name="_foreign-table"><xsl:value-of select="@foreignTable"/></xsl:attribute>
            <xsl:for-each select="@foreignSchema">
                <xsl:attribute name="_foreign-schema"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:call-template name="markers"/>
            <xsl:call-template name="require"><xsl:with-param name="setting" select="'foreignTable'"/></xsl:call-template>
            <xsl:if test="not(reference)">
                <report severity="error" code="BAD_DEFINITION" at="{@_at}" hint="Add a reference with local and foreign.">
                    <xsl:text>This foreign-key names no columns.</xsl:text>
                </report>
            </xsl:if>
            <xsl:apply-templates select="reference"/>
            <xsl:call-template name="extras">
                <xsl:with-param name="settings"
                    select="' name phpName refPhpName foreignTable foreignSchema onDelete onUpdate '"/>
                <xsl:with-param name="parts" select="' reference '"/>
            </xsl:call-template>
        </association>
    </xsl:template>

    <xsl:template match="reference">
        <join-column name="{@local}" _at="{@_at}">
            <xsl:for-each select="@foreign">
                <xsl:attribute name="references"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:for-each select="../@onDelete">
                <xsl:call-template name="keyword"><xsl:with-param name="as" select="'on-delete'"/></xsl:call-template>
            </xsl:for-each>
            <xsl:for-each select="../@onUpdate">
                <xsl:call-template name="keyword"><xsl:with-param name="as" select="'on-update'"/></xsl:call-template>
            </xsl:for-each>
            <xsl:call-template name="require"><xsl:with-param name="setting" select="'local'"/></xsl:call-template>
            <xsl:call-template name="extras">
                <xsl:with-param name="settings" select="' local foreign '"/>
                <xsl:with-param name="parts" select="''"/>
            </xsl:call-template>
        </join-column>
    </xsl:template>

    <xsl:template match="index | unique">
        <xsl:variable name="part" select="concat(name(), '-column')"/>
        <index>
            <xsl:copy-of select="@name"/>
            <xsl:if test="self::unique"><xsl:attribute name="unique">true</xsl:attribute></xsl:if>
            <xsl:call-template name="markers"/>
            <xsl:apply-templates select="*[name() = $part]"/>
            <xsl:call-template name="extras">
                <xsl:with-param name="settings" select="' name '"/>
                <xsl:with-param name="parts" select="concat(' ', $part, ' ')"/>
            </xsl:call-template>
        </index>
    </xsl:template>

    <xsl:template match="index-column | unique-column">
        <index-column name="{@name}" _at="{@_at}">
            <xsl:for-each select="@size">
                <xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:call-template name="require"><xsl:with-param name="setting" select="'name'"/></xsl:call-template>
            <xsl:call-template name="extras">
                <xsl:with-param name="settings" select="' name size '"/>
                <xsl:with-param name="parts" select="''"/>
            </xsl:call-template>
        </index-column>
    </xsl:template>
</xsl:stylesheet>
