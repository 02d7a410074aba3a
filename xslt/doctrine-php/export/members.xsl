<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns fields, embedded objects and field overrides into calls. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="listed.xsl"/>
  <xsl:include href="associations.xsl"/>

  <xsl:template match="field">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'mapField'"/></xsl:call-template>
    <xsl:apply-templates select="@generator[. != 'NONE']" mode="call">
      <xsl:with-param name="method" select="'setIdGeneratorType'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="sequence" mode="call">
      <xsl:with-param name="method" select="'setSequenceGeneratorDefinition'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="orm-attributes/attribute[@name = 'custom-generator']" mode="call">
      <xsl:with-param name="method" select="'setCustomGeneratorDefinition'"/>
    </xsl:apply-templates>
    <xsl:for-each select="@version[. = 'true']">
      <xsl:call-template name="call"><xsl:with-param name="method" select="'setVersioned'"/></xsl:call-template>
      <xsl:call-template name="call"><xsl:with-param name="method" select="'setVersionField'"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field-override">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'setAttributeOverride'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="field | field-override" mode="arguments">
    <xsl:if test="self::field-override"><value><xsl:value-of select="@name"/></value></xsl:if>
    <map>
      <xsl:apply-templates select="self::field/@name"/>
      <xsl:call-template name="settings">
        <xsl:with-param name="names" select="'column type primary length precision scale nullable unique enum-type column-definition'"/>
      </xsl:call-template>
      <!-- setVersionMapping would add this default. -->
      <xsl:if test="@version = 'true' and @type = 'datetime'"><value key="default">CURRENT_TIMESTAMP</value></xsl:if>
      <xsl:if test="@version = 'true' and contains(@type, 'int')"><value key="default" type="integer">1</value></xsl:if>
      <xsl:call-template name="listed"/>
      <xsl:if test="@primary = 'true'">
        <xsl:call-template name="listed"><xsl:with-param name="owner" select="'id'"/></xsl:call-template>
      </xsl:if>
      <xsl:call-template name="options"/>
    </map>
  </xsl:template>

  <xsl:template match="@generator" mode="arguments">
    <xsl:call-template name="constant"><xsl:with-param name="for" select="'generatorType'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="sequence" mode="arguments">
    <map>
      <xsl:call-template name="settings"><xsl:with-param name="names" select="'name allocation-size initial-value'"/></xsl:call-template>
    </map>
  </xsl:template>

  <xsl:template match="attribute[@name = 'custom-generator']" mode="arguments">
    <map><value key="class"><xsl:call-template name="class-value"/></value></map>
  </xsl:template>

  <xsl:template match="@version" mode="arguments">
    <xsl:param name="method"/>
    <xsl:if test="$method = 'setVersioned'"><value type="boolean">true</value></xsl:if>
    <xsl:if test="$method != 'setVersioned'"><value><xsl:value-of select="../@name"/></value></xsl:if>
  </xsl:template>

  <xsl:template match="embedded">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'mapEmbedded'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="embedded" mode="arguments">
    <map>
      <xsl:call-template name="settings"><xsl:with-param name="names" select="'name class'"/></xsl:call-template>
      <xsl:apply-templates select="@prefix[not(../@use-prefix = 'false')]"/>
      <xsl:if test="@use-prefix = 'false'"><value key="columnPrefix" type="boolean">false</value></xsl:if>
    </map>
  </xsl:template>
</xsl:stylesheet>
