<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the entries of fields, embedded and attributeOverride into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="column-keys"
      select="' type column length precision scale nullable unique columnDefinition enumType '"/>

  <xsl:template match="*" mode="field">
    <field name="{@key}">
      <xsl:choose>
        <!-- Most fields hold only plain settings, and need none of the searching below. -->
        <xsl:when test="* and count(*) = count(value[contains($column-keys, concat(' ', @key, ' '))]
            [not(@type = 'null' or . = '' or contains(., '('))])">
          <xsl:copy-of select="@_at"/>
          <xsl:apply-templates select="value" mode="setting"/>
        </xsl:when>
        <xsl:otherwise><xsl:call-template name="any-field"/></xsl:otherwise>
      </xsl:choose>
    </field>
  </xsl:template>

  <xsl:template name="any-field">
    <xsl:variable name="marks" select="value[@key = 'id' or @key = 'version'][not(@type = 'null')]"/>
    <xsl:variable name="id" select="$marks[@key = 'id']"/>
    <xsl:variable name="generator"
        select="map[@key = 'generator'][$id][value[@key = 'strategy'][not(@type = 'null')]]"/>
    <xsl:call-template name="column-settings"/>
    <xsl:for-each select="$marks[@key = 'version']">
      <xsl:attribute name="version"><xsl:call-template name="php-boolean"/></xsl:attribute>
    </xsl:for-each>
    <xsl:if test="$id">
      <xsl:attribute name="primary">true</xsl:attribute>
      <xsl:attribute name="_in-fields">true</xsl:attribute>
    </xsl:if>
    <xsl:apply-templates select="$generator" mode="generator"/>
    <xsl:apply-templates select="$id[. = 'false' or . = '0']" mode="misread">
      <xsl:with-param name="effect" select="'Doctrine makes this field part of the key whatever the value'"/>
      <xsl:with-param name="hint" select="'Remove the key if that is not meant.'"/>
    </xsl:apply-templates>
    <xsl:call-template name="column-rest">
      <xsl:with-param name="marks" select="'id version '"/>
      <xsl:with-param name="generator" select="concat($generator/@key, ' ')"/>
      <xsl:with-param name="behaviors" select="$gedmo-on-field"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="*" mode="field-override">
    <field-override name="{@key}">
      <xsl:call-template name="column-settings"/>
      <xsl:call-template name="column-rest">
        <xsl:with-param name="behaviors" select="$gedmo-on-override"/>
      </xsl:call-template>
    </field-override>
  </xsl:template>

  <xsl:template name="column-settings">
    <xsl:variable name="sized" select="value[contains(., '(')][@key = 'type']"/>
    <xsl:copy-of select="@_at"/>
    <xsl:choose>
      <xsl:when test="$sized">
        <xsl:attribute name="type"><xsl:value-of select="substring-before($sized, '(')"/></xsl:attribute>
        <xsl:attribute name="length">
          <xsl:call-template name="php-integer">
            <xsl:with-param name="text" select="substring-after($sized, '(')"/>
          </xsl:call-template>
        </xsl:attribute>
        <xsl:attribute name="_sized-type">true</xsl:attribute>
        <xsl:call-template name="settings">
          <xsl:with-param name="keys" select="' column precision scale nullable unique columnDefinition enumType '"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="settings"><xsl:with-param name="keys" select="$column-keys"/></xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="map[@key = 'options']/value" mode="lifted"/>
  </xsl:template>

  <xsl:template name="column-rest">
    <xsl:param name="marks" select="''"/>
    <xsl:param name="generator" select="''"/>
    <xsl:param name="behaviors"/>
    <xsl:apply-templates select="value[contains(., '(')][@key = 'type']/../value[@key = 'length']" mode="ignored">
      <xsl:with-param name="where" select="'beside a length in the type'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="*[*][@key = 'gedmo']" mode="gedmo">
      <xsl:with-param name="behaviors" select="$behaviors"/>
    </xsl:apply-templates>
    <xsl:call-template name="rest">
      <xsl:with-param name="keys" select="concat($column-keys, $marks)"/>
      <xsl:with-param name="blocks" select="concat(' options gedmo ', $generator)"/>
      <xsl:with-param name="owner" select="'field'"/>
      <xsl:with-param name="options"
          select="*[*][@key = 'options']/*[not(self::value and contains($lifted, concat(' ', @key, ' ')))]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:variable name="lifted" select="' default unsigned comment '"/>

  <xsl:template match="value" mode="lifted">
    <xsl:choose>
      <xsl:when test="@key = 'default'">
        <xsl:attribute name="default"><xsl:value-of select="self::*[not(@type = 'null')]"/></xsl:attribute>
        <xsl:if test="@type"><xsl:attribute name="default-type"><xsl:value-of select="@type"/></xsl:attribute></xsl:if>
      </xsl:when>
      <xsl:when test="@key = 'unsigned'">
        <xsl:attribute name="unsigned"><xsl:call-template name="php-boolean"/></xsl:attribute>
      </xsl:when>
      <xsl:when test="@key = 'comment'">
        <xsl:attribute name="comment">
          <xsl:call-template name="php-string">
            <xsl:with-param name="text" select="."/>
            <xsl:with-param name="type" select="@type"/>
            <xsl:with-param name="false" select="''"/>
          </xsl:call-template>
        </xsl:attribute>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="embedded">
    <embedded name="{@key}" _at="{@_at}">
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="' class '"/></xsl:call-template>
      <xsl:for-each select="value[@key = 'columnPrefix'][not(@type = 'null')]">
        <xsl:choose>
          <xsl:when test="@type = 'boolean' and . = 'false'">
            <xsl:attribute name="use-prefix">false</xsl:attribute>
          </xsl:when>
          <xsl:when test="@type = 'boolean'"><xsl:attribute name="prefix">1</xsl:attribute></xsl:when>
          <xsl:otherwise><xsl:attribute name="prefix"><xsl:value-of select="."/></xsl:attribute></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:apply-templates select="*[@key = 'gedmo'][*]" mode="gedmo">
        <xsl:with-param name="behaviors" select="$gedmo-on-embedded"/>
      </xsl:apply-templates>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="' class columnPrefix '"/>
        <xsl:with-param name="blocks" select="' gedmo '"/>
      </xsl:call-template>
    </embedded>
  </xsl:template>
</xsl:stylesheet>
