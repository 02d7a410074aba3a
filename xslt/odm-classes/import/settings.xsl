<?xml version="1.0" encoding="UTF-8"?>
<!-- Which setting of the model each of the ODM's arguments is, and how its value is spelled there. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="type | nullable" mode="setting-name"><xsl:value-of select="name()"/></xsl:template>
  <xsl:template match="name | DiscriminatorField/*" mode="setting-name">column</xsl:template>
  <xsl:template match="Index/name | UniqueIndex/name" mode="setting-name">name</xsl:template>
  <xsl:template match="unique" mode="setting-name">unique</xsl:template>
  <xsl:template match="options/attribute" mode="setting-name"><xsl:value-of select="@name"/></xsl:template>
  <xsl:template match="db" mode="setting-name">schema</xsl:template>
  <xsl:template match="collection | collection/attribute | view | bucketName" mode="setting-name">table</xsl:template>
  <xsl:template match="strategy" mode="setting-name">generator</xsl:template>
  <xsl:template match="InheritanceType/value" mode="setting-name">type</xsl:template>
  <xsl:template match="targetDocument" mode="setting-name">class</xsl:template>
  <xsl:template match="ReferenceOne/targetDocument | ReferenceMany/targetDocument" mode="setting-name">target</xsl:template>
  <xsl:template match="readOnly | enumType | mappedBy | inversedBy | orphanRemoval | cascade" mode="setting-name">
    <xsl:value-of select="ormshift:case(name(), 'kebab')"/>
  </xsl:template>

  <xsl:template match="strategy" mode="setting-text"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:template>
  <xsl:template match="enumType" mode="setting-text"><xsl:value-of select="ormshift:without-prefix(., '\')"/></xsl:template>
  <xsl:template match="options/attribute[@name = 'unique']" mode="setting-text"><xsl:call-template name="php-boolean"/></xsl:template>

  <xsl:template match="cascade" mode="setting-text">
    <xsl:for-each select="*[not(@type = 'unknown')]">
      <xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if>
      <xsl:value-of select="translate(., $upper-case, $lower-case)"/>
    </xsl:for-each>
  </xsl:template>

  <!-- ODM 1 puts a name without a backslash in the document's namespace. In ODM 2 only ::class gives such a name. -->
  <xsl:template match="targetDocument" mode="setting-text" name="class-name">
    <xsl:if test="not(contains(., '\') or . = '' or @type = 'class')"><xsl:value-of select="ancestor::class/@prefix"/></xsl:if>
    <xsl:value-of select="ormshift:without-prefix(., '\')"/>
  </xsl:template>

  <!-- PHP numbers the items of a list. -->
  <xsl:template name="array-key">
    <xsl:value-of select="@name | @_index[not(../@name)]"/>
    <xsl:if test="not(@name or @_index)">0</xsl:if>
  </xsl:template>

  <!-- What stands under orm-attributes. -->
  <xsl:template match="*" mode="own">
    <xsl:call-template name="value"><xsl:with-param name="name" select="ormshift:case(name(), 'kebab')"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="value" mode="own">
    <xsl:call-template name="value"><xsl:with-param name="name" select="ormshift:case(name(..), 'kebab')"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="collection/attribute" mode="own">
    <xsl:call-template name="value">
      <xsl:with-param name="name" select="ormshift:if(@name != 'capped', concat('capped-', @name), @name)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="repositoryClass | rootClass | collectionClass" mode="own">
    <attribute name="{ormshift:case(name(), 'kebab')}"><xsl:call-template name="class-content"/></attribute>
  </xsl:template>

  <xsl:template name="class-content">
    <xsl:attribute name="type">class</xsl:attribute>
    <xsl:copy-of select="@type[. = 'unknown'] | @constant | @name-constant | @_at"/>
    <xsl:call-template name="class-name"/>
  </xsl:template>

  <xsl:template match="discriminatorMap" mode="own">
    <attribute name="discriminator-map">
      <xsl:copy-of select="@_at"/>
      <xsl:for-each select="attribute">
        <attribute>
          <xsl:attribute name="name"><xsl:call-template name="array-key"/></xsl:attribute>
          <xsl:call-template name="class-content"/>
        </attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="QueryResultDocument" mode="own"><attribute name="document-type">query-result</attribute></xsl:template>
  <xsl:template match="View" mode="own"><attribute name="document-type">view</attribute></xsl:template>
  <xsl:template match="class/File" mode="own"><attribute name="document-type">gridfs-file</attribute></xsl:template>

  <xsl:template match="ShardKey | ReadPreference | Validation | TimeSeries | Encrypt" mode="own">
    <attribute name="{ormshift:case(name(), 'kebab')}" _at="{@_at}"><xsl:apply-templates select="*" mode="entry"/></attribute>
  </xsl:template>

  <xsl:template match="SearchIndex | VectorSearchIndex" mode="own">
    <attribute name="{ormshift:case(name(), 'kebab')}es">
      <xsl:for-each select="../*[name() = name(current())]"><attribute _at="{@_at}"><xsl:apply-templates select="*" mode="entry"/></attribute></xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="*" mode="entry">
    <xsl:call-template name="value"><xsl:with-param name="name" select="name()"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="ReadPreference/value" mode="entry">
    <xsl:call-template name="value"><xsl:with-param name="name" select="'mode'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="method" mode="own">
    <attribute name="also-load-methods">
      <xsl:for-each select="../method[@visibility = 'public']/AlsoLoad[value]">
        <attribute name="{../@name}" _at="{@_at}"><xsl:call-template name="old-names"/></attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="AlsoLoad" mode="own">
    <attribute name="also-load" _at="{@_at}"><xsl:call-template name="old-names"/></attribute>
  </xsl:template>

  <xsl:template name="old-names">
    <xsl:apply-templates select="value[not(*)] | value/*" mode="value"/>
    <xsl:apply-templates select="name" mode="ignored"/>
  </xsl:template>

  <xsl:template match="*" mode="unmodelled">
    <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}" hint="Carry it over by hand.">The model has no place for this value.</report>
  </xsl:template>
</xsl:stylesheet>
