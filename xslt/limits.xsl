<?xml version="1.0" encoding="UTF-8"?>
<!-- The base of every format's list of limits (docs/reference/stylesheets.md). It turns entities or modules into a tree
     of the same shape that has the limit of each element and attribute. An importing stylesheet has a template for each
     limit. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/model">
    <limits><xsl:apply-templates select="*" mode="limits"/></limits>
  </xsl:template>

  <xsl:template match="*" mode="limits">
    <node>
      <xsl:call-template name="limit"/>
      <xsl:for-each select="@*[not(starts-with(name(), '_'))]">
        <setting name="{name()}"><xsl:call-template name="limit"/></setting>
      </xsl:for-each>
      <xsl:if test="@_swaps">
        <key-order><xsl:apply-templates select="." mode="key-order"/></key-order>
      </xsl:if>
      <xsl:apply-templates select="*" mode="limits"/>
    </node>
  </xsl:template>

  <xsl:template name="limit">
    <xsl:choose>
      <xsl:when test="/model/@side = 'written'"><xsl:apply-templates select="." mode="added"/></xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="."/>
        <xsl:call-template name="limit-of-version"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- For a second list, which applies to some versions of a framework beside the first. -->
  <xsl:template name="limit-of-version"/>

  <xsl:template match="* | @*"/>
  <xsl:template match="* | @*" mode="added"/>
  <xsl:template match="*" mode="key-order"/>
</xsl:stylesheet>
