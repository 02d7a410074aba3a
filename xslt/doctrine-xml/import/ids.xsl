<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns <id> and its generators into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="id">
    <field primary="true" _beyond-xsd="true">
      <xsl:copy-of select="@name"/>
      <xsl:for-each select="generator[1]">
        <xsl:attribute name="generator">
          <xsl:value-of select="@strategy"/>
          <xsl:if test="not(@strategy)">AUTO</xsl:if>
        </xsl:attribute>
      </xsl:for-each>
      <xsl:call-template name="column">
        <xsl:with-param name="further" select="'association-key '"/>
        <xsl:with-param name="generators" select="'generator sequence-generator custom-id-generator '"/>
      </xsl:call-template>
      <xsl:apply-templates select="generator[1] | sequence-generator[1] | custom-id-generator[1]"/>
      <xsl:apply-templates select="@association-key" mode="idle"/>
    </field>
  </xsl:template>

  <!-- This <id> is no field. It only makes the association of the same name part of the key. -->
  <xsl:template match="id[@association-key = 'true' or @association-key = '1']">
    <xsl:choose>
      <xsl:when test="@name = ../one-to-one/@field or @name = ../many-to-one/@field">
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="attributes" select="concat(' name association-key ', ormshift:setting-names('doctrine', 'id', 'xml'))"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="where" select="'without a one-to-one or many-to-one of that name'"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="generator">
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="attributes" select="' strategy '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="sequence-generator">
    <sequence name="{@sequence-name}">
      <xsl:copy-of select="@allocation-size[. != ''] | @initial-value[. != ''] | @_at"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' sequence-name allocation-size initial-value '"/>
      </xsl:call-template>
    </sequence>
  </xsl:template>

  <xsl:template match="custom-id-generator">
    <xsl:apply-templates select="self::*[../sequence-generator]" mode="ignored">
      <xsl:with-param name="where" select="'beside &lt;sequence-generator>'"/>
    </xsl:apply-templates>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="attributes" select="' class '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="custom-id-generator" mode="own">
    <attribute name="custom-generator">
      <xsl:for-each select="@class"><xsl:call-template name="absolute-class-name"/></xsl:for-each>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
