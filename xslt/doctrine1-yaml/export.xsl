<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into Doctrine 1 schema files. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../symfony1/scalars.xsl"/>
  <xsl:import href="export/values.xsl"/>
  <xsl:import href="export/columns.xsl"/>
  <xsl:import href="export/relations.xsl"/>
  <xsl:import href="export/indexes.xsl"/>

  <xsl:template match="/model">
    <documents><xsl:apply-templates select="module"/></documents>
  </xsl:template>

  <xsl:template match="module">
    <document path="{@path}">
      <map>
        <xsl:apply-templates select="orm-attributes/attribute"/>
        <xsl:call-template name="act-as"/>
        <xsl:apply-templates select="document/entity"/>
      </map>
    </document>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="relations" select="association[not(@mapped-by) or *]"/>
    <map key="{ormshift:if(not(@_name), @name, @_name)}">
      <xsl:if test="@_name"><value key="className"><xsl:value-of select="@name"/></value></xsl:if>
      <xsl:apply-templates select="@table"/>
      <xsl:apply-templates select="@abstract"/>
      <xsl:call-template name="section">
        <xsl:with-param name="key" select="'inheritance'"/>
        <xsl:with-param name="setting" select="@extends"/>
      </xsl:call-template>
      <xsl:call-template name="act-as"/>
      <xsl:if test="field"><map key="columns"><xsl:apply-templates select="field"/></map></xsl:if>
      <xsl:if test="$relations"><map key="relations"><xsl:apply-templates select="$relations"/></map></xsl:if>
      <xsl:if test="index"><map key="indexes"><xsl:apply-templates select="index"/></map></xsl:if>
      <xsl:call-template name="section">
        <xsl:with-param name="key" select="'options'"/>
        <xsl:with-param name="setting" select="@comment"/>
      </xsl:call-template>
      <xsl:apply-templates select="orm-attributes/attribute[@name != 'inheritance' and @name != 'options']
          [@name != 'actAs' or not(../../behavior)]"/>
    </map>
  </xsl:template>

  <!-- A map of which the entity holds one `setting`, and orm-attributes the others. -->
  <xsl:template name="section">
    <xsl:param name="key"/>
    <xsl:param name="setting"/>
    <xsl:variable name="rest" select="orm-attributes/attribute[@name = $key]"/>
    <xsl:choose>
      <xsl:when test="$setting">
        <map key="{$key}">
          <xsl:apply-templates select="$setting"/>
          <xsl:apply-templates select="$rest/attribute"/>
        </map>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="$rest"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="act-as">
    <xsl:choose>
      <xsl:when test="not(behavior)"/>
      <xsl:when test="behavior/attribute or @_act-as = 'map'">
        <map key="actAs">
          <xsl:for-each select="behavior">
            <xsl:choose>
              <xsl:when test="attribute"><xsl:call-template name="collection"/></xsl:when>
              <xsl:otherwise><value key="{@name}" type="null"/></xsl:otherwise>
            </xsl:choose>
          </xsl:for-each>
        </map>
      </xsl:when>
      <xsl:when test="@_act-as = 'value' and count(behavior) = 1">
        <value key="actAs"><xsl:value-of select="behavior/@name"/></value>
      </xsl:when>
      <xsl:otherwise>
        <list key="actAs" _style="flow">
          <xsl:for-each select="behavior"><value><xsl:value-of select="@name"/></value></xsl:for-each>
        </list>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
