<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Doctrine 1 schema files into the abstract model. What Doctrine infers is left to
     scripts/doctrine1/spell-out. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="import/values.xsl"/>
  <xsl:import href="import/columns.xsl"/>
  <xsl:import href="import/relations.xsl"/>
  <xsl:import href="import/indexes.xsl"/>

  <xsl:variable name="globals"
      select="' connection attributes templates actAs options package package_custom_path inheritance detect_relations '"/>

  <xsl:template match="/model">
    <model><xsl:apply-templates select="module"/></model>
  </xsl:template>

  <xsl:template match="module">
    <module name="{@name}" path="{@path}">
      <xsl:for-each select="document/map">
        <xsl:variable name="shared" select="*[contains($globals, concat(' ', @key, ' '))]"/>
        <xsl:call-template name="act-as"/>
        <xsl:if test="$shared[@key != 'actAs']">
          <orm-attributes><xsl:apply-templates select="$shared[@key != 'actAs']" mode="carry"/></orm-attributes>
        </xsl:if>
        <xsl:apply-templates select="*[not(contains($globals, concat(' ', @key, ' ')))]" mode="class"/>
      </xsl:for-each>
    </module>
  </xsl:template>

  <xsl:template match="*" mode="class">
    <xsl:variable name="class" select="value[@key = 'className'][. != '']"/>
    <xsl:variable name="comment" select="map[@key = 'options']/value[@key = 'comment'][not(@type = 'null')]"/>
    <xsl:variable name="parent" select="map[@key = 'inheritance']/value[@key = 'extends'][. != '']"/>
    <entity name="{ormshift:if(not($class), @key, $class)}">
      <xsl:if test="$class"><xsl:attribute name="_name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:apply-templates select="value[@key = 'tableName'][. != '']" mode="text"/>
      <xsl:apply-templates select="$parent" mode="text"/>
      <xsl:apply-templates select="value[@key = 'abstract']" mode="flag"/>
      <xsl:apply-templates select="$comment" mode="text"/>
      <xsl:copy-of select="@_at"/>
      <xsl:call-template name="act-as"/>
      <xsl:call-template name="expect-map"/>
      <xsl:for-each select="*[@key = 'columns' or @key = 'relations']"><xsl:call-template name="expect-map"/></xsl:for-each>
      <xsl:apply-templates select="map[@key = 'columns']/*" mode="column"/>
      <xsl:apply-templates select="map[@key = 'relations']/*" mode="relation"/>
      <xsl:apply-templates select="*[@key = 'indexes']/*" mode="index"/>
      <xsl:call-template name="extras">
        <xsl:with-param name="nulls" select="$globals"/>
        <xsl:with-param name="read">
          <xsl:text> className tableName abstract columns relations indexes </xsl:text>
          <!-- An empty actAs is carried along, because it turns off the actAs at the top of the file. -->
          <xsl:if test="*[@key = 'actAs'][* or . != '']">actAs </xsl:if>
          <xsl:if test="$comment and count($comment/../*) = 1">options </xsl:if>
          <xsl:if test="$parent and count($parent/../*) = 1">inheritance </xsl:if>
        </xsl:with-param>
        <xsl:with-param name="known" select="concat($globals, 'listeners checks comment ')"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <!-- These two become attributes of the entity, so they are not carried along as well. -->
  <xsl:template match="document/map/map/map[@key = 'options']/value[@key = 'comment']" mode="carry"/>
  <xsl:template match="document/map/map/map[@key = 'inheritance']/value[@key = 'extends']" mode="carry"/>

  <!-- One name, a list of names, or a map of names to options. -->
  <xsl:template name="act-as">
    <xsl:for-each select="*[@key = 'actAs'][not(@type = 'null')]">
      <xsl:attribute name="_act-as"><xsl:value-of select="name()"/></xsl:attribute>
      <xsl:for-each select="self::value | self::list/value">
        <behavior name="{.}" _at="{@_at}"/>
      </xsl:for-each>
      <xsl:for-each select="self::map/*">
        <behavior name="{@key}" _at="{@_at}"><xsl:apply-templates select="*" mode="carry"/></behavior>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
