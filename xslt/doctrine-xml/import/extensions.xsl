<?xml version="1.0" encoding="UTF-8"?>
<!-- The XML of other libraries, which the model carries along where it has a place for it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="stranded">
    <xsl:choose>
      <xsl:when test="@_namespace = 'http://www.w3.org/2001/XMLSchema-instance'">
        <xsl:apply-templates select="." mode="idle"/>
      </xsl:when>
      <xsl:when test="@_namespace = $gedmo-namespace"><xsl:apply-templates select="." mode="gedmo"/></xsl:when>
      <xsl:otherwise>
        <report severity="loss" code="LOST_SETTING" at="{@_at}" hint="It stays in this file. Write it into the result by hand, or remove it.">
          <xsl:value-of select="concat('The model has no place for an extension inside &lt;', name(..), '>.')"/>
        </report>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Inside an extension's element, one of Doctrine's own namespace has no _name. -->
  <xsl:template match="*" mode="carried">
    <attribute _at="{@_at}">
      <xsl:choose>
        <xsl:when test="self::_attribute">
          <attribute name="attribute"><xsl:value-of select="@_name"/></attribute>
        </xsl:when>
        <xsl:when test="self::_element"><attribute name="element"><xsl:value-of select="@_name"/></attribute></xsl:when>
        <xsl:otherwise>
          <attribute name="element"><xsl:value-of select="name()"/></attribute>
          <attribute name="namespace">http://doctrine-project.org/schemas/orm/doctrine-mapping</attribute>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="@_namespace"><attribute name="namespace"><xsl:value-of select="@_namespace"/></attribute></xsl:if>
      <xsl:if test="@_prefix"><attribute name="prefix"><xsl:value-of select="@_prefix"/></attribute></xsl:if>
      <xsl:if test="@*[not(starts-with(name(), '_'))]">
        <attribute name="attributes">
          <xsl:for-each select="@*[not(starts-with(name(), '_'))]">
            <attribute name="{name()}"><xsl:value-of select="."/></attribute>
          </xsl:for-each>
        </attribute>
      </xsl:if>
      <xsl:if test="*"><attribute name="content"><xsl:apply-templates select="*" mode="carried"/></attribute></xsl:if>
      <xsl:if test="text()"><attribute name="text"><xsl:value-of select="text()"/></attribute></xsl:if>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
