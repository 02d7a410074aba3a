<?xml version="1.0" encoding="UTF-8"?>
<!-- The elements and attributes of other namespaces that an import carried along, back to XML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="orm-attributes" mode="extensions">
    <xsl:apply-templates select="attribute[@name = 'xml-extensions']/attribute" mode="carried"/>
  </xsl:template>

  <xsl:template match="attribute" mode="carried">
    <xsl:variable name="tag" select="attribute[@name = 'element' or @name = 'attribute']"/>
    <xsl:choose>
      <xsl:when test="$tag/@name = 'element' and attribute[@name = 'namespace'] = $doctrine-namespace">
        <xsl:element name="{$tag}"><xsl:call-template name="carried-content"/></xsl:element>
      </xsl:when>
      <xsl:when test="$tag">
        <xsl:element name="_{$tag/@name}">
          <xsl:attribute name="_name"><xsl:value-of select="$tag"/></xsl:attribute>
          <xsl:for-each select="attribute[@name = 'namespace' or @name = 'prefix']">
            <xsl:attribute name="_{@name}"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
          <xsl:call-template name="carried-content"/>
        </xsl:element>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="carried-content">
    <xsl:apply-templates select="attribute[@name = 'attributes']/attribute" mode="as-attribute"/>
    <xsl:apply-templates select="attribute[@name = 'content']/attribute" mode="carried"/>
    <xsl:value-of select="attribute[@name = 'text']"/>
  </xsl:template>
</xsl:stylesheet>
