<?xml version="1.0" encoding="UTF-8"?>
<!-- In: Skipper files for Laravel, with their names resolved. Out: the migrations and models that Skipper would export. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../import/modules.xsl"/>
  <xsl:import href="relations.xsl"/>

  <xsl:variable name="known" select="concat(
      '|module: entity region comment association many-to-many @name @import-format @import-path @export-format @export-path',
      ' migrations-path |region: entity entity-ref region comment association many-to-many |entity-ref: @name |comment: ',
      '|entity: field index @name table model-disabled |index: index-field @name @unique |index-field: @name ',
      '|field: enum-value @name @type @size @required @unique @primary @auto-increment @unsigned @default @enum-values',
      ' isFillable useCurrent |enum-value: @value ',
      '|association: association-field association-polymorph @from @to @owner-alias @inverse-alias @many-owner @parent-required ',
      '|association-field: @from @to |association-polymorph: @id-field @type-field @name ',
      '|many-to-many: many-to-many-entity many-to-many-polymorph @mn-entity |many-to-many-field: @from @to ',
      '|many-to-many-entity: many-to-many-field @name @owning-side @alias |many-to-many-polymorph: @id-field @type-field @name |')"/>

  <!-- The casts that Skipper was seen to give each type. -->
  <xsl:variable name="casts" select="concat(' boolean=boolean date=date timestamp=datetime dateTime=datetime',
      ' tinyInteger=integer smallInteger=integer mediumInteger=integer integer=integer bigInteger=integer',
      ' string=string text=string longText=string uuid=string enum=string ipAddress=string decimal=decimal:2 ')"/>

  <xsl:template match="entity">
    <xsl:variable name="has-model" select="not(orm-attributes/attribute[@name = 'model-disabled'] = 'true')"/>
    <entity name="{@_class}" table="{@_table}" _at="{@_at}">
      <xsl:call-template name="home"/>
      <xsl:apply-templates select="field"><xsl:with-param name="has-model" select="$has-model"/></xsl:apply-templates>
      <xsl:call-template name="relations"><xsl:with-param name="has-model" select="$has-model"/></xsl:call-template>
      <xsl:for-each select="index">
        <index _at="{@_at}">
          <xsl:copy-of select="@name[. != ''] | @unique[. = 'true']"/>
          <xsl:for-each select="index-field"><index-column name="{@name}" _at="{@_at}"/></xsl:for-each>
        </index>
      </xsl:for-each>
      <xsl:if test="$has-model and field[@name = 'created_at'] and field[@name = 'updated_at']">
        <behavior name="timestamps">
          <attribute name="created">created_at</attribute>
          <attribute name="updated">updated_at</attribute>
        </behavior>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="not($has-model)">
          <orm-attributes><attribute name="model" type="boolean">false</attribute></orm-attributes>
        </xsl:when>
        <xsl:when test="key('joined-by', @_key)">
          <orm-attributes><attribute name="pivot" type="boolean">true</attribute></orm-attributes>
        </xsl:when>
      </xsl:choose>
    </entity>
  </xsl:template>

  <xsl:template match="field">
    <xsl:param name="has-model"/>
    <xsl:variable name="flags" select="orm-attributes/attribute[. = 'true']/@name"/>
    <xsl:variable name="cast" select="substring-before(substring-after($casts, concat(' ', @type, '=')), ' ')"/>
    <field name="{@name}" _at="{@_at}">
      <xsl:copy-of select="@type[. != ''] | @unsigned[. = 'true'] | @primary[. = 'true'] | @unique[. = 'true' and not(../@primary = 'true')]"/>
      <xsl:for-each select="@size[. != '']">
        <xsl:attribute name="{ormshift:if(../@type = 'decimal', 'precision', 'length')}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="not(@required = 'true' or @primary = 'true')"><xsl:attribute name="nullable">true</xsl:attribute></xsl:if>
      <xsl:if test="@auto-increment = 'true'"><xsl:attribute name="generator">IDENTITY</xsl:attribute></xsl:if>
      <xsl:apply-templates select="@default[. != '']"/>
      <xsl:if test="$flags = 'useCurrent'"><xsl:attribute name="default-expression">CURRENT_TIMESTAMP</xsl:attribute></xsl:if>
      <xsl:copy-of select="enum-value"/>
      <xsl:if test="$has-model and ($cast or $flags = 'isFillable')">
        <orm-attributes>
          <xsl:if test="$cast"><attribute name="cast"><xsl:value-of select="$cast"/></attribute></xsl:if>
          <xsl:if test="$flags = 'isFillable'"><attribute name="fillable" type="boolean">true</attribute></xsl:if>
        </orm-attributes>
      </xsl:if>
    </field>
  </xsl:template>

  <!-- A default is written as in PHP, and the model has it as it is stored. -->
  <xsl:template match="@default">
    <xsl:variable name="word" select="translate(., 'TRUEFALSN', 'truefalsn')"/>
    <xsl:variable name="quote" select="substring(., 1, 1)"/>
    <xsl:variable name="inner" select="substring(., 2, string-length(.) - 2)"/>
    <xsl:if test="$word != 'null'">
      <xsl:attribute name="default">
        <xsl:choose>
          <xsl:when test="$word = 'true'">1</xsl:when>
          <xsl:when test="$word = 'false'">0</xsl:when>
          <xsl:when test="contains(concat('&quot;', &quot;'&quot;), $quote) and . = concat($quote, $inner, $quote)">
            <xsl:value-of select="$inner"/>
          </xsl:when>
          <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
