<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports all that is not read in a Skipper file. The format has no public schema, so unknown parts are expected. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- For each element, its children, its attributes, and the paths of its ORM attributes. -->
  <xsl:variable name="side" select="concat(' fetch orphan-removal index-by cascade/cascade-all cascade/cascade-persist',
      ' cascade/cascade-remove cascade/cascade-merge cascade/cascade-refresh cascade/cascade-detach',
      ' order-by/order-by-field/field order-by/order-by-field/direction ')"/>
  <xsl:variable name="known" select="concat(
      '|module: entity region comment association many-to-many @name @import-format @import-path @export-format @export-path',
      ' namespace filename-format file-suffix db-naming-strategy ',
      '|region: entity entity-ref region comment association many-to-many @export-path |entity-ref: @name |comment: ',
      '|entity: field index inheritance-parent inheritance-child @name table schema read-only repository-class',
      ' change-tracking-policy export-file-name lifecycle-callbacks/lifecycle-callback/type lifecycle-callbacks/lifecycle-callback/method ',
      '|field: @name @type @size @required @unique @primary @auto-increment @unsigned @default column precision scale version',
      ' column-definition enum-type generator/strategy sequence-generator/sequence-name sequence-generator/allocation-size',
      ' sequence-generator/initial-value ',
      '|index: index-field @name @unique |index-field: @name ',
      '|association: association-field @from @to @owner-alias @inverse-alias @many-owner @parent-required on-delete on-update ',
      '|association-field: @from @to |many-to-many: many-to-many-entity @mn-entity |many-to-many-field: @from @to ',
      '|many-to-many-entity: many-to-many-field @name @owning-side @alias on-delete on-update', $side,
      '|inheritance-parent: @type @discriminator-field @discriminator-value |inheritance-child: @derived-from @discriminator-value |')"/>
  <xsl:variable name="drawn" select="' uuid caption description local-name namespace local-namespace '"/>

  <xsl:template match="*" mode="account">
    <report severity="none" at="{@_at}"/>
    <xsl:apply-templates select="module[not(@_unexported)]" mode="check"/>
    <xsl:for-each select="*[not(self::module or self::external-module or self::visual-data or self::_attribute)]">
      <xsl:call-template name="unknown"><xsl:with-param name="what" select="concat('element ', name())"/></xsl:call-template>
    </xsl:for-each>
    <xsl:for-each select="module[@_unexported]">
      <report severity="warning" code="NOT_EXPORTED" at="{@_at}" hint="Give it an export format and path to have it read.">
        <xsl:value-of select="concat('Skipper does not export the module ', @_name, ', so its entities are left out.')"/>
      </report>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="check">
    <xsl:variable name="own" select="substring-before(substring-after($known, concat('|', name(), ':')), '|')"/>
    <xsl:for-each select="@*[. != '' and . != 'false'][not(starts-with(name(), '_') or contains($drawn, concat(' ', name(), ' ')))]">
      <xsl:if test="not(contains($own, concat(' @', name(), ' ')))">
        <report severity="loss" code="UNKNOWN_SETTING" at="{../@_at}" attribute="{name()}"
            hint="Convert the mapping that Skipper exported instead.">
          <xsl:value-of select="concat('The attribute ', name(), ' of ', name(..), ' has no place in the mapping.')"/>
        </report>
      </xsl:if>
    </xsl:for-each>
    <xsl:for-each select="*[not(self::orm-attributes)]">
      <xsl:choose>
        <xsl:when test="contains($own, concat(' ', name(), ' '))"><xsl:apply-templates select="." mode="check"/></xsl:when>
        <!-- Skipper's record of the migrations that it has written. The entities are their result. -->
        <xsl:when test="self::migrations and ancestor::skipper/@orm = 'Laravel'"/>
        <!-- Skipper exports neither of these. -->
        <xsl:when test="self::universal-object or self::migrations">
          <report severity="warning" code="IGNORED_KEY" at="{@_at}">
            <xsl:value-of select="concat('The element ', name(), ' is no part of the mapping, and stays in this file only.')"/>
          </report>
        </xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="unknown"><xsl:with-param name="what" select="concat('element ', name())"/></xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:apply-templates select="orm-attributes/attribute" mode="check-value"><xsl:with-param name="own" select="$own"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="attribute" mode="check-value">
    <xsl:param name="own"/>
    <xsl:param name="path" select="''"/>
    <xsl:choose>
      <xsl:when test="$path = '' and @name = 'options' and (../parent::entity or ../parent::field)"/>
      <xsl:when test="$path = '' and (@name = 'side-owning' or @name = 'side-inverse') and ../parent::association">
        <xsl:apply-templates select="attribute" mode="check-value"><xsl:with-param name="own" select="$side"/></xsl:apply-templates>
      </xsl:when>
      <xsl:when test="attribute">
        <xsl:apply-templates select="attribute" mode="check-value">
          <xsl:with-param name="own" select="$own"/>
          <xsl:with-param name="path" select="concat($path, @name, '/')"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="not(contains($own, concat(' ', $path, @name, ' ')))">
        <xsl:call-template name="unknown"><xsl:with-param name="what" select="concat('ORM attribute ', $path, @name)"/></xsl:call-template>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="unknown">
    <xsl:param name="what"/>
    <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}" entity="{ancestor::entity/@_class}"
        hint="Convert the mapping that Skipper exported instead.">
      <xsl:value-of select="concat('What Skipper exports for the ', $what, ' is not known.')"/>
    </report>
  </xsl:template>
</xsl:stylesheet>
