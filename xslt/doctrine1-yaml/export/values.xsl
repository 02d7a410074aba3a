<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns attributes of the model and orm-attributes into YAML values. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="keys" select="concat(' table=tableName references=foreign on-delete=onDelete on-update=onUpdate',
      ' constraint=foreignKeyName inversed-by=foreignAlias mapped-by=foreignAlias ')"/>

  <xsl:template match="@*">
    <xsl:variable name="renamed" select="substring-before(substring-after($keys, concat(' ', name(), '=')), ' ')"/>
    <xsl:call-template name="string">
      <xsl:with-param name="key"><xsl:value-of select="$renamed"/><xsl:if test="$renamed = ''"><xsl:value-of select="name()"/></xsl:if></xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="@abstract | @primary | @unique | @unsigned">
    <value key="{name()}" type="boolean"><xsl:value-of select="."/></value>
  </xsl:template>

  <xsl:template match="@length | @scale">
    <value key="{name()}" type="integer"><xsl:value-of select="."/></value>
  </xsl:template>

  <xsl:template match="attribute">
    <xsl:call-template name="scalar">
      <xsl:with-param name="key" select="string(@name)"/>
      <xsl:with-param name="text" select="string(.)"/>
      <xsl:with-param name="type" select="string(@type[. != 'class' and . != 'unknown'])"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="attribute[attribute or @type = 'array']"><xsl:call-template name="collection"/></xsl:template>

  <xsl:template name="collection">
    <xsl:variable name="tag">
      <xsl:choose>
        <xsl:when test="attribute/@name">map</xsl:when>
        <xsl:otherwise>list</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$tag}">
      <xsl:if test="@name"><xsl:attribute name="key"><xsl:value-of select="@name"/></xsl:attribute></xsl:if>
      <xsl:if test="$tag = 'list'"><xsl:attribute name="_style">flow</xsl:attribute></xsl:if>
      <xsl:apply-templates select="attribute"/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
