<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns encryption, time series and vector search indexes into their elements. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template name="encrypt">
    <xsl:for-each select="orm-attributes/attribute[@name = 'encrypt'][not($is-odm-1)]">
      <encrypt>
        <xsl:apply-templates mode="as-attribute"
            select="attribute[contains(' queryType min max sparsity precision trimFactor contention ', concat(' ', @name, ' '))]"/>
      </encrypt>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="attribute[@name = 'time-series']" mode="collection">
    <xsl:if test="not($is-odm-1 or ../../@kind or ../attribute[@name = 'document-type'])">
      <time-series>
        <xsl:for-each select="attribute[not(@type = 'unknown')]">
          <xsl:attribute name="{ormshift:case(string(@name), 'kebab')}"><xsl:value-of select="."/></xsl:attribute>
        </xsl:for-each>
      </time-series>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute[@name = 'vector-search-indexes'][*]" mode="collection">
    <xsl:if test="not($is-odm-1 or ../../@kind or ../attribute[@name = 'document-type'])">
      <vector-search-indexes>
        <xsl:for-each select="attribute">
          <xsl:variable name="fields" select="attribute[@name = 'fields']/attribute"/>
          <vector-search-index>
            <xsl:apply-templates select="attribute[@name = 'name']" mode="as-attribute"/>
            <xsl:apply-templates select="$fields[attribute[@name = 'type'] = 'vector']" mode="vector-field"/>
            <xsl:for-each select="$fields[attribute[@name = 'type'] = 'filter']">
              <filter-field path="{attribute[@name = 'path']}"/>
            </xsl:for-each>
          </vector-search-index>
        </xsl:for-each>
      </vector-search-indexes>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute" mode="vector-field">
    <vector-field>
      <xsl:apply-templates mode="as-attribute"
          select="attribute[contains(' path numDimensions similarity quantization ', concat(' ', @name, ' '))]"/>
      <xsl:for-each select="attribute[@name = 'hnswOptions']/attribute[@name = 'maxEdges' or @name = 'numEdgeCandidates']">
        <xsl:attribute name="hnsw{ormshift:case(string(@name), 'pascal')}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
    </vector-field>
  </xsl:template>
</xsl:stylesheet>
