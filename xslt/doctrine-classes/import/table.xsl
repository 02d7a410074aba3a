<?xml version="1.0" encoding="UTF-8"?>
<!-- Indexes and unique constraints. Annotations have them inside Table, and attributes beside it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="indexes">
    <xsl:variable name="inside" select="Table/indexes | Table/uniqueConstraints"/>
    <xsl:variable name="beside" select="Index | UniqueConstraint"/>
    <xsl:choose>
      <xsl:when test="$in-annotations">
        <xsl:apply-templates select="$inside/*" mode="index"/>
        <xsl:apply-templates select="$beside" mode="ignored">
          <xsl:with-param name="why" select="'outside @Table'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$beside" mode="index"/>
        <xsl:apply-templates select="$inside" mode="ignored">
          <xsl:with-param name="why" select="'inside #[Table]'"/>
          <xsl:with-param name="hint" select="'Write each as an attribute of its own, which adds it to the schema.'"/>
        </xsl:apply-templates>
        <xsl:apply-templates select="Table[$inside][not(name or schema or options)]" mode="idle"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- In annotations the list decides what an entry is, and its class does not. -->
  <xsl:template match="*" mode="index">
    <xsl:variable name="kind" select="name()"/>
    <xsl:choose>
      <xsl:when test="name != '' and name = following-sibling::*[name() = $kind]/name">
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="why" select="'because a later one has the same name'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <index _at="{@_at}">
          <xsl:if test="parent::uniqueConstraints or (parent::class and self::UniqueConstraint)">
            <xsl:attribute name="unique">true</xsl:attribute>
          </xsl:if>
          <xsl:call-template name="settings"/>
          <xsl:for-each select="columns/*"><index-column><xsl:call-template name="index-part"/></index-column></xsl:for-each>
          <xsl:for-each select="fields/*"><index-field><xsl:call-template name="index-part"/></index-field></xsl:for-each>
        </index>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="index-part">
    <xsl:call-template name="entry">
      <xsl:with-param name="setting" select="'name'"/>
      <xsl:with-param name="text" select="string(.)"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
