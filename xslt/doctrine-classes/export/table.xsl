<?xml version="1.0" encoding="UTF-8"?>
<!-- The table of an entity with its indexes: inside it for annotations, and beside it for attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="table">
    <xsl:variable name="nested" select="index[$in-annotations]"/>
    <xsl:if test="@table or @schema or @comment or $nested or orm-attributes/attribute[@name = 'options']
        or constant[@for != 'read-only']">
      <Table>
        <xsl:call-template name="arguments"><xsl:with-param name="table" select="' table:name schema:schema '"/></xsl:call-template>
        <xsl:if test="$nested[not(@unique = 'true')]">
          <indexes><xsl:apply-templates select="$nested[not(@unique = 'true')]"/></indexes>
        </xsl:if>
        <xsl:if test="$nested[@unique = 'true']">
          <uniqueConstraints><xsl:apply-templates select="$nested[@unique = 'true']"/></uniqueConstraints>
        </xsl:if>
        <xsl:call-template name="options"/>
      </Table>
    </xsl:if>
    <xsl:apply-templates select="index[not($in-annotations)]"/>
  </xsl:template>

  <xsl:template match="index"><Index><xsl:call-template name="index"/></Index></xsl:template>

  <xsl:template match="index[@unique = 'true']"><UniqueConstraint><xsl:call-template name="index"/></UniqueConstraint></xsl:template>

  <xsl:template name="index">
    <xsl:call-template name="arguments"><xsl:with-param name="table" select="' name:name '"/></xsl:call-template>
    <xsl:if test="index-column"><columns><xsl:apply-templates select="index-column"/></columns></xsl:if>
    <xsl:if test="index-field"><fields><xsl:apply-templates select="index-field"/></fields></xsl:if>
    <xsl:apply-templates select="orm-attributes/attribute[@name = 'flags']" mode="argument"/>
    <xsl:call-template name="options"/>
  </xsl:template>

  <xsl:template match="index-column | index-field">
    <attribute><xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'name'"/></xsl:call-template></attribute>
  </xsl:template>
</xsl:stylesheet>
