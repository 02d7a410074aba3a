<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a schema.yml in either syntax into the tree of a schema.xml, as symfony does. Names and conventions that need
     the whole file are left to scripts/propel/yaml/conventions.ts. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="values.xsl"/>
  <xsl:import href="columns.xsl"/>
  <xsl:import href="sections.xsl"/>

  <xsl:variable name="sections" select="' behaviors propel_behaviors inheritance nestedSet foreignKeys indexes uniques vendor '"/>

  <xsl:template match="/document">
    <document>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates select="map" mode="root"/>
    </document>
  </xsl:template>

  <!-- The syntax of tables: the connection is the one key at the top. -->
  <xsl:template match="map" mode="root">
    <database name="{*/@key}" _at="{@_at}">
      <xsl:if test="not(*)"><xsl:attribute name="name">propel</xsl:attribute></xsl:if>
      <xsl:apply-templates select="*/map[@key = '_attributes']/*" mode="attribute"/>
      <xsl:apply-templates select="*/map[@key = '_attributes']/*" mode="check"/>
      <xsl:apply-templates select="*/map[@key = '_propel_behaviors']" mode="propel_behaviors"/>
      <xsl:for-each select="*/*[not(starts-with(@key, '_'))]">
        <table name="{@key}" _at="{@_at}">
          <xsl:call-template name="table">
            <xsl:with-param name="settings" select="map[@key = '_attributes']/*"/>
            <xsl:with-param name="body" select="."/>
            <xsl:with-param name="outer" select="*[false()]"/>
          </xsl:call-template>
        </table>
      </xsl:for-each>
    </database>
  </xsl:template>

  <!-- The syntax of classes. -->
  <xsl:template match="map[*/@key = 'classes']" mode="root">
    <xsl:variable name="connection" select="value[@key = 'connection'][. != '']"/>
    <xsl:variable name="settings" select="*[@key != 'connection' and @key != 'classes' and @key != 'propel_behaviors']"/>
    <database name="{$connection}" _syntax="classes">
      <xsl:if test="not($connection)"><xsl:attribute name="name">propel</xsl:attribute></xsl:if>
      <xsl:call-template name="markers"/>
      <xsl:apply-templates select="$settings" mode="attribute"/>
      <xsl:apply-templates select="$settings" mode="check"/>
      <xsl:apply-templates select="map[@key = 'propel_behaviors']" mode="propel_behaviors"/>
      <xsl:for-each select="map[@key = 'classes']/*">
        <table name="{value[@key = 'tableName']}" _name="{@key}">
          <xsl:call-template name="markers"/>
          <xsl:call-template name="table">
            <xsl:with-param name="settings"
                select="*[not(contains(concat($sections, 'columns tableName '), concat(' ', @key, ' ')))]"/>
            <xsl:with-param name="body" select="*[@key = 'columns']"/>
            <xsl:with-param name="outer" select="*[contains($sections, concat(' ', @key, ' '))][*]"/>
          </xsl:call-template>
        </table>
      </xsl:for-each>
    </database>
  </xsl:template>

  <!-- A section stands either among the columns, with an underscore, or in the class. `outer` has the latter. -->
  <xsl:template name="table">
    <xsl:param name="settings"/>
    <xsl:param name="body"/>
    <xsl:param name="outer"/>
    <xsl:variable name="inner" select="$body/*[starts-with(@key, '_')][not(substring(@key, 2) = $outer/@key)]"/>
    <xsl:variable name="all" select="$inner | $outer"/>
    <xsl:variable name="tree" select="$all[@key = '_nestedSet' or @key = 'nestedSet']"/>
    <xsl:attribute name="_sections">
      <xsl:for-each select="$all"><xsl:value-of select="concat(' ', @key, ' ')"/></xsl:for-each>
    </xsl:attribute>
    <xsl:apply-templates select="$settings" mode="attribute"/>
    <xsl:if test="$tree"><xsl:attribute name="treeMode">NestedSet</xsl:attribute></xsl:if>
    <xsl:apply-templates select="$settings" mode="check"/>
    <xsl:for-each select="$body[self::list[*] or self::value[. != '']]">
      <report severity="error" code="BAD_DEFINITION" at="{@_at}" hint="Write each column as a key below it.">
        <xsl:value-of select="concat('symfony expects a map under ', @key, '.')"/>
      </report>
    </xsl:for-each>
    <xsl:apply-templates select="$body/self::map/*[not(starts-with(@key, '_'))]" mode="column">
      <xsl:with-param name="tree" select="$tree"/>
      <xsl:with-param name="inheritance" select="$all[@key = '_inheritance' or @key = 'inheritance']"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$all" mode="section"/>
  </xsl:template>
</xsl:stylesheet>
