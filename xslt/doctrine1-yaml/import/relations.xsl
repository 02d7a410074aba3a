<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a relation into an association. Its join-column has local and foreign, whichever side holds the foreign
     key. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="relation">
    <xsl:variable name="alias" select="value[@key = 'alias'][. != '']"/>
    <xsl:variable name="class" select="value[@key = 'class'][. != '']"/>
    <xsl:variable name="foreign-type" select="value[@key = 'foreignType'][. != '']"/>
    <xsl:variable name="kind">
      <xsl:choose>
        <xsl:when test="value[@key = 'refClass'][. != '']">many-to-many</xsl:when>
        <xsl:when test="value[@key = 'type'][. != '' and . != 'one']">one-to-many</xsl:when>
        <xsl:when test="$foreign-type = 'one'">one-to-one</xsl:when>
        <xsl:otherwise>many-to-one</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="other-side" select="value[@key = 'foreignAlias'][. != '']"/>
    <xsl:variable name="columns" select="value[@key = 'local' or @key = 'foreign'][. != '']"/>
    <xsl:variable name="actions" select="value[@key = 'onDelete' or @key = 'onUpdate'][. != '']"/>
    <xsl:variable name="cascade" select="list[@key = 'cascade'][count(*) = 1][value = 'delete']"/>
    <association name="{ormshift:if(not($alias), @key, $alias)}" kind="{$kind}" target="{ormshift:if(not($class), @key, $class)}">
      <xsl:if test="$alias"><xsl:attribute name="_name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:for-each select="$other-side[$kind = 'one-to-many']">
        <xsl:attribute name="mapped-by"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$other-side[$kind != 'one-to-many']">
        <xsl:attribute name="inversed-by"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="$cascade"><xsl:attribute name="cascade">remove</xsl:attribute></xsl:if>
      <xsl:apply-templates select="value[@key = 'foreignKeyName']" mode="text"/>
      <xsl:call-template name="markers"/>
      <xsl:call-template name="expect-map"/>
      <!-- A mapped side without a join-column is one that Doctrine adds by itself. -->
      <xsl:if test="$columns or $actions or ($other-side and $kind = 'one-to-many')">
        <join-column _at="{@_at}">
          <xsl:apply-templates select="$columns" mode="text"/>
          <xsl:apply-templates select="$actions" mode="action"/>
        </join-column>
      </xsl:if>
      <xsl:call-template name="extras">
        <xsl:with-param name="read">
          <xsl:text> alias class type foreignAlias foreignKeyName onDelete onUpdate </xsl:text>
          <xsl:for-each select="$columns | $cascade | $foreign-type[(. = 'one') = starts-with($kind, 'one')]">
            <xsl:value-of select="concat(@key, ' ')"/>
          </xsl:for-each>
        </xsl:with-param>
        <xsl:with-param name="known" select="concat(' key refClass local foreign foreignClass foreignType autoComplete',
            ' cascade equal owningSide refClassRelationAlias orderBy ')"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template match="value" mode="action">
    <xsl:variable name="name"><xsl:call-template name="model-name"/></xsl:variable>
    <xsl:attribute name="{$name}"><xsl:value-of select="translate(., $lower, $upper)"/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
