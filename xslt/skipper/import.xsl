<?xml version="1.0" encoding="UTF-8"?>
<!-- In: Skipper files whose names scripts/skipper/link.ts has resolved. Out: the model that Skipper would export. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="formats.xsl"/>
  <xsl:import href="import/fields.xsl"/>
  <xsl:import href="import/relations.xsl"/>
  <xsl:import href="import/inheritance.xsl"/>
  <xsl:import href="import/unknown.xsl"/>

  <xsl:key name="entity" match="entity" use="@_key"/>
  <xsl:key name="joined-by" match="many-to-many" use="@_mn-entity"/>

  <xsl:template match="/model">
    <model>
      <xsl:for-each select="module">
        <module name="{@name}" path="{@path}">
          <xsl:copy-of select="@_project | @_outdated | @_drawing-only"/>
          <xsl:for-each select="document/*">
            <xsl:apply-templates select="module[not(@_unexported)]//entity[not(key('joined-by', @_key))]"/>
            <xsl:apply-templates select="." mode="account"/>
          </xsl:for-each>
        </module>
      </xsl:for-each>
    </model>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="module" select="ancestor::module[1]"/>
    <xsl:variable name="settings" select="orm-attributes/attribute[. != '']"/>
    <xsl:variable name="options" select="$settings[@name = 'options']/attribute[@name != 'comment']"/>
    <xsl:variable name="carried" select="$settings[@name = 'repository-class' or @name = 'change-tracking-policy']"/>
    <entity name="{@_class}" _source-group="{$module/@_name}" _source-home="{$module/@_home}" _at="{@_at}">
      <xsl:for-each select="($module/@export-format | $module/@import-format)[1]">
        <xsl:attribute name="_source-home-format"><xsl:call-template name="our-format"/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="$settings[@name = 'table' or @name = 'schema' or @name = 'read-only']
          | $settings[@name = 'options']/attribute[@name = 'comment']" mode="setting"/>
      <xsl:call-template name="lineage"/>
      <xsl:apply-templates select="field"/>
      <xsl:call-template name="relations"/>
      <xsl:apply-templates select="index"/>
      <xsl:apply-templates select="inheritance-parent[not(@type = 'MAPPED_SUPERCLASS')]"/>
      <xsl:for-each select="$settings[@name = 'lifecycle-callbacks']/attribute">
        <callback event="{attribute[@name = 'type']}" method="{attribute[@name = 'method']}" _at="{@_at}"/>
      </xsl:for-each>
      <xsl:if test="$options or $carried">
        <orm-attributes>
          <xsl:for-each select="$carried">
            <attribute name="{@name}" _at="{@_at}"><xsl:value-of select="ormshift:without-prefix(., '\')"/></attribute>
          </xsl:for-each>
          <xsl:if test="$options"><attribute name="options"><xsl:copy-of select="$options"/></attribute></xsl:if>
        </orm-attributes>
      </xsl:if>
    </entity>
  </xsl:template>

  <!-- An ORM attribute that the model has as an attribute of the same name. -->
  <xsl:template match="attribute" mode="setting">
    <xsl:if test=". != ''"><xsl:attribute name="{@name}"><xsl:value-of select="."/></xsl:attribute></xsl:if>
  </xsl:template>
</xsl:stylesheet>
