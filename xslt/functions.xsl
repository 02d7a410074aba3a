<?xml version="1.0" encoding="UTF-8"?>
<!--
    The functions of the namespace urn:ormshift, for libxslt. The engine puts this under every stylesheet.
    The WebAssembly build has no hook for functions, so each asks for a document that the engine computes.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
                xmlns:func="http://exslt.org/functions" xmlns:str="http://exslt.org/strings"
                extension-element-prefixes="func" exclude-result-prefixes="ormshift str">

    <func:function name="ormshift:call">
        <xsl:param name="name"/>
        <xsl:param name="first"/>
        <xsl:param name="second"/>
        <xsl:param name="third"/>
        <xsl:param name="fourth"/>
        <func:result select="string(document(concat('function:///', $name,
            '?a=', str:encode-uri(string($first), true()), '&amp;b=', str:encode-uri(string($second), true()),
            '&amp;c=', str:encode-uri(string($third), true()), '&amp;d=', str:encode-uri(string($fourth), true()))))"/>
    </func:function>

    <func:function name="ormshift:case">
        <xsl:param name="text"/>
        <xsl:param name="style"/>
        <func:result select="ormshift:call('case', $text, $style)"/>
    </func:function>

    <func:function name="ormshift:plural">
        <xsl:param name="word"/>
        <func:result select="ormshift:call('plural', $word, '')"/>
    </func:function>

    <func:function name="ormshift:singular">
        <xsl:param name="word"/>
        <func:result select="ormshift:call('singular', $word, '')"/>
    </func:function>

    <func:function name="ormshift:nearest">
        <xsl:param name="name"/>
        <xsl:param name="candidates"/>
        <func:result select="ormshift:call('nearest', $name, $candidates)"/>
    </func:function>

    <func:function name="ormshift:type">
        <xsl:param name="orm"/>
        <xsl:param name="unified-names"/>
        <func:result select="ormshift:call('type', $orm, $unified-names)"/>
    </func:function>

    <func:function name="ormshift:unified-type">
        <xsl:param name="orm"/>
        <xsl:param name="type"/>
        <func:result select="ormshift:call('unified-type', $orm, $type)"/>
    </func:function>

    <func:function name="ormshift:setting">
        <xsl:param name="table"/>
        <xsl:param name="owners"/>
        <xsl:param name="name"/>
        <xsl:param name="column"/>
        <func:result select="ormshift:call('setting', $table, $owners, $name, $column)"/>
    </func:function>

    <func:function name="ormshift:setting-called">
        <xsl:param name="table"/>
        <xsl:param name="owners"/>
        <xsl:param name="format"/>
        <xsl:param name="written"/>
        <func:result select="ormshift:call('setting-called', $table, $owners, $format, $written)"/>
    </func:function>

    <func:function name="ormshift:setting-names">
        <xsl:param name="table"/>
        <xsl:param name="owners"/>
        <xsl:param name="format"/>
        <func:result select="ormshift:call('setting-names', $table, $owners, $format)"/>
    </func:function>

    <func:function name="ormshift:if">
        <xsl:param name="condition"/>
        <xsl:param name="then"/>
        <xsl:param name="otherwise"/>
        <xsl:choose>
            <xsl:when test="string($condition) = 'true'"><func:result select="string($then)"/></xsl:when>
            <xsl:otherwise><func:result select="string($otherwise)"/></xsl:otherwise>
        </xsl:choose>
    </func:function>

    <func:function name="ormshift:without-prefix">
        <xsl:param name="text"/>
        <xsl:param name="prefix"/>
        <func:result select="ormshift:if(starts-with($text, $prefix), substring-after($text, $prefix), $text)"/>
    </func:function>
</xsl:stylesheet>
