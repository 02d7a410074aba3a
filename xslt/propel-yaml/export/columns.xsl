<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a column in its shortest YAML spelling, with the foreign key, index and sequence that it holds. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="column[@_bare]"><value key="{@name}" type="null"/></xsl:template>

  <xsl:template match="column">
    <xsl:variable name="compact" select="@type = 'varchar' and @size != '' and translate(@size, '0123456789', '') = ''
        and (@_compact or not(contains(@_keys, ' size ')))"/>
    <xsl:variable name="type">
      <xsl:value-of select="@type"/>
      <xsl:if test="$compact"><xsl:value-of select="concat('(', @size, ')')"/></xsl:if>
    </xsl:variable>
    <xsl:variable name="settings" select="@*[not(starts-with(name(), '_') or name() = 'name' or name() = 'type'
        or name() = 'inheritance' or (name() = 'size' and $compact))]"/>
    <xsl:variable name="subclasses" select="inheritance[contains(../@_keys, ' inheritance ')]"/>
    <xsl:choose>
      <xsl:when test="@_keys or $settings or *[not(self::inheritance)] or not(@type)">
        <map key="{@name}" _style="flow">
          <xsl:if test="@type"><value key="type"><xsl:value-of select="$type"/></value></xsl:if>
          <!-- symfony would guess the type of a column without any setting from its name. -->
          <xsl:if test="not(@type or $settings or *)"><value key="type">varchar</value></xsl:if>
          <xsl:apply-templates select="$settings"/>
          <xsl:apply-templates select="foreign-key" mode="inline"/>
          <xsl:if test="index"><value key="index" type="boolean">true</value></xsl:if>
          <xsl:if test="unique"><value key="index">unique</value></xsl:if>
          <xsl:for-each select="id-method-parameter"><value key="sequence"><xsl:value-of select="@value"/></value></xsl:for-each>
          <xsl:if test="$subclasses"><map key="inheritance"><xsl:apply-templates select="$subclasses"/></map></xsl:if>
          <xsl:for-each select="vendor[@type = 'mysql'][1]"><map key="vendor"><xsl:apply-templates select="parameter"/></map></xsl:for-each>
        </map>
      </xsl:when>
      <xsl:otherwise><value key="{@name}"><xsl:value-of select="$type"/></value></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="@defaultValue">
    <xsl:choose>
      <xsl:when test="contains(../@_keys, ' defaultValue ') or ../@default">
        <xsl:call-template name="string"><xsl:with-param name="key" select="'defaultValue'"/></xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="typed"><xsl:with-param name="key" select="'default'"/></xsl:call-template></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="foreign-key" mode="inline">
    <xsl:apply-templates select="@foreignClass"/>
    <xsl:apply-templates select="@foreignTable"/>
    <value key="foreignReference"><xsl:value-of select="reference/@foreign"/></value>
    <xsl:apply-templates select="@onDelete"/>
    <xsl:apply-templates select="@onUpdate"/>
    <xsl:if test="@phpName"><value key="fkPhpName"><xsl:value-of select="@phpName"/></value></xsl:if>
    <xsl:choose>
      <xsl:when test="contains(@_keys, ' refPhpName ')"><xsl:apply-templates select="@refPhpName"/></xsl:when>
      <xsl:when test="@refPhpName"><value key="fkRefPhpName"><xsl:value-of select="@refPhpName"/></value></xsl:when>
    </xsl:choose>
    <xsl:for-each select="@skipSql">
      <xsl:call-template name="typed"><xsl:with-param name="key" select="'fkSkipSql'"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="inheritance"><value key="{@key}"><xsl:value-of select="@class"/></value></xsl:template>

  <xsl:template match="inheritance[@package]">
    <map key="{@key}" _style="flow">
      <value key="phpName"><xsl:value-of select="@class"/></value>
      <xsl:apply-templates select="@package"/>
    </map>
  </xsl:template>
</xsl:stylesheet>
