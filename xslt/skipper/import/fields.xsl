<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Skipper's fields and indexes into the model's. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">

  <!-- A field that holds a foreign key, the discriminator or the key of a parent is no field to Doctrine. -->
  <xsl:template match="field">
    <xsl:variable name="keys" select="key('owned-by', ../@_key)[@inverse-alias != '']/association-field[@from = current()/@name]"/>
    <xsl:variable name="parent" select="key('entity', ../inheritance-child/@_derived-from)"/>
    <xsl:choose>
      <xsl:when test="$keys"/>
      <xsl:when test="@name = ../inheritance-parent/@discriminator-field"/>
      <xsl:when test="@primary = 'true' and $parent/field[@name = current()/@name]"/>
      <xsl:otherwise><xsl:call-template name="field"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="field">
    <xsl:variable name="settings" select="orm-attributes/attribute[. != '']"/>
    <xsl:variable name="strategy" select="$settings[@name = 'generator']/attribute[@name = 'strategy'][. != '']"/>
    <xsl:variable name="options" select="$settings[@name = 'options']/attribute[@name != 'comment']"/>
    <xsl:variable name="exports-default" select="ancestor::skipper"/>
    <field name="{@name}" _at="{@_at}">
      <xsl:copy-of select="@type[. != ''] | @unsigned[. = 'true']"/>
      <xsl:for-each select="@size[. != '']"><xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:apply-templates mode="setting" select="$settings[@name = 'options']/attribute[@name = 'comment']
          | $settings[contains(' column precision scale column-definition version enum-type ', concat(' ', @name, ' '))]"/>
      <xsl:choose>
        <xsl:when test="@primary = 'true'"><xsl:copy-of select="@primary"/></xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="nullable"><xsl:value-of select="not(@required = 'true')"/></xsl:attribute>
          <xsl:copy-of select="@unique[. = 'true']"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="@primary = 'true' and ($strategy or @auto-increment = 'true')">
        <xsl:attribute name="generator"><xsl:value-of select="ormshift:if(not($strategy), 'AUTO', $strategy)"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="@default != '' and $exports-default">
        <xsl:attribute name="default"><xsl:value-of select='@default[. != "&apos;&apos;"]'/></xsl:attribute>
      </xsl:if>
      <xsl:for-each select="$settings[@name = 'sequence-generator']">
        <sequence _at="{@_at}">
          <xsl:for-each select="attribute[@name = 'sequence-name']">
            <xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
          <xsl:apply-templates select="attribute[@name = 'allocation-size' or @name = 'initial-value']" mode="setting"/>
        </sequence>
      </xsl:for-each>
      <xsl:if test="$options">
        <orm-attributes><attribute name="options"><xsl:copy-of select="$options"/></attribute></orm-attributes>
      </xsl:if>
      <xsl:if test="@default != '' and not($exports-default)">
        <report severity="warning" code="IGNORED_KEY" at="{@_at}" attribute="default">
          <xsl:value-of select="concat('ORM Designer does not export the default of ', @name, ' to Doctrine.')"/>
        </report>
      </xsl:if>
    </field>
  </xsl:template>

  <xsl:template match="index">
    <index _at="{@_at}">
      <xsl:copy-of select="@name[. != ''] | @unique[. = 'true']"/>
      <xsl:for-each select="index-field"><index-column name="{@_column}" _at="{@_at}"/></xsl:for-each>
    </index>
  </xsl:template>
</xsl:stylesheet>
