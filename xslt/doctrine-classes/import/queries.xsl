<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns named queries and result set mappings, which only annotations have, into orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="NamedQueries" mode="own">
    <attribute name="named-queries" _at="{@_at}">
      <xsl:for-each select="value/*">
        <attribute name="{name}" _at="{@_at}"><xsl:value-of select="query"/></attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="NamedNativeQueries" mode="own">
    <attribute name="named-native-queries" _at="{@_at}"><xsl:apply-templates select="value/*" mode="query"/></attribute>
  </xsl:template>

  <xsl:template match="SqlResultSetMappings" mode="own">
    <attribute name="sql-result-set-mappings" _at="{@_at}"><xsl:apply-templates select="value/*" mode="query"/></attribute>
  </xsl:template>

  <xsl:template match="*" mode="query">
    <attribute name="{name}" _at="{@_at}">
      <xsl:if test="not(*[not(self::name)])"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
      <xsl:apply-templates select="*[not(self::name)]" mode="query-part"/>
    </attribute>
  </xsl:template>

  <xsl:template match="*" mode="query-part">
    <attribute name="{name()}">
      <xsl:apply-templates select="*" mode="query-part"/>
      <xsl:if test="not(*)"><xsl:value-of select="."/></xsl:if>
    </attribute>
  </xsl:template>

  <xsl:template match="EntityResult | FieldResult" mode="query-part">
    <attribute><xsl:apply-templates select="*" mode="query-part"/></attribute>
  </xsl:template>

  <xsl:template match="ColumnResult" mode="query-part"><attribute><xsl:value-of select="name"/></attribute></xsl:template>

  <xsl:template match="resultClass | entityClass" mode="query-part">
    <attribute name="{substring-before(name(), 'Class')}-class"><xsl:call-template name="class-name"/></attribute>
  </xsl:template>

  <xsl:template match="resultSetMapping" mode="query-part">
    <attribute name="result-set-mapping"><xsl:value-of select="."/></attribute>
  </xsl:template>

  <xsl:template match="discriminatorColumn" mode="query-part">
    <attribute name="discriminator-column"><xsl:value-of select="."/></attribute>
  </xsl:template>
</xsl:stylesheet>
