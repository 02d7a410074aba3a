<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns collections of named entries, such as indexes, into YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!--
    A collection of named entries, whose settings come from the mode "settings". It is a mapping by name, unless the
    file has a list or an entry has no name.
  -->
  <xsl:template name="entries">
    <xsl:param name="key"/>
    <xsl:param name="entries"/>
    <xsl:choose>
      <xsl:when test="not($entries)"/>
      <xsl:when test="$entries/@_listed or $entries[not(@name != '' or @_key)]">
        <list key="{$key}">
          <xsl:for-each select="$entries">
            <map>
              <xsl:apply-templates select="." mode="settings">
                <xsl:with-param name="named" select="true()"/>
              </xsl:apply-templates>
            </map>
          </xsl:for-each>
        </list>
      </xsl:when>
      <xsl:otherwise>
        <map key="{$key}">
          <xsl:for-each select="$entries">
            <map key="{ormshift:if(not(@_key), @name, @_key)}">
              <xsl:apply-templates select="." mode="settings">
                <xsl:with-param name="named" select="boolean(@_key)"/>
              </xsl:apply-templates>
            </map>
          </xsl:for-each>
        </map>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
