<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the entries of `indexes`, `events` and `behaviors` into indexes, callbacks and behaviors. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="index">
    <index name="{@key}">
      <xsl:apply-templates select="*[@key = 'unique']" mode="flag"/>
      <xsl:copy-of select="@_at"/>
      <xsl:apply-templates select="*[@key = 'unique']" mode="expect-flag"/>
      <xsl:apply-templates select="self::*[not(list[@key = 'columns']/value)]" mode="refuse">
        <xsl:with-param name="fault" select="'needs a list of columns'"/>
        <xsl:with-param name="hint" select="concat('Write, for example, &quot;', @key, ': { columns: [title] }&quot;.')"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="list[@key = 'columns']/*" mode="expect-value"/>
      <xsl:call-template name="only-keys"><xsl:with-param name="known" select="' columns unique '"/></xsl:call-template>
      <xsl:for-each select="list[@key = 'columns']/value"><index-column name="{.}" _at="{@_at}"/></xsl:for-each>
    </index>
  </xsl:template>

  <xsl:template match="*" mode="event">
    <xsl:apply-templates select="self::map[*]" mode="refuse">
      <xsl:with-param name="fault" select="'has to be a list of methods'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="self::list/*" mode="expect-value"/>
    <xsl:for-each select="self::value[not(@type = 'null')]">
      <callback event="{@key}" method="{.}" _shape="value" _at="{@_at}"/>
    </xsl:for-each>
    <xsl:for-each select="self::list/value"><callback event="{../@key}" method="{.}" _at="{@_at}"/></xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="behaviors">
    <xsl:apply-templates select="self::map[*] | self::value[not(@type = 'null')]" mode="refuse">
      <xsl:with-param name="fault" select="'has to be a list'"/>
      <xsl:with-param name="hint" select="'Each item is a name, or a map with &quot;class&quot; and &quot;options&quot;.'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="self::list/*" mode="behavior"/>
  </xsl:template>

  <xsl:template match="*" mode="behavior">
    <xsl:variable name="class" select="self::value[not(@type)] | value[@key = 'class'][not(@type)]"/>
    <xsl:variable name="name" select="ormshift:without-prefix($class, '\')"/>
    <xsl:variable name="namespace" select="'Doctrator\Behavior\'"/>
    <xsl:apply-templates select="self::*[not($class)]" mode="refuse">
      <xsl:with-param name="fault" select="'names no behavior'"/>
      <xsl:with-param name="hint" select="'Write a name, or a map with &quot;class&quot; and &quot;options&quot;.'"/>
    </xsl:apply-templates>
    <xsl:if test="$class">
      <behavior name="{ormshift:without-prefix($name, $namespace)}"
          extension="Doctrator" _name="{$class}" _shape="{name()}" _at="{$class/@_at}">
        <xsl:apply-templates select="*[@key = 'options']" mode="expect-map"/>
        <xsl:call-template name="only-keys"><xsl:with-param name="known" select="' class options '"/></xsl:call-template>
        <xsl:apply-templates select="map[@key = 'options']/*" mode="carry"/>
      </behavior>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
