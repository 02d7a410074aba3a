<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the entries of the id block into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="id">
    <xsl:variable name="marker" select="value[@key = 'associationKey']"/>
    <xsl:choose>
      <xsl:when test="not($marker/@type = 'boolean' and $marker = 'true')">
        <xsl:call-template name="id-field"/>
      </xsl:when>
      <xsl:when test="@key = ../../*[@key = 'oneToOne' or @key = 'manyToOne']/*/@key">
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="keys" select="' associationKey '"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="where" select="'as a key, without a oneToOne or manyToOne of that name'"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="id-field">
    <xsl:variable name="keys" select="' type column length columnDefinition '"/>
    <xsl:variable name="sequence" select="*[@key = 'sequenceGenerator'][not(self::value)]"/>
    <xsl:variable name="custom" select="*[@key = 'customIdGenerator'][not(self::value)]"/>
    <!-- Doctrine's own exporter wrote these keys. The driver ignores them here, but they are true of any id. -->
    <xsl:variable name="restated" select="value[@type = 'boolean']
        [(@key = 'id' and . = 'true') or ((@key = 'nullable' or @key = 'associationKey') and . = 'false')]"/>
    <field name="{@key}" primary="true" _at="{@_at}">
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
      <xsl:apply-templates select="*[@key = 'options']/value" mode="lifted"/>
      <xsl:apply-templates select="*[@key = 'generator'][not(self::value)]" mode="generator"/>
      <xsl:for-each select="$sequence">
        <sequence _at="{@_at}">
          <xsl:call-template name="read">
            <xsl:with-param name="keys" select="' sequenceName allocationSize initialValue '"/>
          </xsl:call-template>
        </sequence>
      </xsl:for-each>
      <xsl:apply-templates select="$custom[$sequence]" mode="ignored">
        <xsl:with-param name="where" select="'beside &quot;sequenceGenerator&quot;'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$restated" mode="idle"/>
      <xsl:apply-templates select="*[@key = 'gedmo'][*]" mode="gedmo">
        <xsl:with-param name="behaviors" select="$gedmo-on-yaml-id"/>
      </xsl:apply-templates>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys">
          <xsl:value-of select="$keys"/>
          <xsl:for-each select="$restated"><xsl:value-of select="concat(@key, ' ')"/></xsl:for-each>
        </xsl:with-param>
        <xsl:with-param name="blocks" select="' options generator sequenceGenerator customIdGenerator gedmo '"/>
        <xsl:with-param name="own" select="$custom[not($sequence)]"/>
        <xsl:with-param name="options"
            select="*[@key = 'options']/*[not(self::value and contains($lifted, concat(' ', @key, ' ')))]"/>
      </xsl:call-template>
    </field>
  </xsl:template>

  <xsl:template match="*" mode="generator">
    <xsl:attribute name="generator">
      <xsl:value-of select="translate(value[@key = 'strategy'], $lower-case, $upper-case)"/>
    </xsl:attribute>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="keys" select="' strategy '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="*[@key = 'customIdGenerator']" mode="own">
    <attribute name="custom-generator" _at="{@_at}">
      <xsl:for-each select="value[@key = 'class']"><xsl:call-template name="absolute-class-name"/></xsl:for-each>
    </attribute>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="keys" select="' class '"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
