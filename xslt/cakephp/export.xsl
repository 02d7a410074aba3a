<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into CakeSchema classes. What a schema cannot name is left out, and found when it is read
     back. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="vocabulary.xsl"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/document">
        <document path="{@path}">
          <php _style="long" _indent="tab">
            <class name="{../@_class}" extends="CakeSchema">
              <xsl:for-each select="../orm-attributes/attribute[@name = 'connection']">
                <property name="connection"><default><value><xsl:value-of select="."/></value></default></property>
              </xsl:for-each>
              <xsl:apply-templates
                  select="entity[not(contains($own-properties, concat(' ', @table, ' ')) or starts-with(@table, '_'))]"/>
            </class>
          </php>
        </document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="key" select="field[@primary = 'true']"/>
    <xsl:variable name="parameters" select="orm-attributes/attribute[contains(' charset collate engine ', concat(' ', @name, ' '))]"/>
    <property name="{@table}" _was="{@_property}">
      <default>
        <array _style="block">
          <xsl:apply-templates select="field[not(@name = 'indexes' or @name = 'tableParameters')]"/>
          <xsl:if test="$key or index">
            <array key="indexes" _style="block">
              <xsl:if test="$key">
                <array key="PRIMARY">
                  <xsl:call-template name="columns"><xsl:with-param name="columns" select="$key"/></xsl:call-template>
                  <value key="unique" type="integer">1</value>
                </array>
              </xsl:if>
              <xsl:apply-templates select="index[@name]"/>
            </array>
          </xsl:if>
          <xsl:if test="$parameters or @comment">
            <array key="tableParameters" _wrapper="true">
              <xsl:apply-templates select="$parameters"/>
              <xsl:apply-templates select="@comment"/>
            </array>
          </xsl:if>
        </array>
      </default>
    </property>
  </xsl:template>

  <xsl:template match="field">
    <array key="{@name}">
      <xsl:apply-templates select="@type"/>
      <xsl:for-each select="@nullable"><value key="null" type="boolean"><xsl:value-of select="."/></value></xsl:for-each>
      <xsl:for-each select="@default">
        <value key="default">
          <xsl:for-each select="../@default-type"><xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
          <xsl:value-of select="."/>
        </value>
      </xsl:for-each>
      <xsl:if test="@length or @precision">
        <value key="length">
          <xsl:if test="@_limit"><xsl:attribute name="key">limit</xsl:attribute></xsl:if>
          <xsl:if test="not(@precision)"><xsl:attribute name="type">integer</xsl:attribute></xsl:if>
          <xsl:if test="@precision"><xsl:value-of select="concat(@precision, ',', ormshift:if(not(@scale), '0', @scale))"/></xsl:if>
          <xsl:value-of select="@length[not(../@precision)]"/>
        </value>
      </xsl:if>
      <xsl:for-each select="@unsigned"><value key="unsigned" type="boolean"><xsl:value-of select="."/></value></xsl:for-each>
      <!-- 'key' => 'primary' makes an integer auto-increment, but only if no other column of the table has it. -->
      <xsl:if test="@generator != 'NONE' or (@primary = 'true' and not(../field/@generator != 'NONE' or @type = 'integer' or @type = 'biginteger'
          or count(../field[@primary = 'true']) > 1))">
        <value key="key">primary</value>
      </xsl:if>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'charset' or @name = 'collate']"/>
      <xsl:apply-templates select="@comment"/>
    </array>
  </xsl:template>

  <xsl:template match="index">
    <array key="{@name}">
      <xsl:call-template name="columns"><xsl:with-param name="columns" select="index-column"/></xsl:call-template>
      <value key="unique" type="integer"><xsl:value-of select="number(@unique = 'true')"/></value>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'type']"/>
      <xsl:if test="index-column/@length">
        <array key="length">
          <xsl:for-each select="index-column[@length]">
            <value key="{@name}" type="integer"><xsl:value-of select="@length"/></value>
          </xsl:for-each>
        </array>
      </xsl:if>
    </array>
  </xsl:template>

  <xsl:template name="columns">
    <xsl:param name="columns"/>
    <xsl:if test="count($columns) = 1"><value key="column"><xsl:value-of select="$columns/@name"/></value></xsl:if>
    <xsl:if test="count($columns) != 1">
      <array key="column"><xsl:for-each select="$columns"><value><xsl:value-of select="@name"/></value></xsl:for-each></array>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*"><value key="{name()}"><xsl:value-of select="."/></value></xsl:template>

  <xsl:template match="attribute"><value key="{@name}"><xsl:value-of select="."/></value></xsl:template>
</xsl:stylesheet>
