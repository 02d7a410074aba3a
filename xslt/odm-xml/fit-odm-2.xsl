<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns rendered XML mapping files into those that ODM 2 loads. It checks each file against its XSD, and rejects it
     whole. So what the XSD forbids is left out here. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="not-in-tokens" select="' ,$/\*+@#!?()[]{}=|&amp;%&quot;'"/>

  <xsl:template match="*">
    <xsl:copy><xsl:apply-templates select="@*"/><xsl:apply-templates/></xsl:copy>
  </xsl:template>

  <xsl:template match="@*"><xsl:copy/></xsl:template>

  <xsl:template match="_element | _attribute[@_name != 'schemaLocation']
      | @require-indexes | @slave-okay | @file | @distance | @safe | @simple
      | id/@name | id/@nullable | id/@version | id/@lock | id/@not-saved | id/@also-load | id/@enum-type
      | @inheritance-type[. != 'SINGLE_COLLECTION' and . != 'COLLECTION_PER_CLASS'] | lifecycle-callback[@type = 'preFlush']
      | embed-one/@strategy | reference-one/@strategy | reference-one/@limit | reference-one/@skip | reference-one/prime
      | metadata/@strategy | metadata/@nullable | metadata/@not-saved | metadata/@also-load
      | view/indexes | view/search-indexes | view/shard-key | view/read-preference | view/schema-validation
      | view/@write-concern | view/@change-tracking-policy | view/@read-only
      | gridfs-file/field | gridfs-file/embed-one | gridfs-file/embed-many | gridfs-file/reference-one
      | gridfs-file/reference-many | gridfs-file/also-load-methods | gridfs-file/search-indexes
      | gridfs-file/schema-validation | gridfs-file/@read-only
      | field[@operator][not(contains(' eq exists gt gte lt lte type ', concat(' ', @operator, ' ')))]"/>

  <!-- The XSD allows this, but the driver of 2.10 never returns from it. -->
  <xsl:template match="search-index/field/field"/>

  <!-- Many of the XSD's values are name tokens. -->
  <xsl:template match="criteria/criteria | option | sort/sort | shard-key/key | also-load-method | prime/field">
    <xsl:if test="not(@*[. = '' or translate(., $not-in-tokens, '') != .])"><xsl:copy-of select="."/></xsl:if>
  </xsl:template>

  <xsl:template match="@also-load[not(parent::field or parent::id)] | @collection | @db | @view | @bucket-name | field/@type">
    <xsl:if test="translate(., $not-in-tokens, '') = ."><xsl:copy/></xsl:if>
  </xsl:template>
</xsl:stylesheet>
