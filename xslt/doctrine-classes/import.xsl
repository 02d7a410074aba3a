<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns classes into the abstract model (see docs/internals/syntaxes.md). It reads what the annotation driver or the
     attribute driver reads, as /model/@notation says. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../php/import-arguments.xsl"/>
  <xsl:import href="../php/import-reports.xsl"/>
  <xsl:import href="../php/import-gedmo.xsl"/>
  <xsl:import href="import/settings.xsl"/>
  <xsl:import href="import/members.xsl"/>
  <xsl:import href="import/associations.xsl"/>
  <xsl:import href="import/table.xsl"/>
  <xsl:import href="import/inheritance.xsl"/>
  <xsl:import href="import/events.xsl"/>
  <xsl:import href="import/queries.xsl"/>

  <xsl:variable name="in-annotations" select="/model/@notation = 'annotation'"/>

  <xsl:template match="/model">
    <model>
      <xsl:for-each select="module">
        <module name="{@name}" path="{@path}"><xsl:apply-templates select="class"/></module>
      </xsl:for-each>
    </model>
  </xsl:template>

  <xsl:template match="class">
    <xsl:variable name="root" select="Entity | MappedSuperclass[not(../Entity)]"/>
    <xsl:variable name="settings" select="$root/* | Table/* | Table/options/*[@name = 'comment'][not(*)]"/>
    <entity name="{@name}">
      <xsl:if test="not(Entity)">
        <xsl:attribute name="kind">
          <xsl:if test="$root">mapped-superclass</xsl:if>
          <xsl:if test="not($root)">embeddable</xsl:if>
        </xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="$settings" mode="setting"/>
      <xsl:copy-of select="@extends | @abstract | @_at"/>
      <xsl:apply-templates select="$settings[@constant]" mode="constant"/>
      <xsl:apply-templates select="report"/>
      <xsl:apply-templates select="property"/>
      <xsl:call-template name="indexes"/>
      <xsl:call-template name="inheritance"/>
      <xsl:apply-templates select="AttributeOverrides/overrides/* | AssociationOverrides/overrides/*" mode="override"/>
      <xsl:call-template name="events"/>
      <xsl:apply-templates select="Cache"/>
      <xsl:apply-templates select="extension-mark" mode="behavior"/>
      <xsl:call-template name="entity-attributes"><xsl:with-param name="root" select="$root"/></xsl:call-template>
      <xsl:apply-templates select="MappedSuperclass[../Entity] | Embeddable[$root]" mode="ignored">
        <xsl:with-param name="why" select="concat('beside ', name($root))"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="*[self::Table or self::AttributeOverrides or self::AssociationOverrides][not(*)]" mode="idle"/>
    </entity>
  </xsl:template>

  <xsl:template name="entity-attributes">
    <xsl:param name="root"/>
    <xsl:variable name="own" select="$root/repositoryClass | ChangeTrackingPolicy/value
        | $root/*[ormshift:setting-called('doctrine', name(..), $notation, name()) != '']"/>
    <xsl:variable name="queries" select="*[self::NamedQueries or self::NamedNativeQueries or self::SqlResultSetMappings]"/>
    <xsl:variable name="options" select="Table/options/*[not(@name = 'comment') or *]"/>
    <xsl:if test="$own or $queries/* or $options">
      <orm-attributes>
        <xsl:apply-templates select="$own" mode="own"/>
        <xsl:apply-templates select="$queries[*]" mode="own"/>
        <xsl:call-template name="options"><xsl:with-param name="entries" select="$options"/></xsl:call-template>
      </orm-attributes>
    </xsl:if>
    <xsl:apply-templates select="$queries[not(*)]" mode="idle"/>
    <xsl:call-template name="attribute-only-arguments"><xsl:with-param name="marks" select="$root"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="Cache">
    <cache _at="{@_at}"><xsl:call-template name="settings"/></cache>
  </xsl:template>
</xsl:stylesheet>
