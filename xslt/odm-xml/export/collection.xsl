<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the orm-attributes that configure a document's collection and loading, into their elements. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="attribute" mode="collection"/>

  <xsl:template match="attribute[@name = 'also-load-methods'][*]" mode="collection">
    <also-load-methods>
      <xsl:for-each select="attribute"><also-load-method method="{@name}" field="{attribute[1]}"/></xsl:for-each>
    </also-load-methods>
  </xsl:template>

  <xsl:template match="attribute[@name = 'shard-key']" mode="collection">
    <xsl:variable name="plain" select="attribute[@name = 'unique' or @name = 'numInitialChunks'][not(@_as = 'option')]"/>
    <shard-key>
      <xsl:apply-templates select="$plain" mode="as-attribute"/>
      <xsl:for-each select="attribute[@name = 'keys']/attribute">
        <key name="{@name}"><xsl:apply-templates select="." mode="key-order"/></key>
      </xsl:for-each>
      <xsl:apply-templates select="attribute[not(@name = $plain/@name)]" mode="option"/>
    </shard-key>
  </xsl:template>

  <xsl:template match="attribute[@name = 'read-preference']" mode="collection">
    <read-preference mode="{attribute[@name = 'mode']}">
      <xsl:for-each select="attribute[@name = 'tags']/attribute">
        <tag-set><xsl:for-each select="attribute"><tag name="{@name}" value="{.}"/></xsl:for-each></tag-set>
      </xsl:for-each>
    </read-preference>
  </xsl:template>

  <!-- The driver rejects the element without a validator. -->
  <xsl:template match="attribute[@name = 'validation'][attribute[@name = 'validator'] != '']" mode="collection">
    <schema-validation>
      <xsl:apply-templates select="attribute[@name = 'action' or @name = 'level']" mode="as-attribute"/>
      <xsl:value-of select="attribute[@name = 'validator']"/>
    </schema-validation>
  </xsl:template>

  <xsl:template match="attribute[@name = 'search-indexes'][*]" mode="collection">
    <search-indexes>
      <xsl:for-each select="attribute">
        <search-index>
          <xsl:apply-templates mode="as-attribute"
              select="attribute[not(*)][contains(' name dynamic analyzer searchAnalyzer storedSource ', concat(' ', @name, ' '))]"/>
          <xsl:call-template name="search-fields"/>
          <xsl:for-each select="attribute[@name = 'synonyms']/attribute">
            <synonym name="{attribute[@name = 'name']}" analyzer="{attribute[@name = 'analyzer']}"
                sourceCollection="{attribute[@name = 'source']/attribute[@name = 'collection']}"/>
          </xsl:for-each>
          <xsl:for-each select="attribute[@name = 'storedSource']/attribute[1]">
            <stored-source type="{@name}"><xsl:for-each select="attribute"><field name="{.}"/></xsl:for-each></stored-source>
          </xsl:for-each>
        </search-index>
      </xsl:for-each>
    </search-indexes>
  </xsl:template>

  <xsl:template name="search-fields">
    <xsl:for-each select="attribute[@name = 'fields']/attribute">
      <xsl:variable name="name" select="string(@name)"/>
      <xsl:for-each select="self::*[attribute/@name] | attribute[not(@name)]">
        <field name="{$name}"><xsl:call-template name="search-definition"/></field>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="search-definition">
    <xsl:apply-templates select="attribute[not(*)][contains($search-options, concat(' ', @name, ' '))]" mode="as-attribute"/>
    <xsl:call-template name="search-fields"/>
    <xsl:for-each select="attribute[@name = 'multi']/attribute">
      <multi name="{@name}"><xsl:call-template name="search-definition"/></multi>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
