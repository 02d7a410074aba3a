<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns fields, embedded documents and references into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- A property that is mapped twice gets the mapping that the driver reads last. -->
  <xsl:variable name="reading-order" select="' fields embedOne embedMany referenceOne referenceMany '"/>

  <xsl:template match="*" mode="member">
    <xsl:variable name="section" select="string(../@key)"/>
    <xsl:variable name="later" select="substring-after($reading-order, concat(' ', $section))"/>
    <xsl:variable name="flags" select="value[$section = 'fields' and ../value[@key = 'type']][not(@type = 'null' or . = 'false' or . = '0' or . = '')]"/>
    <xsl:variable name="is-many" select="contains($section, 'Many') or ($section = 'fields' and value[@key = 'type'] = 'many')"/>
    <xsl:choose>
      <xsl:when test="not(@key)">
        <xsl:apply-templates select="." mode="refused"><xsl:with-param name="fault" select="'needs the name of its property as its key'"/></xsl:apply-templates>
      </xsl:when>
      <xsl:when test="../../*[contains($later, concat(' ', @key, ' '))]/*[@key = current()/@key]">
        <xsl:apply-templates select="." mode="ignored"><xsl:with-param name="where" select="'because it is mapped again'"/></xsl:apply-templates>
      </xsl:when>
      <xsl:when test="starts-with($section, 'embed') or $flags[@key = 'embedded']">
        <xsl:call-template name="embedded"><xsl:with-param name="is-many" select="$is-many"/></xsl:call-template>
      </xsl:when>
      <xsl:when test="starts-with($section, 'reference') or $flags[@key = 'reference']">
        <xsl:call-template name="reference"><xsl:with-param name="is-many" select="$is-many"/></xsl:call-template>
      </xsl:when>
      <xsl:when test="self::value[not(@type)]"><field name="{@key}" type="{.}" _short="true" _at="{@_at}"/></xsl:when>
      <xsl:otherwise><xsl:call-template name="field"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="field">
    <xsl:variable name="given" select="value[not(@type = 'null')] | *[*]"/>
    <xsl:variable name="is-id" select="boolean($given[@key = 'id'][@type = 'boolean'] = 'true')"/>
    <xsl:variable name="renamed" select="$given[@key = 'fieldName']"/>
    <field name="{$renamed}{@key[not($renamed)]}" _at="{@_at}">
      <xsl:if test="$renamed"><xsl:attribute name="_name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:for-each select="$given[@key = 'name']"><xsl:attribute name="column"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="' type nullable '"/></xsl:call-template>
      <xsl:if test="not($is-id or $given[@key = 'type'])"><xsl:call-template name="type-of-odm-1"/></xsl:if>
      <xsl:if test="$is-id"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
      <xsl:for-each select="$given[@key = 'strategy'][$is-id]">
        <xsl:attribute name="generator"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="$given[@key = 'version']"><xsl:attribute name="version">true</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$given[@key = 'gedmo']" mode="gedmo">
        <xsl:with-param name="behaviors" select="$gedmo-on-field"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$given[@key = 'version' or @key = 'lock' or @key = 'index'][. = 'false']" mode="misread">
        <xsl:with-param name="effect" select="'Doctrine takes that for true'"/>
        <xsl:with-param name="hint" select="'Remove the key.'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$given[@key = 'id'][not($is-id)]" mode="ignored">
        <xsl:with-param name="where" select="'unless it is true'"/>
      </xsl:apply-templates>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys"
            select="' fieldName name type nullable id strategy version lock notSaved file distance alsoLoadFields index unique sparse '"/>
        <xsl:with-param name="blocks" select="' options alsoLoadFields index unique sparse gedmo '"/>
        <xsl:with-param name="own" select="$given[(@key = 'strategy' and not($is-id))
            or contains(' lock notSaved file distance alsoLoadFields options ', concat(' ', @key, ' '))]"/>
      </xsl:call-template>
    </field>
  </xsl:template>

  <xsl:template name="embedded">
    <xsl:param name="is-many"/>
    <embedded name="{@key}" _at="{@_at}">
      <xsl:call-template name="target"><xsl:with-param name="as" select="'class'"/></xsl:call-template>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="keys" select="'embedded '"/>
        <xsl:with-param name="own" select="self::*[$is-many]"/>
      </xsl:call-template>
    </embedded>
  </xsl:template>

  <xsl:template name="reference">
    <xsl:param name="is-many"/>
    <xsl:variable name="given" select="value[not(@type = 'null')] | *[*]"/>
    <xsl:variable name="simple" select="$given[@key = 'simple'][not(. = 'false' or . = '0' or . = '')]"/>
    <xsl:variable name="integrity" select="$given[@key = 'gedmo']/value[@key = 'referenceIntegrity'][../../../@key = 'fields']"/>
    <association name="{@key}" _at="{@_at}">
      <xsl:call-template name="reference-kind">
        <xsl:with-param name="is-many" select="$is-many"/>
        <xsl:with-param name="is-inverse" select="$given[@key = 'mappedBy']"/>
      </xsl:call-template>
      <xsl:call-template name="target"><xsl:with-param name="as" select="'target'"/></xsl:call-template>
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="' mappedBy inversedBy orphanRemoval '"/></xsl:call-template>
      <xsl:for-each select="$given[@key = 'cascade']">
        <xsl:attribute name="cascade">
          <xsl:for-each select="self::value | value">
            <xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if>
            <xsl:value-of select="translate(., $upper-case, $lower-case)"/>
          </xsl:for-each>
        </xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$given[@key = 'sort']/value[@key]">
        <order-by field="{@key}" _at="{@_at}"><xsl:call-template name="direction"/></order-by>
      </xsl:for-each>
      <xsl:apply-templates select="$given[@key = 'sort']/*[* or not(@key)]" mode="unmodelled"/>
      <xsl:for-each select="$integrity">
        <behavior name="reference-integrity" extension="Gedmo" _at="{@_at}"><attribute name="value"><xsl:value-of select="."/></attribute></behavior>
      </xsl:for-each>
      <xsl:apply-templates select="$given[@key = 'simple'][not($simple)] | $given[@key = 'storeAs'][$simple]" mode="idle"/>
      <xsl:call-template name="rest-of-member">
        <xsl:with-param name="keys"
            select="'reference mappedBy inversedBy orphanRemoval cascade simple storeAs repositoryMethod limit skip '"/>
        <xsl:with-param name="blocks" select="'cascade sort criteria prime '"/>
        <xsl:with-param name="own" select="$simple | $given[@key = 'storeAs'][not($simple)]
            | $given[contains(' repositoryMethod limit skip criteria prime ', concat(' ', @key, ' '))]
            | self::*[not($simple or $given[@key = 'storeAs' or @key = 'mappedBy' or @key = 'repositoryMethod'])]"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template name="target">
    <xsl:param name="as"/>
    <xsl:for-each select="value[@key = 'targetDocument'][not(@type = 'null')]">
      <xsl:attribute name="{$as}"><xsl:call-template name="full-class-name"/></xsl:attribute>
    </xsl:for-each>
    <xsl:if test="../@key = 'fields'"><xsl:attribute name="_among-fields">true</xsl:attribute></xsl:if>
  </xsl:template>

  <!-- Gedmo looks only among the fields. -->
  <xsl:template name="rest-of-member">
    <xsl:param name="keys"/>
    <xsl:param name="blocks"/>
    <xsl:param name="own"/>
    <xsl:variable name="among-fields" select="../@key = 'fields'"/>
    <xsl:apply-templates select="*[@key = 'gedmo']/*[not($among-fields and @key = 'referenceIntegrity')]" mode="gedmo-member">
      <xsl:with-param name="behaviors"><xsl:if test="$among-fields"><xsl:value-of select="$gedmo-on-many-to-one"/></xsl:if></xsl:with-param>
    </xsl:apply-templates>
    <xsl:apply-templates select="value[not($among-fields)][@key = 'type' or @key = 'embedded' or @key = 'reference']" mode="ignored"/>
    <xsl:call-template name="rest">
      <xsl:with-param name="keys"
          select="concat(' type name targetDocument collectionClass strategy discriminatorField defaultDiscriminatorValue ', $keys)"/>
      <xsl:with-param name="blocks" select="concat(' discriminatorField discriminatorMap gedmo ', $blocks)"/>
      <xsl:with-param name="own" select="$own | (value[not(@type = 'null')] | *[*])[contains(
          ' name collectionClass strategy discriminatorField discriminatorMap defaultDiscriminatorValue ', concat(' ', @key, ' '))]"/>
    </xsl:call-template>
  </xsl:template>

  <!-- What follows from the member itself rather than from one of its keys. -->
  <xsl:template match="document/map/*/*[@key = 'fields' or @key = 'embedMany' or starts-with(@key, 'reference')]/*" mode="own" priority="1">
    <xsl:choose>
      <xsl:when test="../@key = 'embedMany' or (../@key = 'fields' and value[@key = 'embedded'] != 'false')">
        <attribute name="many" type="boolean">true</attribute>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="store-as-of-odm-1"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
