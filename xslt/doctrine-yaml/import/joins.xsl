<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns join tables and join columns into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="join-table">
    <xsl:variable name="keys" select="' name schema '"/>
    <join-table _at="{@_at}">
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
      <xsl:apply-templates select="*[@key = 'joinColumns']/*" mode="keyed-join-column"/>
      <xsl:apply-templates select="*[@key = 'inverseJoinColumns']/*" mode="keyed-join-column"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="$keys"/>
        <xsl:with-param name="blocks" select="' joinColumns inverseJoinColumns '"/>
      </xsl:call-template>
    </join-table>
  </xsl:template>

  <!-- Without a name inside, the key or index is the name. PHP takes "0" for no name. -->
  <xsl:template match="*" mode="keyed-join-column">
    <xsl:variable name="key">
      <xsl:value-of select="@key"/>
      <xsl:if test="not(@key)"><xsl:value-of select="count(preceding-sibling::*)"/></xsl:if>
    </xsl:variable>
    <xsl:element name="{ormshift:if(../@key = 'inverseJoinColumns', 'inverse-join-column', 'join-column')}">
      <xsl:if test="$key != '0' and not(value[@key = 'name'][not(@type = 'null')])">
        <xsl:attribute name="name"><xsl:value-of select="$key"/></xsl:attribute>
      </xsl:if>
      <xsl:call-template name="entry-markers"/>
      <xsl:call-template name="join-column"/>
    </xsl:element>
  </xsl:template>

  <xsl:template name="join-column">
    <xsl:variable name="keys" select="' name referencedColumnName nullable unique onDelete columnDefinition '"/>
    <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
    <xsl:call-template name="rest">
      <xsl:with-param name="keys" select="$keys"/>
      <xsl:with-param name="owner" select="'join-column'"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
