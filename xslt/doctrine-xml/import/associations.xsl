<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the four kinds of association, and association overrides, into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="many-to-one | one-to-one">
    <xsl:variable name="inverse" select="self::one-to-one/@mapped-by"/>
    <xsl:variable name="id" select="../id[@association-key = 'true' or @association-key = '1'][@name = current()/@field]"/>
    <association>
      <xsl:call-template name="association-settings"/>
      <xsl:if test="$id">
        <xsl:attribute name="primary">true</xsl:attribute>
      </xsl:if>
      <xsl:copy-of select="$inverse | @inversed-by[not($inverse)]"/>
      <xsl:apply-templates select="self::one-to-one/@orphan-removal" mode="flag"/>
      <xsl:choose>
        <xsl:when test="$inverse">
          <xsl:apply-templates select="@inversed-by | join-column[1] | join-columns[1]" mode="beside-mapped-by"/>
        </xsl:when>
        <xsl:when test="join-column">
          <xsl:apply-templates select="join-column[1]"/>
          <xsl:apply-templates select="join-columns[1]" mode="ignored">
            <xsl:with-param name="where" select="'beside &lt;join-column>'"/>
          </xsl:apply-templates>
        </xsl:when>
        <xsl:when test="join-columns">
          <xsl:attribute name="_wrapped">true</xsl:attribute>
          <xsl:apply-templates select="join-columns[1]"/>
        </xsl:when>
      </xsl:choose>
      <xsl:apply-templates select="cascade[1] | cache[1]"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes">
          <xsl:text> field target-entity fetch inversed-by </xsl:text>
          <xsl:if test="self::one-to-one">mapped-by orphan-removal </xsl:if>
        </xsl:with-param>
        <xsl:with-param name="once" select="' join-column join-columns cascade cache '"/>
        <xsl:with-param name="owner" select="'association'"/>
        <xsl:with-param name="own" select="$id[last()]/@*[ormshift:setting-called('doctrine', 'id', 'xml', name()) != '']"/>
        <xsl:with-param name="behaviors">
          <xsl:if test="self::one-to-one"><xsl:value-of select="$gedmo-on-one-to-one"/></xsl:if>
          <xsl:if test="self::many-to-one"><xsl:value-of select="$gedmo-on-many-to-one"/></xsl:if>
        </xsl:with-param>
      </xsl:call-template>
    </association>
  </xsl:template>

  <!-- A setting of an <id> that makes an association part of the key. -->
  <xsl:template match="id[@association-key = 'true' or @association-key = '1']/@*" mode="own">
    <xsl:call-template name="listed-setting">
      <xsl:with-param name="owner" select="'id'"/>
      <xsl:with-param name="format" select="'xml'"/>
      <xsl:with-param name="written" select="name()"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="one-to-many">
    <association>
      <xsl:call-template name="association-settings"/>
      <xsl:call-template name="collection"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' field target-entity fetch mapped-by orphan-removal index-by '"/>
        <xsl:with-param name="once" select="' cascade cache order-by '"/>
        <xsl:with-param name="owner" select="'association'"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template match="many-to-many">
    <association>
      <xsl:call-template name="association-settings"/>
      <xsl:copy-of select="@inversed-by[../join-table and not(../@mapped-by)]"/>
      <xsl:call-template name="collection"/>
      <xsl:choose>
        <xsl:when test="@mapped-by">
          <xsl:apply-templates select="@inversed-by | join-table[1]" mode="beside-mapped-by"/>
        </xsl:when>
        <xsl:when test="join-table"><xsl:apply-templates select="join-table[1]"/></xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="@inversed-by" mode="ignored">
            <xsl:with-param name="where" select="'on a many-to-many without a &lt;join-table>'"/>
            <xsl:with-param name="hint" select="'Add a &lt;join-table> with the name that the table has now.'"/>
          </xsl:apply-templates>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes"
            select="' field target-entity fetch mapped-by inversed-by orphan-removal index-by '"/>
        <xsl:with-param name="once" select="' cascade cache order-by join-table '"/>
        <xsl:with-param name="owner" select="'association'"/>
        <xsl:with-param name="behaviors" select="$gedmo-on-many-to-many"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template name="association-settings">
    <xsl:attribute name="name"><xsl:value-of select="@field"/></xsl:attribute>
    <xsl:attribute name="kind"><xsl:value-of select="name()"/></xsl:attribute>
    <xsl:apply-templates select="@target-entity" mode="class"/>
    <xsl:copy-of select="@fetch | @_at"/>
    <xsl:if test="cascade[1]/*[not(@_name)]">
      <xsl:attribute name="cascade">
        <xsl:for-each select="cascade[1]/*[not(@_name)]">
          <xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if>
          <xsl:value-of select="translate(ormshift:without-prefix(name(), 'cascade-'), $upper-case, $lower-case)"/>
        </xsl:for-each>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template name="collection">
    <xsl:copy-of select="@mapped-by | @index-by"/>
    <xsl:apply-templates select="@orphan-removal" mode="flag"/>
    <xsl:apply-templates select="cascade[1] | cache[1] | order-by[1]"/>
  </xsl:template>

  <xsl:template match="* | @*" mode="beside-mapped-by">
    <xsl:apply-templates select="." mode="ignored">
      <xsl:with-param name="where" select="'on the side that has mapped-by'"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- The driver takes <persist/> for <cascade-persist/>. -->
  <xsl:template match="cascade">
    <xsl:apply-templates select="*[not(@_name or starts-with(name(), 'cascade-'))]" mode="idle"/>
    <xsl:apply-templates select="self::*[not(*[not(@_name)])]" mode="idle"/>
    <xsl:apply-templates select="_element | _attribute" mode="stranded"/>
    <xsl:for-each select="@*[not(starts-with(name(), '_'))]"><xsl:call-template name="unread-attribute"/></xsl:for-each>
    <xsl:for-each select="*[not(@_name)][* or @*[2]]"><xsl:call-template name="rest-of-wrapper"/></xsl:for-each>
  </xsl:template>

  <xsl:template match="order-by">
    <xsl:for-each select="order-by-field">
      <order-by field="{@name}">
        <xsl:copy-of select="@_at"/>
        <xsl:apply-templates select="@direction" mode="keyword"/>
        <xsl:call-template name="rest">
          <xsl:with-param name="attributes" select="' name direction '"/>
        </xsl:call-template>
      </order-by>
    </xsl:for-each>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' order-by-field '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="association-overrides">
    <xsl:for-each select="association-override">
      <association-override>
        <xsl:copy-of select="@name | @fetch | @_at"/>
        <xsl:for-each select="inversed-by[1]">
          <xsl:attribute name="inversed-by"><xsl:value-of select="@name"/></xsl:attribute>
          <xsl:call-template name="rest-of-wrapper">
            <xsl:with-param name="attributes" select="' name '"/>
          </xsl:call-template>
        </xsl:for-each>
        <!-- An empty list still replaces the parent's columns, with the default one. -->
        <xsl:if test="join-columns[1][not(join-column)]"><join-column/></xsl:if>
        <xsl:apply-templates select="join-columns[1] | join-table[1]"/>
        <xsl:call-template name="rest">
          <xsl:with-param name="attributes" select="' name fetch '"/>
          <xsl:with-param name="once" select="' join-columns join-table inversed-by '"/>
        </xsl:call-template>
      </association-override>
    </xsl:for-each>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' association-override '"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
