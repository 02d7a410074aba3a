<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the model's attributes and typed values into the entries of PHP arrays. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="php-keys" select="concat(' field/name=fieldName association/name=fieldName embedded/name=fieldName',
      ' field/column=columnName field-override/column=columnName discriminator/column=name entity/table=name',
      ' field/primary=id association/primary=id association/target=targetEntity embedded/prefix=columnPrefix',
      ' sequence/name=sequenceName ')"/>

  <!-- An entry for each attribute in $names, in that order. -->
  <xsl:template name="settings">
    <xsl:param name="names"/>
    <xsl:variable name="name" select="substring-before(concat($names, ' '), ' ')"/>
    <xsl:variable name="value" select="@*[name() = $name]"/>
    <xsl:apply-templates select="$value"/>
    <xsl:for-each select="constant[@for = $name][not($value or starts-with(@name, 'new '))]">
      <value key="{ormshift:case($name, 'camel')}" type="unknown" constant="{@name}"/>
    </xsl:for-each>
    <xsl:if test="contains($names, ' ')">
      <xsl:call-template name="settings"><xsl:with-param name="names" select="substring-after($names, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*">
    <xsl:variable name="name" select="name()"/>
    <xsl:variable name="word" select="concat(' ', $name, ' ')"/>
    <xsl:variable name="renamed" select="substring-before(substring-after($php-keys, concat(' ', name(..), '/', $name, '=')), ' ')"/>
    <value key="{ormshift:if($renamed = '', ormshift:case($name, 'camel'), $renamed)}">
      <xsl:for-each select="../constant[@for = $name][not(starts-with(@name, 'new '))]">
        <xsl:attribute name="constant"><xsl:value-of select="@name"/></xsl:attribute>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test="contains(' target class enum-type ', $word)"><xsl:call-template name="class-value"/></xsl:when>
        <xsl:otherwise>
          <xsl:if test="contains(' nullable unique unsigned primary orphan-removal ', $word)">
            <xsl:attribute name="type">boolean</xsl:attribute>
          </xsl:if>
          <xsl:if test="contains(' length precision scale allocation-size initial-value ', $word)
              and . != '' and translate(., '-0123456789', '') = ''">
            <xsl:attribute name="type">integer</xsl:attribute>
          </xsl:if>
          <xsl:for-each select="../@default-type[$name = 'default']">
            <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
          </xsl:for-each>
          <xsl:value-of select="."/>
        </xsl:otherwise>
      </xsl:choose>
    </value>
  </xsl:template>

  <xsl:template match="@fetch | @usage">
    <xsl:call-template name="constant">
      <xsl:with-param name="for" select="name()"/>
      <xsl:with-param name="key" select="true()"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="class"><value><xsl:call-template name="class-value"/></value></xsl:template>

  <!-- `::class` has no leading backslash, without which a global class would be looked for beside the entity. -->
  <xsl:template name="class-value">
    <xsl:if test="contains(., '\')"><xsl:attribute name="type">class</xsl:attribute></xsl:if>
    <xsl:call-template name="written-class-name"/>
  </xsl:template>

  <xsl:template name="options">
    <xsl:variable name="others" select="orm-attributes/attribute[@name = 'options']/attribute"/>
    <xsl:if test="@default or @unsigned or @comment or $others or constant[contains('default unsigned comment', @for)]">
      <map key="options">
        <xsl:call-template name="settings"><xsl:with-param name="names" select="'default unsigned comment'"/></xsl:call-template>
        <xsl:apply-templates select="$others" mode="value"/>
      </map>
    </xsl:if>
  </xsl:template>

  <!-- An object is not written here. Reading the result back reports it. -->
  <xsl:template match="attribute[starts-with(@constant, 'new ')]" mode="value"/>

  <xsl:template match="attribute" mode="value">
    <xsl:variable name="kind">
      <xsl:choose>
        <xsl:when test="attribute/@name">map</xsl:when>
        <xsl:when test="attribute or @type = 'array'">list</xsl:when>
        <xsl:otherwise>value</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$kind}">
      <xsl:if test="@name"><xsl:attribute name="key"><xsl:value-of select="@name"/></xsl:attribute></xsl:if>
      <xsl:if test="$kind = 'value'"><xsl:copy-of select="@type | @constant"/><xsl:value-of select="."/></xsl:if>
      <xsl:apply-templates select="attribute" mode="value"/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
