<?xml version="1.0" encoding="UTF-8"?>
<!-- Class names between a mapping file and the model. In each template the current node holds the name. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- On import: a name without a backslash belongs to the namespace of the mapped class. -->
  <xsl:template name="full-class-name">
    <xsl:param name="name" select="string(.)"/>
    <xsl:if test="not(contains($name, '\') or $name = '' or $name = '__CLASS__')">
      <xsl:variable name="owner" select="ancestor-or-self::*[../parent::document]"/>
      <xsl:variable name="owner-name" select="concat($owner/@key, $owner/@name)"/>
      <xsl:call-template name="namespace-prefix">
        <xsl:with-param name="class" select="ormshift:without-prefix($owner-name, '\')"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:value-of select="ormshift:without-prefix($name, '\')"/>
  </xsl:template>

  <xsl:template name="namespace-prefix">
    <xsl:param name="class"/>
    <xsl:if test="contains($class, '\')">
      <xsl:value-of select="concat(substring-before($class, '\'), '\')"/>
      <xsl:call-template name="namespace-prefix">
        <xsl:with-param name="class" select="substring-after($class, '\')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- On import, where Doctrine takes the name as it stands. -->
  <xsl:template name="absolute-class-name">
    <xsl:value-of select="ormshift:without-prefix(., '\')"/>
  </xsl:template>

  <!-- On export: a global class needs its backslash, or it would be looked for beside the entity. -->
  <xsl:template name="written-class-name">
    <xsl:if test="not(contains(., '\') or . = '' or . = '__CLASS__') and contains(ancestor::entity/@name, '\')">\</xsl:if>
    <xsl:value-of select="."/>
  </xsl:template>

  <!-- On export, where the name identifies a node: the file's own spelling, if that still means the class. -->
  <xsl:template name="identifying-class-name">
    <xsl:param name="spelling"/>
    <xsl:variable name="prefix">
      <xsl:call-template name="namespace-prefix">
        <xsl:with-param name="class" select="ancestor::entity/@name"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$spelling = concat('\', .) or (concat($prefix, $spelling) = . and not(contains($spelling, '\')))">
        <xsl:value-of select="$spelling"/>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="written-class-name"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
