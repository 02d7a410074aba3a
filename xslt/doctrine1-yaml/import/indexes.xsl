<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an entry of indexes into an index. Its fields are one name, a list, or a map of names to options. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="index">
    <xsl:variable name="fields" select="*[@key = 'fields']"/>
    <xsl:variable name="unique" select="value[@key = 'type'][translate(., $upper, $lower) = 'unique']"/>
    <index name="{@key}" _fields="{name($fields)}" _at="{@_at}">
      <xsl:if test="not(@key)"><xsl:attribute name="name"><xsl:value-of select="position() - 1"/></xsl:attribute></xsl:if>
      <xsl:if test="$unique"><xsl:attribute name="unique">true</xsl:attribute></xsl:if>
      <xsl:call-template name="expect-map"/>
      <xsl:for-each select="$fields/self::value | $fields/self::list/value">
        <index-column name="{.}" _at="{@_at}"/>
      </xsl:for-each>
      <xsl:for-each select="$fields/self::map/*">
        <index-column name="{@key}" _at="{@_at}">
          <xsl:apply-templates select="value[@key = 'length']" mode="text"/>
          <xsl:call-template name="extras">
            <xsl:with-param name="read" select="' length '"/>
            <xsl:with-param name="known" select="''"/>
          </xsl:call-template>
        </index-column>
      </xsl:for-each>
      <xsl:call-template name="extras">
        <xsl:with-param name="read" select="concat(' fields ', $unique/@key, ' ')"/>
        <xsl:with-param name="known" select="''"/>
      </xsl:call-template>
    </index>
  </xsl:template>
</xsl:stylesheet>
