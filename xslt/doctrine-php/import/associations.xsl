<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the arrays of mapOneToOne and its kin, and of setAssociationOverride, into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*[contains(@method, 'To')]" mode="member">
    <xsl:variable name="kind" select="ormshift:case(substring(@method, 4), 'kebab')"/>
    <xsl:variable name="to-one" select="contains($kind, 'to-one')"/>
    <xsl:variable name="inverse" select="value[@key = 'mappedBy'][not(@type)] != ''"/>
    <xsl:variable name="keys">
      <xsl:text> targetEntity fetch mappedBy </xsl:text>
      <xsl:if test="$kind != 'one-to-many'">inversedBy </xsl:if>
      <xsl:if test="$kind != 'many-to-one'">orphanRemoval </xsl:if>
      <xsl:if test="not($to-one)">indexBy </xsl:if>
    </xsl:variable>
    <xsl:variable name="blocks">
      <xsl:text> cascade cache </xsl:text>
      <xsl:if test="$to-one">joinColumns </xsl:if>
      <xsl:if test="not($to-one)">orderBy </xsl:if>
      <xsl:if test="$kind = 'many-to-many' and not($inverse)">joinTable </xsl:if>
    </xsl:variable>
    <xsl:variable name="parts" select="*[not(self::value)][contains($blocks, concat(' ', @key, ' '))]"/>
    <xsl:variable name="later-cache" select="../../*[@key = 'associationCaches']/*[@key = current()/@key]"/>
    <association name="{@key}" kind="{$kind}" _at="{@_at}">
      <xsl:if test="value[@key = 'id'][@type = 'boolean'] = 'true'"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="string($keys)"/></xsl:call-template>
      <xsl:for-each select="$parts[@key = 'cascade'][*]">
        <xsl:variable name="operations">
          <xsl:call-template name="implode">
            <xsl:with-param name="parts" select="*"/>
            <xsl:with-param name="glue" select="' '"/>
          </xsl:call-template>
        </xsl:variable>
        <xsl:attribute name="cascade"><xsl:value-of select="translate($operations, $upper-case, $lower-case)"/></xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="$parts[@key = 'cache'][not($later-cache)] | $later-cache" mode="cache"/>
      <xsl:apply-templates select="$parts[@key = 'joinColumns'][not($inverse)]/*" mode="join-column"/>
      <xsl:apply-templates select="$parts[@key = 'joinTable'][*]" mode="join-table"/>
      <xsl:for-each select="$parts[@key = 'orderBy']/*">
        <order-by field="{@key}" direction="{translate(., $lower-case, $upper-case)}" _at="{@_at}"/>
      </xsl:for-each>
      <xsl:for-each select="$parts[@key = 'joinColumns'][* and $inverse]">
        <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}" hint="Remove one of them.">
          With "joinColumns" beside "mappedBy", ORM 2 takes this side for the owning one, and ORM 3 refuses it.
        </report>
      </xsl:for-each>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="concat($keys, 'fieldName id type ')"/>
        <xsl:with-param name="blocks" select="string($blocks)"/>
        <xsl:with-param name="owner" select="ormshift:if(value[@key = 'id'] = 'true', 'association id', 'association')"/>
      </xsl:call-template>
    </association>
  </xsl:template>

  <xsl:template match="*" mode="association-override">
    <association-override name="{@key}" _at="{@_at}">
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="' inversedBy fetch '"/></xsl:call-template>
      <xsl:apply-templates select="*[@key = 'joinColumns']/*" mode="join-column"/>
      <xsl:apply-templates select="*[@key = 'joinTable'][not(self::value)]" mode="join-table"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="' inversedBy fetch '"/>
        <xsl:with-param name="blocks" select="' joinColumns joinTable '"/>
      </xsl:call-template>
    </association-override>
  </xsl:template>

  <xsl:template match="*" mode="join-table">
    <join-table _at="{@_at}">
      <xsl:apply-templates select="value[@key = 'name'][not(@type)]" mode="name">
        <xsl:with-param name="as" select="'name'"/>
      </xsl:apply-templates>
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="' schema '"/></xsl:call-template>
      <xsl:apply-templates select="*[@key = 'joinColumns']/*" mode="join-column"/>
      <xsl:apply-templates select="*[@key = 'inverseJoinColumns']/*" mode="join-column"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="' name quoted schema '"/>
        <xsl:with-param name="blocks" select="' joinColumns inverseJoinColumns options '"/>
        <xsl:with-param name="owner" select="'join-table'"/>
        <xsl:with-param name="options" select="*[@key = 'options']/*"/>
      </xsl:call-template>
    </join-table>
  </xsl:template>

  <xsl:template match="*" mode="join-column">
    <xsl:variable name="keys" select="' referencedColumnName nullable unique onDelete columnDefinition '"/>
    <xsl:element name="{ormshift:if(../@key = 'inverseJoinColumns', 'inverse-join-column', 'join-column')}">
      <xsl:copy-of select="@_at"/>
      <xsl:apply-templates select="value[@key = 'name'][not(@type or . = '')]" mode="name">
        <xsl:with-param name="as" select="'name'"/>
      </xsl:apply-templates>
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="concat($keys, 'name quoted ')"/>
        <xsl:with-param name="blocks" select="' options '"/>
        <xsl:with-param name="owner" select="'join-column'"/>
        <xsl:with-param name="options" select="*[@key = 'options']/*"/>
      </xsl:call-template>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
