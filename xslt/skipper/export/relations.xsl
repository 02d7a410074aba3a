<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the sides of relations into Skipper's relations. Each is written where its owning side is. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="association">
    <xsl:variable name="inverse" select="key('entity', @target)[1]/association[@name = current()/@inversed-by][@mapped-by]"/>
    <xsl:choose>
      <xsl:when test="@mapped-by">
        <xsl:if test="@kind != 'many-to-many' and not(key('entity', @target))"><xsl:call-template name="lone-inverse"/></xsl:if>
      </xsl:when>
      <xsl:when test="@kind = 'many-to-many'">
        <xsl:call-template name="many-to-many"><xsl:with-param name="inverse" select="$inverse"/></xsl:call-template>
      </xsl:when>
      <xsl:when test="@kind != 'one-to-many'">
        <association from="\{../@name}" to="\{@target}">
          <xsl:for-each select="@inversed-by"><xsl:attribute name="owner-alias"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
          <xsl:attribute name="inverse-alias"><xsl:value-of select="@name"/></xsl:attribute>
          <xsl:attribute name="many-owner"><xsl:value-of select="@kind = 'many-to-one'"/></xsl:attribute>
          <xsl:attribute name="many-inverse">false</xsl:attribute>
          <xsl:if test="join-column/@nullable = 'false'"><xsl:attribute name="parent-required">true</xsl:attribute></xsl:if>
          <xsl:for-each select="join-column"><association-field from="{@_field}" to="{@_to}"/></xsl:for-each>
          <orm-attributes>
            <xsl:apply-templates select="join-column[1]/@on-delete | join-column[1]/@on-update" mode="setting"/>
            <attribute name="side-owning" _optional="true"><xsl:apply-templates select="." mode="side"/></attribute>
            <attribute name="side-inverse" _optional="true"><xsl:apply-templates select="$inverse" mode="side"/></attribute>
          </orm-attributes>
        </association>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- Writes an inverse side whose owning side is outside the model. -->
  <xsl:template name="lone-inverse">
    <association from="\{@target}" to="\{../@name}" owner-alias="{@name}" inverse-alias="{@mapped-by}"
        many-owner="{@kind = 'one-to-many'}" many-inverse="false">
      <orm-attributes>
        <attribute name="side-inverse" _optional="true"><xsl:apply-templates select="." mode="side"/></attribute>
      </orm-attributes>
    </association>
  </xsl:template>

  <xsl:template name="many-to-many">
    <xsl:param name="inverse"/>
    <xsl:variable name="table" select="join-table"/>
    <entity name="\{$table/@_class}" local-name="{$table/@_local-name}" namespace="\{$table/@_namespace}">
      <xsl:apply-templates select="$table/*[@_type]" mode="field"/>
      <orm-attributes>
        <xsl:if test="$table/@name != $table/@_local-name"><attribute name="table"><xsl:value-of select="$table/@name"/></attribute></xsl:if>
        <xsl:apply-templates select="$table/@schema" mode="setting"/>
      </orm-attributes>
    </entity>
    <many-to-many mn-entity="\{$table/@_class}">
      <many-to-many-entity name="\{../@name}" owning-side="true">
        <xsl:for-each select="@inversed-by"><xsl:attribute name="alias"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
        <xsl:call-template name="many-to-many-side">
          <xsl:with-param name="side" select="."/>
          <xsl:with-param name="columns" select="$table/join-column"/>
        </xsl:call-template>
      </many-to-many-entity>
      <many-to-many-entity name="\{@target}" owning-side="false" alias="{@name}">
        <xsl:call-template name="many-to-many-side">
          <xsl:with-param name="side" select="$inverse"/>
          <xsl:with-param name="columns" select="$table/inverse-join-column"/>
        </xsl:call-template>
      </many-to-many-entity>
    </many-to-many>
  </xsl:template>

  <xsl:template name="many-to-many-side">
    <xsl:param name="side"/>
    <xsl:param name="columns"/>
    <xsl:for-each select="$columns"><many-to-many-field from="{@_field}" to="{@_to}"/></xsl:for-each>
    <orm-attributes>
      <xsl:apply-templates select="$columns[1]/@on-delete | $columns[1]/@on-update" mode="setting"/>
      <xsl:apply-templates select="$side" mode="side"/>
    </orm-attributes>
  </xsl:template>

  <xsl:template match="association" mode="side">
    <xsl:apply-templates select="@fetch | @orphan-removal[. = 'true'] | @index-by" mode="setting"/>
    <attribute name="cascade" _optional="true">
      <xsl:call-template name="cascades"><xsl:with-param name="list" select="normalize-space(@cascade)"/></xsl:call-template>
    </attribute>
    <attribute name="order-by" _optional="true">
      <xsl:for-each select="order-by">
        <attribute name="order-by-field"><xsl:apply-templates select="@field | @direction" mode="setting"/></attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template name="cascades">
    <xsl:param name="list"/>
    <xsl:if test="$list != ''">
      <attribute name="cascade-{substring-before(concat($list, ' '), ' ')}">true</attribute>
      <xsl:call-template name="cascades"><xsl:with-param name="list" select="substring-after($list, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
