<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns keys, fields, embedded objects and field overrides into XML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="listed.xsl"/>

  <xsl:template match="association" mode="id">
    <id name="{@name}" association-key="true">
      <xsl:call-template name="listed"><xsl:with-param name="owner" select="'id'"/></xsl:call-template>
    </id>
  </xsl:template>

  <xsl:template match="field" mode="id">
    <id name="{@name}">
      <xsl:call-template name="column-basics"/>
      <xsl:choose>
        <xsl:when test="@_beyond-xsd"><xsl:call-template name="column-details"/></xsl:when>
        <!-- The XSD allows none of these on an id, so only those are written that the key would be wrong without. -->
        <xsl:otherwise>
          <xsl:copy-of select="@precision[. != '0']"/>
          <xsl:copy-of select="@scale[. != '0']"/>
          <xsl:copy-of select="@enum-type"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:copy-of select="@column-definition"/>
      <xsl:call-template name="listed"><xsl:with-param name="owner" select="'id'"/></xsl:call-template>
      <xsl:if test="@generator"><generator strategy="{@generator}"/></xsl:if>
      <xsl:apply-templates select="sequence"/>
      <xsl:for-each select="orm-attributes/attribute[@name = 'custom-generator']">
        <custom-id-generator class="{.}"/>
      </xsl:for-each>
      <xsl:call-template name="options"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
      <xsl:if test="not(@_beyond-xsd) and (@precision != '0' or @scale != '0' or @enum-type) and /model/@doctrine = '2'">
        <xsl:call-template name="warning">
          <xsl:with-param name="code" select="'NEEDS_NEWER_ORM'"/>
          <xsl:with-param name="text"
              select="'older releases of ORM 2 ignore enum-type, precision and scale on an id'"/>
          <xsl:with-param name="hint" select="'2.14 ignores them, and 2.20 reads them.'"/>
        </xsl:call-template>
      </xsl:if>
    </id>
  </xsl:template>

  <xsl:template match="sequence">
    <sequence-generator sequence-name="{@name}">
      <xsl:copy-of select="@allocation-size"/>
      <xsl:copy-of select="@initial-value"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </sequence-generator>
  </xsl:template>

  <xsl:template match="field">
    <field name="{@name}"><xsl:call-template name="column"/></field>
  </xsl:template>

  <xsl:template match="field-override">
    <attribute-override name="{@name}">
      <field>
        <!-- Gedmo's Loggable takes the name from here. -->
        <xsl:copy-of select="@name[../behavior/@name = 'versioned']"/>
        <xsl:call-template name="column"/>
      </field>
    </attribute-override>
  </xsl:template>

  <xsl:template name="column">
    <xsl:call-template name="column-basics"/>
    <xsl:call-template name="column-details"/>
    <!-- The driver takes even version="false" for a version field, so only "true" is written. -->
    <xsl:copy-of select="@version[. = 'true']"/>
    <xsl:copy-of select="@column-definition"/>
    <xsl:if test="@default or @unsigned or @comment or *">
      <xsl:call-template name="options"/>
      <xsl:apply-templates select="behavior | orm-attributes" mode="extensions"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="column-basics">
    <xsl:copy-of select="@type"/>
    <xsl:copy-of select="@column"/>
    <xsl:copy-of select="@length"/>
  </xsl:template>

  <xsl:template name="column-details">
    <xsl:copy-of select="@precision"/>
    <xsl:copy-of select="@scale"/>
    <xsl:copy-of select="@nullable"/>
    <xsl:copy-of select="@unique"/>
    <xsl:copy-of select="@enum-type"/>
    <xsl:call-template name="listed"/>
  </xsl:template>

  <xsl:template match="embedded">
    <embedded name="{@name}">
      <xsl:apply-templates select="@class" mode="class"/>
      <xsl:if test="@prefix">
        <xsl:attribute name="column-prefix"><xsl:value-of select="@prefix"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="@use-prefix">
        <xsl:attribute name="use-column-prefix"><xsl:value-of select="@use-prefix"/></xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="behavior | orm-attributes" mode="extensions"/>
    </embedded>
  </xsl:template>
</xsl:stylesheet>
