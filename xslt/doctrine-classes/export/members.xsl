<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns fields and embedded objects into properties with their annotations or attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="listed.xsl"/>

  <xsl:template match="field">
    <property name="{@name}">
      <xsl:call-template name="declaration"/>
      <xsl:if test="@primary = 'true'"><xsl:call-template name="id"/></xsl:if>
      <xsl:if test="@generator or constant[@for = 'generator']">
        <GeneratedValue>
          <xsl:if test="not(@generator = 'AUTO') or @_generator or constant[@for = 'generator']">
            <xsl:call-template name="arguments"><xsl:with-param name="table" select="' generator:strategy '"/></xsl:call-template>
          </xsl:if>
        </GeneratedValue>
      </xsl:if>
      <xsl:apply-templates select="sequence"/>
      <xsl:for-each select="orm-attributes/attribute[@name = 'custom-generator']">
        <CustomIdGenerator>
          <xsl:apply-templates select="." mode="argument"><xsl:with-param name="as" select="'class'"/></xsl:apply-templates>
        </CustomIdGenerator>
      </xsl:for-each>
      <xsl:if test="@version = 'true'"><Version/></xsl:if>
      <xsl:call-template name="column"/>
      <xsl:apply-templates select="behavior" mode="mark"/>
    </property>
  </xsl:template>

  <!-- Doctrine checks the type of a version before it infers one, and infers an enum only with its type. -->
  <xsl:template name="column">
    <xsl:variable name="is-inferred" select="@_type = 'inferred' and not(@version = 'true')"/>
    <Column>
      <xsl:call-template name="arguments">
        <xsl:with-param name="table" select="concat(ormshift:if($is-inferred, '', ' type:type'),
            ormshift:if($is-inferred and @_enum-type = 'inferred', '', ' enum-type:enumType'),
            ' column:name length:length precision:precision scale:scale unique:unique nullable:nullable',
            ' column-definition:columnDefinition ')"/>
      </xsl:call-template>
      <xsl:call-template name="listed"/>
      <xsl:call-template name="options"/>
    </Column>
  </xsl:template>

  <xsl:template name="id">
    <Id><xsl:call-template name="listed"><xsl:with-param name="owner" select="'id'"/></xsl:call-template></Id>
  </xsl:template>

  <xsl:template match="sequence">
    <SequenceGenerator>
      <xsl:call-template name="arguments">
        <xsl:with-param name="table" select="' name:sequenceName allocation-size:allocationSize initial-value:initialValue '"/>
      </xsl:call-template>
    </SequenceGenerator>
  </xsl:template>

  <xsl:template match="embedded">
    <property name="{@name}">
      <xsl:call-template name="declaration"/>
      <Embedded>
        <xsl:if test="not(@_class = 'inferred')">
          <xsl:call-template name="arguments"><xsl:with-param name="table" select="' class:class '"/></xsl:call-template>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="@use-prefix = 'false'"><columnPrefix type="boolean">false</columnPrefix></xsl:when>
          <xsl:otherwise>
            <xsl:call-template name="arguments"><xsl:with-param name="table" select="' prefix:columnPrefix '"/></xsl:call-template>
          </xsl:otherwise>
        </xsl:choose>
      </Embedded>
      <xsl:apply-templates select="behavior" mode="mark"/>
    </property>
  </xsl:template>
</xsl:stylesheet>
