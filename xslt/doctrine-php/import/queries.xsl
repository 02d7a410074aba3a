<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns named queries and result set mappings into orm-attributes, whose names are those of PHP's keys in kebab
     case. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*[@key = 'namedQueries']" mode="own">
    <attribute name="named-queries" _at="{@_at}">
      <xsl:for-each select="*"><attribute name="{@key}"><xsl:value-of select="value[@key = 'query']"/></attribute></xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="*[@key = 'namedNativeQueries' or @key = 'sqlResultSetMappings']" mode="own">
    <attribute name="{ormshift:case(string(@key), 'kebab')}" _at="{@_at}">
      <xsl:for-each select="*">
        <xsl:variable name="parts" select="*[@key != 'name'][* or self::value[not(@type)]]"/>
        <attribute name="{@key}">
          <xsl:if test="not($parts)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
          <xsl:apply-templates select="$parts" mode="query-part"/>
        </attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="*" mode="query-part">
    <attribute>
      <xsl:if test="@key">
        <xsl:attribute name="name"><xsl:value-of select="ormshift:case(string(@key), 'kebab')"/></xsl:attribute>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="../@key = 'columns'"><xsl:value-of select="value[@key = 'name']"/></xsl:when>
        <xsl:when test="contains(@key, 'Class')"><xsl:call-template name="full-class-name"/></xsl:when>
        <xsl:when test="*"><xsl:apply-templates select="*[* or self::value[not(@type)]]" mode="query-part"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
