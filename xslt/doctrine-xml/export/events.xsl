<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns lifecycle callbacks and entity listeners into XML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="callback">
    <lifecycle-callback type="{@event}" method="{@method}">
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </lifecycle-callback>
  </xsl:template>

  <xsl:template match="listener">
    <entity-listener>
      <xsl:for-each select="@class">
        <xsl:attribute name="class">
          <xsl:call-template name="identifying-class-name">
            <xsl:with-param name="spelling" select="string(../@_class)"/>
          </xsl:call-template>
        </xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="callback"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </entity-listener>
  </xsl:template>
</xsl:stylesheet>
