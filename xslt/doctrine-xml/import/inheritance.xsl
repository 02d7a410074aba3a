<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an entity's inheritance type, discriminator column and map into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="inheritance">
    <xsl:variable name="inherits" select="@inheritance-type != 'NONE'"/>
    <xsl:if test="@inheritance-type">
      <inheritance type="{@inheritance-type}" _at="{@_at}">
        <xsl:if test="$inherits">
          <xsl:apply-templates select="discriminator-column[1]"/>
          <xsl:apply-templates select="discriminator-map[1]"/>
        </xsl:if>
      </inheritance>
    </xsl:if>
    <xsl:if test="not($inherits)">
      <xsl:apply-templates select="discriminator-column[1] | discriminator-map[1]" mode="ignored">
        <xsl:with-param name="where" select="'without an inheritance-type'"/>
      </xsl:apply-templates>
    </xsl:if>
  </xsl:template>

  <xsl:template match="discriminator-column">
    <discriminator column="{@name}">
      <xsl:copy-of select="@type | @column-definition | @_at"/>
      <xsl:apply-templates select="@length" mode="integer"/>
      <xsl:apply-templates select="@enum-type" mode="class"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' name type length column-definition enum-type '"/>
        <xsl:with-param name="owner" select="'discriminator'"/>
      </xsl:call-template>
    </discriminator>
  </xsl:template>

  <xsl:template match="discriminator-map">
    <xsl:for-each select="discriminator-mapping">
      <xsl:choose>
        <xsl:when test="@value = following-sibling::*/@value">
          <xsl:apply-templates select="." mode="replaced"/>
        </xsl:when>
        <xsl:otherwise>
          <subclass value="{@value}" _at="{@_at}">
            <xsl:apply-templates select="@class" mode="class"/>
            <xsl:call-template name="rest">
              <xsl:with-param name="attributes" select="' value class '"/>
            </xsl:call-template>
          </subclass>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' discriminator-mapping '"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
