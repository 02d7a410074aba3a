<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns keys, fields, embedded objects and field overrides into YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="listed.xsl"/>

  <!--
    The id block reads few settings, and "fields" no sequence or custom generator. A key field that needs more goes under
    "fields", and takes the later ones along, since the id block comes first in the key.
  -->
  <xsl:template name="fields">
    <xsl:variable name="keys" select="field[@primary = 'true']"/>
    <xsl:variable name="first-moved" select="$keys[not(sequence or orm-attributes/attribute[@name = 'custom-generator'])]
        [@_in-fields or @enum-type or @precision != '0' or @scale != '0' or @nullable = 'true' or @unique = 'true'
        or behavior[@name != 'tree-path-source']
        or orm-attributes/attribute[(@name = 'generated' and . != 'NEVER') or (@type = 'boolean' and . = 'false')]][1]"/>
    <xsl:variable name="moved" select="$first-moved/@name | $first-moved/following-sibling::field/@name"/>
    <xsl:variable name="ids" select="*[@primary = 'true'][not(@name = $moved)]"/>
    <xsl:variable name="fields" select="field[not(@primary = 'true') or @name = $moved]"/>
    <xsl:if test="$ids"><map key="id"><xsl:apply-templates select="$ids" mode="id"/></map></xsl:if>
    <xsl:if test="$fields"><map key="fields"><xsl:apply-templates select="$fields"/></map></xsl:if>
  </xsl:template>

  <xsl:template match="association" mode="id">
    <map key="{@name}"><value key="associationKey" type="boolean">true</value></map>
  </xsl:template>

  <xsl:template match="field" mode="id">
    <map key="{@name}">
      <xsl:apply-templates select="@type"/>
      <xsl:apply-templates select="@column"/>
      <xsl:apply-templates select="@length"/>
      <xsl:apply-templates select="@column-definition"/>
      <xsl:call-template name="options"/>
      <xsl:apply-templates select="@generator"/>
      <xsl:for-each select="sequence">
        <map key="sequenceGenerator">
          <value key="sequenceName"><xsl:value-of select="@name"/></value>
          <xsl:apply-templates select="@allocation-size"/>
          <xsl:apply-templates select="@initial-value"/>
          <xsl:apply-templates select="orm-attributes"/>
        </map>
      </xsl:for-each>
      <xsl:for-each select="orm-attributes/attribute[@name = 'custom-generator']">
        <map key="customIdGenerator"><value key="class"><xsl:value-of select="."/></value></map>
      </xsl:for-each>
      <xsl:call-template name="extensions"/>
    </map>
  </xsl:template>

  <xsl:template match="@generator">
    <map key="generator"><value key="strategy"><xsl:value-of select="."/></value></map>
  </xsl:template>

  <xsl:template match="field | field-override">
    <map key="{@name}">
      <xsl:if test="@primary = 'true'"><value key="id" type="boolean">true</value></xsl:if>
      <xsl:choose>
        <xsl:when test="@_sized-type and @type and @length">
          <value key="type"><xsl:value-of select="concat(@type, '(', @length, ')')"/></value>
          <xsl:apply-templates select="@column"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="@type"/>
          <xsl:apply-templates select="@column"/>
          <xsl:apply-templates select="@length"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:apply-templates select="@precision"/>
      <xsl:apply-templates select="@scale"/>
      <xsl:apply-templates select="@nullable"/>
      <xsl:apply-templates select="@unique"/>
      <xsl:apply-templates select="@version"/>
      <xsl:apply-templates select="@enum-type"/>
      <xsl:apply-templates select="@column-definition"/>
      <xsl:if test="@default or @unsigned or @comment or @generator or *">
        <xsl:call-template name="listed"/>
        <xsl:call-template name="options"/>
        <xsl:apply-templates select="@generator"/>
        <xsl:call-template name="extensions"/>
      </xsl:if>
    </map>
  </xsl:template>

  <xsl:template match="embedded">
    <map key="{@name}">
      <xsl:apply-templates select="@class"/>
      <xsl:choose>
        <xsl:when test="@use-prefix = 'false'"><value key="columnPrefix" type="boolean">false</value></xsl:when>
        <xsl:when test="@prefix"><value key="columnPrefix"><xsl:value-of select="@prefix"/></value></xsl:when>
      </xsl:choose>
      <xsl:call-template name="extensions"/>
    </map>
  </xsl:template>

  <xsl:template name="extensions">
    <xsl:if test="behavior"><xsl:call-template name="gedmo"/></xsl:if>
    <xsl:apply-templates select="orm-attributes"/>
  </xsl:template>
</xsl:stylesheet>
