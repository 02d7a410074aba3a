<?xml version="1.0" encoding="UTF-8"?>
<!-- In: Skipper files whose names scripts/skipper/link.ts has resolved. Out: the model that Skipper would export. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="import/modules.xsl"/>
  <xsl:import href="import/fields.xsl"/>
  <xsl:import href="import/relations.xsl"/>
  <xsl:import href="import/inheritance.xsl"/>

  <!-- Doctrine has no class for a join table. -->
  <xsl:template match="entity[key('joined-by', @_key)]"/>

  <xsl:template match="entity">
    <xsl:variable name="settings" select="orm-attributes/attribute[. != '']"/>
    <xsl:variable name="options" select="$settings[@name = 'options']/attribute[@name != 'comment']"/>
    <xsl:variable name="carried" select="$settings[@name = 'repository-class' or @name = 'change-tracking-policy']"/>
    <entity name="{@_class}" _at="{@_at}">
      <xsl:call-template name="home"/>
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
</xsl:stylesheet>
