<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a column of a schema.yml into a column element, followed by its foreign key, index and sequence. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="key-settings"
      select="' foreignClass foreignTable foreignReference fkPhpName refPhpName fkRefPhpName fkSkipSql onDelete onUpdate '"/>

  <xsl:template match="*" mode="column">
    <xsl:param name="tree"/>
    <xsl:param name="inheritance"/>
    <xsl:variable name="name" select="string(@key)"/>
    <xsl:variable name="type" select="self::value[. != ''] | value[@key = 'type']"/>
    <xsl:variable name="size" select="substring-before(substring-after($type, 'varchar('), ')')"/>
    <xsl:variable name="settings"
        select="self::map/*[not(contains(concat($key-settings, 'index unique sequence inheritance vendor '), concat(' ', @key, ' ')))]"/>
    <xsl:variable name="subclasses"
        select="map[@key = 'inheritance']/* | $inheritance[value[@key = 'column'] = $name]/*[@key = 'classes']/*"/>
    <column name="{$name}">
      <xsl:call-template name="markers"/>
      <xsl:if test="not($type or *)"><xsl:attribute name="_bare">true</xsl:attribute></xsl:if>
      <xsl:if test="self::value and $type"><xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute></xsl:if>
      <xsl:apply-templates select="$settings[@key != 'name']" mode="attribute"/>
      <xsl:if test="$size != ''">
        <xsl:attribute name="type">varchar</xsl:attribute>
        <xsl:attribute name="size"><xsl:value-of select="$size"/></xsl:attribute>
        <xsl:attribute name="_compact">true</xsl:attribute>
      </xsl:if>
      <xsl:if test="$tree/value[@key = 'left'] = $name"><xsl:attribute name="nestedSetLeftKey">true</xsl:attribute></xsl:if>
      <xsl:if test="$tree/value[@key = 'right'] = $name"><xsl:attribute name="nestedSetRightKey">true</xsl:attribute></xsl:if>
      <xsl:if test="$tree/value[@key = 'scope'] = $name"><xsl:attribute name="treeScopeKey">true</xsl:attribute></xsl:if>
      <xsl:if test="$subclasses"><xsl:attribute name="inheritance">single</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$settings" mode="check"/>
      <xsl:apply-templates select="$subclasses" mode="subclass"/>
      <xsl:for-each select="map[@key = 'vendor']"><xsl:call-template name="vendor"/></xsl:for-each>
      <xsl:for-each select="*[@key = 'unique']">
        <xsl:call-template name="ignored"><xsl:with-param name="hint" select="'Write index: unique.'"/></xsl:call-template>
      </xsl:for-each>
      <xsl:for-each select="*[@key = 'size'][$size != '']">
        <xsl:call-template name="ignored"><xsl:with-param name="hint" select="'The type has a size too.'"/></xsl:call-template>
      </xsl:for-each>
    </column>
    <xsl:call-template name="column-key"/>
    <xsl:apply-templates select="value[@key = 'index'][not(@type = 'null')]" mode="column-index"/>
    <xsl:for-each select="value[@key = 'sequence'][. != '']">
      <id-method-parameter value="{.}" _at="{@_at}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="subclass">
    <inheritance key="{@key}" class="{self::value | value[@key = 'phpName']}" _at="{@_at}">
      <xsl:if test="not(@key)"><xsl:attribute name="key"><xsl:value-of select="position() - 1"/></xsl:attribute></xsl:if>
      <xsl:apply-templates select="value[@key = 'package']" mode="attribute"/>
    </inheritance>
  </xsl:template>

  <xsl:template name="column-key">
    <xsl:variable name="set" select="value[contains($key-settings, concat(' ', @key, ' '))][. != '']"/>
    <xsl:choose>
      <xsl:when test="$set[@key = 'foreignTable' or @key = 'foreignClass']">
        <foreign-key _inline="true">
          <xsl:call-template name="markers"/>
          <xsl:for-each select="$set[@key = 'fkPhpName']">
            <xsl:attribute name="phpName"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
          <xsl:for-each select="$set[@key = 'fkRefPhpName']">
            <xsl:attribute name="refPhpName"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
          <xsl:for-each select="$set[@key = 'fkSkipSql']">
            <xsl:attribute name="skipSql"><xsl:call-template name="text"/></xsl:attribute>
          </xsl:for-each>
          <xsl:apply-templates select="$set[not(starts-with(@key, 'fk') or @key = 'foreignReference')]" mode="attribute"/>
          <reference local="{@key}" foreign="{$set[@key = 'foreignReference']}" _at="{@_at}"/>
        </foreign-key>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="$set">
          <xsl:call-template name="ignored"><xsl:with-param name="hint" select="'Add foreignTable.'"/></xsl:call-template>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Any other value makes an index, even false. -->
  <xsl:template match="value" mode="column-index">
    <index _at="{@_at}"><index-column name="{../@key}" _at="{@_at}"/></index>
  </xsl:template>

  <xsl:template match="value[. = 'unique']" mode="column-index">
    <unique _at="{@_at}"><unique-column name="{../@key}" _at="{@_at}"/></unique>
  </xsl:template>
</xsl:stylesheet>
