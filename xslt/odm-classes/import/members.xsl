<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns mapped properties into fields, embedded documents and references. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="field-marks" select="concat(' Field Id Distance NotSaved', translate($shorthands, '=', ' '),
      'File_ChunkSize File_Filename File_Length File_UploadDate ')"/>
  <xsl:variable name="member-marks" select="concat($field-marks, 'EmbedOne EmbedMany File_Metadata ReferenceOne ReferenceMany ')"/>
  <xsl:variable name="property-marks" select="concat($member-marks, 'AlsoLoad Lock Version ')"/>

  <xsl:template match="property">
    <xsl:variable name="marks" select="*[contains($member-marks, concat(' ', name(), ' '))]"/>
    <xsl:variable name="mark" select="$marks[last()]"/>
    <xsl:apply-templates select="$mark" mode="member"/>
    <xsl:apply-templates select="$marks[position() != last()]" mode="ignored">
      <xsl:with-param name="why" select="concat('because the ', name($mark), ' after it takes its place')"/>
    </xsl:apply-templates>
    <!-- An export writes only one of the duplicates, which may be matched with either. -->
    <xsl:apply-templates select="$mark[$marks[name() = name($mark)][2]]" mode="idle"/>
    <xsl:apply-templates mode="ignored" select="*[not(contains(concat($property-marks, 'Index UniqueIndex Indexes Encrypt extension-mark '), concat(' ', name(), ' ')))]
        | (AlsoLoad | Encrypt)[not($mark)] | (Lock | Version)[not(contains($field-marks, concat(' ', name($mark), ' ')))]"/>
    <xsl:apply-templates select="extension-mark[not($mark)]" mode="behavior">
      <xsl:with-param name="property" select="@name"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="member">
    <xsl:variable name="settings" select="name | type | nullable | enumType | self::Id/strategy"/>
    <xsl:variable name="is-inferred" select="not(type or $is-odm-1) and ../@inferred-type
        and (self::Field or self::NotSaved or self::Distance or self::Id/strategy[translate(., $lower-case, $upper-case) != 'AUTO'])"/>
    <field name="{../@name}">
      <xsl:apply-templates select="$settings" mode="setting"/>
      <xsl:if test="self::Id"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
      <xsl:if test="../Version"><xsl:attribute name="version">true</xsl:attribute></xsl:if>
      <xsl:if test="not(self::Field or self::Id)"><xsl:attribute name="_mark"><xsl:value-of select="name()"/></xsl:attribute></xsl:if>
      <xsl:choose>
        <xsl:when test="$is-inferred"><xsl:call-template name="inferred-type"/></xsl:when>
        <xsl:when test="not(type)"><xsl:apply-templates select="." mode="own-type"/></xsl:when>
      </xsl:choose>
      <xsl:copy-of select="../@php-type | @_at"/>
      <xsl:apply-templates select="$settings[@constant]" mode="constant"/>
      <xsl:apply-templates select="enumType[$is-inferred and ../../@inferred-enum]" mode="idle"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="own" select="strategy[not(parent::Id)] | notSaved | options | ../Lock
            | self::*[self::NotSaved or self::Distance or self::File or starts-with(name(), 'File_')]"/>
      </xsl:call-template>
    </field>
  </xsl:template>

  <xsl:template name="inferred-type">
    <xsl:attribute name="type"><xsl:value-of select="../@inferred-type"/></xsl:attribute>
    <xsl:attribute name="_type">inferred</xsl:attribute>
    <xsl:if test="../@inferred-enum">
      <xsl:attribute name="enum-type"><xsl:value-of select="../@inferred-enum"/></xsl:attribute>
      <xsl:attribute name="_enum-type">inferred</xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- The type that an annotation or attribute implies by its name. -->
  <xsl:template match="*" mode="own-type">
    <xsl:variable name="type" select="substring-before(substring-after($shorthands, concat(' ', name(), '=')), ' ')"/>
    <xsl:choose>
      <xsl:when test="$type != ''"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:when>
      <xsl:when test="starts-with(name(), 'File_')">
        <xsl:variable name="stored" select="ormshift:case(substring-after(name(), '_'), 'camel')"/>
        <xsl:attribute name="column"><xsl:value-of select="$stored"/></xsl:attribute>
        <xsl:attribute name="type"><xsl:value-of select="substring-before(substring-after($gridfs-fields, concat(' ', $stored, ':')), '=')"/></xsl:attribute>
      </xsl:when>
      <xsl:when test="$is-odm-1 and not(self::Id)"><xsl:call-template name="type-of-odm-1"/></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="EmbedOne | EmbedMany | File_Metadata" mode="member">
    <embedded name="{../@name}">
      <xsl:apply-templates select="targetDocument" mode="setting"/>
      <xsl:if test="self::File_Metadata"><xsl:attribute name="_mark">File_Metadata</xsl:attribute></xsl:if>
      <xsl:copy-of select="../@php-type | @_at"/>
      <xsl:apply-templates select="targetDocument[@constant]" mode="constant"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="own" select="*[not(self::targetDocument)] | self::EmbedMany | self::File_Metadata"/>
      </xsl:call-template>
    </embedded>
  </xsl:template>

  <xsl:template match="ReferenceOne | ReferenceMany" mode="member">
    <xsl:variable name="settings" select="targetDocument | mappedBy | inversedBy | orphanRemoval | cascade"/>
    <xsl:variable name="simple" select="simple[. = 'true']"/>
    <association name="{../@name}">
      <xsl:call-template name="reference-kind">
        <xsl:with-param name="is-many" select="self::ReferenceMany"/>
        <xsl:with-param name="is-inverse" select="mappedBy"/>
      </xsl:call-template>
      <xsl:apply-templates select="$settings" mode="setting"/>
      <xsl:copy-of select="../@php-type | @_at"/>
      <xsl:apply-templates select="$settings[@constant][not(self::cascade)]" mode="constant"/>
      <xsl:variable name="keys" select="sort/attribute[@name and not(* or @type = 'unknown')]"/>
      <xsl:for-each select="$keys"><order-by field="{@name}" _at="{@_at}"><xsl:call-template name="direction"/></order-by></xsl:for-each>
      <xsl:apply-templates select="sort/*[not(@name = $keys/@name)]" mode="unmodelled"/>
      <xsl:apply-templates select="cascade/*[@type = 'unknown']" mode="unresolved"/>
      <xsl:apply-templates select="simple[not($simple)] | storeAs[$simple]" mode="idle"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="own" select="$simple | storeAs[not($simple)]
            | *[not(contains(' targetDocument mappedBy inversedBy orphanRemoval cascade sort simple storeAs ', concat(' ', name(), ' ')))]
            | self::*[$is-odm-1 and not($simple or storeAs or mappedBy or repositoryMethod)]"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template name="rest-of-member">
    <xsl:param name="own"/>
    <xsl:apply-templates select="../extension-mark" mode="behavior"/>
    <xsl:if test="$own or ../AlsoLoad/value or ../Encrypt">
      <orm-attributes><xsl:apply-templates select="$own | ../AlsoLoad[value] | ../Encrypt" mode="own"/></orm-attributes>
    </xsl:if>
  </xsl:template>

  <!-- The settings that follow from an annotation or attribute itself rather than from its arguments. -->
  <xsl:template match="EmbedMany" mode="own"><attribute name="many" type="boolean">true</attribute></xsl:template>
  <xsl:template match="File_Metadata" mode="own"><attribute name="name">metadata</attribute></xsl:template>
  <xsl:template match="ReferenceOne | ReferenceMany" mode="own"><xsl:call-template name="store-as-of-odm-1"/></xsl:template>
  <xsl:template match="simple" mode="own"><attribute name="store-as" _simple="true" _at="{@_at}">id</attribute></xsl:template>

  <xsl:template match="Lock | Distance | NotSaved | property/File" mode="own">
    <attribute name="{ormshift:case(name(), 'kebab')}" type="boolean" _at="{@_at}">true</attribute>
  </xsl:template>

  <xsl:template match="File_ChunkSize | File_Filename | File_Length | File_UploadDate" mode="own">
    <attribute name="not-saved" type="boolean">true</attribute>
  </xsl:template>
</xsl:stylesheet>
