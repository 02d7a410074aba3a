<?xml version="1.0" encoding="UTF-8"?>
<!-- Carries whatever the model has no attribute for into orm-attributes. Nothing is listed by name, so the additions of
     forks and plugins are carried too. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
    <!-- `settings` and `parts` name the attributes and the elements that the caller has read. -->
    <xsl:template name="extras">
        <xsl:param name="settings"/>
        <xsl:param name="parts"/>
        <xsl:variable name="attributes"
            select="@*[not(starts-with(name(), '_') or contains($settings, concat(' ', name(), ' ')))]"/>
        <xsl:variable name="elements"
            select="*[not(starts-with(name(), '_') or contains($parts, concat(' ', name(), ' ')))]"/>
        <xsl:if test="$attributes or $elements">
            <orm-attributes>
                <xsl:apply-templates select="$attributes" mode="carry"/>
                <xsl:apply-templates select="$elements" mode="group"/>
            </orm-attributes>
        </xsl:if>
        <xsl:apply-templates select="*[starts-with(name(), '_')]" mode="foreign"/>
    </xsl:template>

    <xsl:template match="@*" mode="carry">
        <attribute name="{name()}" _at="{../@_at}"><xsl:value-of select="."/></attribute>
    </xsl:template>

    <!-- Elements of one name make one list, which stands where the first of them does. -->
    <xsl:template match="*" mode="group">
        <xsl:variable name="tag" select="name()"/>
        <xsl:if test="not(preceding-sibling::*[name() = $tag])">
            <attribute name="{$tag}" _at="{@_at}">
                <xsl:apply-templates select="../*[name() = $tag]" mode="carry"/>
            </attribute>
        </xsl:if>
    </xsl:template>

    <xsl:template match="*" mode="carry">
        <attribute _at="{@_at}">
            <xsl:if test="not(* or @*[not(starts-with(name(), '_'))])"><xsl:value-of select="."/></xsl:if>
            <xsl:apply-templates select="@*[not(starts-with(name(), '_'))]" mode="carry"/>
            <xsl:apply-templates select="*[not(starts-with(name(), '_'))]" mode="group"/>
        </attribute>
        <xsl:apply-templates select="*[starts-with(name(), '_')]" mode="foreign"/>
    </xsl:template>

    <xsl:template match="vendor" mode="carry">
        <attribute name="{@type}" _at="{@_at}">
            <xsl:call-template name="values"><xsl:with-param name="items" select="parameter"/></xsl:call-template>
        </attribute>
        <xsl:call-template name="unknown-parts"><xsl:with-param name="known" select="' type parameter '"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="parameter">
        <attribute name="{@name}" _at="{@_at}">
            <xsl:if test="not(@value)"><xsl:attribute name="type">null</xsl:attribute></xsl:if>
            <xsl:value-of select="@value"/>
        </attribute>
        <xsl:call-template name="unknown-parts"><xsl:with-param name="known" select="' name value '"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="parameter-list">
        <attribute name="{@name}" _at="{@_at}">
            <xsl:call-template name="values"><xsl:with-param name="items" select="parameter-list-item"/></xsl:call-template>
        </attribute>
        <xsl:call-template name="unknown-parts"><xsl:with-param name="known" select="' name parameter-list-item '"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="parameter-list-item">
        <attribute _at="{@_at}">
            <xsl:call-template name="values"><xsl:with-param name="items" select="parameter"/></xsl:call-template>
        </attribute>
        <xsl:call-template name="unknown-parts"><xsl:with-param name="known" select="' parameter '"/></xsl:call-template>
    </xsl:template>

    <!-- For an element that becomes a plain value, and so has nowhere to carry more. -->
    <xsl:template name="unknown-parts">
        <xsl:param name="known"/>
        <xsl:for-each select="(@* | *)[not(starts-with(name(), '_') or contains($known, concat(' ', name(), ' ')))]">
            <report severity="loss" code="UNKNOWN_SETTING" at="{ancestor-or-self::*[1]/@_at}"
                    hint="If a behavior or a tool of yours reads it, write it into the result by hand. If not, remove it.">
                <xsl:if test="not(self::*)"><xsl:attribute name="attribute"><xsl:value-of select="name()"/></xsl:attribute></xsl:if>
                <xsl:value-of select="concat('&quot;', name(), '&quot; is no part of &lt;', name(..),
                    '> that ormshift knows, so a conversion would leave it out.')"/>
            </report>
        </xsl:for-each>
        <xsl:apply-templates select="*[starts-with(name(), '_')]" mode="foreign"/>
    </xsl:template>

    <xsl:template name="values">
        <xsl:param name="items"/>
        <xsl:if test="not($items)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
        <xsl:apply-templates select="$items"/>
    </xsl:template>

    <xsl:template match="*" mode="foreign">
        <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}"
                hint="If a behavior or a tool of yours reads it, write it into the result by hand. If not, remove it.">
            <xsl:value-of select="concat('&quot;', @_prefix, ormshift:if(boolean(@_prefix), ':', ''), @_name,
                '&quot; is of another XML namespace, so a conversion would leave it out.')"/>
        </report>
    </xsl:template>

    <xsl:template match="_attribute[@_namespace = 'http://www.w3.org/2001/XMLSchema-instance']" mode="foreign">
        <report severity="none" at="{@_at}"/>
    </xsl:template>
</xsl:stylesheet>
