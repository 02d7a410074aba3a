<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns <field>, <embedded> and attribute overrides into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:include href="ids.xsl"/>

  <xsl:variable name="column-attributes"
      select="' name type column length nullable unique precision scale column-definition enum-type '"/>

  <xsl:template match="field">
    <field>
      <xsl:choose>
        <!-- Most fields have only attributes that the model names and spells alike. -->
        <xsl:when test="not(*) and count(@*) = count(@_at) + count(@name) + count(@type) + count(@column)
            + count(@nullable[. = 'true' or . = 'false']) + count(@unique[. = 'true' or . = 'false'])
            + count(@length[. >= 0][. = string(floor(.))]) + count(@precision[. >= 0][. = string(floor(.))])
            + count(@scale[. >= 0][. = string(floor(.))])">
          <xsl:copy-of select="@*"/>
        </xsl:when>
        <xsl:otherwise><xsl:call-template name="any-field"/></xsl:otherwise>
      </xsl:choose>
    </field>
  </xsl:template>

  <xsl:template name="any-field">
    <xsl:copy-of select="@name"/>
    <!-- The driver asks only whether the attribute is there. -->
    <xsl:if test="@version"><xsl:attribute name="version">true</xsl:attribute></xsl:if>
    <xsl:call-template name="column">
      <xsl:with-param name="further" select="'version '"/>
      <xsl:with-param name="behaviors" select="$gedmo-on-field"/>
    </xsl:call-template>
    <xsl:apply-templates select="@version[. != 'true' and . != '1']" mode="misread">
      <xsl:with-param name="effect" select="'Doctrine makes this the version field whatever the value'"/>
      <xsl:with-param name="hint" select="'Remove the attribute if that is not meant.'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template name="column">
    <xsl:param name="further"/>
    <xsl:param name="generators"/>
    <xsl:param name="behaviors"/>
    <xsl:copy-of select="@type | @column | @column-definition | @_at"/>
    <xsl:apply-templates select="@length | @precision | @scale" mode="integer"/>
    <xsl:apply-templates select="@nullable | @unique" mode="flag"/>
    <xsl:apply-templates select="@enum-type" mode="class"/>
    <xsl:for-each select="options[1]">
      <xsl:apply-templates mode="lifted" select="option[@name = 'default' or @name = 'unsigned' or @name = 'comment']
          [not(option or object or @name = following-sibling::option/@name)]"/>
      <xsl:apply-templates mode="object"
          select="option[@name = 'default'][object and not(@name = following-sibling::option/@name)]"/>
      <xsl:apply-templates select="."/>
    </xsl:for-each>
    <xsl:call-template name="rest">
      <xsl:with-param name="attributes" select="concat($column-attributes, $further)"/>
      <xsl:with-param name="once" select="concat(' options ', $generators)"/>
      <xsl:with-param name="behaviors" select="$behaviors"/>
      <xsl:with-param name="owner" select="ormshift:if(name() = 'id', 'field id', 'field')"/>
      <xsl:with-param name="own" select="options[1][option[option or not(@name = 'default' or @name = 'unsigned' or @name = 'comment')]]
          | custom-id-generator[1][parent::id and not(../sequence-generator)]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="embedded">
    <xsl:variable name="unprefixed" select="@use-column-prefix[. != 'true' and . != '1']"/>
    <embedded>
      <xsl:copy-of select="@name | @_at"/>
      <xsl:apply-templates select="@class" mode="class"/>
      <xsl:if test="@use-column-prefix">
        <xsl:attribute name="use-prefix"><xsl:value-of select="not($unprefixed)"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="@column-prefix and not($unprefixed)">
        <xsl:attribute name="prefix"><xsl:value-of select="@column-prefix"/></xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="@column-prefix[$unprefixed and . != '']" mode="ignored">
        <xsl:with-param name="where" select="'while use-column-prefix is off'"/>
      </xsl:apply-templates>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' name class column-prefix use-column-prefix '"/>
        <xsl:with-param name="behaviors" select="$gedmo-on-embedded"/>
      </xsl:call-template>
    </embedded>
  </xsl:template>

  <xsl:template match="attribute-overrides">
    <xsl:for-each select="attribute-override">
      <xsl:for-each select="field[last()]">
        <field-override name="{../@name}">
          <xsl:call-template name="column">
            <xsl:with-param name="behaviors">
              <xsl:if test="@name = ../@name"><xsl:value-of select="$gedmo-on-override"/></xsl:if>
              <xsl:value-of select="$gedmo-on-unnamed-override"/>
            </xsl:with-param>
          </xsl:call-template>
          <xsl:apply-templates select="@name" mode="idle"/>
        </field-override>
      </xsl:for-each>
      <xsl:apply-templates select="field[following-sibling::field]" mode="replaced"/>
      <xsl:call-template name="rest-of-wrapper">
        <xsl:with-param name="attributes" select="' name '"/>
        <xsl:with-param name="many" select="' field '"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' attribute-override '"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
