<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes an index on the property that is its first key, and otherwise on the class. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template name="indexes-of-property">
    <xsl:param name="name"/>
    <xsl:call-template name="indexes">
      <xsl:with-param name="indexes"
          select="ancestor::entity/index[*[self::index-field or self::index-column][1][self::index-field]/@name = $name]"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A property that is not mapped can have an index all the same. -->
  <xsl:template name="indexes-of-unmapped">
    <xsl:variable name="members" select="field | embedded | association"/>
    <xsl:for-each select="index/index-field[not(@name = $members/@name or @name = ../preceding-sibling::index/index-field/@name)]">
      <property name="{@name}" is-unmapped="true">
        <xsl:call-template name="indexes-of-property"><xsl:with-param name="name" select="string(@name)"/></xsl:call-template>
      </property>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="indexes">
    <xsl:param name="indexes"/>
    <xsl:variable name="listed" select="$indexes[@_within = concat($notation, ' Indexes')]"/>
    <xsl:if test="$listed"><Indexes><value><xsl:apply-templates select="$listed"/></value></Indexes></xsl:if>
    <xsl:apply-templates select="$indexes[not(@_within = concat($notation, ' Indexes'))]"/>
  </xsl:template>

  <xsl:template match="index">
    <xsl:variable name="is-unique" select="@unique = 'true' and not(@_mark = 'Index')"/>
    <xsl:variable name="parts" select="index-field | index-column"/>
    <xsl:variable name="own-key" select="$parts[1][self::index-field][not(@_among-keys)]"/>
    <xsl:variable name="keys" select="$parts[position() > count($own-key)]"/>
    <xsl:variable name="options" select="orm-attributes/attribute[@name = 'options']/attribute"/>
    <xsl:variable name="arguments" select="$options[not(@_as = 'option')]
        [(@type = 'boolean' and (@name = 'background' or @name = 'sparse')) or (@type = 'integer' and @name = 'expireAfterSeconds')
        or (@name = 'partialFilterExpression' and *) or (@_as and ($in-annotations or not(@name = 'dropDups' or @name = 'safe')))]"/>
    <xsl:variable name="entries" select="$options[not(@name = $arguments/@name)]"/>
    <xsl:element name="{ormshift:if($is-unique, 'UniqueIndex', 'Index')}">
      <xsl:if test="$keys"><keys><xsl:apply-templates select="$keys" mode="key"/></keys></xsl:if>
      <xsl:apply-templates select="$own-key/orm-attributes/attribute[@name = 'order']" mode="argument"/>
      <xsl:call-template name="arguments">
        <xsl:with-param name="table">
          <xsl:if test="not(@_name = 'option')"> name:name </xsl:if>
          <xsl:if test="not(@_unique = 'option' or $is-unique)"> unique:unique </xsl:if>
        </xsl:with-param>
      </xsl:call-template>
      <xsl:apply-templates select="$arguments" mode="argument"/>
      <xsl:if test="$entries or @_name = 'option' or @_unique = 'option'">
        <options>
          <xsl:if test="@name and @_name = 'option'">
            <attribute>
              <xsl:call-template name="setting-key"><xsl:with-param name="setting" select="'name'"/></xsl:call-template>
              <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'name'"/></xsl:call-template>
            </attribute>
          </xsl:if>
          <xsl:if test="@unique and @_unique = 'option'">
            <attribute type="boolean">
              <xsl:call-template name="setting-key"><xsl:with-param name="setting" select="'unique'"/></xsl:call-template>
              <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'unique'"/></xsl:call-template>
            </attribute>
          </xsl:if>
          <xsl:copy-of select="$entries"/>
        </options>
      </xsl:if>
    </xsl:element>
  </xsl:template>

  <xsl:template match="*" mode="key">
    <xsl:variable name="order" select="orm-attributes/attribute[@name = 'order']"/>
    <attribute>
      <xsl:call-template name="entry-key"><xsl:with-param name="setting" select="'name'"/></xsl:call-template>
      <xsl:if test="self::index-field"><xsl:attribute name="name"><xsl:call-template name="index-key"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="$order/@type | $order/@constant | $order/node()"/>
      <xsl:if test="not($order)">asc</xsl:if>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
