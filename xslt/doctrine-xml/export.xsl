<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into Doctrine XML mapping files, in the element order of Doctrine's XSD. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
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
  <xsl:include href="export/indexes.xsl"/>
  <xsl:include href="export/inheritance.xsl"/>
  <xsl:include href="export/events.xsl"/>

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
    <xsl:element name="{ormshift:if(not(@kind), 'entity', @kind)}">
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
      <xsl:call-template name="listed"/>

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

  <xsl:template match="@class" mode="class">
    <xsl:attribute name="class"><xsl:call-template name="written-class-name"/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
