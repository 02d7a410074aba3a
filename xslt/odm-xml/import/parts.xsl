<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports on what is not read in the elements that become plain values, such as <shard-key> and <sort>. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- For each element: its attributes, a slash, and its children. -->
  <xsl:variable name="value-parts" select="concat(
      '|also-load-methods: / also-load-method |also-load-method: method field / ',
      '|shard-key: unique numInitialChunks / key option |key: name order / |option: name value / ',
      '|read-preference: mode / tag-set |tag-set: / tag |tag: name value / |schema-validation: action level / ',
      '|search-indexes: / search-index ',
      '|search-index: name dynamic analyzer searchAnalyzer storedSource / field stored-source synonym ',
      '|vector-search-indexes: / vector-search-index |vector-search-index: name / vector-field filter-field ',
      '|vector-field: path numDimensions similarity quantization hnswMaxEdges hnswNumEdgeCandidates / |filter-field: path / ',
      '|time-series: time-field meta-field granularity expire-after-seconds bucket-max-span-seconds bucket-rounding-seconds / ',
      '|encrypt: queryType min max sparsity precision trimFactor contention / ',
      '|stored-source: type / field |synonym: name analyzer sourceCollection / ',
      '|default-discriminator-value: value / |discriminator-field: name / ',
      '|discriminator-map: / discriminator-mapping |discriminator-mapping: value class / ',
      '|sort: field order / sort |criteria: field value / criteria |prime: / field ',
      '|generator-option: name value / |id-generator-option: name value / ',
      '|partial-filter-expression: / and field |and: / field ',
      '|length: field-name / |chunk-size: field-name / |upload-date: field-name / |filename: field-name / |')"/>

  <xsl:template match="*" mode="parts">
    <xsl:variable name="entry">
      <xsl:choose>
        <xsl:when test="parent::prime or parent::stored-source"> name / </xsl:when>
        <xsl:when test="self::field and ancestor::partial-filter-expression"> name operator value / field </xsl:when>
        <xsl:when test="self::field or self::multi"><xsl:value-of select="concat(' name', $search-options, '/ field multi ')"/></xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="substring-before(substring-after($value-parts, concat('|', name(), ':')), '|')"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="attributes" select="substring-before($entry, '/')"/>
    <xsl:variable name="children" select="substring-after($entry, '/')"/>
    <xsl:for-each select="@*[not(contains($attributes, concat(' ', name(), ' ')) or starts-with(name(), '_'))]">
      <xsl:call-template name="unread-attribute"><xsl:with-param name="read" select="$attributes"/></xsl:call-template>
    </xsl:for-each>
    <xsl:call-template name="unread-children"><xsl:with-param name="many" select="$children"/></xsl:call-template>
    <xsl:apply-templates select="_element | _attribute" mode="stranded"/>
    <xsl:apply-templates select="*[contains($children, concat(' ', name(), ' '))]" mode="parts"/>
  </xsl:template>
</xsl:stylesheet>
