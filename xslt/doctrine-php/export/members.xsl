<?xml version="1.0" encoding="UTF-8"?>
<!-- Fields, embedded objects, associations and their overrides to calls. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="field">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'mapField'"/></xsl:call-template>
    <xsl:apply-templates select="@generator[. != 'NONE']" mode="call">
      <xsl:with-param name="method" select="'setIdGeneratorType'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="sequence" mode="call">
      <xsl:with-param name="method" select="'setSequenceGeneratorDefinition'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="orm-attributes/attribute[@name = 'custom-generator']" mode="call">
      <xsl:with-param name="method" select="'setCustomGeneratorDefinition'"/>
    </xsl:apply-templates>
    <xsl:for-each select="@version[. = 'true']">
      <xsl:call-template name="call"><xsl:with-param name="method" select="'setVersioned'"/></xsl:call-template>
      <xsl:call-template name="call"><xsl:with-param name="method" select="'setVersionField'"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="field-override">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'setAttributeOverride'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="field | field-override" mode="arguments">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:if test="self::field-override"><value><xsl:value-of select="@name"/></value></xsl:if>
    <map>
      <xsl:apply-templates select="self::field/@name"/>
      <xsl:call-template name="settings">
        <xsl:with-param name="names" select="'column type primary length precision scale nullable unique enum-type column-definition'"/>
      </xsl:call-template>
      <!-- What setVersionMapping would add. -->
      <xsl:if test="@version = 'true' and @type = 'datetime'"><value key="default">CURRENT_TIMESTAMP</value></xsl:if>
      <xsl:if test="@version = 'true' and contains(@type, 'int')"><value key="default" type="integer">1</value></xsl:if>
      <xsl:if test="$own[@name = 'insertable'] = 'false'"><value key="notInsertable" type="boolean">true</value></xsl:if>
      <xsl:if test="$own[@name = 'updatable'] = 'false'"><value key="notUpdatable" type="boolean">true</value></xsl:if>
      <xsl:for-each select="$own[@name = 'generated']">
        <xsl:call-template name="constant">
          <xsl:with-param name="for" select="'generated'"/>
          <xsl:with-param name="key" select="true()"/>
        </xsl:call-template>
      </xsl:for-each>
      <xsl:call-template name="options"/>
    </map>
  </xsl:template>

  <xsl:template match="@generator" mode="arguments">
    <xsl:call-template name="constant"><xsl:with-param name="for" select="'generatorType'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="sequence" mode="arguments">
    <map>
      <xsl:call-template name="settings"><xsl:with-param name="names" select="'name allocation-size initial-value'"/></xsl:call-template>
    </map>
  </xsl:template>

  <xsl:template match="attribute[@name = 'custom-generator']" mode="arguments">
    <map><value key="class"><xsl:call-template name="class-value"/></value></map>
  </xsl:template>

  <xsl:template match="@version" mode="arguments">
    <xsl:param name="method"/>
    <xsl:if test="$method = 'setVersioned'"><value type="boolean">true</value></xsl:if>
    <xsl:if test="$method != 'setVersioned'"><value><xsl:value-of select="../@name"/></value></xsl:if>
  </xsl:template>

  <xsl:template match="embedded">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'mapEmbedded'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="embedded" mode="arguments">
    <map>
      <xsl:call-template name="settings"><xsl:with-param name="names" select="'name class'"/></xsl:call-template>
      <xsl:apply-templates select="@prefix[not(../@use-prefix = 'false')]"/>
      <xsl:if test="@use-prefix = 'false'"><value key="columnPrefix" type="boolean">false</value></xsl:if>
    </map>
  </xsl:template>

  <xsl:template match="association">
    <xsl:call-template name="call">
      <xsl:with-param name="method" select="concat('map', ormshift:case(string(@kind), 'pascal'))"/>
    </xsl:call-template>
    <!-- Only this call gives the cache its default region. -->
    <xsl:apply-templates select="cache" mode="call"><xsl:with-param name="method" select="'enableAssociationCache'"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="association-override">
    <xsl:call-template name="call"><xsl:with-param name="method" select="'setAssociationOverride'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="association | association-override" mode="arguments">
    <xsl:if test="self::association-override"><value><xsl:value-of select="@name"/></value></xsl:if>
    <map>
      <xsl:apply-templates select="self::association/@name"/>
      <xsl:call-template name="settings">
        <xsl:with-param name="names" select="'target primary mapped-by inversed-by fetch orphan-removal index-by'"/>
      </xsl:call-template>
      <xsl:if test="normalize-space(@cascade)">
        <list key="cascade">
          <xsl:call-template name="words"><xsl:with-param name="text" select="normalize-space(@cascade)"/></xsl:call-template>
        </list>
      </xsl:if>
      <!-- Doctrine refuses a key without a cache in a cached class, before a later call could add one. -->
      <xsl:if test="cache and @primary = 'true'"><map key="cache"/></xsl:if>
      <xsl:call-template name="join-columns"/>
      <xsl:for-each select="join-table">
        <map key="joinTable">
          <xsl:call-template name="settings"><xsl:with-param name="names" select="'name schema'"/></xsl:call-template>
          <xsl:call-template name="join-columns"/>
          <xsl:call-template name="options"/>
        </map>
      </xsl:for-each>
      <xsl:if test="order-by">
        <map key="orderBy" _ordered="true">
          <xsl:for-each select="order-by">
            <value key="{@field}"><xsl:value-of select="concat(@direction, substring('ASC', 1, 3 * not(@direction)))"/></value>
          </xsl:for-each>
        </map>
      </xsl:if>
    </map>
  </xsl:template>

  <xsl:template name="words">
    <xsl:param name="text"/>
    <value><xsl:value-of select="substring-before(concat($text, ' '), ' ')"/></value>
    <xsl:if test="contains($text, ' ')">
      <xsl:call-template name="words"><xsl:with-param name="text" select="substring-after($text, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="join-columns">
    <xsl:if test="join-column"><list key="joinColumns"><xsl:apply-templates select="join-column"/></list></xsl:if>
    <xsl:if test="inverse-join-column">
      <list key="inverseJoinColumns"><xsl:apply-templates select="inverse-join-column"/></list>
    </xsl:if>
  </xsl:template>

  <!-- ORM 3 needs both names to be there. An empty one is left to the naming strategy. -->
  <xsl:template match="join-column | inverse-join-column">
    <map>
      <value key="name"><xsl:value-of select="@name"/></value>
      <value key="referencedColumnName"><xsl:value-of select="concat(@references, substring('id', 1, 2 * not(@references)))"/></value>
      <xsl:call-template name="settings">
        <xsl:with-param name="names" select="'nullable unique on-delete column-definition'"/>
      </xsl:call-template>
      <xsl:for-each select="orm-attributes/attribute[@name = 'field-name']">
        <value key="fieldName"><xsl:value-of select="."/></value>
      </xsl:for-each>
      <xsl:call-template name="options"/>
    </map>
  </xsl:template>
</xsl:stylesheet>
