<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns indexes, on a field or on the document, into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="id | field" mode="index">
    <xsl:variable name="options" select="@sparse | @background | @drop-dups | @safe"/>
    <index _at="{@_at}">
      <xsl:if test="@index-name"><xsl:attribute name="name"><xsl:value-of select="@index-name"/></xsl:attribute></xsl:if>
      <xsl:apply-templates select="@unique" mode="flag"/>
      <xsl:if test="@index"><xsl:attribute name="_flagged">true</xsl:attribute></xsl:if>
      <index-field>
        <xsl:attribute name="name"><xsl:call-template name="property-name"/></xsl:attribute>
        <xsl:call-template name="key-order"/>
      </index-field>
      <xsl:if test="$options">
        <orm-attributes>
          <attribute name="options">
            <xsl:for-each select="$options">
              <attribute name="{ormshift:case(name(), 'camel')}" type="boolean">
                <xsl:value-of select=". = 'true' or (name() != 'sparse' and . != '' and . != '0')"/>
              </attribute>
            </xsl:for-each>
          </attribute>
        </orm-attributes>
      </xsl:if>
      <xsl:apply-templates select="@index | @background | @drop-dups | @safe" mode="always-true"/>
    </index>
  </xsl:template>

  <xsl:template name="key-order">
    <xsl:if test="@order">
      <orm-attributes><attribute name="order"><xsl:value-of select="@order"/></attribute></orm-attributes>
    </xsl:if>
  </xsl:template>

  <xsl:template match="indexes">
    <xsl:apply-templates select="index"/>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="many" select="' index '"/></xsl:call-template>
  </xsl:template>

  <!-- An option takes the place of an attribute of the same name. -->
  <xsl:template match="index">
    <xsl:variable name="name" select="option[@name = 'name']"/>
    <xsl:variable name="unique" select="option[@name = 'unique']"/>
    <xsl:variable name="flags" select="@background | @sparse | @drop-dups | @safe"/>
    <xsl:variable name="filter" select="partial-filter-expression[1]"/>
    <xsl:variable name="shadowed" select="$flags[ormshift:case(name(), 'camel') = ../option/@name]"/>
    <xsl:variable name="options" select="$flags[not(ormshift:case(name(), 'camel') = ../option/@name)]
        | option[@name != 'name' and @name != 'unique'] | $filter[(and/field | field[not(../and)])/descendant-or-self::field/@value]"/>
    <index _at="{@_at}">
      <xsl:copy-of select="@name"/>
      <xsl:apply-templates select="@unique" mode="flag"/>
      <xsl:if test="$name">
        <xsl:attribute name="name"><xsl:value-of select="$name/@value"/></xsl:attribute>
        <xsl:attribute name="_name">option</xsl:attribute>
      </xsl:if>
      <xsl:if test="$unique">
        <xsl:attribute name="unique"><xsl:value-of select="$unique/@value != 'false' and $unique/@value != '0'"/></xsl:attribute>
        <xsl:attribute name="_unique">option</xsl:attribute>
      </xsl:if>
      <xsl:for-each select="key">
        <index-column name="{@name}" _at="{@_at}">
          <xsl:call-template name="key-order"/>
          <xsl:call-template name="rest"><xsl:with-param name="attributes" select="' name order '"/></xsl:call-template>
        </index-column>
      </xsl:for-each>
      <xsl:if test="$options">
        <orm-attributes><attribute name="options"><xsl:apply-templates select="$options" mode="option"/></attribute></orm-attributes>
      </xsl:if>
      <xsl:apply-templates select="$filter[not($options[self::partial-filter-expression])]" mode="ignored">
        <xsl:with-param name="where" select="'without a value'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="option | $filter" mode="parts"/>
      <xsl:apply-templates select="$shadowed | @name[$name] | @unique[$unique]" mode="idle"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' name unique background sparse drop-dups safe '"/>
        <xsl:with-param name="many" select="' key option '"/>
        <xsl:with-param name="once" select="' partial-filter-expression '"/>
      </xsl:call-template>
    </index>
  </xsl:template>

  <xsl:template match="@*" mode="option">
    <attribute name="{ormshift:case(name(), 'camel')}" type="boolean" _as="attribute"><xsl:value-of select=". = 'true'"/></attribute>
  </xsl:template>

  <xsl:template match="option" mode="option">
    <attribute name="{@name}" _as="option" _at="{@_at}"><xsl:apply-templates select="@value" mode="converted"/></attribute>
  </xsl:template>

  <xsl:template match="partial-filter-expression" mode="option">
    <attribute name="partialFilterExpression" _at="{@_at}">
      <xsl:if test="and">
        <attribute name="$and">
          <xsl:for-each select="and[.//@value]"><attribute><xsl:apply-templates select="field" mode="filter"/></attribute></xsl:for-each>
        </attribute>
      </xsl:if>
      <xsl:apply-templates select="field[not(../and)]" mode="filter"/>
    </attribute>
    <xsl:apply-templates select="and[not(.//@value)]" mode="ignored"/>
    <xsl:apply-templates select="field[../and]" mode="ignored">
      <xsl:with-param name="where" select="'beside &lt;and>'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="field" mode="filter">
    <attribute name="{@name}" _at="{@_at}">
      <xsl:if test="@operator != ''"><attribute name="${@operator}"><xsl:call-template name="filter-value"/></attribute></xsl:if>
      <xsl:if test="not(@operator != '')"><xsl:call-template name="filter-value"/></xsl:if>
    </attribute>
  </xsl:template>

  <xsl:template match="field[not(descendant-or-self::field/@value)]" mode="filter"><xsl:apply-templates select="." mode="ignored"/></xsl:template>

  <xsl:template name="filter-value">
    <xsl:apply-templates select="@value" mode="converted"/>
    <xsl:apply-templates select="field[not(../@value)]" mode="filter"/>
  </xsl:template>
</xsl:stylesheet>
