<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an index into an entry of indexes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="index">
    <xsl:variable name="parts" select="*[self::index-column or self::index-field]"/>
    <map key="{@name}">
      <xsl:choose>
        <xsl:when test="@_fields = 'map' or $parts[@length or orm-attributes]">
          <map key="fields">
            <xsl:for-each select="$parts">
              <map key="{@name}" _style="flow">
                <xsl:apply-templates select="@length"/>
                <xsl:apply-templates select="orm-attributes/attribute"/>
              </map>
            </xsl:for-each>
          </map>
        </xsl:when>
        <xsl:when test="@_fields = 'value' and count($parts) = 1">
          <value key="fields"><xsl:value-of select="$parts/@name"/></value>
        </xsl:when>
        <xsl:otherwise>
          <list key="fields" _style="flow">
            <xsl:for-each select="$parts/@name">
              <xsl:call-template name="string"><xsl:with-param name="key" select="''"/></xsl:call-template>
            </xsl:for-each>
          </list>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="@unique = 'true'"><value key="type">unique</value></xsl:if>
      <xsl:apply-templates select="orm-attributes/attribute"/>
    </map>
  </xsl:template>
</xsl:stylesheet>
