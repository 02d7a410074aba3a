<?xml version="1.0" encoding="UTF-8"?>
<!-- The keys of a class or member that become orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="own" name="own-setting">
    <xsl:param name="name" select="ormshift:case(string(@key), 'kebab')"/>
    <xsl:variable name="word" select="concat(' ', $name, ' ')"/>
    <attribute name="{$name}" _at="{@_at}">
      <xsl:choose>
        <xsl:when test="contains($odm-flags, $word)">
          <xsl:attribute name="type">boolean</xsl:attribute>
          <xsl:call-template name="php-boolean"/>
        </xsl:when>
        <xsl:when test="contains($odm-integers, $word)">
          <xsl:attribute name="type">integer</xsl:attribute>
          <xsl:call-template name="php-integer"><xsl:with-param name="text" select="."/></xsl:call-template>
        </xsl:when>
        <xsl:when test="contains($odm-classes, $word)">
          <xsl:attribute name="type">class</xsl:attribute>
          <xsl:call-template name="full-class-name"/>
        </xsl:when>
        <xsl:when test="$name = 'change-tracking-policy'"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:when>
        <xsl:when test="$name = 'discriminator-field'"><xsl:call-template name="discriminator-name"/></xsl:when>
        <xsl:when test="*"><xsl:apply-templates select="*" mode="value"/></xsl:when>
        <xsl:otherwise>
          <xsl:copy-of select="@type[$name = 'write-concern']"/>
          <xsl:value-of select="."/>
        </xsl:otherwise>
      </xsl:choose>
    </attribute>
    <xsl:apply-templates select="self::*[$name = 'discriminator-field'][*]" mode="idle"/>
  </xsl:template>

  <xsl:template name="discriminator-name">
    <xsl:value-of select="self::value | value[@key = 'name' or (@key = 'fieldName' and not(../value[@key = 'name']))]"/>
  </xsl:template>

  <!-- PHP numbers the items of a list. -->
  <xsl:template name="array-key">
    <xsl:value-of select="@key"/>
    <xsl:if test="not(@key)"><xsl:value-of select="count(preceding-sibling::*)"/></xsl:if>
  </xsl:template>

  <xsl:template match="value[@key = 'type']" mode="own"><attribute name="document-type">query-result</attribute></xsl:template>

  <xsl:template match="value[@key = 'size' or @key = 'max']" mode="own">
    <xsl:call-template name="own-setting"><xsl:with-param name="name" select="concat('capped-', @key)"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="value[@key = 'lock']" mode="own">
    <attribute name="lock" type="boolean" _at="{@_at}">true</attribute>
  </xsl:template>

  <xsl:template match="value[@key = 'simple']" mode="own">
    <attribute name="store-as" _simple="true" _at="{@_at}">id</attribute>
  </xsl:template>

  <xsl:template match="*[@key = 'alsoLoadFields']" mode="own">
    <attribute name="also-load" _at="{@_at}"><xsl:call-template name="names"/></attribute>
  </xsl:template>

  <xsl:template match="*[@key = 'alsoLoadMethods']" mode="own">
    <attribute name="also-load-methods" _at="{@_at}">
      <xsl:for-each select="*"><attribute name="{@key}" _at="{@_at}"><xsl:call-template name="names"/></attribute></xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template name="names">
    <xsl:for-each select="self::value | value"><attribute><xsl:value-of select="."/></attribute></xsl:for-each>
  </xsl:template>

  <xsl:template match="*[@key = 'discriminatorMap']" mode="own">
    <attribute name="discriminator-map" _at="{@_at}">
      <xsl:for-each select="value">
        <attribute type="class" _at="{@_at}">
          <xsl:attribute name="name"><xsl:call-template name="array-key"/></xsl:attribute>
          <xsl:call-template name="full-class-name"/>
        </attribute>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="*[@key = 'shardKey']" mode="own">
    <xsl:variable name="options" select="map[@key = 'options']/*"/>
    <attribute name="shard-key" _at="{@_at}">
      <xsl:apply-templates select="*[@key = 'keys'] | $options[@key = 'unique' or @key = 'numInitialChunks']" mode="value"/>
    </attribute>
    <xsl:apply-templates mode="ignored"
        select="*[not(@key = 'keys' or @key = 'options')] | $options[not(@key = 'unique' or @key = 'numInitialChunks')]"/>
  </xsl:template>

  <xsl:template match="*[@key = 'readPreference']" mode="own">
    <attribute name="read-preference" _at="{@_at}">
      <xsl:apply-templates select="value[@key = 'mode']" mode="value"/>
      <xsl:for-each select="*[@key = 'tagSets'][*]">
        <attribute name="tags" _at="{@_at}"><xsl:apply-templates select="*" mode="value"/></attribute>
      </xsl:for-each>
    </attribute>
    <xsl:apply-templates select="self::*[not(value[@key = 'mode'])]" mode="refused">
      <xsl:with-param name="fault" select="'needs a mode'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="*[not(@key = 'mode' or @key = 'tagSets')]" mode="ignored"/>
  </xsl:template>
</xsl:stylesheet>
