<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an association into a relation. A key that restates a default is written only where the file has it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="association">
    <xsl:variable name="key" select="ormshift:if(not(@_name), @name, @_name)"/>
    <map key="{$key}">
      <xsl:if test="@_name"><value key="alias"><xsl:value-of select="@name"/></value></xsl:if>
      <xsl:if test="@target != $key or contains(@_keys, ' class ')">
        <value key="class"><xsl:value-of select="@target"/></value>
      </xsl:if>
      <xsl:if test="@kind = 'one-to-many' or contains(@_keys, ' type ')">
        <value key="type"><xsl:value-of select="substring-after(@kind, '-to-')"/></value>
      </xsl:if>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'refClass']"/>
      <xsl:for-each select="join-column[1]">
        <xsl:if test="@name"><value key="local"><xsl:value-of select="@name"/></value></xsl:if>
        <xsl:apply-templates select="@references"/>
      </xsl:for-each>
      <xsl:apply-templates select="@inversed-by | @mapped-by[not(../@inversed-by)]"/>
      <xsl:if test="(@kind = 'one-to-one' or contains(@_keys, ' foreignType ')) and not(orm-attributes/*[@name = 'foreignType'])">
        <value key="foreignType"><xsl:value-of select="substring-before(@kind, '-to-')"/></value>
      </xsl:if>
      <xsl:apply-templates select="join-column[1]/@on-delete"/>
      <xsl:apply-templates select="join-column[1]/@on-update"/>
      <xsl:apply-templates select="@constraint"/>
      <xsl:if test="contains(@cascade, 'remove')"><list key="cascade" _style="flow"><value>delete</value></list></xsl:if>
      <xsl:apply-templates select="orm-attributes/attribute[@name != 'refClass']"/>
    </map>
  </xsl:template>
</xsl:stylesheet>
