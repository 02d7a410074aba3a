<?xml version="1.0" encoding="UTF-8"?>
<!-- In: a model that scripts/skipper/spell-out.ts has prepared. Out: a Skipper module for each, without ids or layout. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="formats.xsl"/>
  <xsl:import href="export/fields.xsl"/>
  <xsl:import href="export/relations.xsl"/>

  <xsl:key name="entity" match="entity" use="@name"/>
  <xsl:key name="subclass" match="subclass" use="@class"/>
  <xsl:key name="heirs" match="entity" use="@_parent"/>

  <xsl:template match="/model">
    <modules>
      <xsl:for-each select="module">
        <xsl:variable name="format"><xsl:for-each select="@_export-format"><xsl:call-template name="their-format"/></xsl:for-each></xsl:variable>
        <module name="\{@name}" local-name="{@name}" namespace="\{@_namespace}" local-namespace="\{@_namespace}" _path="{@path}">
          <xsl:if test="$format != ''">
            <xsl:attribute name="export-format"><xsl:value-of select="$format"/></xsl:attribute>
            <xsl:attribute name="export-path"><xsl:value-of select="@_export-path"/></xsl:attribute>
          </xsl:if>
          <xsl:for-each select="entity">
            <xsl:apply-templates select="."/>
            <xsl:apply-templates select="association"/>
          </xsl:for-each>
        </module>
      </xsl:for-each>
    </modules>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="extras" select="orm-attributes/attribute"/>
    <xsl:variable name="value" select="key('subclass', @name)[1]/@value"/>
    <entity name="\{@name}" local-name="{@_local-name}" namespace="\{@_namespace}">
      <xsl:copy-of select="@_was"/>
      <!-- As in Skipper, a child repeats the key of its parent. -->
      <xsl:apply-templates select="key('entity', @_key-holder)[1]/field[@primary = 'true'] | field | association" mode="field"/>
      <xsl:apply-templates select="inheritance/discriminator" mode="field"/>
      <xsl:apply-templates select="index"/>
      <xsl:if test="inheritance or @kind = 'mapped-superclass' or key('heirs', @name)">
        <xsl:call-template name="inheritance-parent"><xsl:with-param name="value" select="$value"/></xsl:call-template>
      </xsl:if>
      <xsl:if test="@_parent">
        <inheritance-child derived-from="\{@_parent}">
          <xsl:for-each select="$value[not(current()/inheritance)]">
            <xsl:attribute name="discriminator-value"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
        </inheritance-child>
      </xsl:if>
      <orm-attributes>
        <xsl:apply-templates select="@table | @schema | @read-only[. = 'true']" mode="setting"/>
        <xsl:apply-templates select="$extras[@name = 'repository-class' or @name = 'change-tracking-policy']"/>
        <xsl:call-template name="options"/>
        <attribute name="lifecycle-callbacks" _optional="true">
          <xsl:for-each select="callback">
            <attribute name="lifecycle-callback">
              <attribute name="type"><xsl:value-of select="@event"/></attribute>
              <xsl:apply-templates select="@method" mode="setting"/>
            </attribute>
          </xsl:for-each>
        </attribute>
      </orm-attributes>
    </entity>
  </xsl:template>

  <xsl:template name="inheritance-parent">
    <xsl:param name="value"/>
    <xsl:choose>
      <xsl:when test="inheritance">
        <inheritance-parent>
          <xsl:copy-of select="inheritance/@type"/>
          <xsl:for-each select="inheritance/discriminator">
            <xsl:attribute name="discriminator-field"><xsl:value-of select="@_field"/></xsl:attribute>
          </xsl:for-each>
          <xsl:for-each select="$value"><xsl:attribute name="discriminator-value"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        </inheritance-parent>
      </xsl:when>
      <xsl:when test="@kind"><inheritance-parent type="MAPPED_SUPERCLASS"/></xsl:when>
      <xsl:when test="@_inheritance"><inheritance-parent type="{@_inheritance}"/></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="options">
    <attribute name="options" _optional="true">
      <xsl:apply-templates select="@comment" mode="setting"/>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'options']/attribute[@name]"/>
    </attribute>
  </xsl:template>

  <xsl:template match="attribute">
    <attribute name="{@name}">
      <xsl:apply-templates select="attribute[@name]"/>
      <xsl:if test="not(attribute)"><xsl:value-of select="."/></xsl:if>
    </attribute>
  </xsl:template>

  <!-- A setting that Skipper has as an ORM attribute of the same name. -->
  <xsl:template match="@*" mode="setting"><attribute name="{name()}"><xsl:value-of select="."/></attribute></xsl:template>
</xsl:stylesheet>
