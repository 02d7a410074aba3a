<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns attributes of the model and orm-attributes into YAML values. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="@*">
    <xsl:param name="key" select="name()"/>
    <value key="{$key}">
      <xsl:choose>
        <xsl:when test="contains(' nullable unique unsigned ', concat(' ', name(), ' '))">
          <xsl:attribute name="type">boolean</xsl:attribute>
        </xsl:when>
        <xsl:when test="contains(' length precision scale allocation-size initial-value ', concat(' ', name(), ' '))">
          <xsl:attribute name="type">integer</xsl:attribute>
        </xsl:when>
        <xsl:when test="name() = 'default' and ../@default-type[. != 'class' and . != 'unknown' and . != 'array']">
          <xsl:attribute name="type"><xsl:value-of select="../@default-type"/></xsl:attribute>
        </xsl:when>
      </xsl:choose>
      <xsl:value-of select="."/>
    </value>
  </xsl:template>

  <xsl:template match="attribute">
    <xsl:param name="key" select="@name"/>
    <xsl:variable name="tag">
      <xsl:choose>
        <xsl:when test="attribute/@name">map</xsl:when>
        <xsl:when test="attribute or @type = 'array'">list</xsl:when>
        <xsl:otherwise>value</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$tag}">
      <xsl:if test="$key"><xsl:attribute name="key"><xsl:value-of select="$key"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@type[. != 'class' and . != 'unknown' and . != 'array']"/>
      <xsl:if test="$tag = 'value'"><xsl:value-of select="."/></xsl:if>
      <xsl:if test="$tag != 'value'"><xsl:attribute name="_style">flow</xsl:attribute></xsl:if>
      <xsl:apply-templates select="attribute"/>
    </xsl:element>
  </xsl:template>

  <!-- What is there for the extensions of `generate`. -->
  <xsl:template name="extras">
    <xsl:apply-templates select="orm-attributes/attribute[@name = 'validation']"/>
    <xsl:apply-templates select="orm-attributes/attribute[@name = 'other-keys']/attribute"/>
  </xsl:template>
</xsl:stylesheet>
