<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of an import: each module of the input, around what its documents map. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="/model">
    <model>
      <xsl:for-each select="module">
        <module name="{@name}" path="{@path}">
          <xsl:apply-templates select="document" mode="entities"/>
        </module>
      </xsl:for-each>
    </model>
  </xsl:template>

  <!-- The attributes that every entity starts with. -->
  <xsl:template name="entity-identity">
    <xsl:param name="name"/>
    <xsl:attribute name="name"><xsl:value-of select="ormshift:without-prefix($name, '\')"/></xsl:attribute>
    <xsl:if test="starts-with($name, '\')">
      <xsl:attribute name="_name"><xsl:value-of select="$name"/></xsl:attribute>
    </xsl:if>
    <xsl:attribute name="_file"><xsl:value-of select="../../@path"/></xsl:attribute>
    <xsl:copy-of select="@_at"/>
  </xsl:template>
</xsl:stylesheet>
