<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the trees of schema.xml files into those of schema.yml files. scripts/propel/yaml/abbreviate.ts has marked
     what follows from a convention, and has moved into each column what is written there. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../../symfony1/scalars.xsl"/>
  <xsl:import href="values.xsl"/>
  <xsl:import href="columns.xsl"/>
  <xsl:import href="sections.xsl"/>

  <xsl:template match="/documents">
    <documents>
      <xsl:for-each select="document">
        <document path="{@path}"><map><xsl:apply-templates select="*" mode="root"/></map></document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <xsl:template match="*" mode="root">
    <map key="{@name}">
      <xsl:call-template name="attributes"/>
      <xsl:call-template name="behaviors"><xsl:with-param name="key" select="'_propel_behaviors'"/></xsl:call-template>
      <xsl:for-each select="table">
        <map key="{@name}">
          <xsl:call-template name="attributes"/>
          <xsl:apply-templates select="column[not(@_implied)]"/>
          <xsl:call-template name="sections"><xsl:with-param name="prefix" select="'_'"/></xsl:call-template>
        </map>
      </xsl:for-each>
    </map>
  </xsl:template>

  <xsl:template name="attributes">
    <xsl:variable name="settings" select="@*[name() != 'name' and not(starts-with(name(), '_'))]"/>
    <xsl:if test="$settings"><map key="_attributes" _style="flow"><xsl:apply-templates select="$settings"/></map></xsl:if>
  </xsl:template>

  <xsl:template match="*[@_syntax = 'classes']" mode="root">
    <xsl:if test="@name != 'propel' or contains(@_keys, ' connection ')">
      <value key="connection"><xsl:value-of select="@name"/></value>
    </xsl:if>
    <xsl:call-template name="settings"/>
    <xsl:call-template name="behaviors"><xsl:with-param name="key" select="'propel_behaviors'"/></xsl:call-template>
    <map key="classes">
      <xsl:for-each select="table">
        <map key="{@_name}">
          <xsl:if test="@_states-table"><value key="tableName"><xsl:value-of select="@name"/></value></xsl:if>
          <xsl:call-template name="settings"/>
          <map key="columns">
            <xsl:apply-templates select="column[not(@_implied)]"/>
            <xsl:call-template name="sections"><xsl:with-param name="prefix" select="'_'"/></xsl:call-template>
          </map>
          <xsl:call-template name="sections"><xsl:with-param name="prefix" select="''"/></xsl:call-template>
        </map>
      </xsl:for-each>
    </map>
  </xsl:template>
</xsl:stylesheet>
