<?xml version="1.0" encoding="UTF-8"?>
<!-- Which attribute of the model each of Doctrine's arguments is, and how its value is spelled there. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:include href="listed.xsl"/>

  <xsl:variable name="lower-case" select="'abcdefghijklmnopqrstuvwxyz'"/>
  <xsl:variable name="upper-case" select="'ABCDEFGHIJKLMNOPQRSTUVWXYZ'"/>

  <!-- A fast path for the most common arguments. -->
  <xsl:template match="type | length | precision | scale | unique | nullable" mode="setting">
    <xsl:if test="not(@type = 'unknown')"><xsl:attribute name="{name()}"><xsl:value-of select="."/></xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template mode="setting-name"
      match="name | schema | type | length | precision | scale | unique | nullable | fetch | usage | region | Embedded/class">
    <xsl:value-of select="name()"/>
  </xsl:template>
  <xsl:template match="Column/name | DiscriminatorColumn/name" mode="setting-name" priority="1">column</xsl:template>
  <xsl:template match="Table/name" mode="setting-name" priority="1">table</xsl:template>
  <xsl:template match="readOnly" mode="setting-name">read-only</xsl:template>
  <xsl:template match="enumType" mode="setting-name">enum-type</xsl:template>
  <xsl:template match="columnDefinition" mode="setting-name">column-definition</xsl:template>
  <xsl:template match="strategy" mode="setting-name">generator</xsl:template>
  <xsl:template match="sequenceName" mode="setting-name">name</xsl:template>
  <xsl:template match="allocationSize" mode="setting-name">allocation-size</xsl:template>
  <xsl:template match="initialValue" mode="setting-name">initial-value</xsl:template>
  <xsl:template match="targetEntity" mode="setting-name">target</xsl:template>
  <xsl:template match="mappedBy" mode="setting-name">mapped-by</xsl:template>
  <xsl:template match="inversedBy" mode="setting-name">inversed-by</xsl:template>
  <xsl:template match="orphanRemoval" mode="setting-name">orphan-removal</xsl:template>
  <xsl:template match="indexBy" mode="setting-name">index-by</xsl:template>
  <xsl:template match="cascade" mode="setting-name">cascade</xsl:template>
  <xsl:template match="referencedColumnName" mode="setting-name">references</xsl:template>
  <xsl:template match="onDelete" mode="setting-name">on-delete</xsl:template>
  <xsl:template match="InheritanceType/value" mode="setting-name">type</xsl:template>
  <xsl:template match="columnPrefix" mode="setting-name">
    <xsl:if test="@type = 'boolean'">use-</xsl:if>
    <xsl:text>prefix</xsl:text>
  </xsl:template>
  <xsl:template match="options/attribute" mode="setting-name"><xsl:value-of select="@name"/></xsl:template>

  <xsl:template match="strategy | fetch | usage | onDelete | InheritanceType/value" mode="setting-text">
    <xsl:value-of select="translate(., $lower-case, $upper-case)"/>
  </xsl:template>

  <xsl:template match="cascade" mode="setting-text">
    <xsl:for-each select="*[not(@type = 'unknown')]">
      <xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if>
      <xsl:value-of select="translate(., $upper-case, $lower-case)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="options/attribute[@name = 'unsigned']" mode="setting-text">
    <xsl:value-of select="not(. = '' or . = '0' or (@type = 'boolean' and . = 'false'))"/>
  </xsl:template>

  <xsl:template match="enumType" mode="setting-text">
    <xsl:value-of select="ormshift:without-prefix(., '\')"/>
  </xsl:template>

  <!-- Doctrine puts a name without a backslash in the entity's namespace, even one that came from ::class. -->
  <xsl:template match="targetEntity | Embedded/class" mode="setting-text" name="class-name">
    <xsl:if test="not(contains(., '\') or . = '' or . = '__CLASS__')"><xsl:value-of select="ancestor::class/@prefix"/></xsl:if>
    <xsl:value-of select="ormshift:without-prefix(., '\')"/>
  </xsl:template>

  <!-- The settings of the current annotation or attribute, for an element that gets no further XML attributes. -->
  <xsl:template name="settings">
    <xsl:apply-templates select="*" mode="setting"/>
    <xsl:apply-templates select="*[@constant]" mode="constant"/>
    <xsl:variable name="own" select="flags | *[ormshift:setting-called('doctrine', name(..), $notation, name()) != '']"/>
    <xsl:call-template name="attribute-only-arguments"/>
    <xsl:if test="$own or options">
      <orm-attributes>
        <xsl:apply-templates select="$own" mode="own"/>
        <xsl:call-template name="options"><xsl:with-param name="entries" select="options/*"/></xsl:call-template>
      </orm-attributes>
    </xsl:if>
  </xsl:template>

  <xsl:template name="options">
    <xsl:param name="entries"/>
    <xsl:if test="$entries">
      <attribute name="options" _at="{$entries[1]/../@_at}"><xsl:apply-templates select="$entries" mode="value"/></attribute>
    </xsl:if>
  </xsl:template>

  <!-- What stands under orm-attributes. -->
  <xsl:template match="*" mode="own">
    <xsl:call-template name="value"><xsl:with-param name="name" select="name()"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="ChangeTrackingPolicy/value" mode="own">
    <xsl:call-template name="value"><xsl:with-param name="name" select="'change-tracking-policy'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="CustomIdGenerator/class" mode="own">
    <xsl:call-template name="class-value"><xsl:with-param name="name" select="'custom-generator'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="repositoryClass" mode="own">
    <attribute name="repository-class">
      <xsl:copy-of select="@type[. = 'unknown'] | @constant | @_at"/>
      <xsl:call-template name="class-name"/>
    </attribute>
  </xsl:template>

  <!-- Writes $setting from the current entry's key, an attribute from its value, and then the constants of both. -->
  <xsl:template name="entry">
    <xsl:param name="key-setting" select="''"/>
    <xsl:param name="setting"/>
    <xsl:param name="text"/>
    <xsl:if test="$key-setting != '' and not(@name = @name-constant)">
      <xsl:attribute name="{$key-setting}"><xsl:value-of select="@name"/></xsl:attribute>
    </xsl:if>
    <xsl:if test="not(@type = 'unknown')">
      <xsl:attribute name="{$setting}"><xsl:value-of select="$text"/></xsl:attribute>
    </xsl:if>
    <xsl:copy-of select="@_at"/>
    <xsl:if test="$key-setting != '' and @name-constant"><constant for="{$key-setting}" name="{@name-constant}"/></xsl:if>
    <xsl:if test="@constant"><constant for="{$setting}" name="{@constant}"/></xsl:if>
  </xsl:template>
</xsl:stylesheet>
