<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the elements that configure a document's collection and loading into its orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="also-load-methods" mode="own">
    <attribute name="also-load-methods" _at="{@_at}">
      <xsl:for-each select="also-load-method[not(@method = following-sibling::also-load-method/@method)]">
        <attribute name="{@method}" _at="{@_at}"><attribute><xsl:value-of select="@field"/></attribute></attribute>
      </xsl:for-each>
    </attribute>
    <xsl:for-each select="also-load-method[@method = following-sibling::also-load-method/@method]">
      <xsl:apply-templates select="." mode="replaced"/>
      <xsl:apply-templates select="following-sibling::*[@method = current()/@method]" mode="idle"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="shard-key" mode="own">
    <attribute name="shard-key" _at="{@_at}">
      <attribute name="keys">
        <xsl:for-each select="key">
          <attribute name="{@name}" _at="{@_at}"><xsl:value-of select="ormshift:if(not(@order), 'asc', @order)"/></attribute>
        </xsl:for-each>
      </attribute>
      <xsl:apply-templates select="(@unique | @numInitialChunks)[not(name() = ../option/@name)]" mode="entry"/>
      <xsl:apply-templates select="option" mode="option"/>
    </attribute>
  </xsl:template>

  <xsl:template match="read-preference" mode="own">
    <attribute name="read-preference" _at="{@_at}">
      <attribute name="mode"><xsl:value-of select="@mode"/></attribute>
      <xsl:if test="tag-set">
        <attribute name="tags">
          <xsl:for-each select="tag-set">
            <attribute _at="{@_at}">
              <xsl:if test="not(tag)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
              <xsl:for-each select="tag"><attribute name="{@name}"><xsl:value-of select="@value"/></attribute></xsl:for-each>
            </attribute>
          </xsl:for-each>
        </attribute>
      </xsl:if>
    </attribute>
  </xsl:template>

  <xsl:template match="schema-validation" mode="own">
    <attribute name="validation" _at="{@_at}">
      <attribute name="validator"><xsl:value-of select="."/></attribute>
      <xsl:apply-templates select="@action | @level" mode="entry"/>
    </attribute>
  </xsl:template>

  <!-- Each search index as the arguments of its PHP attribute. -->
  <xsl:template match="search-indexes" mode="own">
    <attribute name="search-indexes" _at="{@_at}">
      <xsl:for-each select="search-index">
        <attribute _at="{@_at}">
          <xsl:if test="@name"><attribute name="name"><xsl:value-of select="@name"/></attribute></xsl:if>
          <xsl:apply-templates select="@dynamic | @analyzer | @searchAnalyzer | @storedSource" mode="entry"/>
          <xsl:call-template name="search-fields"/>
          <xsl:for-each select="stored-source[1]">
            <attribute name="storedSource">
              <attribute name="{@type}">
                <xsl:for-each select="field"><attribute><xsl:value-of select="@name"/></attribute></xsl:for-each>
              </attribute>
            </attribute>
          </xsl:for-each>
          <xsl:if test="synonym"><attribute name="synonyms"><xsl:apply-templates select="synonym"/></attribute></xsl:if>
        </attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="synonym">
    <attribute _at="{@_at}">
      <attribute name="name"><xsl:value-of select="@name"/></attribute>
      <attribute name="analyzer"><xsl:value-of select="@analyzer"/></attribute>
      <attribute name="source"><attribute name="collection"><xsl:value-of select="@sourceCollection"/></attribute></attribute>
    </attribute>
  </xsl:template>

  <!-- A field with several definitions has a list of them. -->
  <xsl:template name="search-fields">
    <xsl:if test="field">
      <attribute name="fields">
        <xsl:for-each select="field[not(@name = preceding-sibling::field/@name)]">
          <xsl:variable name="definitions" select="../field[@name = current()/@name]"/>
          <attribute name="{@name}" _at="{@_at}">
            <xsl:if test="not($definitions[2])"><xsl:call-template name="search-definition"/></xsl:if>
            <xsl:for-each select="$definitions[$definitions[2]]">
              <attribute><xsl:call-template name="search-definition"/></attribute>
            </xsl:for-each>
          </attribute>
        </xsl:for-each>
      </attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template name="search-definition">
    <xsl:apply-templates select="@*[contains($search-options, concat(' ', name(), ' '))]" mode="entry"/>
    <xsl:call-template name="search-fields"/>
    <xsl:if test="multi">
      <attribute name="multi">
        <xsl:for-each select="multi"><attribute name="{@name}"><xsl:call-template name="search-definition"/></attribute></xsl:for-each>
      </attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*" mode="entry">
    <attribute name="{name()}"><xsl:apply-templates select="." mode="converted"/></attribute>
  </xsl:template>
</xsl:stylesheet>
