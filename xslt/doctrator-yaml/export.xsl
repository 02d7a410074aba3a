<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a Doctrine model into Doctrator's config classes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="export/values.xsl"/>
  <xsl:import href="export/members.xsl"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/document">
        <document path="{@path}"><map><xsl:apply-templates select="entity"/></map></document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:variable name="tracking" select="$own[@name = 'change-tracking-policy']"/>
    <map key="{ormshift:if(not(@_name), @name, @_name)}">
      <xsl:apply-templates select="@table">
        <xsl:with-param name="key" select="ormshift:if(contains(@_keys, ' table_name '), 'table_name', 'table')"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$own[@name = 'output']"/>
      <xsl:if test="not($tracking = 'DEFERRED_EXPLICIT') or contains(@_keys, ' change_tracking ')">
        <value key="change_tracking">
          <xsl:value-of select="$tracking"/>
          <xsl:if test="not($tracking)">implicit</xsl:if>
        </value>
      </xsl:if>
      <xsl:if test="field"><map key="columns"><xsl:apply-templates select="field"/></map></xsl:if>
      <xsl:call-template name="relations"/>
      <xsl:if test="index[index-column]">
        <map key="indexes"><xsl:apply-templates select="index[index-column]"/></map>
      </xsl:if>
      <xsl:if test="callback">
        <map key="events"><xsl:apply-templates select="callback[not(@event = preceding-sibling::callback/@event)]"/></map>
      </xsl:if>
      <xsl:if test="behavior[@extension = 'Doctrator']">
        <list key="behaviors"><xsl:apply-templates select="behavior[@extension = 'Doctrator']"/></list>
      </xsl:if>
      <xsl:call-template name="extras"/>
    </map>
  </xsl:template>

  <!-- Doctrine treats an index whose name is a number as unnamed. -->
  <xsl:template match="index">
    <map key="{ormshift:if(not(@name), position(), @name)}" _style="flow">
      <list key="columns" _style="flow">
        <xsl:for-each select="index-column"><value><xsl:value-of select="@name"/></value></xsl:for-each>
      </list>
      <xsl:apply-templates select="@unique"/>
    </map>
  </xsl:template>

  <xsl:template match="callback">
    <xsl:variable name="methods" select="../callback[@event = current()/@event]/@method"/>
    <xsl:choose>
      <xsl:when test="@_shape = 'value' and count($methods) = 1">
        <value key="{@event}"><xsl:value-of select="@method"/></value>
      </xsl:when>
      <xsl:otherwise>
        <list key="{@event}" _style="flow">
          <xsl:for-each select="$methods"><value><xsl:value-of select="."/></value></xsl:for-each>
        </list>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="behavior">
    <value><xsl:value-of select="ormshift:if(not(@_name), @name, @_name)"/></value>
  </xsl:template>

  <xsl:template match="behavior[attribute or @_shape = 'map']">
    <map>
      <value key="class"><xsl:value-of select="ormshift:if(not(@_name), @name, @_name)"/></value>
      <xsl:if test="attribute"><map key="options" _style="flow"><xsl:apply-templates select="attribute"/></map></xsl:if>
    </map>
  </xsl:template>
</xsl:stylesheet>
