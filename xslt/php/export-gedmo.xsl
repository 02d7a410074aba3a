<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Gedmo's behaviors into extension-mark elements, for any ORM. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="behavior" mode="mark"/>

  <xsl:template match="behavior[@extension = 'Gedmo']" mode="mark">
    <xsl:variable name="handlers" select="attribute[@name = 'handlers']/attribute"/>
    <xsl:variable name="is-annotation" select="@_notation = 'annotation' or (not(@_notation) and /model/@notation = 'annotation')"/>
    <extension-mark name="{@name}" extension="Gedmo">
      <xsl:copy-of select="@_notation"/>
      <xsl:copy-of select="attribute[@name != 'handlers' and @name != 'property']"/>
      <xsl:if test="$handlers and $is-annotation">
        <attribute name="handlers"><xsl:apply-templates select="$handlers" mode="nested-handler"/></attribute>
      </xsl:if>
    </extension-mark>
    <xsl:if test="not($is-annotation)">
      <xsl:for-each select="$handlers">
        <extension-mark name="slug-handler" extension="Gedmo">
          <xsl:copy-of select="../../@_notation"/>
          <attribute name="class"><xsl:value-of select="@name"/></attribute>
          <xsl:if test="*"><attribute name="options"><xsl:copy-of select="*"/></attribute></xsl:if>
        </extension-mark>
      </xsl:for-each>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute" mode="nested-handler">
    <extension-mark name="slug-handler" extension="Gedmo">
      <attribute name="class"><xsl:value-of select="@name"/></attribute>
      <xsl:if test="*">
        <attribute name="options">
          <xsl:for-each select="*">
            <extension-mark name="slug-handler-option" extension="Gedmo">
              <attribute name="name"><xsl:value-of select="@name"/></attribute>
              <attribute name="value"><xsl:copy-of select="@type | @constant | node()"/></attribute>
            </extension-mark>
          </xsl:for-each>
        </attribute>
      </xsl:if>
    </extension-mark>
  </xsl:template>

  <!-- On an entity: its own behaviors, and a property for each behavior of an unmapped one. -->
  <xsl:template name="entity-behaviors">
    <xsl:apply-templates select="behavior[not(attribute[@name = 'property'])]" mode="mark"/>
    <xsl:for-each select="behavior[@extension = 'Gedmo'][attribute[@name = 'property']]">
      <property name="{attribute[@name = 'property']}" is-unmapped="true">
        <xsl:copy-of select="@_at"/>
        <xsl:apply-templates select="." mode="mark"/>
      </property>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
