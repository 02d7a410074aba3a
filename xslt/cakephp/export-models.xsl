<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into one model class for each entity. Every name is spelled out, so none rests on
     inflection. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="/model">
    <classes><xsl:apply-templates select="module/entity"/></classes>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="stated" select="orm-attributes/attribute[@name = 'primaryKey']"/>
    <xsl:variable name="key" select="field[@primary = 'true']"/>
    <xsl:variable name="owning" select="association[@kind = 'many-to-one' or (@kind = 'one-to-one' and @inversed-by)]"/>
    <class name="{@name}" extends="AppModel" table="{@table}">
      <xsl:if test="association or $stated"><xsl:attribute name="needed">true</xsl:attribute></xsl:if>
      <property name="useTable"><default><value><xsl:value-of select="@table"/></value></default></property>
      <xsl:for-each select="$stated | $key[not($stated or $key[2])]/@name[. != 'id']">
        <property name="primaryKey"><default><value><xsl:value-of select="."/></value></default></property>
      </xsl:for-each>
      <xsl:call-template name="relations">
        <xsl:with-param name="type" select="'belongsTo'"/>
        <xsl:with-param name="relations" select="$owning"/>
      </xsl:call-template>
      <xsl:call-template name="relations">
        <xsl:with-param name="type" select="'hasOne'"/>
        <xsl:with-param name="relations" select="association[@kind = 'one-to-one' and not(@inversed-by)]"/>
      </xsl:call-template>
      <xsl:call-template name="relations">
        <xsl:with-param name="type" select="'hasMany'"/>
        <xsl:with-param name="relations" select="association[@kind = 'one-to-many']"/>
      </xsl:call-template>
      <xsl:call-template name="relations">
        <xsl:with-param name="type" select="'hasAndBelongsToMany'"/>
        <xsl:with-param name="relations" select="association[@kind = 'many-to-many']"/>
      </xsl:call-template>
    </class>
  </xsl:template>

  <xsl:template name="relations">
    <xsl:param name="type"/>
    <xsl:param name="relations"/>
    <xsl:if test="$relations">
      <property name="{$type}"><default><array _style="block"><xsl:apply-templates select="$relations"/></array></default></property>
    </xsl:if>
  </xsl:template>

  <xsl:template match="association">
    <array key="{@name}" _style="block">
      <value key="className"><xsl:value-of select="ormshift:if(not(@_target), @target, @_target)"/></value>
      <xsl:for-each select="join-table"><value key="joinTable"><xsl:value-of select="@name"/></value></xsl:for-each>
      <xsl:for-each select="(join-column | join-table/join-column)[1]">
        <value key="foreignKey"><xsl:value-of select="@name"/></value>
      </xsl:for-each>
      <xsl:for-each select="join-table/inverse-join-column[1]">
        <value key="associationForeignKey"><xsl:value-of select="@name"/></value>
      </xsl:for-each>
      <xsl:if test="@cascade = 'remove'"><value key="dependent" type="boolean">true</value></xsl:if>
      <xsl:apply-templates select="orm-attributes/attribute"/>
    </array>
  </xsl:template>

  <xsl:template match="attribute">
    <xsl:variable name="list" select="attribute or @type = 'array'"/>
    <xsl:element name="{ormshift:if($list, 'array', 'value')}">
      <xsl:if test="@name"><xsl:attribute name="key"><xsl:value-of select="@name"/></xsl:attribute></xsl:if>
      <xsl:if test="not($list)"><xsl:copy-of select="@type | @constant"/><xsl:value-of select="."/></xsl:if>
      <xsl:apply-templates select="attribute"/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
