<?xml version="1.0" encoding="UTF-8"?>
<!-- What is left of a mapping once its template has read it: extensions to carry along, and reports on all else. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../../doctrine/read-listed-setting.xsl"/>

  <xsl:variable name="list-keys" select="' cascade columns flags '"/>
  <xsl:variable name="map-keys" select="concat(' id embedded oneToOne manyToOne oneToMany manyToMany joinColumn joinTable',
      ' attributeOverride associationOverride discriminatorColumn discriminatorMap lifecycleCallbacks entityListeners',
      ' orderBy cache options generator sequenceGenerator customIdGenerator ')"/>
  <!-- One of these keys in the wrong place is a mistake, and is not carried along as an extension's key. -->
  <xsl:variable name="doctrine-keys"
      select="concat($list-keys, $map-keys, 'fields indexes uniqueConstraints joinColumns inverseJoinColumns gedmo ')"/>

  <!--
    Ends the template of a mapping that has a counterpart in the model. $keys and $blocks name the scalars and the
    collections that the driver reads here. $own and $options are the nodes that become orm-attributes, beside
    those that config/doctrine.settings.xml lists for $owner.
  -->
  <xsl:template name="rest">
    <xsl:param name="keys"/>
    <xsl:param name="blocks"/>
    <xsl:param name="own" select="@_none"/>
    <xsl:param name="options" select="@_none"/>
    <xsl:param name="owner" select="''"/>
    <xsl:variable name="listed-keys" select="ormshift:setting-names('doctrine', $owner, 'yaml')"/>
    <xsl:variable name="listed"
        select="value[$listed-keys != ''][contains(concat(' ', $listed-keys), concat(' ', @key, ' '))][not(@type = 'null')]"/>
    <xsl:variable name="read" select="concat($keys, $listed-keys)"/>
    <xsl:variable name="left"
        select="*[not(self::value and contains($read, concat(' ', @key, ' '))) or @type = 'null' or . = '']"/>
    <xsl:if test="$left or $own or $listed or self::value">
      <xsl:variable name="foreign"
          select="$left[not(self::value)][@key][not(contains(concat($read, $blocks, $doctrine-keys), concat(' ', @key, ' ')))]"/>
      <xsl:call-template name="must-be-mapping"/>
      <xsl:for-each select="$left[not(@key = $foreign/@key)]">
        <xsl:call-template name="left-over">
          <xsl:with-param name="keys" select="$read"/>
          <xsl:with-param name="blocks" select="$blocks"/>
        </xsl:call-template>
      </xsl:for-each>
      <xsl:if test="$own or $listed or $options or $foreign">
        <orm-attributes>
          <xsl:apply-templates select="$own | $listed" mode="own"><xsl:with-param name="owner" select="$owner"/></xsl:apply-templates>
          <xsl:if test="$options">
            <attribute name="options"><xsl:apply-templates select="$options" mode="value"/></attribute>
          </xsl:if>
          <xsl:if test="$foreign">
            <attribute name="yaml-extensions"><xsl:apply-templates select="$foreign" mode="value"/></attribute>
          </xsl:if>
        </orm-attributes>
      </xsl:if>
    </xsl:if>
  </xsl:template>

  <xsl:template match="value" mode="own" priority="-1">
    <xsl:param name="owner"/>
    <xsl:call-template name="listed-setting">
      <xsl:with-param name="owner" select="$owner"/>
      <xsl:with-param name="format" select="'yaml'"/>
      <xsl:with-param name="written" select="string(@key)"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The same for a mapping that leaves no element in the model, and so has nowhere to carry an extension. -->
  <xsl:template name="rest-of-wrapper">
    <xsl:param name="keys"/>
    <xsl:param name="blocks"/>
    <xsl:call-template name="must-be-mapping"/>
    <xsl:for-each select="*[not(self::value and contains($keys, concat(' ', @key, ' '))) or @type = 'null']">
      <xsl:call-template name="left-over">
        <xsl:with-param name="keys" select="$keys"/>
        <xsl:with-param name="blocks" select="$blocks"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="must-be-mapping">
    <xsl:apply-templates select="self::value[not(@type = 'null')]" mode="refused">
      <xsl:with-param name="fault" select="'must hold a mapping of settings'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template name="left-over">
    <xsl:param name="keys"/>
    <xsl:param name="blocks"/>
    <xsl:variable name="key" select="concat(' ', @key, ' ')"/>
    <xsl:choose>
      <xsl:when test="* and contains($blocks, $key)">
        <!-- PHP has one kind of array, and an export writes the usual one. -->
        <xsl:if test="(self::map and contains($list-keys, $key)) or (self::list and contains($map-keys, $key))">
          <xsl:apply-templates select="." mode="idle"/>
        </xsl:if>
      </xsl:when>
      <xsl:when test="@type = 'null' or (self::value and . = '' and contains($keys, $key))
          or (not(* or self::value) and (contains($blocks, $key) or not(contains($keys, $key))))">
        <xsl:apply-templates select="." mode="idle"/>
      </xsl:when>
      <xsl:when test="contains($blocks, $key)">
        <xsl:apply-templates select="." mode="refused">
          <xsl:with-param name="fault" select="'must hold a list or a mapping'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="contains($keys, $key)">
        <xsl:apply-templates select="." mode="refused">
          <xsl:with-param name="fault" select="'must hold a single value'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="@type = 'boolean' and . = 'false' and contains(' orphanRemoval unsigned fixed unique ', $key)">
        <xsl:apply-templates select="." mode="idle"/>
      </xsl:when>
      <xsl:when test="contains(' default unsigned comment fixed ', $key)">
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="hint" select="'It takes effect under &quot;options&quot;.'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="contains(' nullable onDelete ', $key) and ../value[@key = 'targetEntity']">
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="hint" select="'It takes effect under &quot;joinColumn&quot;.'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="." mode="ignored"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
