<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the attributes of a Propel element into the model's, with a marker where the spelling differs. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:variable name="lower" select="'abcdefghijklmnopqrstuvwxyz'"/>
    <xsl:variable name="upper" select="'ABCDEFGHIJKLMNOPQRSTUVWXYZ'"/>

    <xsl:template match="@phpName">
        <xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute>
        <xsl:attribute name="_named">true</xsl:attribute>
    </xsl:template>

    <xsl:template match="@namespace">
        <xsl:attribute name="_table-namespace"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="@description">
        <xsl:attribute name="comment"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template match="@abstract">
        <xsl:call-template name="flag"><xsl:with-param name="as" select="'abstract'"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="@readOnly">
        <xsl:call-template name="flag"><xsl:with-param name="as" select="'read-only'"/></xsl:call-template>
    </xsl:template>

    <!-- For true, Propel accepts any number but zero, and true, t, y and yes in upper or lower case. -->
    <xsl:template name="flag">
        <xsl:param name="as"/>
        <xsl:param name="on" select="'true'"/>
        <xsl:param name="off" select="'false'"/>
        <xsl:variable name="word" select="translate(., $upper, $lower)"/>
        <xsl:attribute name="{$as}">
            <xsl:choose>
                <xsl:when test="$word = 'true' or $word = 't' or $word = 'y' or $word = 'yes' or number($word) &gt; 0">
                    <xsl:value-of select="$on"/>
                </xsl:when>
                <xsl:otherwise><xsl:value-of select="$off"/></xsl:otherwise>
            </xsl:choose>
        </xsl:attribute>
        <xsl:if test=". != 'true' and . != 'false'">
            <xsl:attribute name="_{$as}"><xsl:value-of select="."/></xsl:attribute>
        </xsl:if>
    </xsl:template>

    <xsl:template name="keyword">
        <xsl:param name="as"/>
        <xsl:variable name="word" select="translate(., $lower, $upper)"/>
        <xsl:attribute name="{$as}">
            <xsl:choose>
                <xsl:when test="$word = 'SETNULL'">SET NULL</xsl:when>
                <xsl:when test="$word = 'NOACTION'">NO ACTION</xsl:when>
                <xsl:when test="$word = ''">NONE</xsl:when>
                <xsl:otherwise><xsl:value-of select="$word"/></xsl:otherwise>
            </xsl:choose>
        </xsl:attribute>
        <xsl:attribute name="_{$as}"><xsl:value-of select="."/></xsl:attribute>
    </xsl:template>

    <xsl:template name="markers">
        <xsl:copy-of select="@_at"/>
        <xsl:copy-of select="@_case"/>
    </xsl:template>

    <xsl:template name="require">
        <xsl:param name="setting"/>
        <xsl:if test="not(@*[name() = $setting][. != ''])">
            <report severity="error" code="BAD_DEFINITION" at="{@_at}" hint="Add the attribute.">
                <xsl:value-of select="concat('This ', name(), ' has no ', $setting, '.')"/>
            </report>
        </xsl:if>
    </xsl:template>
</xsl:stylesheet>
