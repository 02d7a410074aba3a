<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the arrays of mapField, setAttributeOverride and mapEmbedded into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="column-keys" select="' type length precision scale nullable unique columnDefinition enumType '"/>

  <!-- The generator and the version are settings of the class, which the model has on their fields. -->
  <xsl:template match="*[@method = 'mapField']" mode="member">
    <xsl:variable name="class" select="../.."/>
    <xsl:variable name="primary" select="value[@key = 'id'][@type = 'boolean'] = 'true'"/>
    <xsl:variable name="generated" select="$class[$primary and not(current()/preceding-sibling::*[@method = 'mapField']
        /value[@key = 'id'][@type = 'boolean'] = 'true')]"/>
    <xsl:variable name="version"
        select="$class/value[@key = 'versionField'] = @key and $class/value[@key = 'isVersioned'][. = 'true' or . = 1]"/>
    <field name="{@key}">
      <xsl:call-template name="column-settings"/>
      <xsl:if test="$primary"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
      <xsl:if test="$version"><xsl:attribute name="version">true</xsl:attribute></xsl:if>
      <xsl:for-each select="$generated/value[@key = 'generatorType'][. != 5]">
        <xsl:attribute name="generator"><xsl:call-template name="keyword"/></xsl:attribute>
      </xsl:for-each>
      <xsl:call-template name="column-rest">
        <xsl:with-param name="version" select="$version"/>
        <xsl:with-param name="generated" select="$generated"/>
      </xsl:call-template>
    </field>
  </xsl:template>

  <xsl:template match="*" mode="field-override">
    <field-override name="{@key}"><xsl:call-template name="column-settings"/><xsl:call-template name="column-rest"/></field-override>
  </xsl:template>

  <xsl:template name="column-settings">
    <xsl:copy-of select="@_at"/>
    <xsl:apply-templates select="value[@key = 'columnName'][not(@type)]" mode="name">
      <xsl:with-param name="as" select="'column'"/>
    </xsl:apply-templates>
    <xsl:call-template name="settings"><xsl:with-param name="keys" select="$column-keys"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="column-rest">
    <xsl:param name="version"/>
    <xsl:param name="generated" select="@_none"/>
    <xsl:variable name="options" select="*[@key = 'options']/*"/>
    <xsl:variable name="lifted" select="$options[self::value][@key = 'default' or @key = 'unsigned' or @key = 'comment']"/>
    <!-- The schema tool also reads a default beside the options, which is how a version gets its first value. -->
    <xsl:variable name="default" select="value[@key = 'default'][not(@type = 'null' or $lifted/@key = 'default')]
        [not($version and (. = '1' or . = 'CURRENT_TIMESTAMP'))]"/>
    <xsl:apply-templates select="($lifted | $default)[not(@type = 'unknown')]" mode="lifted"/>
    <xsl:for-each select="$lifted[@constant]"><constant for="{@key}" name="{@constant}"/></xsl:for-each>
    <xsl:for-each select="$generated/*[@key = 'sequenceGeneratorDefinition']">
      <sequence _at="{@_at}">
        <xsl:call-template name="read">
          <xsl:with-param name="keys" select="' sequenceName allocationSize initialValue '"/>
        </xsl:call-template>
      </sequence>
    </xsl:for-each>
    <xsl:apply-templates select="value[@key = 'id'][not(@type = 'boolean' or @type = 'null')]" mode="misread">
      <xsl:with-param name="effect" select="'only true makes a field part of the key'"/>
    </xsl:apply-templates>
    <xsl:call-template name="rest">
      <xsl:with-param name="keys" select="concat($column-keys, 'fieldName columnName quoted id default ', ormshift:if(boolean($version), 'version ', ''))"/>
      <xsl:with-param name="blocks" select="' options '"/>
      <xsl:with-param name="own" select="$generated/*[@key = 'customGeneratorDefinition']/value[@key = 'class']"/>
      <xsl:with-param name="owner" select="ormshift:if(value[@key = 'id'] = 'true', 'field id', 'field')"/>
      <xsl:with-param name="options" select="$options[not(@key = $lifted/@key)]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="value" mode="lifted">
    <xsl:attribute name="{@key}">
      <xsl:if test="@key = 'unsigned'"><xsl:call-template name="php-boolean"/></xsl:if>
      <xsl:if test="@key != 'unsigned'"><xsl:value-of select="."/></xsl:if>
    </xsl:attribute>
    <xsl:for-each select="@type[../@key = 'default']">
      <xsl:attribute name="default-type"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="value[@key = 'class']" mode="own">
    <attribute name="custom-generator" _at="{@_at}"><xsl:call-template name="absolute-class-name"/></attribute>
  </xsl:template>

  <xsl:template match="*[@method = 'mapEmbedded']" mode="member">
    <embedded name="{@key}" _at="{@_at}">
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="' class '"/></xsl:call-template>
      <xsl:for-each select="value[@key = 'columnPrefix']">
        <xsl:if test="@type = 'boolean' and . = 'false'"><xsl:attribute name="use-prefix">false</xsl:attribute></xsl:if>
        <xsl:if test="not(@type)"><xsl:attribute name="prefix"><xsl:value-of select="."/></xsl:attribute></xsl:if>
      </xsl:for-each>
      <xsl:call-template name="rest"><xsl:with-param name="keys" select="' fieldName class columnPrefix '"/></xsl:call-template>
    </embedded>
  </xsl:template>
</xsl:stylesheet>
