<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns CakeSchema classes into the abstract model. Beside each document, a `table` holds what the models say of
     one. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="vocabulary.xsl"/>
  <xsl:import href="import-columns.xsl"/>
  <xsl:import href="import-relations.xsl"/>
  <xsl:include href="import-rest.xsl"/>

  <xsl:template match="/model">
    <model><xsl:apply-templates select="module"/></model>
  </xsl:template>

  <xsl:template match="module">
    <xsl:variable name="classes" select="document/php/class[@extends = 'CakeSchema']"/>
    <module name="{@name}" path="{@path}">
      <xsl:for-each select="$classes[1]">
        <xsl:attribute name="_class"><xsl:value-of select="@name"/></xsl:attribute>
        <xsl:for-each select="property[@name = 'connection']/default/value[not(@type)]">
          <orm-attributes><attribute name="connection" _at="{@_at}"><xsl:value-of select="."/></attribute></orm-attributes>
        </xsl:for-each>
        <xsl:apply-templates select="property[default] | method[@name = '__construct']"/>
      </xsl:for-each>
      <xsl:for-each select="$classes[position() > 1]">
        <report severity="loss" code="UNREAD_CODE" at="{@_at}" hint="Give it a file of its own.">
          <xsl:value-of select="@name"/> is not read, as the file has a schema class before it.
        </report>
      </xsl:for-each>
    </module>
  </xsl:template>

  <xsl:template match="method">
    <report severity="loss" code="UNREAD_CODE" at="{@_at}" hint="PHP is never run. Declare each table as a property.">
      The tables and columns that the constructor may add are not read.
    </report>
  </xsl:template>

  <xsl:template match="property">
    <xsl:choose>
      <xsl:when test="contains($own-properties, concat(' ', @name, ' ')) or starts-with(@name, '_') or @static">
        <report severity="none" at="{@_at}"/>
      </xsl:when>
      <xsl:when test="default/array/*"><xsl:apply-templates select="default/array" mode="table"/></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="." mode="unread"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="array" mode="table">
    <xsl:variable name="name" select="../../@name"/>
    <xsl:variable name="table" select="ancestor::module/table[@name = $name][1]"/>
    <xsl:variable name="entries" select="*[not(@key = following-sibling::*/@key)]"/>
    <xsl:variable name="columns" select="$entries[not(@key = 'indexes' or @key = 'tableParameters')]"/>
    <xsl:variable name="indexes" select="$entries[@key = 'indexes']/*"/>
    <xsl:variable name="parameters" select="$entries[@key = 'tableParameters']/*"/>
    <xsl:variable name="marked" select="$columns[value[@key = 'key'] = 'primary']"/>
    <xsl:variable name="primary" select="$indexes[@key = 'PRIMARY']"/>
    <!-- A column with 'key' => 'primary' is the key only if no other has that, and there is no PRIMARY index. -->
    <xsl:variable name="key" select="$primary/value[@key = 'column'] | $primary/array[@key = 'column']/value
        | $marked[not($primary or $marked[2])]/@key"/>
    <entity name="{$table/@entity}" table="{$name}" _property="{$name}" _at="{../../@_at}">
      <xsl:for-each select="$parameters[@key = 'comment'][not(@type)]">
        <xsl:attribute name="comment"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$columns">
        <!-- The key's columns swap places among themselves, so that they stand in the order of the key. -->
        <xsl:variable name="place" select="count(preceding-sibling::*[@key = $key][not(@key = following-sibling::*/@key)]) + 1"/>
        <xsl:variable name="in-key" select="@key = $key"/>
        <xsl:apply-templates mode="column"
            select="self::*[not($in-key)] | $columns[$in-key and @key = $key[. = $columns/@key][$place]]">
          <xsl:with-param name="in-key" select="$in-key"/>
          <xsl:with-param name="alone" select="not($marked[2])"/>
        </xsl:apply-templates>
      </xsl:for-each>
      <xsl:apply-templates select="$table/*"/>
      <xsl:apply-templates select="$indexes[not(@key = 'PRIMARY')]" mode="index"/>
      <xsl:apply-templates select="$primary/*[not(@key = 'column' or @key = 'unique')]" mode="unread"/>
      <xsl:for-each select="$primary/*[@key = 'column' or @key = 'unique']"><report severity="none" at="{@_at}"/></xsl:for-each>
      <xsl:apply-templates select="*[@key = following-sibling::*/@key] | $key[not(. = $columns/@key)]" mode="ignored"/>
      <xsl:apply-templates select="$entries[@key = 'indexes' or @key = 'tableParameters'][@type = 'unknown']" mode="unread"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="entries" select="$parameters"/>
        <xsl:with-param name="read" select="' comment '"/>
        <xsl:with-param name="own" select="' charset collate engine '"/>
        <xsl:with-param name="more" select="$table/@primaryKey[not(count($key) = 1 and . = $key)]"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <xsl:template match="*" mode="index">
    <xsl:variable name="lengths" select="array[@key = 'length']/value"/>
    <index name="{@key}" _at="{@_at}">
      <xsl:if test="value[@key = 'unique'][not(@type = 'null' or . = '' or . = '0' or (@type = 'boolean' and . = 'false'))]">
        <xsl:attribute name="unique">true</xsl:attribute>
      </xsl:if>
      <xsl:for-each select="value[@key = 'column'] | array[@key = 'column']/value">
        <index-column name="{.}">
          <xsl:for-each select="$lengths[@key = current()][not(@type = 'null')]">
            <xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
        </index-column>
      </xsl:for-each>
      <xsl:apply-templates select="self::value" mode="unread"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="read" select="' column unique length '"/>
        <xsl:with-param name="own" select="' type '"/>
      </xsl:call-template>
    </index>
  </xsl:template>
</xsl:stylesheet>
