<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into MongoDB ODM's YAML mapping files, which only ODM 1 reads. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine-yaml/export/values.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/export-yaml.xsl"/>
  <xsl:import href="../odm/vocabulary.xsl"/>
  <xsl:import href="export/members.xsl"/>
  <xsl:import href="export/indexes.xsl"/>

  <xsl:variable name="is-odm-1" select="true()"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/document">
        <document path="{@path}"><map><xsl:apply-templates select="entity"/></map></document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <map key="{ormshift:if(@_name = concat('\', @name), @_name, @name)}">
      <value key="type">
        <xsl:choose>
          <xsl:when test="@kind = 'mapped-superclass'">mappedSuperclass</xsl:when>
          <xsl:when test="@kind = 'embeddable'">embeddedDocument</xsl:when>
          <xsl:when test="$own[@name = 'document-type'] = 'query-result'">queryResultDocument</xsl:when>
          <xsl:otherwise>document</xsl:otherwise>
        </xsl:choose>
      </value>
      <xsl:if test="@schema"><value key="db"><xsl:value-of select="@schema"/></value></xsl:if>
      <xsl:apply-templates select="@table"/>
      <xsl:call-template name="own">
        <xsl:with-param name="names" select="' repository-class write-concern change-tracking-policy require-indexes slave-okay '"/>
      </xsl:call-template>
      <xsl:apply-templates select="@read-only"/>
      <xsl:apply-templates select="inheritance"/>
      <xsl:call-template name="own"><xsl:with-param name="names" select="' default-discriminator-value '"/></xsl:call-template>
      <xsl:call-template name="members"/>
      <xsl:call-template name="indexes"/>
      <xsl:if test="callback">
        <map key="lifecycleCallbacks">
          <xsl:for-each select="callback[not(@event = preceding-sibling::callback/@event)]">
            <list key="{@event}" _style="flow">
              <xsl:for-each select="../callback[@event = current()/@event]"><value><xsl:value-of select="@method"/></value></xsl:for-each>
            </list>
          </xsl:for-each>
        </map>
      </xsl:if>
      <xsl:call-template name="own"><xsl:with-param name="names" select="' shard-key read-preference also-load-methods '"/></xsl:call-template>
      <xsl:call-template name="gedmo-class"/>
      <xsl:apply-templates select="orm-attributes"/>
    </map>
  </xsl:template>

  <xsl:template match="@table">
    <xsl:variable name="capping" select="../orm-attributes/attribute[starts-with(@name, 'capped')]"/>
    <xsl:choose>
      <xsl:when test="$capping or ../@_detailed">
        <map key="collection">
          <value key="name"><xsl:value-of select="."/></value>
          <xsl:for-each select="$capping">
            <value key="{ormshift:without-prefix(@name, 'capped-')}"><xsl:call-template name="scalar"/></value>
          </xsl:for-each>
        </map>
      </xsl:when>
      <xsl:otherwise><value key="collection"><xsl:value-of select="."/></value></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="inheritance">
    <xsl:if test="@type"><value key="inheritanceType"><xsl:value-of select="@type"/></value></xsl:if>
    <xsl:for-each select="discriminator/@column"><value key="discriminatorField"><xsl:value-of select="."/></value></xsl:for-each>
    <xsl:if test="subclass">
      <map key="discriminatorMap">
        <xsl:for-each select="subclass/@class"><value key="{../@value}"><xsl:call-template name="written-class-name"/></value></xsl:for-each>
      </map>
    </xsl:if>
  </xsl:template>

  <!-- Those orm-attributes of the current element that $names lists. -->
  <xsl:template name="own">
    <xsl:param name="names"/>
    <xsl:apply-templates select="orm-attributes/attribute[contains($names, concat(' ', @name, ' '))]" mode="own"/>
  </xsl:template>

  <xsl:template match="attribute" mode="own">
    <xsl:variable name="key" select="ormshift:case(string(@name), 'camel')"/>
    <xsl:choose>
      <xsl:when test="@type = 'unknown' or (@name = 'lock' and . != 'true')"/>
      <xsl:when test="contains($odm-classes, concat(' ', @name, ' '))">
        <value key="{$key}"><xsl:call-template name="written-class-name"/></value>
      </xsl:when>
      <xsl:when test="@name = 'discriminator-map'">
        <map key="{$key}">
          <xsl:for-each select="attribute"><value key="{@name}"><xsl:call-template name="written-class-name"/></value></xsl:for-each>
        </map>
      </xsl:when>
      <xsl:when test="@name = 'also-load'"><list key="alsoLoadFields"><xsl:call-template name="items"/></list></xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="typed-value"><xsl:with-param name="key" select="$key"/></xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="attribute[@name = 'shard-key']" mode="own">
    <xsl:variable name="options" select="attribute[@name = 'unique' or @name = 'numInitialChunks']"/>
    <map key="shardKey">
      <xsl:apply-templates select="attribute[@name = 'keys']" mode="entry"/>
      <xsl:if test="$options"><map key="options"><xsl:apply-templates select="$options" mode="entry"/></map></xsl:if>
    </map>
  </xsl:template>

  <xsl:template match="attribute[@name = 'read-preference']" mode="own">
    <map key="readPreference">
      <xsl:apply-templates select="attribute[@name = 'mode']" mode="entry"/>
      <xsl:for-each select="attribute[@name = 'tags']">
        <xsl:call-template name="typed-value"><xsl:with-param name="key" select="'tagSets'"/></xsl:call-template>
      </xsl:for-each>
    </map>
  </xsl:template>
</xsl:stylesheet>
