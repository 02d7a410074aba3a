<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an entity's table, indexes and inheritance into calls. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="table">
    <xsl:if test="@table or @schema or @comment or index or orm-attributes/attribute[@name = 'options']">
      <xsl:call-template name="call"><xsl:with-param name="method" select="'setPrimaryTable'"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="entity" mode="arguments">
    <xsl:variable name="plain" select="index[not(@unique = 'true')]"/>
    <xsl:variable name="unique" select="index[@unique = 'true']"/>
    <map>
      <xsl:call-template name="settings"><xsl:with-param name="names" select="'table schema'"/></xsl:call-template>
      <xsl:if test="$plain"><map key="indexes"><xsl:apply-templates select="$plain"/></map></xsl:if>
      <xsl:if test="$unique"><map key="uniqueConstraints"><xsl:apply-templates select="$unique"/></map></xsl:if>
      <xsl:call-template name="options"/>
    </map>
  </xsl:template>

  <xsl:template match="index">
    <map>
      <xsl:if test="@name != ''"><xsl:attribute name="key"><xsl:value-of select="@name"/></xsl:attribute></xsl:if>
      <xsl:if test="index-column"><list key="columns"><xsl:apply-templates select="index-column"/></list></xsl:if>
      <xsl:if test="index-field"><list key="fields"><xsl:apply-templates select="index-field"/></list></xsl:if>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'flags']" mode="value"/>
      <xsl:call-template name="options"/>
    </map>
  </xsl:template>

  <xsl:template match="index-column | index-field"><value><xsl:value-of select="@name"/></value></xsl:template>

  <!-- The other drivers supply a discriminator column where a mapping has none. -->
  <xsl:template match="inheritance">
    <xsl:apply-templates select="@type" mode="call"><xsl:with-param name="method" select="'setInheritanceType'"/></xsl:apply-templates>
    <xsl:call-template name="call"><xsl:with-param name="method" select="'setDiscriminatorColumn'"/></xsl:call-template>
    <xsl:apply-templates select="subclass[1]" mode="call"><xsl:with-param name="method" select="'setDiscriminatorMap'"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="inheritance/@type" mode="arguments">
    <xsl:call-template name="constant"><xsl:with-param name="for" select="'inheritanceType'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="inheritance" mode="arguments">
    <map>
      <xsl:if test="not(discriminator/@column)"><value key="name">dtype</value></xsl:if>
      <xsl:for-each select="discriminator">
        <xsl:call-template name="settings">
          <xsl:with-param name="names" select="'column type length enum-type column-definition'"/>
        </xsl:call-template>
        <xsl:call-template name="listed"/>
        <xsl:call-template name="options"/>
      </xsl:for-each>
    </map>
  </xsl:template>

  <xsl:template match="subclass" mode="arguments">
    <map>
      <xsl:for-each select="../subclass/@class"><value key="{../@value}"><xsl:call-template name="class-value"/></value></xsl:for-each>
    </map>
  </xsl:template>
</xsl:stylesheet>
