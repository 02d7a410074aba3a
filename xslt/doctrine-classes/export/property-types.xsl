<?xml version="1.0" encoding="UTF-8"?>
<!-- How a property is declared if its class does not have it yet. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="php-types" select="concat(
      ' string:string ascii_string:string text:string guid:string decimal:string enum:string',
      ' integer:int smallint:int float:float smallfloat:float boolean:bool',
      ' json:array jsonb:array json_array:array array:array simple_array:array object:object',
      ' date:DateTime time:DateTime datetime:DateTime datetimetz:DateTime dateinterval:DateInterval',
      ' date_immutable:DateTimeImmutable time_immutable:DateTimeImmutable',
      ' datetime_immutable:DateTimeImmutable datetimetz_immutable:DateTimeImmutable',
      ' datetime_utc:DateTime datetime_utc_immutable:DateTimeImmutable number:BcMath\Number ')"/>

  <xsl:template name="declaration">
    <xsl:copy-of select="@_at | @php-type"/>
    <xsl:apply-templates select="." mode="declaration"/>
  </xsl:template>

  <xsl:template match="field" mode="declaration">
    <xsl:variable name="type" select="ormshift:if(@type or constant[@for = 'type'], @type, 'string')"/>
    <xsl:variable name="is-generated" select="@generator != 'NONE'"/>
    <xsl:attribute name="type">
      <xsl:choose>
        <!-- If the mapping has no type, Doctrine would infer one from an enum property instead of using its
             default. -->
        <xsl:when test="@enum-type and not(@type)"/>
        <xsl:when test="@enum-type and not(contains($type, 'array') or contains($type, 'json'))">
          <xsl:value-of select="@enum-type"/>
        </xsl:when>
        <!-- DBAL 4 gives an int where the number fits. -->
        <xsl:when test="$type = 'bigint' and /model/@doctrine = '2'">string</xsl:when>
        <xsl:when test="$type = 'bigint'">int|string</xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="substring-before(substring-after($php-types, concat(' ', $type, ':')), ' ')"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
    <xsl:copy-of select="@default[not(../@default-type = 'null')]"/>
    <xsl:if test="@nullable = 'true' or $is-generated"><xsl:attribute name="is-optional">true</xsl:attribute></xsl:if>
    <xsl:if test="$is-generated or @version = 'true'"><xsl:attribute name="is-managed">true</xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template match="embedded" mode="declaration">
    <xsl:attribute name="type"><xsl:value-of select="@class"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="association" mode="declaration">
    <xsl:attribute name="type"><xsl:value-of select="@target"/></xsl:attribute>
    <xsl:if test="@_owner"><xsl:copy-of select="@_owner | @mapped-by"/></xsl:if>
    <xsl:choose>
      <xsl:when test="contains(@kind, 'to-many')"><xsl:attribute name="is-collection">true</xsl:attribute></xsl:when>
      <xsl:when test="not(@primary = 'true' or join-column/@nullable = 'false')">
        <xsl:attribute name="is-optional">true</xsl:attribute>
      </xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
