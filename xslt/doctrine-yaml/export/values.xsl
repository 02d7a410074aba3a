<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the model's attributes and typed values into YAML keys. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:include href="collections.xsl"/>

  <xsl:template match="@*"><value key="{name()}"><xsl:value-of select="."/></value></xsl:template>

  <xsl:template match="@nullable | @unique | @version | @unsigned">
    <value key="{name()}" type="boolean"><xsl:value-of select="."/></value>
  </xsl:template>

  <xsl:template match="@length | @precision | @scale">
    <value key="{name()}"><xsl:call-template name="number"/></value>
  </xsl:template>

  <!-- The driver does not cast, so a length may be a word such as MAX. -->
  <xsl:template name="number">
    <xsl:if test=". != '' and translate(., '-0123456789', '') = ''"><xsl:attribute name="type">integer</xsl:attribute></xsl:if>
    <xsl:value-of select="."/>
  </xsl:template>

  <xsl:template match="@read-only">
    <value key="readOnly" type="boolean"><xsl:value-of select="."/></value>
  </xsl:template>
  <xsl:template match="@orphan-removal">
    <value key="orphanRemoval" type="boolean"><xsl:value-of select="."/></value>
  </xsl:template>
  <xsl:template match="@allocation-size">
    <value key="allocationSize"><xsl:call-template name="number"/></value>
  </xsl:template>
  <xsl:template match="@initial-value">
    <value key="initialValue"><xsl:call-template name="number"/></value>
  </xsl:template>
  <xsl:template match="@column-definition">
    <value key="columnDefinition"><xsl:value-of select="."/></value>
  </xsl:template>
  <xsl:template match="@enum-type"><value key="enumType"><xsl:value-of select="."/></value></xsl:template>
  <xsl:template match="@mapped-by"><value key="mappedBy"><xsl:value-of select="."/></value></xsl:template>
  <xsl:template match="@inversed-by"><value key="inversedBy"><xsl:value-of select="."/></value></xsl:template>
  <xsl:template match="@index-by"><value key="indexBy"><xsl:value-of select="."/></value></xsl:template>
  <xsl:template match="@references"><value key="referencedColumnName"><xsl:value-of select="."/></value></xsl:template>
  <xsl:template match="@on-delete"><value key="onDelete"><xsl:value-of select="."/></value></xsl:template>
  <xsl:template match="@target">
    <value key="targetEntity"><xsl:call-template name="written-class-name"/></value>
  </xsl:template>
  <xsl:template match="@class"><value key="class"><xsl:call-template name="written-class-name"/></value></xsl:template>

  <xsl:template match="@default">
    <value key="default">
      <xsl:for-each select="../@default-type[contains('integer float boolean null', .)]">
        <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:value-of select="."/>
    </value>
  </xsl:template>

  <xsl:template name="options">
    <xsl:variable name="others" select="orm-attributes/attribute[@name = 'options']/attribute"/>
    <xsl:if test="@default or @unsigned or @comment or $others">
      <map key="options">
        <xsl:apply-templates select="@default"/>
        <xsl:apply-templates select="@unsigned"/>
        <xsl:apply-templates select="@comment"/>
        <xsl:apply-templates select="$others" mode="entry"/>
      </map>
    </xsl:if>
  </xsl:template>

  <xsl:template match="orm-attributes">
    <xsl:apply-templates select="attribute[@name = 'yaml-extensions']/attribute" mode="entry"/>
  </xsl:template>

  <!-- A typed value in a mapping. One without a name gets the index that PHP would give it. -->
  <xsl:template match="attribute" mode="entry">
    <xsl:call-template name="typed-value">
      <xsl:with-param name="key">
        <xsl:value-of select="@name"/>
        <xsl:if test="not(@name)"><xsl:value-of select="count(preceding-sibling::attribute[not(@name)])"/></xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="typed-value">
    <xsl:param name="key"/>
    <xsl:choose>
      <xsl:when test="attribute/@name">
        <map key="{$key}"><xsl:apply-templates select="attribute" mode="entry"/></map>
      </xsl:when>
      <xsl:when test="attribute or @type = 'array'">
        <list key="{$key}"><xsl:call-template name="items"/></list>
      </xsl:when>
      <xsl:when test="not(@type = 'unknown')">
        <value key="{$key}"><xsl:call-template name="scalar"/></value>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="items">
    <xsl:if test="not(attribute/attribute)"><xsl:attribute name="_style">flow</xsl:attribute></xsl:if>
    <xsl:for-each select="attribute">
      <xsl:choose>
        <xsl:when test="attribute/@name"><map><xsl:apply-templates select="attribute" mode="entry"/></map></xsl:when>
        <xsl:when test="attribute or @type = 'array'"><list><xsl:call-template name="items"/></list></xsl:when>
        <xsl:when test="not(@type = 'unknown')"><value><xsl:call-template name="scalar"/></value></xsl:when>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="scalar">
    <xsl:copy-of select="@type[. != 'class']"/>
    <xsl:value-of select="."/>
  </xsl:template>
</xsl:stylesheet>
