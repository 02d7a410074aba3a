<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns encryption, time series and vector search indexes into the arguments of their PHP attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="encrypt" mode="own">
    <attribute name="encrypt" _at="{@_at}">
      <xsl:apply-templates select="@queryType" mode="text-entry"/>
      <!-- The bounds have the type of their field, and only a number can be written the same way in PHP. -->
      <xsl:variable name="is-number" select="contains(' int integer int64 float ', concat(' ', ../@type, ' '))"/>
      <xsl:apply-templates select="(@min | @max)[$is-number]" mode="entry"/>
      <xsl:apply-templates select="(@min | @max)[not($is-number)]" mode="text-entry"/>
      <xsl:apply-templates select="@sparsity | @precision | @trimFactor | @contention" mode="entry"/>
    </attribute>
  </xsl:template>

  <xsl:template match="time-series" mode="own">
    <attribute name="time-series" _at="{@_at}">
      <xsl:apply-templates select="@time-field | @meta-field | @granularity" mode="text-entry"/>
      <xsl:for-each select="@expire-after-seconds | @bucket-max-span-seconds | @bucket-rounding-seconds">
        <attribute name="{ormshift:case(name(), 'camel')}"><xsl:apply-templates select="." mode="converted"/></attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="vector-search-indexes" mode="own">
    <attribute name="vector-search-indexes" _at="{@_at}">
      <xsl:for-each select="vector-search-index">
        <attribute _at="{@_at}">
          <attribute name="fields"><xsl:apply-templates select="vector-field | filter-field"/></attribute>
          <xsl:apply-templates select="@name" mode="text-entry"/>
        </attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="vector-field | filter-field">
    <attribute _at="{@_at}">
      <attribute name="type"><xsl:value-of select="substring-before(name(), '-')"/></attribute>
      <xsl:apply-templates select="@path" mode="text-entry"/>
      <xsl:for-each select="self::vector-field">
        <xsl:apply-templates select="@numDimensions" mode="entry"/>
        <xsl:apply-templates select="@similarity | @quantization" mode="text-entry"/>
        <xsl:if test="@hnswMaxEdges or @hnswNumEdgeCandidates">
          <attribute name="hnswOptions">
            <xsl:for-each select="@hnswMaxEdges | @hnswNumEdgeCandidates">
              <attribute name="{ormshift:case(substring-after(name(), 'hnsw'), 'camel')}">
                <xsl:apply-templates select="." mode="converted"/>
              </attribute>
            </xsl:for-each>
          </attribute>
        </xsl:if>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="@*" mode="text-entry">
    <attribute name="{ormshift:case(name(), 'camel')}"><xsl:value-of select="."/></attribute>
  </xsl:template>
</xsl:stylesheet>
