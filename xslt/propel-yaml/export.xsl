<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into the tree of a schema.xml, with the markers that export/schema.xsl needs for YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../propel-xml/export.xsl"/>

  <xsl:template name="extra-attributes">
    <xsl:copy-of select="@*[starts-with(name(), '_')]"/>
    <xsl:if test="self::entity"><xsl:attribute name="_class"><xsl:value-of select="@name"/></xsl:attribute></xsl:if>
    <xsl:apply-templates select="orm-attributes/attribute[@name][not(attribute)]" mode="attribute"/>
  </xsl:template>

  <xsl:template match="attribute[@_list]" mode="parameter">
    <parameter name="{@name}" value="{.}" _list="true"/>
  </xsl:template>

  <!-- symfony knows one spelling of a flag, and writes keywords in lower case. -->
  <xsl:template name="spelled">
    <xsl:param name="as"/>
    <xsl:param name="plain" select="string(.)"/>
    <xsl:attribute name="{$as}">
      <xsl:value-of select="translate($plain, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz')"/>
    </xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
