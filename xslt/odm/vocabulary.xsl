<?xml version="1.0" encoding="UTF-8"?>
<!-- What the ODM's formats share: the types of settings, and what follows from a version or a kind of member. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="odm-flags"
      select="' not-saved lock store-empty-array capped require-indexes slave-okay distance file '"/>
  <xsl:variable name="odm-integers" select="' limit skip chunk-size-bytes capped-size capped-max '"/>
  <xsl:variable name="odm-classes" select="' repository-class root-class collection-class '"/>

  <!-- ODM 1 has an annotation for each type. -->
  <xsl:variable name="shorthands" select="concat(' Bin=bin BinCustom=bin_custom BinFunc=bin_func BinMD5=bin_md5 BinUUID=bin_uuid',
      ' BinUUIDRFC4122=bin_uuid_rfc4122 Bool=bool Boolean=boolean Collection=collection Date=date File=file Float=float',
      ' Hash=hash Increment=increment Int=int Integer=integer Key=key ObjectId=object_id Raw=raw String=string',
      ' Timestamp=timestamp ')"/>

  <!-- What XML can say of a field in a search index. -->
  <xsl:variable name="search-options" select="concat(' type maxGrams minGrams tokenization foldDiacritics dynamic indexShapes',
      ' dimensions similarity representation indexIntegers indexDoubles analyzer searchAnalyzer indexOptions store',
      ' ignoreAbove norms normalizer ')"/>

  <!-- The fields of a file in a GridFS bucket, each with its stored name, its type and its annotation. -->
  <xsl:variable name="gridfs-fields"
      select="' length:int=Length chunkSize:int=ChunkSize uploadDate:date=UploadDate filename:string=Filename '"/>

  <!-- The name of a GridFS field's annotation or attribute, or nothing for any other field. -->
  <xsl:template name="gridfs-name">
    <xsl:if test="orm-attributes/attribute[@name = 'not-saved'] = 'true' and not(orm-attributes/attribute[2] or @nullable = 'true')">
      <xsl:value-of select="substring-before(substring-after($gridfs-fields,
          concat(' ', @column, @name[not(../@column)], ':', @type, '=')), ' ')"/>
    </xsl:if>
  </xsl:template>

  <!-- A reference does not say how many point back. The script corrects this where it sees the other side. -->
  <xsl:template name="reference-kind">
    <xsl:param name="is-many"/>
    <xsl:param name="is-inverse"/>
    <xsl:attribute name="kind">
      <xsl:if test="$is-inverse">one</xsl:if>
      <xsl:if test="not($is-inverse)">many</xsl:if>
      <xsl:if test="$is-many">-to-many</xsl:if>
      <xsl:if test="not($is-many)">-to-one</xsl:if>
    </xsl:attribute>
  </xsl:template>

  <!-- The model has the defaults of ODM 2, so those of ODM 1 are spelled out. -->
  <xsl:template name="type-of-odm-1">
    <xsl:attribute name="type">string</xsl:attribute>
    <xsl:attribute name="_type">implied</xsl:attribute>
  </xsl:template>

  <!-- Whether the current field has to state the type that ODM 2 would assume. ODM 1's files have no default. -->
  <xsl:template name="needs-type">
    <xsl:value-of select="$is-odm-1 and not(@type or @primary = 'true' or constant[@for = 'type'])"/>
  </xsl:template>

  <xsl:template name="store-as-of-odm-1">
    <attribute name="store-as" _implied="true">dbRefWithDb</attribute>
  </xsl:template>

  <!-- What the current association has to state as storeAs, if anything. -->
  <xsl:template name="written-store-as">
    <xsl:variable name="given" select="orm-attributes/attribute[@name = 'store-as']"/>
    <xsl:choose>
      <xsl:when test="$is-odm-1 and $given[@_implied] = 'dbRefWithDb'"/>
      <xsl:when test="$given"><xsl:value-of select="$given"/></xsl:when>
      <xsl:when test="$is-odm-1 and not(@mapped-by or orm-attributes/attribute[@name = 'repository-method'])">dbRef</xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- The key that the current part of an index stands for. -->
  <xsl:template name="index-key">
    <xsl:variable name="member" select="self::index-field/../../*[not(self::index)][@name = current()/@name]"/>
    <xsl:variable name="stored" select="$member/@column | $member/orm-attributes/attribute[@name = 'name']"/>
    <xsl:value-of select="ormshift:if(not($stored), @name, $stored)"/>
  </xsl:template>

  <!-- The current value as the direction of an order-by. -->
  <xsl:template name="direction">
    <xsl:param name="text" select="string(.)"/>
    <xsl:attribute name="direction">
      <xsl:choose>
        <xsl:when test="$text = '1'">ASC</xsl:when>
        <xsl:when test="$text = '-1'">DESC</xsl:when>
        <xsl:otherwise><xsl:value-of select="translate($text, $lower-case, $upper-case)"/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <xsl:template name="written-direction">
    <xsl:value-of select="translate(@direction, $upper-case, $lower-case)"/>
    <xsl:if test="not(@direction)">asc</xsl:if>
  </xsl:template>

  <!-- An element called $as for each word of a text. -->
  <xsl:template name="words">
    <xsl:param name="text"/>
    <xsl:param name="as"/>
    <xsl:element name="{$as}"><xsl:value-of select="substring-before(concat($text, ' '), ' ')"/></xsl:element>
    <xsl:if test="contains($text, ' ')">
      <xsl:call-template name="words">
        <xsl:with-param name="text" select="substring-after($text, ' ')"/>
        <xsl:with-param name="as" select="$as"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="* | @*" mode="unmodelled">
    <report severity="loss" code="UNKNOWN_SETTING" hint="Use the documented form, or carry it over by hand.">
      <xsl:apply-templates select="." mode="place"/>
      <xsl:text>The model has no place for </xsl:text>
      <xsl:apply-templates select="." mode="label"/>
      <xsl:text> as it is given here.</xsl:text>
    </report>
  </xsl:template>
</xsl:stylesheet>
