<?xml version="1.0" encoding="UTF-8"?>
<!-- Named queries and result set mappings, from an entity's orm-attributes to YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="attribute" mode="queries">
    <xsl:variable name="key" select="substring-before(substring-after(
        ' named-queries=namedQueries named-native-queries=namedNativeQueries sql-result-set-mappings=sqlResultSetMappings ',
        concat(' ', @name, '=')), ' ')"/>
    <xsl:choose>
      <xsl:when test="$key = 'namedQueries' and not(attribute/@_listed)">
        <map key="{$key}"><xsl:apply-templates select="attribute" mode="named-query"/></map>
      </xsl:when>
      <xsl:when test="$key != ''">
        <xsl:call-template name="entries">
          <xsl:with-param name="key" select="$key"/>
          <xsl:with-param name="entries" select="attribute"/>
        </xsl:call-template>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="attribute" mode="named-query">
    <xsl:if test="not(@_long)"><value key="{@name}"><xsl:value-of select="."/></value></xsl:if>
    <xsl:if test="@_long">
      <map key="{ormshift:if(not(@_key), @name, @_key)}">
        <xsl:apply-templates select="." mode="settings">
          <xsl:with-param name="named" select="boolean(@_key)"/>
        </xsl:apply-templates>
      </map>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute" mode="settings">
    <xsl:param name="named"/>
    <xsl:apply-templates select="@name[$named]"/>
    <xsl:if test="../@name = 'named-queries'"><value key="query"><xsl:value-of select="."/></value></xsl:if>
    <xsl:apply-templates select="attribute" mode="query-part"/>
  </xsl:template>

  <xsl:template match="attribute" mode="query-part">
    <xsl:variable name="renamed" select="substring-before(substring-after(concat(
        ' result-class=resultClass result-set-mapping=resultSetMapping entity-class=entityClass',
        ' discriminator-column=discriminatorColumn entities=entityResult fields=fieldResult columns=columnResult '),
        concat(' ', @name, '=')), ' ')"/>
    <xsl:variable name="key" select="ormshift:if($renamed = '', @name, $renamed)"/>
    <xsl:choose>
      <xsl:when test="attribute and not(attribute[not(@_key)])">
        <map key="{$key}">
          <xsl:for-each select="attribute"><map key="{@_key}"><xsl:call-template name="result"/></map></xsl:for-each>
        </map>
      </xsl:when>
      <xsl:when test="attribute">
        <list key="{$key}">
          <xsl:for-each select="attribute"><map><xsl:call-template name="result"/></map></xsl:for-each>
        </list>
      </xsl:when>
      <xsl:when test="contains($key, 'Class')">
        <value key="{$key}"><xsl:call-template name="written-class-name"/></value>
      </xsl:when>
      <xsl:otherwise><value key="{$key}"><xsl:value-of select="."/></value></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="result">
    <xsl:if test="../@name = 'columns'"><value key="name"><xsl:value-of select="."/></value></xsl:if>
    <xsl:apply-templates select="attribute" mode="query-part"/>
  </xsl:template>
</xsl:stylesheet>
