<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a column in its short or long spelling into a field. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="column-keys" select="concat(' format fixed protected zerofill owner extra charset collation values',
      ' sequence country creditcard date email future htmlcolor ip minlength nospace notblank past range readonly',
      ' regexp time timestamp unique unsigned usstate ')"/>

  <xsl:template match="*" mode="column">
    <xsl:variable name="written" select="string(self::value | value[@key = 'type'])"/>
    <xsl:variable name="type" select="substring-before(concat($written, '('), '(')"/>
    <xsl:variable name="size" select="translate(substring-before(substring-after($written, '('), ')'), ' ', '')"/>
    <xsl:variable name="scale" select="substring-after($size, ',')"/>
    <xsl:variable name="lengths" select="value[@key = 'length' or @key = 'size'][. != '']"/>
    <xsl:variable name="stated" select="$lengths[$size = ''][@key = 'size' or count($lengths) = 1]"/>
    <xsl:variable name="length" select="concat(substring-before(concat($size, ','), ','), $stated)"/>
    <xsl:variable name="flags" select="value[contains(' notnull primary autoincrement unique unsigned ', concat(' ', @key, ' '))]"/>
    <xsl:variable name="sequence" select="value[@key = 'sequence'][not(@type) or . = 'true']"/>
    <xsl:variable name="values" select="list[@key = 'values'][value][not(map or list)]"/>
    <field>
      <xsl:call-template name="field-name"/>
      <xsl:if test="$type != ''"><xsl:attribute name="type"><xsl:value-of select="$type"/></xsl:attribute></xsl:if>
      <xsl:choose>
        <xsl:when test="$length = ''"/>
        <xsl:when test="$type = 'decimal' or $type = 'float' or $type = 'double'">
          <xsl:attribute name="precision"><xsl:value-of select="$length"/></xsl:attribute>
        </xsl:when>
        <xsl:otherwise><xsl:attribute name="length"><xsl:value-of select="$length"/></xsl:attribute></xsl:otherwise>
      </xsl:choose>
      <xsl:apply-templates select="value[@key = 'scale'][$scale = '']" mode="text"/>
      <xsl:if test="$scale != ''"><xsl:attribute name="scale"><xsl:value-of select="$scale"/></xsl:attribute></xsl:if>
      <xsl:apply-templates select="$flags" mode="flag"/>
      <xsl:apply-templates select="value[@key = 'default' or @key = 'comment']" mode="text"/>
      <xsl:for-each select="value[@key = 'default']/@type[. != 'null' and . != 'constant']">
        <xsl:attribute name="default-type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="$size != ''"><xsl:attribute name="_compact">true</xsl:attribute></xsl:if>
      <xsl:call-template name="markers"/>
      <xsl:for-each select="$sequence">
        <sequence><xsl:if test="not(@type)"><xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute></xsl:if></sequence>
      </xsl:for-each>
      <xsl:for-each select="$values/value"><enum-value value="{.}"/></xsl:for-each>
      <xsl:for-each select="$lengths[@key != string($stated/@key)] | value[@key = 'scale'][$scale != '']">
        <report severity="warning" code="IGNORED_KEY" at="{@_at}" hint="Remove it.">
          <xsl:value-of select="concat('Doctrine 1 ignores ', @key, ' here, as the size is stated twice.')"/>
        </report>
      </xsl:for-each>
      <xsl:if test="self::list or (contains($written, '(') and not(contains($written, ')'))) or translate($length, '0123456789', '') != ''">
        <report severity="error" code="BAD_DEFINITION" at="{@_at}"
            hint="Write it as string(30). Between braces, a type with a comma needs quotes.">
          <xsl:value-of select="concat('The type or the length of the column ', @key, ' cannot be read.')"/>
        </report>
      </xsl:if>
      <xsl:call-template name="extras">
        <xsl:with-param name="read">
          <xsl:text> name type length size scale comment </xsl:text>
          <xsl:for-each select="$flags | $sequence | $values | value[@key = 'default']">
            <xsl:value-of select="concat(@key, ' ')"/>
          </xsl:for-each>
        </xsl:with-param>
        <xsl:with-param name="known" select="concat($column-keys, 'default ')"/>
      </xsl:call-template>
    </field>
  </xsl:template>

  <!-- The key, or `name` in its place, may be "column as field". -->
  <xsl:template name="field-name">
    <xsl:variable name="stated" select="value[@key = 'name'][. != '']"/>
    <xsl:variable name="name" select="ormshift:if(not($stated), @key, $stated)"/>
    <xsl:variable name="column" select="substring-before(translate($name, 'AS', 'as'), ' as ')"/>
    <xsl:choose>
      <xsl:when test="$column != ''">
        <xsl:attribute name="name"><xsl:value-of select="normalize-space(substring($name, string-length($column) + 5))"/></xsl:attribute>
        <xsl:attribute name="column"><xsl:value-of select="normalize-space(substring($name, 1, string-length($column)))"/></xsl:attribute>
        <xsl:if test="not($stated)"><xsl:attribute name="_column"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      </xsl:when>
      <xsl:otherwise><xsl:attribute name="name"><xsl:value-of select="$name"/></xsl:attribute></xsl:otherwise>
    </xsl:choose>
    <xsl:if test="$stated or $column != ''"><xsl:attribute name="_name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
  </xsl:template>
</xsl:stylesheet>
