<?xml version="1.0" encoding="UTF-8"?>
<!-- How a property is declared if its class does not have it yet. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="php-types" select="concat(' string:string id:string object_id:string decimal128:string',
      ' int:int integer:int int64:int float:float bool:bool boolean:bool hash:array collection:array',
      ' date:DateTime date_immutable:DateTimeImmutable ')"/>

  <xsl:template match="field" mode="declaration">
    <xsl:variable name="is-id" select="@primary = 'true'"/>
    <xsl:attribute name="type">
      <xsl:choose>
        <xsl:when test="$is-id and not(@generator != 'AUTO')">string</xsl:when>
        <!-- Without a type in the mapping, that of the property would take the place of the default. -->
        <xsl:when test="not(@type) and ($is-id or @enum-type or constant[@for = 'type'])"/>
        <xsl:when test="not(@type)">string</xsl:when>
        <xsl:when test="@enum-type"><xsl:value-of select="@enum-type"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="substring-before(substring-after($php-types, concat(' ', @type, ':')), ' ')"/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
    <xsl:variable name="is-generated" select="$is-id and not(@generator = 'NONE')"/>
    <xsl:if test="@nullable = 'true' or $is-generated"><xsl:attribute name="is-optional">true</xsl:attribute></xsl:if>
    <xsl:if test="$is-generated or @version = 'true'"><xsl:attribute name="is-managed">true</xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template match="embedded | association" mode="declaration">
    <xsl:attribute name="type"><xsl:value-of select="@class | @target"/></xsl:attribute>
    <xsl:if test="@_owner"><xsl:copy-of select="@_owner | @mapped-by"/></xsl:if>
    <xsl:choose>
      <xsl:when test="contains(@kind, 'to-many') or orm-attributes/attribute[@name = 'many'] = 'true'">
        <xsl:attribute name="is-collection">true</xsl:attribute>
      </xsl:when>
      <xsl:otherwise><xsl:attribute name="is-optional">true</xsl:attribute></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
