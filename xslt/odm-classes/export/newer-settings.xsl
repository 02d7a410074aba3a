<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes encryption, time series and vector search indexes as annotations or attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="attribute[@name = 'encrypt']" mode="mark">
    <xsl:if test="not($is-odm-1)">
      <Encrypt>
        <xsl:apply-templates select="attribute[@name = 'queryType']" mode="enum-case">
          <xsl:with-param name="enum" select="/model/@encrypt-query"/>
        </xsl:apply-templates>
        <!-- A bound that is text would need an object, such as a DateTime. -->
        <xsl:apply-templates select="attribute[@name != 'queryType'][@type]" mode="argument"/>
      </Encrypt>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute[@name = 'time-series']" mode="mark">
    <xsl:if test="not($is-odm-1)">
      <TimeSeries>
        <xsl:apply-templates select="attribute[@name != 'granularity']" mode="argument"/>
        <xsl:apply-templates select="attribute[@name = 'granularity']" mode="enum-case">
          <xsl:with-param name="enum" select="'Doctrine\ODM\MongoDB\Mapping\TimeSeries\Granularity'"/>
        </xsl:apply-templates>
      </TimeSeries>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute[@name = 'vector-search-indexes']" mode="mark">
    <xsl:for-each select="attribute[not($is-odm-1)]">
      <VectorSearchIndex><xsl:apply-templates select="attribute[@name = 'fields' or @name = 'name']" mode="argument"/></VectorSearchIndex>
    </xsl:for-each>
  </xsl:template>

  <!-- The constructor takes a case of the enum, and no string. A class keeps its own spelling of that case. -->
  <xsl:template match="attribute" mode="enum-case">
    <xsl:param name="enum"/>
    <xsl:variable name="case" select="concat('::', ormshift:case(string(.), 'pascal'))"/>
    <xsl:element name="{@name}">
      <xsl:attribute name="constant"><xsl:value-of select="concat($enum, $case)"/></xsl:attribute>
      <xsl:copy-of select="@type | @constant[../@type = 'unknown' or contains(., $case)] | text()"/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
