<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the entries of `columns` into fields. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="*" mode="column">
    <xsl:variable name="type" select="self::value[not(@type)] | value[@key = 'type'][not(@type)]"/>
    <xsl:variable name="id" select="*[@key = 'id'][not(@type = 'null' or (@type = 'boolean' and . = 'false'))]"/>
    <xsl:variable name="strategy" select="$id[self::value] | $id/value[@key = 'strategy']"/>
    <xsl:variable name="numbers" select="*[@key = 'length' or @key = 'precision' or @key = 'scale']"/>
    <xsl:variable name="flags" select="*[@key = 'nullable' or @key = 'unique']"/>
    <xsl:variable name="options" select="map[@key = 'options']"/>
    <xsl:variable name="modelled" select="$options/value[@key = 'default' or @key = 'comment' or @key = 'unsigned'][not(@type = 'null')]"/>
    <field name="{@key}">
      <xsl:apply-templates select="*[@key = 'name']" mode="text"><xsl:with-param name="as" select="'column'"/></xsl:apply-templates>
      <xsl:apply-templates select="$type" mode="text"><xsl:with-param name="as" select="'type'"/></xsl:apply-templates>
      <xsl:apply-templates select="$numbers | $modelled[@key != 'unsigned']" mode="text"/>
      <xsl:apply-templates select="$flags | $modelled[@key = 'unsigned']" mode="flag"/>
      <xsl:for-each select="$modelled[@key = 'default']/@type">
        <xsl:attribute name="default-type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="*[@key = 'columnDefinition']" mode="text">
        <xsl:with-param name="as" select="'column-definition'"/>
      </xsl:apply-templates>
      <xsl:if test="$id">
        <xsl:attribute name="primary">true</xsl:attribute>
        <xsl:attribute name="_id-shape"><xsl:value-of select="name($id)"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="$strategy[not(@type) and translate(., $lower-case, $upper-case) != 'NONE']">
        <xsl:attribute name="generator"><xsl:value-of select="translate($strategy, $lower-case, $upper-case)"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="$id/map[@key = 'sequence']"><xsl:attribute name="_sequence">id</xsl:attribute></xsl:if>
      <xsl:if test="not($id/map[@key = 'sequence']) and map[@key = 'sequence']"><xsl:attribute name="_sequence">column</xsl:attribute></xsl:if>
      <xsl:call-template name="markers"/>

      <xsl:apply-templates select="self::*[not($type)]" mode="refuse">
        <xsl:with-param name="fault" select="'has no type'"/>
        <xsl:with-param name="hint" select="concat('Write, for example, &quot;', @key, ': { type: string }&quot;.')"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$id[not($strategy[not(@type)])]" mode="refuse">
        <xsl:with-param name="fault" select="'has to name a strategy'"/>
        <xsl:with-param name="hint" select="'Use auto, identity, sequence, or none for a key that you set yourself.'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$numbers" mode="expect-number"/>
      <xsl:apply-templates select="$flags" mode="expect-flag"/>
      <xsl:apply-templates select="*[@key = 'name' or @key = 'columnDefinition']" mode="expect-value"/>
      <xsl:apply-templates select="*[@key = 'options' or @key = 'sequence'] | $id/*[@key = 'sequence']" mode="expect-map"/>
      <xsl:for-each select="$id">
        <xsl:call-template name="only-keys"><xsl:with-param name="known" select="' strategy sequence '"/></xsl:call-template>
      </xsl:for-each>

      <xsl:apply-templates select="($id | .)/map[@key = 'sequence']" mode="sequence"/>
      <orm-attributes>
        <xsl:variable name="rest" select="$options/*[not(@type = 'null' or @key = $modelled/@key)]"/>
        <xsl:if test="$rest">
          <attribute name="options" _at="{$options/@_at}"><xsl:apply-templates select="$rest" mode="carry"/></attribute>
        </xsl:if>
        <xsl:apply-templates select="*[@key = 'default'][not(@type = 'null')]" mode="carry">
          <xsl:with-param name="as" select="'initial-value'"/>
        </xsl:apply-templates>
        <xsl:apply-templates select="*[@key = 'validation'][not(@type = 'null')]" mode="carry"/>
        <xsl:call-template name="other-keys">
          <xsl:with-param name="known"
              select="' type name length precision scale nullable unique options columnDefinition default id sequence validation '"/>
        </xsl:call-template>
      </orm-attributes>
    </field>
  </xsl:template>

  <xsl:template match="map" mode="sequence">
    <sequence _at="{@_at}">
      <xsl:apply-templates select="*[@key = 'name']" mode="text"/>
      <xsl:apply-templates select="*[@key = 'allocationSize']" mode="text">
        <xsl:with-param name="as" select="'allocation-size'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="*[@key = 'initialValue']" mode="text">
        <xsl:with-param name="as" select="'initial-value'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="*[@key = 'allocationSize' or @key = 'initialValue']" mode="expect-number"/>
      <xsl:call-template name="only-keys">
        <xsl:with-param name="known" select="' name allocationSize initialValue '"/>
      </xsl:call-template>
    </sequence>
  </xsl:template>
</xsl:stylesheet>
