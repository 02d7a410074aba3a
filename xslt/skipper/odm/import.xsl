<?xml version="1.0" encoding="UTF-8"?>
<!-- In: Skipper files for MongoDB ODM, with their names resolved. Out: the model of their documents. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../import/modules.xsl"/>

  <xsl:variable name="known" select="concat(
      '|module: entity region comment association many-to-many @name @import-format @import-path @export-format @export-path',
      ' namespace filename-format file-suffix ',
      '|region: entity entity-ref region comment association many-to-many |entity-ref: @name |comment: ',
      '|entity: field index @name collection db |field: @name @type @required @unique @primary @auto-increment ',
      '|index: index-field @name @unique |index-field: @name ',
      '|association: @from @to @owner-alias @inverse-alias @many-owner @many-inverse @parent-required ',
      '|many-to-many: many-to-many-entity @mn-entity |many-to-many-field: @from @to ',
      '|many-to-many-entity: many-to-many-field @name @owning-side @alias |')"/>

  <!-- A document holds its references itself, so the entity between two others is none. -->
  <xsl:template match="entity[key('joined-by', @_key)]">
    <xsl:for-each select="field[not(@name = key('joined-by', current()/@_key)/*/many-to-many-field/@from)] | index">
      <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}" hint="Make it a document with two references.">
        <xsl:value-of select="concat('A list of references has no place for the ', name(), ' ', @name, '.')"/>
      </report>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="entity">
    <entity name="{@_class}" _at="{@_at}">
      <xsl:call-template name="home"/>
      <xsl:for-each select="orm-attributes/attribute[@name = 'collection' or @name = 'db'][. != '']">
        <xsl:attribute name="{ormshift:if(@name = 'db', 'schema', 'table')}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="field">
        <field name="{@name}" _at="{@_at}"><xsl:copy-of select="@type[. != ''] | @primary[. = 'true']"/></field>
      </xsl:for-each>
      <xsl:apply-templates select="key('owned-by', @_key)[@inverse-alias != '']" mode="owning"/>
      <xsl:apply-templates select="key('refers-to', @_key)[@owner-alias != '']" mode="inverse"/>
      <xsl:apply-templates select="key('sides-of', @_key)"/>
      <xsl:apply-templates select="index | field[@unique = 'true' and not(@primary = 'true')]" mode="index"/>
    </entity>
  </xsl:template>

  <xsl:template match="index | field" mode="index">
    <index _at="{@_at}">
      <xsl:copy-of select="self::index/@name[. != ''] | @unique[. = 'true']"/>
      <xsl:for-each select="index-field | self::field"><index-column name="{@name}" _at="{@_at}"/></xsl:for-each>
    </index>
  </xsl:template>

  <xsl:template match="association" mode="owning">
    <xsl:variable name="owners"><xsl:call-template name="owners"/></xsl:variable>
    <association name="{@inverse-alias}" kind="{$owners}-to-{ormshift:if(@many-inverse = 'true', 'many', 'one')}"
        target="{@_to-class}" _at="{@_at}">
      <xsl:call-template name="owning-side"><xsl:with-param name="inverse" select="@owner-alias"/></xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template match="association" mode="inverse">
    <xsl:variable name="owners"><xsl:call-template name="owners"/></xsl:variable>
    <association name="{@owner-alias}" kind="{ormshift:if(@many-inverse = 'true', 'many', 'one')}-to-{$owners}"
        target="{@_from-class}" _at="{@_at}">
      <xsl:for-each select="@inverse-alias[. != '']"><xsl:attribute name="mapped-by"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
    </association>
  </xsl:template>

  <xsl:template match="many-to-many-entity">
    <xsl:variable name="other" select="preceding-sibling::many-to-many-entity | following-sibling::many-to-many-entity"/>
    <xsl:if test="$other/@alias != ''">
      <association name="{$other/@alias}" kind="many-to-many" target="{$other/@_name-class}" _at="{@_at}">
        <xsl:choose>
          <xsl:when test="@owning-side = 'true' or not(@alias != '')">
            <xsl:call-template name="owning-side"><xsl:with-param name="inverse" select="@alias"/></xsl:call-template>
          </xsl:when>
          <xsl:otherwise><xsl:attribute name="mapped-by"><xsl:value-of select="@alias"/></xsl:attribute></xsl:otherwise>
        </xsl:choose>
      </association>
    </xsl:if>
  </xsl:template>

  <!-- Only ODM 1 reads YAML, and it stores a reference in another form than ODM 2 does. -->
  <xsl:template name="owning-side">
    <xsl:param name="inverse"/>
    <xsl:for-each select="$inverse[. != '']"><xsl:attribute name="inversed-by"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
    <xsl:if test="(ancestor::module/@export-format | ancestor::module/@import-format) = 'MongoDbOdmYml'">
      <orm-attributes><attribute name="store-as">dbRefWithDb</attribute></orm-attributes>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
