<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns fields, embedded documents and references into properties with annotations or attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="field | embedded | association">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <property name="{@name}">
      <xsl:copy-of select="@_at | @php-type"/>
      <xsl:apply-templates select="." mode="declaration"/>
      <xsl:apply-templates select="." mode="mark"/>
      <xsl:if test="@version = 'true'"><Version/></xsl:if>
      <xsl:if test="$own[@name = 'lock'] = 'true'"><Lock/></xsl:if>
      <xsl:for-each select="$own[@name = 'also-load']"><xsl:call-template name="also-load"/></xsl:for-each>
      <xsl:apply-templates select="$own[@name = 'encrypt']" mode="mark"/>
      <xsl:call-template name="indexes-of-property"><xsl:with-param name="name" select="string(@name)"/></xsl:call-template>
      <xsl:apply-templates select="behavior" mode="mark"/>
    </property>
  </xsl:template>

  <xsl:template match="field" mode="mark">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:variable name="gridfs">
      <xsl:if test="starts-with(@_mark, 'File_') or ../orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file'">
        <xsl:if test="not($is-odm-1)"><xsl:call-template name="gridfs-name"/></xsl:if>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="is-shorthand" select="$in-annotations and contains($shorthands, concat(' ', @_mark, '=', @type, ' '))"/>
    <xsl:variable name="mark">
      <xsl:choose>
        <xsl:when test="@primary = 'true'">Id</xsl:when>
        <xsl:when test="not($in-annotations)">Field</xsl:when>
        <xsl:when test="$own[@name = 'distance'] = 'true'">Distance</xsl:when>
        <xsl:when test="$own[@name = 'file'] = 'true'">File</xsl:when>
        <xsl:when test="@_mark = 'NotSaved' and $own[@name = 'not-saved'] = 'true'">NotSaved</xsl:when>
        <xsl:when test="$is-shorthand"><xsl:value-of select="@_mark"/></xsl:when>
        <xsl:otherwise>Field</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="omits-type"
        select="$is-shorthand or (@_type = 'inferred' and not($is-odm-1)) or (@_type = 'implied' and $is-odm-1)"/>
    <xsl:choose>
      <xsl:when test="$gridfs != ''"><xsl:element name="File_{$gridfs}"/></xsl:when>
      <xsl:otherwise>
        <xsl:element name="{$mark}">
          <xsl:call-template name="arguments">
            <xsl:with-param name="table">
              <xsl:text> column:name nullable:nullable generator:strategy </xsl:text>
              <xsl:if test="not($omits-type)">type:type </xsl:if>
              <xsl:if test="not($is-odm-1 or ($omits-type and @_enum-type = 'inferred'))">enum-type:enumType </xsl:if>
            </xsl:with-param>
          </xsl:call-template>
          <xsl:apply-templates mode="own"
              select="$own[@name = 'strategy' or @name = 'options' or (@name = 'not-saved' and $mark != 'NotSaved')]"/>
        </xsl:element>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="embedded" mode="mark">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:variable name="mark">
      <xsl:choose>
        <xsl:when test="$own[@name = 'many'] = 'true'">EmbedMany</xsl:when>
        <xsl:when test="$own[@name = 'name'] = 'metadata' and not($is-odm-1)
            and (@_mark or ../orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file')">File_Metadata</xsl:when>
        <xsl:otherwise>EmbedOne</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$mark}">
      <xsl:call-template name="arguments"><xsl:with-param name="table" select="' class:targetDocument '"/></xsl:call-template>
      <xsl:call-template name="member-arguments"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="association" mode="mark">
    <xsl:variable name="store-as"><xsl:call-template name="written-store-as"/></xsl:variable>
    <xsl:element name="{ormshift:if(contains(@kind, 'to-many'), 'ReferenceMany', 'ReferenceOne')}">
      <xsl:call-template name="arguments">
        <xsl:with-param name="table" select="' target:targetDocument mapped-by:mappedBy inversed-by:inversedBy orphan-removal:orphanRemoval '"/>
      </xsl:call-template>
      <xsl:call-template name="member-arguments"/>
      <xsl:choose>
        <xsl:when test="$store-as = 'id' and $in-annotations and orm-attributes/attribute/@_simple"><simple>true</simple></xsl:when>
        <xsl:when test="$store-as != '' or orm-attributes/attribute[@name = 'store-as']/@constant">
          <storeAs>
            <xsl:for-each select="orm-attributes/attribute[@name = 'store-as']"><xsl:copy-of select="@type | @constant"/></xsl:for-each>
            <xsl:value-of select="$store-as"/>
          </storeAs>
        </xsl:when>
      </xsl:choose>
      <xsl:if test="normalize-space(@cascade)">
        <cascade>
          <xsl:call-template name="words">
            <xsl:with-param name="text" select="normalize-space(@cascade)"/>
            <xsl:with-param name="as" select="'attribute'"/>
          </xsl:call-template>
        </cascade>
      </xsl:if>
      <xsl:if test="order-by">
        <sort><xsl:for-each select="order-by"><attribute name="{@field}"><xsl:call-template name="written-direction"/></attribute></xsl:for-each></sort>
      </xsl:if>
    </xsl:element>
  </xsl:template>

  <xsl:template name="member-arguments">
    <xsl:apply-templates mode="own" select="orm-attributes/attribute[(@name = 'store-empty-array' and not($is-odm-1))
        or contains(concat(' name nullable options strategy not-saved discriminator-field discriminator-map',
            ' default-discriminator-value collection-class repository-method criteria limit skip prime '), concat(' ', @name, ' '))]"/>
  </xsl:template>
</xsl:stylesheet>
