<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns XML attributes and parameters into YAML values. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="settings">
    <xsl:apply-templates select="@*[name() != 'name' and not(starts-with(name(), '_'))]"/>
  </xsl:template>

  <xsl:template match="@*">
    <xsl:call-template name="typed"><xsl:with-param name="key" select="name()"/></xsl:call-template>
  </xsl:template>

  <!-- symfony would turn a flag under these keys into 1 or nothing. -->
  <xsl:template match="@description | @defaultExpr | @valueSet | @phpName">
    <xsl:call-template name="string"><xsl:with-param name="key" select="name()"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="typed">
    <xsl:param name="key"/>
    <xsl:call-template name="scalar">
      <xsl:with-param name="key" select="$key"/>
      <xsl:with-param name="text" select="string(.)"/>
      <xsl:with-param name="type">
        <xsl:choose>
          <xsl:when test=". = 'true' or . = 'false'">boolean</xsl:when>
          <xsl:when test=". != '' and translate(., '0123456789', '') = '' and string-length(.) &lt; 10
              and (. = '0' or not(starts-with(., '0')))">integer</xsl:when>
        </xsl:choose>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="parameter">
    <xsl:for-each select="@value">
      <xsl:call-template name="typed"><xsl:with-param name="key" select="string(../@name)"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="parameter[@_list]">
    <list key="{@name}" _style="flow">
      <xsl:call-template name="items"><xsl:with-param name="text" select="string(@value)"/></xsl:call-template>
    </list>
  </xsl:template>

  <xsl:template name="items">
    <xsl:param name="text"/>
    <xsl:if test="$text != ''">
      <value><xsl:value-of select="substring-before(concat($text, ', '), ', ')"/></value>
      <xsl:call-template name="items"><xsl:with-param name="text" select="substring-after($text, ', ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
