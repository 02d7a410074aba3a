<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into Doctrine YAML mapping files. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/export-yaml.xsl"/>
  <xsl:import href="export/values.xsl"/>
  <xsl:import href="export/fields.xsl"/>
  <xsl:import href="export/associations.xsl"/>
  <xsl:import href="export/indexes.xsl"/>
  <xsl:import href="export/queries.xsl"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/document">
        <document path="{@path}"><map><xsl:apply-templates select="entity"/></map></document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <map key="{ormshift:if(@_name = concat('\', @name), @_name, @name)}">
      <value key="type">
        <xsl:choose>
          <xsl:when test="@kind = 'mapped-superclass'">mappedSuperclass</xsl:when>
          <xsl:when test="@kind = 'embeddable'">embeddable</xsl:when>
          <xsl:otherwise>entity</xsl:otherwise>
        </xsl:choose>
      </value>
      <xsl:apply-templates select="@table"/>
      <xsl:apply-templates select="@schema"/>
      <xsl:for-each select="$own[@name = 'repository-class']">
        <value key="repositoryClass"><xsl:call-template name="written-class-name"/></value>
      </xsl:for-each>
      <xsl:apply-templates select="@read-only"/>
      <xsl:for-each select="$own[@name = 'change-tracking-policy']">
        <value key="changeTrackingPolicy"><xsl:value-of select="."/></value>
      </xsl:for-each>
      <xsl:apply-templates select="inheritance"/>
      <xsl:apply-templates select="cache"/>
      <xsl:call-template name="options"/>
      <xsl:call-template name="indexes"/>
      <xsl:call-template name="fields"/>
      <xsl:if test="embedded"><map key="embedded"><xsl:apply-templates select="embedded"/></map></xsl:if>
      <xsl:if test="association"><xsl:call-template name="associations"/></xsl:if>
      <xsl:if test="association-override">
        <map key="associationOverride"><xsl:apply-templates select="association-override"/></map>
      </xsl:if>
      <xsl:if test="field-override">
        <map key="attributeOverride"><xsl:apply-templates select="field-override"/></map>
      </xsl:if>
      <xsl:if test="callback"><map key="lifecycleCallbacks"><xsl:apply-templates select="callback"/></map></xsl:if>
      <xsl:if test="listener"><map key="entityListeners"><xsl:apply-templates select="listener"/></map></xsl:if>
      <xsl:apply-templates select="$own" mode="queries"/>
      <xsl:if test="behavior"><xsl:call-template name="gedmo-class"/></xsl:if>
      <xsl:apply-templates select="orm-attributes"/>
    </map>
  </xsl:template>

  <xsl:template match="inheritance">
    <value key="inheritanceType"><xsl:value-of select="@type"/></value>
    <xsl:for-each select="discriminator">
      <map key="discriminatorColumn">
        <value key="name">
          <xsl:value-of select="@column"/>
          <xsl:if test="not(@column)">dtype</xsl:if>
        </value>
        <xsl:apply-templates select="@type"/>
        <xsl:apply-templates select="@length"/>
        <xsl:apply-templates select="@enum-type"/>
        <xsl:apply-templates select="@column-definition"/>
        <xsl:apply-templates select="orm-attributes"/>
      </map>
    </xsl:for-each>
    <xsl:if test="subclass">
      <map key="discriminatorMap">
        <xsl:for-each select="subclass/@class">
          <value key="{../@value}"><xsl:call-template name="written-class-name"/></value>
        </xsl:for-each>
      </map>
    </xsl:if>
  </xsl:template>

  <xsl:template match="cache">
    <map key="cache">
      <xsl:apply-templates select="@usage"/>
      <xsl:apply-templates select="@region"/>
      <xsl:apply-templates select="orm-attributes"/>
    </map>
  </xsl:template>

  <!-- The first callback of each event writes the event's list. -->
  <xsl:template match="callback">
    <xsl:variable name="event" select="string(@event)"/>
    <xsl:if test="not(preceding-sibling::callback[@event = $event])">
      <list key="{$event}" _style="flow">
        <xsl:for-each select="../callback[@event = $event]">
          <value><xsl:value-of select="@method"/></value>
        </xsl:for-each>
      </list>
    </xsl:if>
  </xsl:template>

  <xsl:template match="listener">
    <xsl:for-each select="@class[not(. = ../preceding-sibling::listener/@class)]">
      <xsl:variable name="key">
        <xsl:call-template name="identifying-class-name">
          <xsl:with-param name="spelling" select="string(../@_class)"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:if test="../callback"><map key="{$key}"><xsl:apply-templates select="../callback"/></map></xsl:if>
      <xsl:if test="not(../callback)"><value key="{$key}" type="null"/></xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
