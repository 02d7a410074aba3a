<?xml version="1.0" encoding="UTF-8"?>
<!-- Indexes to the attributes of their field where those can say it all, and otherwise to index elements. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- A field has room for one index, with flags as its options. -->
  <xsl:template match="index" mode="is-on-field">
    <xsl:variable name="name" select="index-field/@name"/>
    <xsl:variable name="others" select="orm-attributes/attribute[@name = 'options']/attribute
        [not(@type = 'boolean' and contains(' sparse background dropDups safe ', concat(' ', @name, ' ')))]"/>
    <xsl:variable name="field" select="../field[@name = $name]"/>
    <xsl:value-of select="count(index-field) = 1 and not(index-column or $others or contains(@name, ' '))
        and not(preceding-sibling::index[index-field/@name = $name])
        and $field[not(@primary = 'true') or @_element] and not(../orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file')"/>
  </xsl:template>

  <xsl:template name="index-of-field">
    <xsl:for-each select="../index[index-field/@name = current()/@name][1]">
      <xsl:variable name="is-on-field"><xsl:apply-templates select="." mode="is-on-field"/></xsl:variable>
      <xsl:variable name="options" select="orm-attributes/attribute[@name = 'options']/attribute"/>
      <xsl:if test="$is-on-field = 'true'">
        <xsl:if test="@_flagged or not(@unique or $options[@name = 'sparse'])"><xsl:attribute name="index">true</xsl:attribute></xsl:if>
        <xsl:copy-of select="@unique"/>
        <xsl:if test="@name"><xsl:attribute name="index-name"><xsl:value-of select="@name"/></xsl:attribute></xsl:if>
        <xsl:apply-templates select="index-field/orm-attributes/attribute[@name = 'order']" mode="key-order"/>
        <xsl:for-each select="$options">
          <xsl:attribute name="{ormshift:case(string(@name), 'kebab')}">
            <!-- Here the driver takes the text "false" for true. -->
            <xsl:if test=". = 'true' or @name = 'sparse'"><xsl:value-of select="."/></xsl:if>
            <xsl:if test="not(. = 'true' or @name = 'sparse')">0</xsl:if>
          </xsl:attribute>
        </xsl:for-each>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- The driver would pass a number on as text. -->
  <xsl:template match="attribute" mode="key-order">
    <xsl:attribute name="order">
      <xsl:choose>
        <xsl:when test="@type = 'integer' and . = '1'">asc</xsl:when>
        <xsl:when test="@type = 'integer' and . = '-1'">desc</xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <xsl:template name="indexes">
    <xsl:variable name="places"><xsl:apply-templates select="index" mode="is-on-field"/></xsl:variable>
    <xsl:if test="contains($places, 'false')">
      <indexes>
        <xsl:for-each select="index">
          <xsl:variable name="is-on-field"><xsl:apply-templates select="." mode="is-on-field"/></xsl:variable>
          <xsl:if test="$is-on-field = 'false'"><xsl:apply-templates select="."/></xsl:if>
        </xsl:for-each>
      </indexes>
    </xsl:if>
  </xsl:template>

  <xsl:template match="index">
    <xsl:variable name="options" select="orm-attributes/attribute[@name = 'options']/attribute"/>
    <xsl:variable name="flags" select="$options[@type = 'boolean']
        [@_as = 'attribute' or (not(@_as) and (@name = 'sparse' or @name = 'background'))]"/>
    <index>
      <xsl:copy-of select="@name[not(../@_name = 'option')] | @unique[not(../@_unique = 'option')]"/>
      <xsl:for-each select="$flags">
        <xsl:attribute name="{ormshift:case(string(@name), 'kebab')}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="index-column | index-field">
        <key>
          <xsl:attribute name="name"><xsl:call-template name="index-key"/></xsl:attribute>
          <xsl:apply-templates select="orm-attributes/attribute[@name = 'order']" mode="key-order"/>
        </key>
      </xsl:for-each>
      <xsl:for-each select="@name[../@_name = 'option'] | @unique[../@_unique = 'option']">
        <option name="{name()}" value="{.}"/>
      </xsl:for-each>
      <xsl:apply-templates select="$options[not(@name = $flags/@name)]" mode="option"/>
    </index>
  </xsl:template>

  <xsl:template match="attribute" mode="option">
    <xsl:if test="not(* or @type = 'array' or @type = 'unknown')">
      <option name="{@name}"><xsl:call-template name="converted-value"/></option>
    </xsl:if>
  </xsl:template>

  <xsl:template name="converted-value">
    <xsl:attribute name="value"><xsl:value-of select="concat(., @type[. = 'null'])"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="attribute[@name = 'partialFilterExpression'][*]" mode="option">
    <partial-filter-expression>
      <xsl:for-each select="attribute[@name = '$and']/attribute"><and><xsl:apply-templates select="attribute" mode="filter"/></and></xsl:for-each>
      <xsl:apply-templates select="attribute[@name != '$and']" mode="filter"/>
    </partial-filter-expression>
  </xsl:template>

  <!-- A field has one operator at most, and no list. -->
  <xsl:template match="attribute" mode="filter">
    <xsl:variable name="operator" select="attribute[starts-with(@name, '$')][1]"/>
    <xsl:for-each select="($operator | self::*[not($operator)])[not(attribute[not(@name)])]">
      <field name="{($operator/.. | self::*[not($operator)])/@name}">
        <xsl:if test="$operator"><xsl:attribute name="operator"><xsl:value-of select="substring(@name, 2)"/></xsl:attribute></xsl:if>
        <xsl:if test="not(*)"><xsl:call-template name="converted-value"/></xsl:if>
        <xsl:apply-templates select="attribute" mode="filter"/>
      </field>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
