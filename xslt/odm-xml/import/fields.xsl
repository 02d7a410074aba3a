<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the identifier and the fields into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!--
    A property that is mapped twice gets the mapping that the driver reads last. It reads by kind, in this order,
    and within a kind in the order of the file.
  -->
  <xsl:variable name="reading-order" select="' id field embed-one embed-many reference-many reference-one '"/>

  <xsl:template match="*" mode="member">
    <xsl:variable name="name"><xsl:call-template name="property-name"/></xsl:variable>
    <xsl:variable name="later-kinds" select="substring-after($reading-order, concat(' ', name()))"/>
    <xsl:variable name="winners"
        select="(following-sibling::*[name() = name(current())] | ../*[contains($later-kinds, concat(' ', name(), ' '))])
            [@field-name = $name or (not(@field-name) and (@fieldName = $name or (not(@fieldName) and (@name = $name or @field = $name))))]"/>
    <xsl:choose>
      <xsl:when test="$winners">
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="where" select="concat('because ', $name, ' is mapped again')"/>
        </xsl:apply-templates>
        <!-- An export writes only one of the duplicates, which may be matched with either. -->
        <xsl:apply-templates select="$winners[name() = name(current())]" mode="idle"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="."><xsl:with-param name="name" select="string($name)"/></xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="property-name">
    <xsl:choose>
      <xsl:when test="@field-name"><xsl:value-of select="@field-name"/></xsl:when>
      <xsl:when test="@fieldName"><xsl:value-of select="@fieldName"/></xsl:when>
      <xsl:when test="self::field"><xsl:value-of select="@name"/></xsl:when>
      <xsl:when test="starts-with(name(), 'embed-') or starts-with(name(), 'reference-')"><xsl:value-of select="@field"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="ormshift:case(name(), 'camel')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The marker _naming says which attribute names the property. -->
  <xsl:template name="member-identity">
    <xsl:param name="name"/>
    <xsl:attribute name="name"><xsl:value-of select="$name"/></xsl:attribute>
    <xsl:attribute name="_naming">
      <xsl:value-of select="name(@field-name | @fieldName[not(../@field-name)])"/>
      <xsl:if test="not(@field-name or @fieldName)">none</xsl:if>
    </xsl:attribute>
    <xsl:copy-of select="@_at"/>
  </xsl:template>

  <xsl:template match="id | field">
    <xsl:param name="name"/>
    <xsl:variable name="is-id" select="self::id or @id = 'true'"/>
    <xsl:variable name="options" select="(self::id/generator-option | self::field/id-generator-option)[$is-id and ../@strategy]"/>
    <field>
      <xsl:call-template name="member-identity"><xsl:with-param name="name" select="$name"/></xsl:call-template>
      <xsl:if test="@name and (@field-name or @fieldName or self::id)">
        <xsl:attribute name="column"><xsl:value-of select="@name"/></xsl:attribute>
      </xsl:if>
      <xsl:copy-of select="@type"/>
      <xsl:if test="$is-odm-1 and not(@type or $is-id)"><xsl:call-template name="type-of-odm-1"/></xsl:if>
      <xsl:apply-templates select="@nullable" mode="flag"/>
      <xsl:if test="$is-id">
        <xsl:attribute name="primary">true</xsl:attribute>
        <xsl:attribute name="_element"><xsl:value-of select="name()"/></xsl:attribute>
        <xsl:for-each select="@strategy">
          <xsl:attribute name="generator"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:attribute>
        </xsl:for-each>
      </xsl:if>
      <xsl:if test="@version"><xsl:attribute name="version">true</xsl:attribute></xsl:if>
      <xsl:for-each select="@enum-type">
        <xsl:attribute name="enum-type"><xsl:call-template name="absolute-class-name"/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="@version | @lock" mode="always-true"/>
      <xsl:apply-templates select="@id[not($is-id)] | @embed | @fieldName[../@field-name]" mode="idle"/>
      <xsl:apply-templates select="$options | self::field/encrypt[1]" mode="parts"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes">
          <xsl:text> name field-name fieldName type nullable id strategy version lock enum-type not-saved also-load</xsl:text>
          <xsl:text> file distance embed index unique sparse </xsl:text>
          <xsl:if test="@index or @unique or @sparse">order index-name background drop-dups safe </xsl:if>
        </xsl:with-param>
        <xsl:with-param name="many" select="concat(' ', name($options), ' ')"/>
        <xsl:with-param name="once"><xsl:if test="self::field"> encrypt </xsl:if></xsl:with-param>
        <xsl:with-param name="own"
            select="@strategy[not($is-id)] | @lock | @not-saved | @also-load | @file | @distance | $options[1] | self::field/encrypt[1]"/>
        <xsl:with-param name="behaviors"><xsl:if test="self::field"><xsl:value-of select="$gedmo-on-field"/></xsl:if></xsl:with-param>
      </xsl:call-template>
    </field>
  </xsl:template>

  <xsl:template match="@lock" mode="own"><attribute name="lock" type="boolean">true</attribute></xsl:template>

  <xsl:template match="generator-option | id-generator-option" mode="own">
    <attribute name="options">
      <xsl:for-each select="../*[name() = name(current())]">
        <attribute name="{@name}" _at="{@_at}"><xsl:value-of select="@value"/></attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="length | chunk-size | upload-date | filename">
    <xsl:param name="name"/>
    <xsl:variable name="stored" select="ormshift:case(name(), 'camel')"/>
    <field column="{$stored}" type="{substring-before(substring-after($gridfs-fields, concat(' ', $stored, ':')), '=')}">
      <xsl:call-template name="member-identity"><xsl:with-param name="name" select="$name"/></xsl:call-template>
      <orm-attributes><attribute name="not-saved" type="boolean">true</attribute></orm-attributes>
    </field>
  </xsl:template>
</xsl:stylesheet>
