<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the sections of a table into Propel's elements. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- These are read together with the table or its columns. -->
  <xsl:template mode="section"
      match="*[@key = '_attributes' or @key = '_nestedSet' or @key = 'nestedSet' or @key = '_inheritance' or @key = 'inheritance']"/>

  <xsl:template match="*" mode="section">
    <xsl:call-template name="ignored"><xsl:with-param name="hint" select="'Check its spelling.'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="*[@key = '_vendor' or @key = 'vendor']" mode="section">
    <xsl:call-template name="vendor"/>
  </xsl:template>

  <!-- The behaviors of symfony itself become one serialized attribute, which the script writes. -->
  <xsl:template match="*[@key = '_behaviors' or @key = 'behaviors']" mode="section">
    <mixins><xsl:copy-of select="."/></mixins>
  </xsl:template>

  <xsl:template match="*[@key = '_propel_behaviors' or @key = 'propel_behaviors']" mode="section">
    <xsl:apply-templates select="self::map" mode="propel_behaviors"/>
  </xsl:template>

  <xsl:template match="map" mode="propel_behaviors">
    <xsl:for-each select="*">
      <behavior name="{@key}" _at="{@_at}"><xsl:apply-templates select="self::map/*" mode="parameter"/></behavior>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*[@key = '_indexes' or @key = 'indexes' or @key = '_uniques' or @key = 'uniques']" mode="section">
    <xsl:variable name="tag">
      <xsl:choose>
        <xsl:when test="contains(@key, 'unique')">unique</xsl:when>
        <xsl:otherwise>index</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:for-each select="*">
      <xsl:element name="{$tag}">
        <xsl:attribute name="name">
          <xsl:value-of select="@key"/>
          <xsl:if test="not(@key)"><xsl:value-of select="position() - 1"/></xsl:if>
        </xsl:attribute>
        <xsl:copy-of select="@_at"/>
        <xsl:for-each select="value">
          <xsl:element name="{$tag}-column">
            <xsl:attribute name="name"><xsl:value-of select="substring-before(concat(., '('), '(')"/></xsl:attribute>
            <xsl:if test="contains(., '(')">
              <xsl:attribute name="size"><xsl:value-of select="substring-before(substring-after(., '('), ')')"/></xsl:attribute>
            </xsl:if>
            <xsl:copy-of select="@_at"/>
          </xsl:element>
        </xsl:for-each>
      </xsl:element>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*[@key = '_foreignKeys' or @key = 'foreignKeys']" mode="section">
    <xsl:for-each select="*">
      <foreign-key _listed="{@key}">
        <xsl:call-template name="markers"/>
        <xsl:if test="translate(@key, '0123456789', '') != ''">
          <xsl:attribute name="name"><xsl:value-of select="@key"/></xsl:attribute>
        </xsl:if>
        <xsl:apply-templates select="value[not(@type)]" mode="attribute"/>
        <xsl:for-each select="value[@type]">
          <xsl:call-template name="ignored"><xsl:with-param name="hint" select="'Put its value in quotes.'"/></xsl:call-template>
        </xsl:for-each>
        <xsl:for-each select="*[@key = 'references']/*">
          <reference local="{value[@key = 'local']}" foreign="{value[@key = 'foreign']}" _at="{@_at}"/>
        </xsl:for-each>
      </foreign-key>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
