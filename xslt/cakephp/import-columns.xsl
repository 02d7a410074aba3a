<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a column of a CakeSchema table into a field. It is an array, or only its type. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*[not(@key) or @key-constant] | value[@type]" mode="column" priority="1">
    <xsl:apply-templates select="." mode="unread"/>
  </xsl:template>

  <xsl:template match="*" mode="column">
    <xsl:param name="in-key"/>
    <xsl:param name="alone"/>
    <xsl:variable name="given" select="value[not(@type = 'null' or @type = 'unknown' or @key = following-sibling::*/@key)]"/>
    <xsl:variable name="type" select="self::value | $given[@key = 'type']"/>
    <xsl:variable name="length" select="$given[@key = 'length' or (@key = 'limit' and not($given/@key = 'length'))]"/>
    <xsl:variable name="counts" select="$in-key and $alone and $given[@key = 'key'] = 'primary' and ($type = 'integer' or $type = 'biginteger')"/>
    <field name="{@key}" _at="{@_at}">
      <xsl:if test="$type"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:if>
      <xsl:if test="$length/@key = 'limit'"><xsl:attribute name="_limit">true</xsl:attribute></xsl:if>
      <xsl:choose>
        <xsl:when test="contains($length, ',')">
          <xsl:attribute name="precision"><xsl:value-of select="normalize-space(substring-before($length, ','))"/></xsl:attribute>
          <xsl:attribute name="scale"><xsl:value-of select="normalize-space(substring-after($length, ','))"/></xsl:attribute>
        </xsl:when>
        <xsl:when test="$length != ''"><xsl:attribute name="length"><xsl:value-of select="$length"/></xsl:attribute></xsl:when>
      </xsl:choose>
      <xsl:for-each select="$given[@key = 'null']">
        <xsl:attribute name="nullable"><xsl:value-of select="not(@type = 'boolean' and . = 'false')"/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$given[@key = 'unsigned']">
        <xsl:attribute name="unsigned"><xsl:value-of select="@type = 'boolean' and . = 'true'"/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="$in-key"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
      <xsl:if test="$counts"><xsl:attribute name="generator">IDENTITY</xsl:attribute></xsl:if>
      <xsl:for-each select="$given[@key = 'default' or @key = 'comment']">
        <xsl:attribute name="{@key}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$given[@key = 'default']/@type">
        <xsl:attribute name="default-type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$given[@key = 'null'][not(@type = 'boolean')][. = '' or . = '0' or . = 'false']">
        <report severity="warning" code="MISREAD_VALUE" at="{@_at}" hint="Write false.">
          CakePHP lets the column be null unless "null" is exactly false.
        </report>
      </xsl:for-each>
      <!-- Any other value of 'key' only repeats what the indexes say. -->
      <xsl:for-each select="$given[@key = 'key' or @key = 'limit' or @key = 'length']"><report severity="none" at="{@_at}"/></xsl:for-each>
      <xsl:call-template name="rest">
        <xsl:with-param name="read" select="' type length limit null unsigned key default comment '"/>
        <xsl:with-param name="own" select="' charset collate '"/>
      </xsl:call-template>
    </field>
  </xsl:template>
</xsl:stylesheet>
