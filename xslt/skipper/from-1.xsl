<?xml version="1.0" encoding="UTF-8"?>
<!-- In: a file of ORM Designer 1. Out: the same in the vocabulary of version 2. A position in the file serves as a uuid. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="foreign-key" match="foreign-key" use="@name"/>
  <xsl:key name="in-many-to-many" match="many-to-many-foreign-key" use="@foreign-key"/>

  <xsl:variable name="renamed" select="concat(' table=entity column=field orm-properties=orm-attributes',
      ' foreign-key=association foreign-key-column=association-field index-column=index-field',
      ' many-to-many-relation=many-to-many owning-alias=owner-alias mn-table=mn-entity',
      ' discriminator-column=discriminator-field ')"/>

  <xsl:template name="later-name">
    <xsl:variable name="later" select="substring-before(substring-after($renamed, concat(' ', name(), '=')), ' ')"/>
    <xsl:value-of select="$later"/>
    <xsl:if test="$later = ''"><xsl:value-of select="name()"/></xsl:if>
  </xsl:template>

  <xsl:template match="/*">
    <xsl:copy>
      <xsl:copy-of select="@* | project/@name | project/@orm"/>
      <xsl:apply-templates select="*[not(self::project)]"/>
      <visual-data>
        <xsl:apply-templates select="module | module//table | module//region | module//comment" mode="visual"/>
      </visual-data>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="*">
    <xsl:variable name="name"><xsl:call-template name="later-name"/></xsl:variable>
    <xsl:element name="{$name}">
      <xsl:apply-templates select="@*"/>
      <xsl:attribute name="uuid"><xsl:call-template name="uuid"/></xsl:attribute>
      <xsl:if test="self::region">
        <xsl:attribute name="caption"><xsl:value-of select="concat(@caption, @name[not(../@caption != '')])"/></xsl:attribute>
        <xsl:for-each select="../table[@region = current()/@name or @region = current()/@caption]">
          <entity-ref name="{@name}" _at="{@_at}"/>
        </xsl:for-each>
      </xsl:if>
      <xsl:apply-templates select="*"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="attribute"><xsl:copy-of select="."/></xsl:template>

  <xsl:template match="@*">
    <xsl:variable name="name"><xsl:call-template name="later-name"/></xsl:variable>
    <xsl:if test="not(starts-with(name(), 'vis'))">
      <xsl:attribute name="{$name}"><xsl:value-of select="."/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="foreign-key/@name | @region | region/@name"/>

  <xsl:template match="include"><external-module storage-path="{@name}" _at="{@_at}"/></xsl:template>

  <!-- A many-to-many points at the two foreign keys of its table. The first is the owning side's. -->
  <xsl:template match="foreign-key[key('in-many-to-many', @name)]"/>

  <xsl:template match="many-to-many-foreign-key">
    <xsl:variable name="key" select="key('foreign-key', @foreign-key)"/>
    <many-to-many-entity name="{$key/@to}" alias="{@relation-alias}" _at="{@_at}"
        owning-side="{not(preceding-sibling::many-to-many-foreign-key)}">
      <xsl:for-each select="$key/foreign-key-column">
        <many-to-many-field from="{@from}" to="{@to}" _at="{@_at}"/>
      </xsl:for-each>
      <xsl:if test="orm-properties or $key/orm-properties">
        <orm-attributes><xsl:copy-of select="orm-properties/* | $key/orm-properties/*"/></orm-attributes>
      </xsl:if>
    </many-to-many-entity>
  </xsl:template>

  <xsl:template name="uuid">
    <xsl:value-of select="concat(ancestor::module/@name, ' ', name(), ' ', @name, ' ', @caption, ' ', substring-after(@_at, ':'))"/>
  </xsl:template>

  <xsl:template match="*" mode="visual">
    <xsl:variable name="placed" select=". | /*/project/module-position[@name = current()[self::module]/@name]"/>
    <xsl:variable name="uuid"><xsl:call-template name="uuid"/></xsl:variable>
    <item uuid="{$uuid}" position-x="{$placed/@visPositionX}" position-y="{$placed/@visPositionY}" bk-color="{@visBkColor}"
        size-x="{@visSizeX}" size-x2="{@visSizeX2}" size-y="{@visSizeY}" size-y2="{@visSizeY2}"/>
  </xsl:template>
</xsl:stylesheet>
