<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the metadata that PHP mappings leave, as a YAML tree, into the abstract model. Many keys are YAML's too. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine/reports.xsl"/>
  <xsl:import href="../doctrine/unread.xsl"/>
  <xsl:import href="../doctrine/modules.xsl"/>
  <xsl:import href="../doctrine-yaml/import/settings.xsl"/>
  <xsl:import href="../doctrine-yaml/import/events.xsl"/>
  <xsl:import href="keywords.xsl"/>
  <xsl:import href="import/ignored-names.xsl"/>
  <xsl:import href="import/settings.xsl"/>
  <xsl:import href="import/fields.xsl"/>
  <xsl:import href="import/associations.xsl"/>
  <xsl:import href="import/table.xsl"/>
  <xsl:import href="import/queries.xsl"/>

  <xsl:template match="document" mode="entities">
    <xsl:apply-templates select="map/*" mode="class"/>
  </xsl:template>

  <xsl:template match="*" mode="class">
    <xsl:variable name="flags" select="value[not(. = '' or . = '0' or (@type = 'boolean' and . = 'false'))]/@key"/>
    <xsl:variable name="table" select="map[@key = 'table']"/>
    <xsl:variable name="members" select="*[@key = 'members']/*"/>
    <xsl:variable name="comment" select="$table/map[@key = 'options']/value[@key = 'comment'][not(@type)]"/>
    <entity>
      <xsl:call-template name="entity-identity"><xsl:with-param name="name" select="@key"/></xsl:call-template>
      <xsl:copy-of select="@extends | @abstract"/>
      <xsl:if test="@own-file"><xsl:attribute name="_own-file">true</xsl:attribute></xsl:if>
      <xsl:if test="$flags = 'isEmbeddedClass'"><xsl:attribute name="kind">embeddable</xsl:attribute></xsl:if>
      <xsl:if test="$flags = 'isMappedSuperclass'"><xsl:attribute name="kind">mapped-superclass</xsl:attribute></xsl:if>
      <xsl:if test="$flags = 'isReadOnly'"><xsl:attribute name="read-only">true</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$table/value[@key = 'name'][not(@type)]" mode="name">
        <xsl:with-param name="as" select="'table'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$table/value[@key = 'schema']" mode="setting"/>
      <xsl:if test="$comment"><xsl:attribute name="comment"><xsl:value-of select="$comment"/></xsl:attribute></xsl:if>

      <xsl:apply-templates select="$members" mode="member"/>
      <xsl:apply-templates select="*[@key = 'attributeOverrides']/*" mode="field-override"/>
      <xsl:apply-templates select="*[@key = 'associationOverrides']/*" mode="association-override"/>
      <xsl:apply-templates select="$table" mode="table"/>
      <xsl:apply-templates select="value[@key = 'inheritanceType'][. != 1]" mode="inheritance"/>
      <xsl:apply-templates select="map[@key = 'lifecycleCallbacks']" mode="callbacks"/>
      <xsl:apply-templates select="*[@key = 'entityListeners']/*" mode="listener"/>
      <xsl:apply-templates select="*[@key = 'cache']" mode="cache"/>

      <xsl:if test="not(value[@key = 'inheritanceType'] != 1)">
        <xsl:apply-templates select="*[*][@key = 'discriminatorColumn' or @key = 'discriminatorMap']" mode="unplaced"/>
      </xsl:if>
      <xsl:if test="not($members[@method = 'mapField']/value[@key = 'id'][@type = 'boolean'] = 'true')">
        <xsl:apply-templates mode="unplaced" select="value[@key = 'generatorType'][. != 5]
            | *[@key = 'sequenceGeneratorDefinition' or @key = 'customGeneratorDefinition']"/>
      </xsl:if>
      <xsl:apply-templates mode="unplaced" select="*[@key = 'associationCaches']/*[not(@key = $members/@key)]
          | value[@key = 'versionField'][not(@type or . = $members/@key)] | *[@key = 'identifier']/*[not(. = $members/@key)]"/>
      <xsl:call-template name="own">
        <xsl:with-param name="own" select="value[not(@type = 'null')][@key = 'customRepositoryClassName' or @key = 'changeTrackingPolicy']
            | *[@key = 'namedQueries' or @key = 'namedNativeQueries' or @key = 'sqlResultSetMappings']"/>
        <xsl:with-param name="options" select="$table/*[@key = 'options']/*[not($comment and @key = 'comment')]"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <xsl:template match="*" mode="unplaced">
    <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}" hint="Move it to the class that maps what it belongs to.">
      <xsl:value-of select="concat(ancestor::map[parent::map/parent::document]/@key, ': ')"/>
      <xsl:apply-templates select="." mode="label"/>
      <xsl:text> belongs to a key, a member or a hierarchy that this class does not map.</xsl:text>
    </report>
  </xsl:template>

  <xsl:template match="value[@key = 'customRepositoryClassName']" mode="own">
    <attribute name="repository-class" _at="{@_at}"><xsl:call-template name="full-class-name"/></attribute>
  </xsl:template>

  <xsl:template match="value[@key = 'changeTrackingPolicy']" mode="own">
    <attribute name="change-tracking-policy" _at="{@_at}"><xsl:call-template name="keyword"/></attribute>
  </xsl:template>

  <xsl:template match="*" mode="cache">
    <cache _at="{@_at}">
      <xsl:call-template name="read"><xsl:with-param name="keys" select="' usage region '"/></xsl:call-template>
    </cache>
  </xsl:template>
</xsl:stylesheet>
