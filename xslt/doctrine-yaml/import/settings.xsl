<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the scalar keys of a mapping into the model's attributes, cast as the driver casts them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="model-names" select="concat(' columnDefinition=column-definition enumType=enum-type',
      ' targetEntity=target mappedBy=mapped-by inversedBy=inversed-by indexBy=index-by orphanRemoval=orphan-removal',
      ' referencedColumnName=references onDelete=on-delete',
      ' sequenceName=name allocationSize=allocation-size initialValue=initial-value ')"/>

  <!-- One attribute for each of $keys that the current mapping sets. To the driver, null is not set. -->
  <xsl:template name="settings">
    <xsl:param name="keys"/>
    <xsl:apply-templates mode="setting"
        select="value[contains($keys, concat(' ', @key, ' '))][not(@type = 'null' or contains(@key, ' '))]"/>
  </xsl:template>

  <xsl:template match="value" mode="setting">
    <xsl:choose>
      <xsl:when test="@key = 'type'"><xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute></xsl:when>
      <!-- These are named alike in the model, and need no cast. -->
      <xsl:when test="(@type = 'boolean' and contains('nullable unique', @key))
          or (@type = 'integer' and contains('length precision scale', @key))
          or (not(@type) and contains('column name table schema fetch region', @key))">
        <xsl:attribute name="{@key}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="cast-setting"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="cast-setting">
    <xsl:variable name="renamed" select="substring-before(substring-after($model-names, concat(' ', @key, '=')), ' ')"/>
    <xsl:attribute name="{ormshift:if($renamed = '', @key, $renamed)}">
      <xsl:choose>
        <xsl:when test="@key = 'targetEntity' or @key = 'class'"><xsl:call-template name="full-class-name"/></xsl:when>
        <xsl:when test="@key = 'enumType'"><xsl:call-template name="absolute-class-name"/></xsl:when>
        <xsl:when test="contains('nullable unique orphanRemoval', @key)">
          <xsl:call-template name="php-boolean"/>
        </xsl:when>
        <xsl:when test="@type = 'boolean'"><xsl:if test=". = 'true'">1</xsl:if></xsl:when>
        <xsl:when test="@key = 'onDelete' or @key = 'usage'">
          <xsl:value-of select="translate(., $lower-case, $upper-case)"/>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <!-- The whole of a mapping that holds only scalars. -->
  <xsl:template name="read">
    <xsl:param name="keys"/>
    <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
    <xsl:call-template name="rest"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
  </xsl:template>

  <!-- Markers that record how an entry was written: in a list or a mapping, and named by its key or inside. -->
  <xsl:template name="entry-markers">
    <xsl:copy-of select="@_at"/>
    <xsl:if test="not(@key)"><xsl:attribute name="_listed">true</xsl:attribute></xsl:if>
    <xsl:if test="@key and (value[@key = 'name'][not(@type = 'null')] or translate(@key, '0123456789', '') = '')">
      <xsl:attribute name="_key"><xsl:value-of select="@key"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- Any YAML value as a typed attribute. -->
  <xsl:template match="*" mode="value">
    <attribute>
      <xsl:if test="@key"><xsl:attribute name="name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@type | @_at"/>
      <xsl:if test="not(self::value or *)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
      <xsl:if test="self::value and not(@type = 'null')"><xsl:value-of select="."/></xsl:if>
      <xsl:apply-templates select="*" mode="value"/>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
