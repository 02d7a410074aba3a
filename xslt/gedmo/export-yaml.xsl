<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Gedmo behaviors into the gedmo key of a class or member. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- Behaviors without settings are values, and the others keys. Gedmo sees an upload's role only at index 0. -->
  <xsl:template name="gedmo">
    <xsl:variable name="all" select="behavior[@extension = 'Gedmo']"/>
    <xsl:variable name="keyed" select="$all[contains($gedmo-settings, concat('|', @name, ':'))][@_keyed
        or not((@name = 'translatable' and not(attribute))
          or (@name = 'tree-path' and attribute[@_implied = 'yaml'] = '|' and not(attribute[2])))]"/>
    <xsl:variable name="bare" select="$all[not(@name = $keyed/@name)]"/>
    <xsl:if test="$all">
      <xsl:variable name="mapping" select="$keyed or $bare/@_key"/>
      <xsl:element name="{ormshift:if($mapping, 'map', 'list')}">
        <xsl:attribute name="key">gedmo</xsl:attribute>
        <xsl:for-each select="$bare">
          <xsl:sort select="ormshift:if(starts-with(@name, 'uploadable-'), 1, 2)" data-type="number"/>
          <value>
            <xsl:if test="$mapping">
              <xsl:attribute name="key">
                <xsl:if test="not($bare[not(@_key)])"><xsl:value-of select="@_key"/></xsl:if>
                <xsl:if test="$bare[not(@_key)]"><xsl:value-of select="position() - 1"/></xsl:if>
              </xsl:attribute>
            </xsl:if>
            <xsl:call-template name="gedmo-yaml-name">
              <xsl:with-param name="name" select="string(@name)"/>
            </xsl:call-template>
          </value>
        </xsl:for-each>
        <xsl:apply-templates select="$keyed" mode="gedmo-keyed"/>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <xsl:template name="gedmo-class">
    <xsl:variable name="all" select="behavior[@extension = 'Gedmo']"/>
    <xsl:variable name="tree" select="$all[@name = 'tree' or @name = 'tree-closure']"/>
    <xsl:variable name="translation"
        select="$all[@name = 'translation-entity' or @name = 'locale' or @name = 'language']"/>
    <xsl:variable name="references" select="$all[contains($gedmo-references, concat(' ', @name, '='))]"/>
    <xsl:if test="$all">
      <map key="gedmo">
        <xsl:apply-templates select="$all[@name = 'loggable' or @name = 'soft-deleteable' or @name = 'uploadable']"
            mode="gedmo-keyed"/>
        <xsl:if test="$tree">
          <map key="tree">
            <xsl:apply-templates select="$tree[@name = 'tree']" mode="gedmo-settings"/>
            <xsl:for-each select="$tree/attribute[@name = 'class']">
              <value key="closure"><xsl:call-template name="written-class-name"/></value>
            </xsl:for-each>
          </map>
        </xsl:if>
        <xsl:if test="$translation">
          <map key="translation">
            <xsl:for-each select="$translation/attribute[@name = 'class']">
              <value key="entity"><xsl:call-template name="written-class-name"/></value>
            </xsl:for-each>
            <xsl:for-each select="$translation/attribute[@name = 'property']">
              <value key="{../@name}"><xsl:value-of select="."/></value>
            </xsl:for-each>
          </map>
        </xsl:if>
        <xsl:if test="$references">
          <map key="reference"><xsl:apply-templates select="$references" mode="gedmo-reference"/></map>
        </xsl:if>
      </map>
    </xsl:if>
  </xsl:template>

  <xsl:template match="behavior" mode="gedmo-reference">
    <map key="{attribute[@name = 'property']}">
      <value key="reference">
        <xsl:value-of select="substring-before(substring-after($gedmo-references, concat(' ', @name, '=')), ' ')"/>
      </value>
      <xsl:apply-templates select="." mode="gedmo-settings"/>
    </map>
  </xsl:template>

  <!-- Without settings this is written as {}, because Gedmo treats a null as not set. -->
  <xsl:template match="behavior" mode="gedmo-keyed">
    <xsl:variable name="key">
      <xsl:call-template name="gedmo-yaml-name"><xsl:with-param name="name" select="string(@name)"/></xsl:call-template>
    </xsl:variable>
    <map key="{$key}"><xsl:apply-templates select="." mode="gedmo-settings"/></map>
  </xsl:template>

  <xsl:template match="behavior" mode="gedmo-settings">
    <xsl:variable name="required"
        select="substring-before(substring-after($gedmo-required, concat('|', @name, ':')), '|')"/>
    <xsl:if test="$required != '' and not(attribute[@name = substring-before($required, '=')])">
      <value>
        <xsl:attribute name="key">
          <xsl:call-template name="gedmo-yaml-name">
            <xsl:with-param name="name" select="substring-before($required, '=')"/>
          </xsl:call-template>
        </xsl:attribute>
        <xsl:value-of select="substring-after($required, '=')"/>
      </value>
    </xsl:if>
    <xsl:for-each select="attribute[@name != 'property'][not(@_implied = 'yaml' and . = '|')]">
      <xsl:choose>
        <xsl:when test="@name = 'class' or @name = 'logEntryClass'">
          <value key="{@name}"><xsl:call-template name="written-class-name"/></value>
        </xsl:when>
        <xsl:when test="@name = 'handlers'">
          <map key="handlers">
            <xsl:for-each select="attribute">
              <map key="{ormshift:if(@_name = concat('\', @name), @_name, @name)}">
                <xsl:apply-templates select="attribute" mode="entry"/>
              </map>
            </xsl:for-each>
          </map>
        </xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="typed-value">
            <xsl:with-param name="key">
              <xsl:call-template name="gedmo-yaml-name">
                <xsl:with-param name="name" select="string(@name)"/>
              </xsl:call-template>
            </xsl:with-param>
          </xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="gedmo-yaml-name">
    <xsl:param name="name"/>
    <xsl:call-template name="gedmo-file-name">
      <xsl:with-param name="names" select="$gedmo-yaml-names"/>
      <xsl:with-param name="name" select="$name"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
