<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a class's indexes and inheritance into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="table">
    <xsl:apply-templates select="*[@key = 'indexes' or @key = 'uniqueConstraints']/*" mode="index"/>
    <xsl:call-template name="rest">
      <xsl:with-param name="keys" select="' name quoted schema '"/>
      <xsl:with-param name="blocks" select="' indexes uniqueConstraints options '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="*" mode="index">
    <xsl:variable name="unique" select="../@key = 'uniqueConstraints'"/>
    <index _at="{@_at}">
      <xsl:if test="translate(@key, '0123456789', '') != ''">
        <xsl:attribute name="name"><xsl:value-of select="@key"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="$unique"><xsl:attribute name="unique">true</xsl:attribute></xsl:if>
      <xsl:for-each select="*[@key = 'columns']/*"><index-column name="{.}"/></xsl:for-each>
      <xsl:for-each select="*[@key = 'fields']/*"><index-field name="{.}"/></xsl:for-each>
      <xsl:call-template name="rest">
        <xsl:with-param name="blocks" select="concat(' columns fields options ', ormshift:if(not($unique), 'flags ', ''))"/>
        <xsl:with-param name="own" select="*[@key = 'flags'][* and not($unique)]"/>
        <xsl:with-param name="options" select="*[@key = 'options']/*"/>
      </xsl:call-template>
    </index>
  </xsl:template>

  <xsl:template match="*[@key = 'flags']" mode="own">
    <attribute name="flags" _at="{@_at}">
      <xsl:for-each select="*"><attribute><xsl:value-of select="."/></attribute></xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="value" mode="inheritance">
    <xsl:variable name="keys" select="' type length columnDefinition enumType '"/>
    <inheritance _at="{@_at}">
      <xsl:attribute name="type"><xsl:call-template name="keyword"/></xsl:attribute>
      <xsl:for-each select="../*[@key = 'discriminatorColumn'][not(@type = 'null')]">
        <discriminator column="{value[@key = 'name']}" _at="{@_at}">
          <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
          <xsl:call-template name="rest">
            <xsl:with-param name="keys" select="concat($keys, 'name fieldName ')"/>
            <xsl:with-param name="owner" select="'discriminator'"/>
            <xsl:with-param name="blocks" select="' options '"/>
            <xsl:with-param name="options" select="*[@key = 'options']/*"/>
          </xsl:call-template>
        </discriminator>
      </xsl:for-each>
      <xsl:for-each select="../*[@key = 'discriminatorMap']/*">
        <subclass value="{ormshift:if(not(@key), position() - 1, @key)}" _at="{@_at}">
          <xsl:attribute name="class"><xsl:call-template name="full-class-name"/></xsl:attribute>
        </subclass>
      </xsl:for-each>
    </inheritance>
  </xsl:template>
</xsl:stylesheet>
