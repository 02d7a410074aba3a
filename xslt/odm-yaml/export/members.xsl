<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns fields, embedded documents and references into their sections. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- Gedmo sees an embedded document or a reference only if it stands among the fields. -->
  <xsl:template name="members">
    <xsl:variable name="others" select="embedded | association"/>
    <xsl:variable name="apart" select="$others[not(@_among-fields or behavior)]"/>
    <xsl:variable name="many" select="$apart[contains(@kind, 'to-many') or orm-attributes/attribute[@name = 'many'] = 'true']"/>
    <xsl:variable name="one" select="$apart[not(@name = $many/@name)]"/>
    <xsl:call-template name="section">
      <xsl:with-param name="key" select="'fields'"/>
      <xsl:with-param name="members" select="field | $others[@_among-fields or behavior]"/>
    </xsl:call-template>
    <xsl:call-template name="section">
      <xsl:with-param name="key" select="'embedOne'"/>
      <xsl:with-param name="members" select="$one[self::embedded]"/>
    </xsl:call-template>
    <xsl:call-template name="section">
      <xsl:with-param name="key" select="'embedMany'"/>
      <xsl:with-param name="members" select="$many[self::embedded]"/>
    </xsl:call-template>
    <xsl:call-template name="section">
      <xsl:with-param name="key" select="'referenceOne'"/>
      <xsl:with-param name="members" select="$one[self::association]"/>
    </xsl:call-template>
    <xsl:call-template name="section">
      <xsl:with-param name="key" select="'referenceMany'"/>
      <xsl:with-param name="members" select="$many[self::association]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="section">
    <xsl:param name="key"/>
    <xsl:param name="members"/>
    <xsl:if test="$members"><map key="{$key}"><xsl:apply-templates select="$members"/></map></xsl:if>
  </xsl:template>

  <xsl:template match="field">
    <xsl:choose>
      <xsl:when test="@_short and @type and not(* or @column or @nullable or @primary or @version or ../index/index-field/@name = @name)">
        <value key="{@name}"><xsl:value-of select="@type"/></value>
      </xsl:when>
      <xsl:otherwise>
        <map key="{@_name}{@name[not(../@_name)]}">
          <xsl:if test="@_name"><value key="fieldName"><xsl:value-of select="@name"/></value></xsl:if>
          <xsl:if test="@primary = 'true'"><value key="id" type="boolean">true</value></xsl:if>
          <xsl:if test="@generator"><value key="strategy"><xsl:value-of select="@generator"/></value></xsl:if>
          <xsl:if test="@column"><value key="name"><xsl:value-of select="@column"/></value></xsl:if>
          <xsl:variable name="needs-type"><xsl:call-template name="needs-type"/></xsl:variable>
          <xsl:if test="$needs-type = 'true'"><value key="type">string</value></xsl:if>
          <xsl:apply-templates select="@type[not(../@_type = 'implied')] | @nullable | @version[. = 'true']"/>
          <xsl:call-template name="own">
            <xsl:with-param name="names" select="' strategy lock not-saved file distance also-load options '"/>
          </xsl:call-template>
          <xsl:call-template name="index-of-field"/>
          <xsl:call-template name="gedmo"/>
          <xsl:apply-templates select="orm-attributes"/>
        </map>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="embedded | association">
    <map key="{@name}">
      <xsl:if test="@_among-fields or behavior">
        <value key="type">
          <xsl:choose>
            <xsl:when test="contains(@kind, 'to-many') or orm-attributes/attribute[@name = 'many'] = 'true'">many</xsl:when>
            <xsl:otherwise>one</xsl:otherwise>
          </xsl:choose>
        </value>
        <xsl:if test="self::embedded"><value key="embedded" type="boolean">true</value></xsl:if>
        <xsl:if test="self::association"><value key="reference" type="boolean">true</value></xsl:if>
      </xsl:if>
      <xsl:for-each select="@class | @target"><value key="targetDocument"><xsl:call-template name="written-class-name"/></value></xsl:for-each>
      <xsl:call-template name="own">
        <xsl:with-param name="names"
            select="' name collection-class strategy discriminator-field discriminator-map default-discriminator-value '"/>
      </xsl:call-template>
      <xsl:if test="self::association"><xsl:call-template name="reference"/></xsl:if>
      <xsl:choose>
        <xsl:when test="behavior[@name = 'reference-integrity']">
          <map key="gedmo"><value key="referenceIntegrity"><xsl:value-of select="behavior[@name = 'reference-integrity']/attribute"/></value></map>
        </xsl:when>
        <xsl:otherwise><xsl:call-template name="gedmo"/></xsl:otherwise>
      </xsl:choose>
      <xsl:apply-templates select="orm-attributes"/>
    </map>
  </xsl:template>

  <xsl:template name="reference">
    <xsl:variable name="store-as"><xsl:call-template name="written-store-as"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="$store-as = 'id' and orm-attributes/attribute/@_simple"><value key="simple" type="boolean">true</value></xsl:when>
      <xsl:when test="$store-as != ''"><value key="storeAs"><xsl:value-of select="$store-as"/></value></xsl:when>
    </xsl:choose>
    <xsl:apply-templates select="@mapped-by | @inversed-by | @orphan-removal"/>
    <xsl:if test="normalize-space(@cascade)">
      <list key="cascade" _style="flow">
        <xsl:call-template name="words">
          <xsl:with-param name="text" select="normalize-space(@cascade)"/>
          <xsl:with-param name="as" select="'value'"/>
        </xsl:call-template>
      </list>
    </xsl:if>
    <xsl:if test="order-by">
      <map key="sort">
        <xsl:for-each select="order-by"><value key="{@field}"><xsl:call-template name="written-direction"/></value></xsl:for-each>
      </map>
    </xsl:if>
    <xsl:call-template name="own"><xsl:with-param name="names" select="' repository-method criteria limit skip prime '"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
