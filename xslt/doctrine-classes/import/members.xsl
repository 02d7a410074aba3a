<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a property into a field or an embedded object. If it has several mappings, the driver's order decides. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="property">
    <xsl:choose>
      <xsl:when test="Column"><xsl:call-template name="field"/></xsl:when>
      <xsl:when test="OneToOne"><xsl:apply-templates select="OneToOne" mode="association"/></xsl:when>
      <xsl:when test="OneToMany"><xsl:apply-templates select="OneToMany" mode="association"/></xsl:when>
      <xsl:when test="ManyToOne"><xsl:apply-templates select="ManyToOne" mode="association"/></xsl:when>
      <xsl:when test="ManyToMany"><xsl:apply-templates select="ManyToMany" mode="association"/></xsl:when>
      <xsl:when test="Embedded"><xsl:call-template name="embedded"/></xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="extension-mark" mode="behavior">
          <xsl:with-param name="property" select="string(@name)"/>
        </xsl:apply-templates>
        <xsl:apply-templates select="*[not(self::extension-mark)]" mode="ignored">
          <xsl:with-param name="why" select="concat('on $', @name, ', which has neither a column nor an association')"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="field">
    <xsl:variable name="generator" select="CustomIdGenerator[not(../SequenceGenerator)]"/>
    <field name="{@name}">
      <xsl:if test="Id"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
      <xsl:if test="Version"><xsl:attribute name="version">true</xsl:attribute></xsl:if>
      <xsl:if test="GeneratedValue[not(strategy)]"><xsl:attribute name="generator">AUTO</xsl:attribute></xsl:if>
      <xsl:if test="GeneratedValue/strategy = 'AUTO'"><xsl:attribute name="_generator">written</xsl:attribute></xsl:if>
      <xsl:apply-templates select="GeneratedValue/strategy" mode="setting"/>
      <xsl:if test="@inferred-type and not(Column/type)"><xsl:call-template name="inferred-type"/></xsl:if>
      <xsl:copy-of select="@php-type | @_at"/>
      <xsl:apply-templates select="Column" mode="column">
        <xsl:with-param name="generator" select="$generator/class"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="GeneratedValue/strategy[@constant]" mode="constant"/>
      <xsl:for-each select="SequenceGenerator">
        <sequence _at="{@_at}"><xsl:call-template name="settings"/></sequence>
      </xsl:for-each>
      <xsl:apply-templates select="$generator[not(*)]" mode="idle"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="read" select="concat(' Column Id Version GeneratedValue SequenceGenerator ', name($generator), ' ')"/>
        <xsl:with-param name="beside" select="'Column'"/>
      </xsl:call-template>
    </field>
  </xsl:template>

  <xsl:template name="inferred-type">
    <xsl:attribute name="type"><xsl:value-of select="@inferred-type"/></xsl:attribute>
    <xsl:attribute name="_type">inferred</xsl:attribute>
    <xsl:if test="@inferred-enum and not(Column/enumType)">
      <xsl:attribute name="enum-type"><xsl:value-of select="@inferred-enum"/></xsl:attribute>
      <xsl:attribute name="_enum-type">inferred</xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="Column" mode="column">
    <xsl:param name="generator" select="/.."/>
    <xsl:variable name="lifted" select="options/*[@name = 'default' or @name = 'comment' or @name = 'unsigned'][not(* or @type = 'array')]"/>
    <xsl:variable name="settings" select="* | $lifted"/>
    <xsl:apply-templates select="$settings" mode="setting"/>
    <xsl:if test="$lifted">
      <xsl:for-each select="$lifted[@name = 'default']/@type[. != 'unknown' and . != 'class']">
        <xsl:attribute name="default-type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$lifted[@name = 'unsigned'][not(@type)]">
        <xsl:attribute name="_unsigned"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
    </xsl:if>
    <xsl:apply-templates select="$settings[@constant]" mode="constant"/>
    <xsl:variable name="own" select="$generator
        | (. | parent::property/Id)/*[ormshift:setting-called('doctrine', name(..), $notation, name()) != '']"/>
    <xsl:call-template name="attribute-only-arguments"><xsl:with-param name="marks" select=". | parent::property/Id"/></xsl:call-template>
    <xsl:variable name="options" select="options/*[count(. | $lifted) != count($lifted)]"/>
    <xsl:if test="$own or $options or ../@redeclared">
      <orm-attributes>
        <xsl:apply-templates select="$own" mode="own"/>
        <xsl:call-template name="options"><xsl:with-param name="entries" select="$options"/></xsl:call-template>
        <xsl:apply-templates select="../@redeclared" mode="own"/>
      </orm-attributes>
    </xsl:if>
  </xsl:template>

  <xsl:template name="embedded">
    <embedded name="{@name}">
      <xsl:apply-templates select="Embedded/*" mode="setting"/>
      <xsl:call-template name="related-class">
        <xsl:with-param name="written" select="Embedded/class"/>
        <xsl:with-param name="setting" select="'class'"/>
      </xsl:call-template>
      <xsl:copy-of select="@php-type | @_at"/>
      <xsl:apply-templates select="Embedded/*[@constant]" mode="constant"/>
      <xsl:call-template name="member-attributes"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="read" select="' Embedded '"/>
        <xsl:with-param name="beside" select="'Embedded'"/>
      </xsl:call-template>
    </embedded>
  </xsl:template>

  <!-- The class that the property's type gives, or a marker if the name means another class in each user of a
       trait. -->
  <xsl:template name="related-class">
    <xsl:param name="written"/>
    <xsl:param name="setting"/>
    <xsl:choose>
      <xsl:when test="not($written) and @inferred-class">
        <xsl:attribute name="{$setting}"><xsl:value-of select="@inferred-class"/></xsl:attribute>
        <xsl:attribute name="_{$setting}">inferred</xsl:attribute>
      </xsl:when>
      <xsl:when test="$written/@is-self"><xsl:attribute name="_{$setting}">self</xsl:attribute></xsl:when>
      <xsl:when test="@is-shared and $written[not(@type or contains(., '\'))]">
        <xsl:attribute name="_{$setting}">relative</xsl:attribute>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="member-attributes">
    <xsl:param name="own" select="@_none"/>
    <xsl:if test="@redeclared or $own">
      <orm-attributes><xsl:apply-templates select="@redeclared | $own" mode="own"/></orm-attributes>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@redeclared" mode="own"><attribute name="redeclared" type="boolean">true</attribute></xsl:template>

  <xsl:template name="rest-of-member">
    <xsl:param name="read"/>
    <xsl:param name="beside"/>
    <xsl:apply-templates select="extension-mark" mode="behavior"/>
    <xsl:apply-templates select="*[not(contains($read, concat(' ', name(), ' ')) or self::extension-mark)]" mode="ignored">
      <xsl:with-param name="why" select="concat('beside ', $beside)"/>
    </xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
