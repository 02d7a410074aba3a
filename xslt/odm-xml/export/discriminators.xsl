<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the discriminator settings of a member into their elements. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="attribute"/>
  <xsl:template match="attribute[@name = 'discriminator-field']"><discriminator-field name="{.}"/></xsl:template>
  <xsl:template match="attribute[@name = 'default-discriminator-value']"><default-discriminator-value value="{.}"/></xsl:template>

  <xsl:template match="attribute[@name = 'discriminator-map']">
    <discriminator-map>
      <xsl:for-each select="attribute">
        <discriminator-mapping value="{@name}">
          <xsl:attribute name="class"><xsl:call-template name="written-class-name"/></xsl:attribute>
        </discriminator-mapping>
      </xsl:for-each>
    </discriminator-map>
  </xsl:template>
</xsl:stylesheet>
