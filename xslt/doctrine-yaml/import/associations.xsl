<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the four kinds of association, and association overrides, into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="to-one">
    <xsl:variable name="one-to-one" select="../@key = 'oneToOne'"/>
    <xsl:variable name="inverse" select="$one-to-one and value[@key = 'mappedBy'][not(@type = 'null')]"/>
    <xsl:variable name="single" select="*[@key = 'joinColumn'][not(self::value)]"/>
    <xsl:variable name="several" select="*[*][@key = 'joinColumns']"/>
    <xsl:variable name="keys">
      <xsl:text> targetEntity fetch </xsl:text>
      <xsl:if test="$one-to-one">mappedBy orphanRemoval </xsl:if>
      <xsl:if test="not($inverse)">inversedBy </xsl:if>
    </xsl:variable>
    <association name="{@key}">
      <xsl:attribute name="kind">
        <xsl:if test="$one-to-one">one-to-one</xsl:if>
        <xsl:if test="not($one-to-one)">many-to-one</xsl:if>
      </xsl:attribute>
      <xsl:if test="@key = ../../map[@key = 'id']/map[value[@key = 'associationKey'][@type = 'boolean'] = 'true']/@key">
        <xsl:attribute name="primary">true</xsl:attribute>
      </xsl:if>
      <xsl:if test="$several and not($single)"><xsl:attribute name="_wrapped">true</xsl:attribute></xsl:if>
      <xsl:call-template name="association">
        <xsl:with-param name="keys" select="string($keys)"/>
        <xsl:with-param name="behaviors">
          <xsl:if test="$one-to-one"><xsl:value-of select="$gedmo-on-one-to-one"/></xsl:if>
          <xsl:if test="not($one-to-one)"><xsl:value-of select="$gedmo-on-many-to-one"/></xsl:if>
        </xsl:with-param>
      </xsl:call-template>
      <xsl:choose>
        <xsl:when test="$inverse"><xsl:apply-templates select="$single | $several" mode="beside-mapped-by"/></xsl:when>
        <xsl:when test="$single">
          <xsl:for-each select="$single">
            <join-column _at="{@_at}"><xsl:call-template name="join-column"/></join-column>
          </xsl:for-each>
          <xsl:apply-templates select="$several" mode="ignored">
            <xsl:with-param name="where" select="'beside &quot;joinColumn&quot;'"/>
          </xsl:apply-templates>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates select="$several/*" mode="keyed-join-column"/></xsl:otherwise>
      </xsl:choose>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="string($keys)"/>
        <xsl:with-param name="blocks" select="' cascade cache joinColumn joinColumns gedmo '"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template match="*" mode="one-to-many">
    <xsl:variable name="keys" select="' targetEntity fetch mappedBy orphanRemoval indexBy '"/>
    <association name="{@key}" kind="one-to-many">
      <xsl:call-template name="association"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
      <xsl:apply-templates select="*[@key = 'orderBy']/*" mode="order-by"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="$keys"/>
        <xsl:with-param name="blocks" select="' cascade cache orderBy gedmo '"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template match="*" mode="many-to-many">
    <xsl:variable name="keys" select="' targetEntity fetch mappedBy inversedBy orphanRemoval indexBy '"/>
    <xsl:variable name="inverse" select="value[@key = 'mappedBy'][not(@type = 'null')]"/>
    <association name="{@key}" kind="many-to-many">
      <xsl:call-template name="association">
        <xsl:with-param name="keys" select="$keys"/>
        <xsl:with-param name="behaviors" select="$gedmo-on-many-to-many"/>
      </xsl:call-template>
      <xsl:apply-templates select="*[@key = 'joinTable'][* and $inverse]" mode="beside-mapped-by"/>
      <xsl:apply-templates select="*[@key = 'joinTable'][* and not($inverse)]" mode="join-table"/>
      <xsl:apply-templates select="*[@key = 'orderBy']/*" mode="order-by"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="$keys"/>
        <xsl:with-param name="blocks" select="' cascade cache orderBy joinTable gedmo '"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <!-- What all kinds have. -->
  <xsl:template name="association">
    <xsl:param name="keys"/>
    <xsl:param name="behaviors" select="''"/>
    <xsl:copy-of select="@_at"/>
    <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
    <xsl:for-each select="*[*][@key = 'cascade']">
      <xsl:variable name="operations">
        <xsl:call-template name="implode">
          <xsl:with-param name="parts" select="*"/>
          <xsl:with-param name="glue" select="' '"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:attribute name="cascade">
        <xsl:value-of select="translate($operations, $upper-case, $lower-case)"/>
      </xsl:attribute>
    </xsl:for-each>
    <xsl:apply-templates select="*[not(self::value)][@key = 'cache']" mode="cache"/>
    <xsl:apply-templates select="*[*][@key = 'gedmo']" mode="gedmo">
      <xsl:with-param name="behaviors" select="$behaviors"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="beside-mapped-by">
    <xsl:apply-templates select="." mode="ignored">
      <xsl:with-param name="where" select="'on the side that has &quot;mappedBy&quot;'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="order-by">
    <order-by field="{@key}" _at="{@_at}">
      <xsl:if test="not(@type = 'null')">
        <xsl:attribute name="direction"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:attribute>
      </xsl:if>
    </order-by>
  </xsl:template>

  <!-- Here the singular "joinColumn" holds a collection. -->
  <xsl:template match="*" mode="association-override">
    <xsl:variable name="keys" select="' inversedBy fetch '"/>
    <association-override name="{@key}" _at="{@_at}">
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
      <xsl:if test="*[@key = 'joinColumn'][not(* or self::value)]"><join-column/></xsl:if>
      <xsl:apply-templates select="*[@key = 'joinColumn']/*" mode="keyed-join-column"/>
      <xsl:apply-templates select="*[@key = 'joinTable'][not(self::value)]" mode="join-table"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="$keys"/>
        <xsl:with-param name="blocks" select="' joinColumn joinTable '"/>
      </xsl:call-template>
    </association-override>
  </xsl:template>
</xsl:stylesheet>
