<?xml version="1.0" encoding="UTF-8"?>
<!-- The abstract model to Doctrine XML mapping files, in the element order of Doctrine's XSD. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine/warning.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/export-xml.xsl"/>
  <xsl:import href="export/options.xsl"/>
  <xsl:import href="export/extensions.xsl"/>
  <xsl:import href="export/fields.xsl"/>
  <xsl:import href="export/associations.xsl"/>
  <xsl:import href="export/queries.xsl"/>

  <xsl:variable name="doctrine-namespace" select="'http://doctrine-project.org/schemas/orm/doctrine-mapping'"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/document">
        <document path="{@path}">
          <doctrine-mapping _namespace="{$doctrine-namespace}">
            <_attribute _name="schemaLocation" _namespace="http://www.w3.org/2001/XMLSchema-instance" _prefix="xsi">
              <xsl:value-of select="$doctrine-namespace"/>
              <xsl:text> https://www.doctrine-project.org/schemas/orm/doctrine-mapping.xsd</xsl:text>
            </_attribute>
            <xsl:apply-templates select="entity"/>
          </doctrine-mapping>
        </document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:element name="{concat(@kind, substring('entity', 1, 6 * not(@kind)))}">
      <xsl:attribute name="name">
        <xsl:if test="@_name = concat('\', @name)">\</xsl:if>
        <xsl:value-of select="@name"/>
      </xsl:attribute>
      <xsl:copy-of select="@table"/>
      <xsl:copy-of select="@schema"/>
      <xsl:for-each select="$own[@name = 'repository-class']">
        <xsl:attribute name="repository-class"><xsl:call-template name="written-class-name"/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="inheritance/@type">
        <xsl:attribute name="inheritance-type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="$own[@name = 'change-tracking-policy']" mode="as-attribute"/>
      <xsl:copy-of select="@read-only"/>

      <xsl:apply-templates select="cache"/>
      <xsl:call-template name="options"/>
      <xsl:call-template name="wrapped">
        <xsl:with-param name="wrapper" select="'indexes'"/>
        <xsl:with-param name="items" select="index[not(@unique = 'true')]"/>
      </xsl:call-template>
      <xsl:call-template name="wrapped">
        <xsl:with-param name="wrapper" select="'unique-constraints'"/>
        <xsl:with-param name="items" select="index[@unique = 'true']"/>
      </xsl:call-template>
      <xsl:apply-templates select="inheritance/discriminator"/>
      <xsl:if test="inheritance/subclass">
        <discriminator-map><xsl:apply-templates select="inheritance/subclass"/></discriminator-map>
      </xsl:if>
      <xsl:if test="callback">
        <lifecycle-callbacks><xsl:apply-templates select="callback"/></lifecycle-callbacks>
      </xsl:if>
      <xsl:if test="listener"><entity-listeners><xsl:apply-templates select="listener"/></entity-listeners></xsl:if>
      <xsl:apply-templates select="$own" mode="queries"/>

      <xsl:apply-templates select="*[@primary = 'true']" mode="id"/>
      <xsl:apply-templates select="field[not(@primary = 'true')]"/>
      <xsl:apply-templates select="embedded"/>
      <xsl:apply-templates select="association"/>
      <xsl:if test="association-override">
        <association-overrides><xsl:apply-templates select="association-override"/></association-overrides>
      </xsl:if>
      <xsl:if test="field-override">
        <attribute-overrides><xsl:apply-templates select="field-override"/></attribute-overrides>
      </xsl:if>
      <xsl:call-template name="gedmo-translation"/>
      <xsl:apply-templates select="behavior | orm-attributes" mode="extensions"/>
    </xsl:element>
  </xsl:template>

  <xsl:template name="wrapped">
    <xsl:param name="wrapper"/>
    <xsl:param name="items"/>
    <xsl:if test="$items">
      <xsl:element name="{$wrapper}"><xsl:apply-templates select="$items"/></xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute" mode="as-attribute">
    <xsl:attribute name="{@name}"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="cache">
    <cache>
      <xsl:copy-of select="@usage"/>
      <xsl:copy-of select="@region"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </cache>
  </xsl:template>

  <xsl:template match="index">
    <index><xsl:call-template name="index"/></index>
  </xsl:template>

  <xsl:template match="index[@unique = 'true']">
    <unique-constraint><xsl:call-template name="index"/></unique-constraint>
  </xsl:template>

  <xsl:template name="index">
    <xsl:copy-of select="@name"/>
    <xsl:call-template name="comma-list">
      <xsl:with-param name="as" select="'columns'"/>
      <xsl:with-param name="items" select="index-column/@name"/>
    </xsl:call-template>
    <xsl:call-template name="comma-list">
      <xsl:with-param name="as" select="'fields'"/>
      <xsl:with-param name="items" select="index-field/@name[not(../../index-column)]"/>
    </xsl:call-template>
    <xsl:call-template name="comma-list">
      <xsl:with-param name="as" select="'flags'"/>
      <xsl:with-param name="items"
          select="self::*[not(@unique = 'true')]/orm-attributes/attribute[@name = 'flags']/attribute"/>
    </xsl:call-template>
    <xsl:call-template name="options"/>
    <xsl:apply-templates select="orm-attributes" mode="extensions"/>
  </xsl:template>

  <!-- Without spaces, which the driver would keep. -->
  <xsl:template name="comma-list">
    <xsl:param name="as"/>
    <xsl:param name="items"/>
    <xsl:if test="$items">
      <xsl:attribute name="{$as}">
        <xsl:call-template name="implode">
          <xsl:with-param name="parts" select="$items"/>
          <xsl:with-param name="glue" select="','"/>
        </xsl:call-template>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="discriminator">
    <discriminator-column>
      <xsl:attribute name="name">
        <xsl:value-of select="@column"/>
        <xsl:if test="not(@column)">dtype</xsl:if>
      </xsl:attribute>
      <xsl:copy-of select="@type"/>
      <xsl:copy-of select="@length"/>
      <xsl:copy-of select="@enum-type"/>
      <xsl:copy-of select="@column-definition"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </discriminator-column>
  </xsl:template>

  <xsl:template match="subclass">
    <discriminator-mapping value="{@value}">
      <xsl:apply-templates select="@class" mode="class"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </discriminator-mapping>
  </xsl:template>

  <xsl:template match="@class" mode="class">
    <xsl:attribute name="class"><xsl:call-template name="written-class-name"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="callback">
    <lifecycle-callback type="{@event}" method="{@method}">
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </lifecycle-callback>
  </xsl:template>

  <xsl:template match="listener">
    <entity-listener>
      <xsl:for-each select="@class">
        <xsl:attribute name="class">
          <xsl:call-template name="identifying-class-name">
            <xsl:with-param name="spelling" select="string(../@_class)"/>
          </xsl:call-template>
        </xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="callback"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </entity-listener>
  </xsl:template>
</xsl:stylesheet>
