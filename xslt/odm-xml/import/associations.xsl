<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns embedded and referenced documents into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="member-attributes"
      select="' field field-name fieldName target-document collection-class strategy nullable store-empty-array not-saved also-load '"/>
  <xsl:variable name="member-children" select="' discriminator-field discriminator-map default-discriminator-value '"/>

  <xsl:template match="embed-one | embed-many | metadata">
    <xsl:param name="name"/>
    <embedded>
      <xsl:call-template name="member-identity"><xsl:with-param name="name" select="$name"/></xsl:call-template>
      <xsl:for-each select="@target-document">
        <xsl:attribute name="class"><xsl:call-template name="full-class-name"/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="encrypt[1]" mode="parts"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="children" select="'encrypt '"/>
        <xsl:with-param name="own" select="self::embed-many | self::metadata | encrypt[1]"/>
      </xsl:call-template>
    </embedded>
  </xsl:template>

  <xsl:template match="reference-one | reference-many">
    <xsl:param name="name"/>
    <xsl:variable name="is-simple" select="@simple = 'true'"/>
    <xsl:variable name="implies-store-as" select="$is-odm-1 and not(@store-as or $is-simple or @mapped-by or @repository-method)"/>
    <association>
      <xsl:call-template name="member-identity"><xsl:with-param name="name" select="$name"/></xsl:call-template>
      <xsl:call-template name="reference-kind">
        <xsl:with-param name="is-many" select="self::reference-many"/>
        <xsl:with-param name="is-inverse" select="@mapped-by"/>
      </xsl:call-template>
      <xsl:for-each select="@target-document">
        <xsl:attribute name="target"><xsl:call-template name="full-class-name"/></xsl:attribute>
      </xsl:for-each>
      <xsl:copy-of select="@mapped-by | @inversed-by"/>
      <xsl:if test="cascade[1]/*">
        <xsl:attribute name="cascade">
          <xsl:for-each select="cascade[1]/*[not(@_name)]">
            <xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if>
            <xsl:value-of select="name()"/>
          </xsl:for-each>
        </xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="@orphan-removal" mode="flag"/>
      <xsl:for-each select="sort[1]/sort">
        <order-by field="{@field}" _at="{@_at}">
          <xsl:for-each select="@order"><xsl:call-template name="direction"/></xsl:for-each>
        </order-by>
      </xsl:for-each>
      <xsl:apply-templates select="sort[1] | criteria[1] | prime[1]" mode="parts"/>
      <xsl:apply-templates select="@simple[not($is-simple)] | @store-as[$is-simple]" mode="idle"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="attributes"
            select="'mapped-by inversed-by orphan-removal simple store-as repository-method limit skip '"/>
        <xsl:with-param name="children" select="'cascade sort criteria prime '"/>
        <xsl:with-param name="own" select="@simple[$is-simple] | @store-as[not($is-simple)] | self::*[$implies-store-as]
            | @repository-method | @limit | @skip | criteria[1][*] | prime[1][*]"/>
        <xsl:with-param name="behaviors">
          <xsl:if test="self::reference-one"> versioned tree-parent tree-root </xsl:if>
        </xsl:with-param>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template name="rest-of-member">
    <xsl:param name="attributes"/>
    <xsl:param name="children"/>
    <xsl:param name="own"/>
    <xsl:param name="behaviors"/>
    <xsl:apply-templates select="@fieldName[../@field-name]" mode="idle"/>
    <xsl:apply-templates select="discriminator-field[1] | discriminator-map[1] | default-discriminator-value[1]" mode="parts"/>
    <xsl:call-template name="rest">
      <xsl:with-param name="attributes" select="concat($member-attributes, $attributes)"/>
      <xsl:with-param name="once" select="concat($member-children, $children)"/>
      <xsl:with-param name="own" select="$own | @field[../@field-name or ../@fieldName]
          | @collection-class | @strategy | @nullable | @store-empty-array | @not-saved | @also-load
          | discriminator-field[1] | discriminator-map[1][*] | default-discriminator-value[1]"/>
      <xsl:with-param name="behaviors" select="$behaviors"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="embed-many" mode="own"><attribute name="many" type="boolean">true</attribute></xsl:template>
  <xsl:template match="metadata" mode="own"><attribute name="name">metadata</attribute></xsl:template>
  <xsl:template match="@field" mode="own"><attribute name="name"><xsl:value-of select="."/></attribute></xsl:template>
  <xsl:template match="@simple" mode="own"><attribute name="store-as" _simple="true">id</attribute></xsl:template>
  <xsl:template match="reference-one | reference-many" mode="own"><xsl:call-template name="store-as-of-odm-1"/></xsl:template>

  <xsl:template match="discriminator-field | default-discriminator-value" mode="own">
    <attribute name="{name()}" _at="{@_at}"><xsl:value-of select="self::discriminator-field/@name | @value"/></attribute>
  </xsl:template>

  <xsl:template match="discriminator-map" mode="own">
    <attribute name="discriminator-map" _at="{@_at}">
      <xsl:for-each select="discriminator-mapping[not(@value = following-sibling::discriminator-mapping/@value)]">
        <attribute name="{@value}" type="class" _at="{@_at}">
          <xsl:call-template name="full-class-name"><xsl:with-param name="name" select="string(@class)"/></xsl:call-template>
        </attribute>
      </xsl:for-each>
    </attribute>
    <xsl:apply-templates select="discriminator-mapping[@value = following-sibling::discriminator-mapping/@value]" mode="replaced"/>
  </xsl:template>

  <xsl:template match="criteria" mode="own">
    <attribute name="criteria" _at="{@_at}">
      <xsl:for-each select="criteria"><attribute name="{@field}" _at="{@_at}"><xsl:value-of select="@value"/></attribute></xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="prime" mode="own">
    <attribute name="prime" _at="{@_at}">
      <xsl:for-each select="field"><attribute _at="{@_at}"><xsl:value-of select="@name"/></attribute></xsl:for-each>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
