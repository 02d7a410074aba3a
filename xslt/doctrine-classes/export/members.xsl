<?xml version="1.0" encoding="UTF-8"?>
<!-- Fields and embedded objects to properties with their marks. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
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
        <xsl:with-param name="table" select="concat(substring(' type:type', 1, 10 * not($is-inferred)),
            substring(' enum-type:enumType', 1, 19 * not($is-inferred and @_enum-type = 'inferred')),
            ' column:name length:length precision:precision scale:scale unique:unique nullable:nullable',
            ' column-definition:columnDefinition ')"/>
      </xsl:call-template>
      <xsl:apply-templates mode="argument"
          select="orm-attributes/attribute[@name = 'insertable' or @name = 'updatable' or @name = 'generated']"/>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'index']" mode="newer-setting"/>
      <xsl:call-template name="options"/>
    </Column>
  </xsl:template>

  <xsl:template name="id">
    <Id>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'key-position']" mode="newer-setting">
        <xsl:with-param name="as" select="'position'"/>
      </xsl:apply-templates>
    </Id>
  </xsl:template>

  <!-- An older release throws on the argument. Reading the result back reports what is left out. -->
  <xsl:template match="attribute" mode="newer-setting">
    <xsl:param name="as" select="@name"/>
    <xsl:if test="not($in-annotations)
        and (@_read-from = 'attribute' or (/model/@doctrine = '3' and contains(/model/@newer-settings, @name)))">
      <xsl:apply-templates select="." mode="argument"><xsl:with-param name="as" select="$as"/></xsl:apply-templates>
    </xsl:if>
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
