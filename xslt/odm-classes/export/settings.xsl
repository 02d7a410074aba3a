<?xml version="1.0" encoding="UTF-8"?>
<!-- A document's orm-attributes to arguments, or to annotations and attributes of their own. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- An orm-attribute as an argument. -->
  <xsl:template match="attribute" mode="own">
    <xsl:apply-templates select="." mode="argument">
      <xsl:with-param name="as" select="ormshift:case(string(@name), 'camel')"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- Writes an orm-attribute as an annotation or attribute of its own. -->
  <xsl:template match="attribute" mode="mark"/>

  <xsl:template mode="mark"
      match="attribute[@name = 'change-tracking-policy' or @name = 'default-discriminator-value' or @name = 'discriminator-value']">
    <xsl:element name="{ormshift:case(string(@name), 'pascal')}">
      <xsl:apply-templates select="." mode="argument"><xsl:with-param name="as" select="'value'"/></xsl:apply-templates>
    </xsl:element>
  </xsl:template>

  <xsl:template match="attribute[@name = 'shard-key']" mode="mark">
    <ShardKey><xsl:apply-templates select="attribute[@name = 'keys' or @name = 'unique' or @name = 'numInitialChunks']" mode="argument"/></ShardKey>
  </xsl:template>

  <xsl:template match="attribute[@name = 'read-preference']" mode="mark">
    <ReadPreference>
      <xsl:apply-templates select="attribute[@name = 'mode']" mode="argument"><xsl:with-param name="as" select="'value'"/></xsl:apply-templates>
      <xsl:apply-templates select="attribute[@name = 'tags']" mode="argument"/>
    </ReadPreference>
  </xsl:template>

  <!-- In a docblock, the star at the start of each line would become part of the JSON. -->
  <xsl:template match="attribute[@name = 'validation']" mode="mark">
    <xsl:if test="not($is-odm-1)">
      <Validation>
        <xsl:for-each select="attribute[@name = 'validator']">
          <validator>
            <xsl:copy-of select="@type | @constant"/>
            <xsl:if test="$in-annotations and not(@constant)"><xsl:value-of select="translate(., '&#10;&#13;', '  ')"/></xsl:if>
            <xsl:if test="not($in-annotations) or @constant"><xsl:value-of select="."/></xsl:if>
          </validator>
        </xsl:for-each>
        <xsl:apply-templates select="attribute[@name = 'action' or @name = 'level']" mode="argument"/>
      </Validation>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute[@name = 'search-indexes']" mode="mark">
    <xsl:for-each select="attribute[not($is-odm-1)]">
      <SearchIndex>
        <xsl:apply-templates mode="argument"
            select="attribute[contains(' name dynamic fields analyzer searchAnalyzer analyzers storedSource synonyms ', concat(' ', @name, ' '))]"/>
      </SearchIndex>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="attribute[@name = 'also-load-methods']" mode="mark">
    <xsl:for-each select="attribute">
      <method name="{@name}"><xsl:copy-of select="@_at"/><xsl:call-template name="also-load"/></method>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="also-load">
    <AlsoLoad>
      <xsl:apply-templates select="self::*[attribute[2] or not(attribute)] | attribute[not(../attribute[2])]" mode="argument">
        <xsl:with-param name="as" select="'value'"/>
      </xsl:apply-templates>
    </AlsoLoad>
  </xsl:template>
</xsl:stylesheet>
