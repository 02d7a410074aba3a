<?xml version="1.0" encoding="UTF-8"?>
<!-- Named queries and result set mappings, from an entity's orm-attributes to calls. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="attribute" mode="queries">
    <xsl:variable name="method" select="substring-before(substring-after(concat(' named-queries=addNamedQuery',
        ' named-native-queries=addNamedNativeQuery sql-result-set-mappings=addSqlResultSetMapping '), concat(' ', @name, '=')), ' ')"/>
    <xsl:apply-templates select="attribute[$method != '']" mode="call">
      <xsl:with-param name="method" select="$method"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="attribute/attribute" mode="arguments" priority="1">
    <map>
      <value key="name"><xsl:value-of select="@name"/></value>
      <xsl:if test="../@name = 'named-queries'"><value key="query"><xsl:value-of select="."/></value></xsl:if>
      <xsl:apply-templates select="attribute" mode="query-part"/>
    </map>
  </xsl:template>

  <xsl:template match="attribute" mode="query-part">
    <xsl:variable name="key" select="ormshift:case(string(@name), 'camel')"/>
    <xsl:choose>
      <xsl:when test="../@name = 'columns'"><map><value key="name"><xsl:value-of select="."/></value></map></xsl:when>
      <xsl:when test="not(@name)"><map><xsl:apply-templates select="attribute" mode="query-part"/></map></xsl:when>
      <xsl:when test="attribute"><list key="{$key}"><xsl:apply-templates select="attribute" mode="query-part"/></list></xsl:when>
      <xsl:when test="contains($key, 'Class')"><value key="{$key}"><xsl:call-template name="class-value"/></value></xsl:when>
      <xsl:otherwise><value key="{$key}"><xsl:value-of select="."/></value></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
