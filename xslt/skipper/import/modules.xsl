<?xml version="1.0" encoding="UTF-8"?>
<!-- What the projects of all ORMs share. The stylesheet that imports this has the template for an entity. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../formats.xsl"/>
  <xsl:import href="unknown.xsl"/>

  <xsl:key name="entity" match="entity" use="@_key"/>
  <xsl:key name="joined-by" match="many-to-many" use="@_mn-entity"/>
  <xsl:key name="owned-by" match="association" use="@_from"/>
  <xsl:key name="refers-to" match="association" use="@_to"/>
  <xsl:key name="sides-of" match="many-to-many-entity" use="@_name"/>

  <xsl:template match="/model">
    <model>
      <xsl:for-each select="module">
        <module name="{@name}" path="{@path}">
          <xsl:copy-of select="@_project | @_outdated | @_drawing-only"/>
          <xsl:for-each select="document/*">
            <xsl:apply-templates select="module[not(@_unexported)]//entity"/>
            <xsl:apply-templates select="." mode="account"/>
          </xsl:for-each>
        </module>
      </xsl:for-each>
    </model>
  </xsl:template>

  <!-- Older files do not say whether the owners are many. There it follows from whether the key is unique. -->
  <xsl:template name="owners">
    <xsl:variable name="fields" select="key('entity', @_from)/field[@name = current()/association-field/@from]"/>
    <xsl:choose>
      <xsl:when test="@many-owner = 'false' or (not(@many-owner) and count($fields) = 1 and $fields/@unique = 'true')">one</xsl:when>
      <xsl:otherwise>many</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- An ORM attribute that the model has as an attribute of the same name. -->
  <xsl:template match="attribute" mode="setting">
    <xsl:if test=". != ''"><xsl:attribute name="{@name}"><xsl:value-of select="."/></xsl:attribute></xsl:if>
  </xsl:template>
</xsl:stylesheet>
