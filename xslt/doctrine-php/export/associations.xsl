<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns associations and their overrides into calls. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="association">
    <xsl:call-template name="call">
      <xsl:with-param name="method" select="concat('map', ormshift:case(string(@kind), 'pascal'))"/>
    </xsl:call-template>
    <!-- Only this call gives the cache its default region. -->
    <xsl:apply-templates select="cache" mode="call"><xsl:with-param name="method" select="'enableAssociationCache'"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="association-override">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'setAssociationOverride'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="association | association-override" mode="arguments">
    <xsl:if test="self::association-override"><value><xsl:value-of select="@name"/></value></xsl:if>
    <map>
      <xsl:apply-templates select="self::association/@name"/>
      <xsl:call-template name="settings">
        <xsl:with-param name="names" select="'target primary mapped-by inversed-by fetch orphan-removal index-by'"/>
      </xsl:call-template>
      <xsl:call-template name="listed"/>
      <xsl:if test="@primary = 'true'">
        <xsl:call-template name="listed"><xsl:with-param name="owner" select="'id'"/></xsl:call-template>
      </xsl:if>
      <xsl:if test="normalize-space(@cascade)">
        <list key="cascade">
          <xsl:call-template name="words"><xsl:with-param name="text" select="normalize-space(@cascade)"/></xsl:call-template>
        </list>
      </xsl:if>
      <!-- Doctrine refuses a key without a cache in a cached class, before a later call could add one. -->
      <xsl:if test="cache and @primary = 'true'"><map key="cache"/></xsl:if>
      <xsl:call-template name="join-columns"/>
      <xsl:for-each select="join-table">
        <map key="joinTable">
          <xsl:call-template name="settings"><xsl:with-param name="names" select="'name schema'"/></xsl:call-template>
          <xsl:call-template name="listed"/>
          <xsl:call-template name="join-columns"/>
          <xsl:call-template name="options"/>
        </map>
      </xsl:for-each>
      <xsl:if test="order-by">
        <map key="orderBy" _ordered="true">
          <xsl:for-each select="order-by">
            <value key="{@field}"><xsl:value-of select="ormshift:if(not(@direction), 'ASC', @direction)"/></value>
          </xsl:for-each>
        </map>
      </xsl:if>
    </map>
  </xsl:template>

  <xsl:template name="words">
    <xsl:param name="text"/>
    <value><xsl:value-of select="substring-before(concat($text, ' '), ' ')"/></value>
    <xsl:if test="contains($text, ' ')">
      <xsl:call-template name="words"><xsl:with-param name="text" select="substring-after($text, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="join-columns">
    <xsl:if test="join-column"><list key="joinColumns"><xsl:apply-templates select="join-column"/></list></xsl:if>
    <xsl:if test="inverse-join-column">
      <list key="inverseJoinColumns"><xsl:apply-templates select="inverse-join-column"/></list>
    </xsl:if>
  </xsl:template>

  <!-- ORM 3 needs both names to be there. An empty one is left to the naming strategy. -->
  <xsl:template match="join-column | inverse-join-column">
    <map>
      <value key="name"><xsl:value-of select="@name"/></value>
      <value key="referencedColumnName"><xsl:value-of select="ormshift:if(not(@references), 'id', @references)"/></value>
      <xsl:call-template name="settings">
        <xsl:with-param name="names" select="'nullable unique on-delete column-definition'"/>
      </xsl:call-template>
      <xsl:call-template name="listed"/>
      <xsl:call-template name="options"/>
    </map>
  </xsl:template>
</xsl:stylesheet>
