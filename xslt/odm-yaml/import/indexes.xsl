<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns indexes, on a field or on the document, into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- A field asks for an index with "index", "unique" or "sparse". Each is a flag, and one may instead hold the
       options. The markers say which were given, and which of them holds the options. -->
  <xsl:template match="map" mode="index-of-field">
    <xsl:variable name="keys" select="*[@key = 'index' or @key = 'unique' or @key = 'sparse'][not(@type = 'null')]"/>
    <xsl:variable name="holder" select="$keys[not(self::value)]"/>
    <xsl:variable name="renamed" select="value[@key = 'fieldName']"/>
    <xsl:variable name="options" select="$holder/*[not(@key = $keys/self::value/@key)] | $keys/self::value[@key != 'index']"/>
    <xsl:if test="$keys and not(value[@key = 'type'] and value[@key = 'embedded' or @key = 'reference'] != 'false')">
      <index _at="{$keys/@_at}">
        <xsl:if test="$holder/@key = 'unique'"><xsl:attribute name="unique">true</xsl:attribute></xsl:if>
        <xsl:apply-templates select="$options" mode="lifted"/>
        <xsl:attribute name="_flags">
          <xsl:for-each select="$keys/self::value"><xsl:value-of select="concat(@key, ' ')"/></xsl:for-each>
        </xsl:attribute>
        <xsl:if test="$holder"><xsl:attribute name="_holder"><xsl:value-of select="$holder/@key"/></xsl:attribute></xsl:if>
        <index-field name="{$renamed}{@key[not($renamed)]}"><xsl:apply-templates select="$options[@key = 'order']" mode="key-order"/></index-field>
        <xsl:call-template name="index-options">
          <xsl:with-param name="options"
              select="$options[@key != 'order'] | $holder[@key = 'sparse'][not(*[@key = 'sparse'])]"/>
        </xsl:call-template>
        <xsl:apply-templates select="$holder/*[@key = $keys/@key]" mode="idle"/>
        <xsl:apply-templates select="$holder[2]" mode="refused">
          <xsl:with-param name="fault" select="'is a second set of index options for one field'"/>
        </xsl:apply-templates>
      </index>
    </xsl:if>
  </xsl:template>

  <!-- The key of an entry is only a label. The name of the index is one of its options. -->
  <xsl:template match="*" mode="index">
    <xsl:variable name="options" select="*[@key = 'options']/*"/>
    <index _at="{@_at}">
      <xsl:apply-templates select="$options" mode="lifted"/>
      <xsl:if test="@key"><xsl:attribute name="_key"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:for-each select="*[@key = 'keys']/*">
        <index-column _at="{@_at}">
          <xsl:attribute name="name"><xsl:call-template name="array-key"/></xsl:attribute>
          <xsl:apply-templates select="." mode="key-order"/>
        </index-column>
      </xsl:for-each>
      <xsl:call-template name="index-options"><xsl:with-param name="options" select="$options"/></xsl:call-template>
      <xsl:apply-templates select="self::*[not(*[@key = 'keys']/*)]" mode="refused">
        <xsl:with-param name="fault" select="'needs keys'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="*[not(@key = 'keys' or @key = 'options')]" mode="ignored">
        <xsl:with-param name="hint" select="'It takes effect under &quot;options&quot;.'"/>
      </xsl:apply-templates>
    </index>
  </xsl:template>

  <xsl:template match="*" mode="lifted"/>

  <xsl:template match="value[@key = 'name'][not(@type = 'null')]" mode="lifted">
    <xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute>
  </xsl:template>

  <xsl:template match="value[@key = 'unique']" mode="lifted">
    <xsl:attribute name="unique"><xsl:call-template name="php-boolean"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="*" mode="key-order">
    <orm-attributes>
      <attribute name="order">
        <xsl:copy-of select="@type"/>
        <xsl:value-of select="self::value"/>
        <xsl:apply-templates select="*" mode="value"/>
      </attribute>
    </orm-attributes>
  </xsl:template>

  <xsl:template name="index-options">
    <xsl:param name="options"/>
    <xsl:variable name="others" select="$options[@key != 'name' and @key != 'unique']"/>
    <xsl:if test="$others">
      <orm-attributes>
        <attribute name="options">
          <xsl:for-each select="$others[@key = 'sparse']">
            <attribute name="sparse" type="boolean" _at="{@_at}">
              <xsl:if test="self::value"><xsl:call-template name="php-boolean"/></xsl:if>
              <xsl:if test="not(self::value)">true</xsl:if>
            </attribute>
          </xsl:for-each>
          <xsl:apply-templates select="$others[@key != 'sparse']" mode="value"/>
        </attribute>
      </orm-attributes>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
