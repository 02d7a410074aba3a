<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the model's columns and indexes into Skipper's fields and indexes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="field" mode="field">
    <field name="{@name}" type="string">
      <xsl:copy-of select="@type | @_was"/>
      <xsl:for-each select="@length"><xsl:attribute name="size"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:if test="@default and not(@default-type = 'null')">
        <xsl:attribute name="default">
          <xsl:choose>
            <xsl:when test="@default = ''">''</xsl:when>
            <xsl:when test="@default-type = 'boolean'"><xsl:value-of select="number(@default = 'true')"/></xsl:when>
            <xsl:otherwise><xsl:value-of select="@default"/></xsl:otherwise>
          </xsl:choose>
        </xsl:attribute>
      </xsl:if>
      <xsl:if test="not(@nullable = 'true')"><xsl:attribute name="required">true</xsl:attribute></xsl:if>
      <xsl:copy-of select="(@unique | @primary | @unsigned)[. = 'true']"/>
      <xsl:if test="@generator = 'AUTO' or @generator = 'IDENTITY'"><xsl:attribute name="auto-increment">true</xsl:attribute></xsl:if>
      <orm-attributes>
        <xsl:apply-templates mode="setting"
            select="@column[. != ../@name] | @precision | @scale | @column-definition | @version[. = 'true'] | @enum-type"/>
        <xsl:for-each select="@generator[. != 'AUTO']">
          <attribute name="generator"><attribute name="strategy"><xsl:value-of select="."/></attribute></attribute>
        </xsl:for-each>
        <xsl:for-each select="sequence">
          <attribute name="sequence-generator">
            <attribute name="sequence-name"><xsl:value-of select="@name"/></attribute>
            <xsl:apply-templates select="@allocation-size | @initial-value" mode="setting"/>
          </attribute>
        </xsl:for-each>
        <xsl:call-template name="options"/>
      </orm-attributes>
    </field>
  </xsl:template>

  <xsl:template match="association" mode="field">
    <xsl:apply-templates select="join-column[@_type]" mode="field"/>
  </xsl:template>

  <!-- A join column without _type shares the field of an earlier one. -->
  <xsl:template match="join-column | inverse-join-column" mode="field">
    <field name="{@_field}" type="{@_type}">
      <xsl:for-each select="@_length"><xsl:attribute name="size"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:if test="@nullable = 'false' or parent::join-table"><xsl:attribute name="required">true</xsl:attribute></xsl:if>
      <xsl:copy-of select="@unique[. = 'true']"/>
      <xsl:if test="../@primary = 'true' or parent::join-table"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
      <orm-attributes>
        <xsl:if test="@name != @_field"><attribute name="column"><xsl:value-of select="@name"/></attribute></xsl:if>
        <xsl:apply-templates select="@column-definition" mode="setting"/>
      </orm-attributes>
    </field>
  </xsl:template>

  <xsl:template match="discriminator" mode="field">
    <field name="{@_field}" type="string" required="true">
      <xsl:copy-of select="@type"/>
      <xsl:for-each select="@length"><xsl:attribute name="size"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <orm-attributes><xsl:apply-templates select="@column[. != ../@_field] | @column-definition" mode="setting"/></orm-attributes>
    </field>
  </xsl:template>

  <xsl:template match="index">
    <index>
      <xsl:copy-of select="@name | @unique[. = 'true']"/>
      <xsl:for-each select="index-column"><index-field name="{@_field}"/></xsl:for-each>
    </index>
  </xsl:template>
</xsl:stylesheet>
