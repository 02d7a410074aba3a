<?xml version="1.0" encoding="UTF-8"?>
<!-- In: Skipper files for Doctrine 1, with their names resolved. Out: the model of the schema.yml that Skipper would export.
     The ORM attributes are the keys of that file. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../import/modules.xsl"/>

  <xsl:variable name="column-keys" select="concat(' fixed zerofill charset collation country creditcard date email future',
      ' htmlcolor ip minlength nospace notblank past readonly regexp time timestamp usstate ')"/>
  <xsl:variable name="known" select="concat(
      '|module: entity region comment association many-to-many @name @import-format @import-path @export-format @export-path ',
      '|region: entity entity-ref region comment association many-to-many |entity-ref: @name |comment: ',
      '|entity: field index @name tableName connection package |index: index-field @name @unique |index-field: @name ',
      '|enum-value: @value |field: enum-value @name @type @size @required @unique @primary @auto-increment @default @values @enum-values scale unsigned', $column-keys,
      '|association: association-field @from @to @owner-alias @inverse-alias @many-owner @parent-required onDelete onUpdate ',
      '|association-field: @from @to |many-to-many: many-to-many-entity @mn-entity |many-to-many-field: @from @to ',
      '|many-to-many-entity: many-to-many-field @name @owning-side @alias onDelete onUpdate |')"/>

  <xsl:template match="entity/orm-attributes/attribute[@name = 'actAs']" mode="check-value"/>

  <xsl:template match="entity">
    <xsl:variable name="settings" select="orm-attributes/attribute"/>
    <entity name="{@_class}" _at="{@_at}">
      <xsl:call-template name="home"/>
      <xsl:for-each select="$settings[@name = 'tableName'][. != '']">
        <xsl:attribute name="table"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$settings[@name = 'actAs']/attribute">
        <behavior name="{@name}" _at="{@_at}"><xsl:apply-templates select="attribute" mode="typed"/></behavior>
      </xsl:for-each>
      <xsl:apply-templates select="field"/>
      <xsl:apply-templates select="key('owned-by', @_key)"/>
      <xsl:apply-templates select="key('joined-by', @_key)/many-to-many-entity" mode="key"/>
      <xsl:apply-templates select="key('sides-of', @_key)[@owning-side = 'true']"/>
      <xsl:for-each select="index">
        <index _at="{@_at}">
          <xsl:copy-of select="@name[. != ''] | @unique[. = 'true']"/>
          <xsl:for-each select="index-field"><index-column name="{@name}" _at="{@_at}"/></xsl:for-each>
        </index>
      </xsl:for-each>
      <xsl:call-template name="carry">
        <xsl:with-param name="settings" select="$settings[@name = 'connection' or @name = 'package']"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <xsl:template match="field">
    <xsl:variable name="settings" select="orm-attributes/attribute"/>
    <xsl:variable name="has-digits" select="@type = 'decimal' or @type = 'float' or @type = 'double'"/>
    <field name="{@name}" _at="{@_at}">
      <xsl:copy-of select="@type[. != ''] | @primary[. = 'true'] | @unique[. = 'true'] | @default[. != '' and . != 'null']"/>
      <xsl:for-each select="@size[. != '']">
        <xsl:attribute name="{ormshift:if($has-digits, 'precision', 'length')}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="$settings[@name = 'scale' or @name = 'unsigned']" mode="setting"/>
      <xsl:if test="@required = 'true'"><xsl:attribute name="nullable">false</xsl:attribute></xsl:if>
      <xsl:if test="@auto-increment = 'true'"><xsl:attribute name="generator">IDENTITY</xsl:attribute></xsl:if>
      <xsl:if test="@default = 'true' or @default = 'false'"><xsl:attribute name="default-type">boolean</xsl:attribute></xsl:if>
      <xsl:copy-of select="enum-value"/>
      <xsl:call-template name="carry">
        <xsl:with-param name="settings" select="$settings[contains($column-keys, concat(' ', @name, ' '))]"/>
      </xsl:call-template>
    </field>
  </xsl:template>

  <!-- Without an alias, a relation is named like the class that it leads to. -->
  <xsl:template match="association">
    <association name="{ormshift:if(@inverse-alias != '', @inverse-alias, @_to-class)}"
        kind="{ormshift:if(@many-owner = 'false', 'one', 'many')}-to-one" target="{@_to-class}" _at="{@_at}">
      <xsl:for-each select="@owner-alias[. != '']"><xsl:attribute name="inversed-by"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:apply-templates select="association-field"/>
    </association>
  </xsl:template>

  <xsl:template match="many-to-many-entity" mode="key">
    <association name="{@_name-class}" kind="many-to-one" target="{@_name-class}" _at="{@_at}">
      <xsl:apply-templates select="many-to-many-field"/>
    </association>
  </xsl:template>

  <xsl:template match="association-field | many-to-many-field">
    <join-column name="{@from}" references="{@to}" _at="{@_at}">
      <xsl:for-each select="../orm-attributes/attribute[@name = 'onDelete' or @name = 'onUpdate'][. != '']">
        <xsl:attribute name="{ormshift:if(@name = 'onDelete', 'on-delete', 'on-update')}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
    </join-column>
  </xsl:template>

  <!-- Doctrine adds the other side by itself. -->
  <xsl:template match="many-to-many-entity">
    <xsl:variable name="other" select="preceding-sibling::many-to-many-entity | following-sibling::many-to-many-entity"/>
    <association name="{ormshift:if($other/@alias != '', $other/@alias, $other/@_name-class)}" kind="many-to-many"
        target="{$other/@_name-class}" _at="{@_at}">
      <xsl:for-each select="@alias[. != '']"><xsl:attribute name="inversed-by"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <join-column name="{many-to-many-field/@from}" references="{$other/many-to-many-field/@from}" _at="{@_at}"/>
      <orm-attributes><attribute name="refClass"><xsl:value-of select="../@_mn-entity-class"/></attribute></orm-attributes>
    </association>
  </xsl:template>

  <xsl:template name="carry">
    <xsl:param name="settings"/>
    <xsl:if test="$settings[. != '']">
      <orm-attributes><xsl:apply-templates select="$settings[. != '']" mode="typed"/></orm-attributes>
    </xsl:if>
  </xsl:template>

  <!-- Skipper writes each value into YAML without quotes. -->
  <xsl:template match="attribute" mode="typed">
    <attribute>
      <xsl:copy-of select="@name | @_at"/>
      <xsl:choose>
        <xsl:when test="attribute"><xsl:apply-templates select="attribute" mode="typed"/></xsl:when>
        <xsl:otherwise>
          <xsl:if test=". = 'true' or . = 'false'"><xsl:attribute name="type">boolean</xsl:attribute></xsl:if>
          <xsl:if test=". != '' and translate(., '0123456789', '') = ''"><xsl:attribute name="type">integer</xsl:attribute></xsl:if>
          <xsl:value-of select="."/>
        </xsl:otherwise>
      </xsl:choose>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
