<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the annotations and attributes of indexes, on a class or on a property, into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- An entry of "options" takes the place of an argument of the same name. -->
  <xsl:template match="Index | UniqueIndex">
    <xsl:variable name="property" select="ancestor::property"/>
    <xsl:variable name="lifted" select="options/attribute[@name = 'name' or @name = 'unique'][not(*)]"/>
    <xsl:variable name="settings" select="(name | unique)[not(name() = $lifted/@name)] | $lifted"/>
    <xsl:variable name="arguments" select="background | expireAfterSeconds | sparse | partialFilterExpression | dropDups | safe"/>
    <xsl:variable name="options"
        select="$arguments[not(name() = ../options/attribute/@name)] | options/attribute[not(@name = $lifted/@name)]"/>
    <index _at="{@_at}" _mark="{name()}">
      <xsl:if test="self::UniqueIndex"><xsl:attribute name="unique">true</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$settings" mode="setting"/>
      <xsl:for-each select="$lifted"><xsl:attribute name="_{@name}">option</xsl:attribute></xsl:for-each>
      <xsl:if test="parent::value or parent::indexes">
        <xsl:attribute name="_within"><xsl:value-of select="concat($notation, ' ', name(parent::indexes | parent::value/..))"/></xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="$settings[@constant]" mode="constant"/>
      <xsl:if test="$property"><xsl:call-template name="property-key"/></xsl:if>
      <xsl:if test="not($property)"><xsl:apply-templates select="keys/attribute" mode="key"/></xsl:if>
      <xsl:if test="$options">
        <orm-attributes><attribute name="options"><xsl:apply-templates select="$options" mode="option"/></attribute></orm-attributes>
      </xsl:if>
      <xsl:apply-templates select="*[name() = ../options/attribute/@name] | self::UniqueIndex/unique" mode="idle"/>
      <xsl:apply-templates select="order[not($property)]" mode="ignored"><xsl:with-param name="why" select="'on a class'"/></xsl:apply-templates>
    </index>
  </xsl:template>

  <!-- The property is the first key. "keys" adds others, and may give that one another order. -->
  <xsl:template name="property-key">
    <xsl:variable name="property" select="ancestor::property"/>
    <xsl:variable name="given" select="$property/*[contains($member-marks, concat(' ', name(), ' '))][last()]/name"/>
    <xsl:variable name="stored" select="ormshift:if(not($given), $property/@name, $given)"/>
    <xsl:variable name="restated" select="keys/attribute[@name = $stored]"/>
    <index-field name="{$property/@name}">
      <xsl:if test="$restated"><xsl:attribute name="_among-keys">true</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$restated | order[not($restated)]" mode="key-order"/>
    </index-field>
    <xsl:apply-templates select="keys/attribute[not(@name = $stored)]" mode="key"/>
    <xsl:apply-templates select="order[$restated]" mode="idle"/>
  </xsl:template>

  <xsl:template match="attribute" mode="key">
    <index-column _at="{@_at}">
      <xsl:if test="not(@name = @name-constant)"><xsl:attribute name="name"><xsl:call-template name="array-key"/></xsl:attribute></xsl:if>
      <xsl:if test="@name-constant"><constant for="name" name="{@name-constant}"/></xsl:if>
      <xsl:apply-templates select="." mode="key-order"/>
    </index-column>
  </xsl:template>

  <xsl:template match="*" mode="key-order">
    <orm-attributes>
      <attribute name="order">
        <xsl:copy-of select="@type | @constant | text()"/>
        <xsl:apply-templates select="*" mode="value"/>
      </attribute>
    </orm-attributes>
  </xsl:template>

  <xsl:template match="*" mode="option">
    <attribute name="{@name}{name(self::*[not(self::attribute)])}">
      <xsl:attribute name="_as">
        <xsl:if test="self::attribute">option</xsl:if>
        <xsl:if test="not(self::attribute)">argument</xsl:if>
      </xsl:attribute>
      <xsl:copy-of select="@type | @constant | @_at | text()"/>
      <xsl:apply-templates select="*" mode="value"/>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
