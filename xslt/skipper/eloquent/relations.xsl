<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Skipper's relations into Eloquent's methods and foreign keys. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:key name="morphs" match="association-polymorph" use="concat(../@_from, ' ', @name)"/>
  <xsl:key name="pivot-keys" match="many-to-many-field" use="concat(../../@_mn-entity, ' ', @from)"/>

  <xsl:template name="relations">
    <xsl:param name="has-model"/>
    <xsl:apply-templates select="key('owned-by', @_key)[association-field]" mode="key">
      <xsl:with-param name="has-model" select="$has-model"/>
    </xsl:apply-templates>
    <!-- Several relations can share a pivot table, and then they share its foreign key. -->
    <xsl:apply-templates mode="key" select="key('joined-by', @_key)/*/many-to-many-field[
        generate-id() = generate-id(key('pivot-keys', concat(../../@_mn-entity, ' ', @from)))]"/>
    <xsl:if test="$has-model">
      <!-- Skipper has one association for each class that a morphTo can lead to. -->
      <xsl:apply-templates mode="morph-to" select="key('owned-by', @_key)/association-polymorph[
          generate-id() = generate-id(key('morphs', concat(../@_from, ' ', @name)))]"/>
      <xsl:apply-templates select="key('refers-to', @_key)[@owner-alias != '']" mode="has"/>
      <xsl:apply-templates select="key('sides-of', @_key)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="association" mode="key-name">
    <xsl:value-of select="ormshift:if(@inverse-alias != '', @inverse-alias, concat(association-field/@from, 'Key'))"/>
  </xsl:template>

  <xsl:template match="association" mode="key">
    <xsl:param name="has-model"/>
    <xsl:variable name="name"><xsl:apply-templates select="." mode="key-name"/></xsl:variable>
    <xsl:variable name="owners"><xsl:call-template name="owners"/></xsl:variable>
    <association name="{$name}" kind="{$owners}-to-one" target="{@_to-class}" _at="{@_at}">
      <xsl:if test="@owner-alias != '' and not(key('entity', @_to)/orm-attributes/attribute[@name = 'model-disabled'] = 'true')">
        <xsl:attribute name="inversed-by"><xsl:value-of select="@owner-alias"/></xsl:attribute>
      </xsl:if>
      <xsl:for-each select="association-field"><join-column name="{@from}" references="{@to}" _at="{@_at}"/></xsl:for-each>
      <xsl:if test="not($has-model and @inverse-alias != '')"><xsl:call-template name="no-method"/></xsl:if>
    </association>
  </xsl:template>

  <xsl:template match="many-to-many-field" mode="key">
    <association name="{@from}Key" kind="many-to-one" target="{../@_name-class}" _at="{@_at}">
      <join-column name="{@from}" references="{@to}" _at="{@_at}"/>
      <xsl:call-template name="no-method"/>
    </association>
  </xsl:template>

  <xsl:template name="no-method">
    <orm-attributes><attribute name="method" type="boolean">false</attribute></orm-attributes>
  </xsl:template>

  <xsl:template match="association-polymorph" mode="morph-to">
    <association name="{@name}" kind="many-to-one" _at="{@_at}">
      <join-column name="{@type-field}"/>
      <join-column name="{@id-field}"/>
      <orm-attributes><attribute name="relation">morphTo</attribute></orm-attributes>
    </association>
  </xsl:template>

  <xsl:template match="association" mode="has">
    <xsl:variable name="owners"><xsl:call-template name="owners"/></xsl:variable>
    <xsl:variable name="key" select="key('entity', @_to)/field[@primary = 'true']/@name"/>
    <association name="{@owner-alias}" kind="one-to-{$owners}" target="{@_from-class}" _at="{@_at}">
      <xsl:if test="association-field">
        <xsl:attribute name="mapped-by"><xsl:apply-templates select="." mode="key-name"/></xsl:attribute>
      </xsl:if>
      <xsl:for-each select="association-polymorph">
        <orm-attributes>
          <attribute name="relation"><xsl:value-of select="ormshift:if($owners = 'one', 'morphOne', 'morphMany')"/></attribute>
          <xsl:call-template name="morph"/>
          <attribute name="foreignKey"><xsl:value-of select="@id-field"/></attribute>
          <attribute name="localKey"><xsl:value-of select="$key"/></attribute>
        </orm-attributes>
      </xsl:for-each>
    </association>
  </xsl:template>

  <xsl:template name="morph">
    <attribute name="morph"><xsl:value-of select="@name"/></attribute>
    <attribute name="morphType"><xsl:value-of select="@type-field"/></attribute>
  </xsl:template>

  <!-- In a polymorphic relation, the side without a field of its own is the one that can be of several classes. -->
  <xsl:template match="many-to-many-entity">
    <xsl:variable name="other" select="preceding-sibling::many-to-many-entity | following-sibling::many-to-many-entity"/>
    <xsl:variable name="relation" select="ormshift:if(not(many-to-many-field), 'morphToMany', 'morphedByMany')"/>
    <xsl:if test="$other/@alias != ''">
      <association name="{$other/@alias}" kind="many-to-many" target="{$other/@_name-class}" _at="{@_at}">
        <join-table name="{key('entity', ../@_mn-entity)/@_table}" _at="{../@_at}">
          <join-column><xsl:apply-templates select="." mode="pivot-column"/></join-column>
          <inverse-join-column><xsl:apply-templates select="$other" mode="pivot-column"/></inverse-join-column>
        </join-table>
        <xsl:for-each select="../many-to-many-polymorph">
          <orm-attributes>
            <attribute name="relation"><xsl:value-of select="$relation"/></attribute>
            <xsl:call-template name="morph"/>
          </orm-attributes>
        </xsl:for-each>
      </association>
    </xsl:if>
  </xsl:template>

  <xsl:template match="many-to-many-entity" mode="pivot-column">
    <xsl:variable name="field" select="many-to-many-field[1]"/>
    <xsl:attribute name="name"><xsl:value-of select="$field/@from | ../many-to-many-polymorph/@id-field[not($field)]"/></xsl:attribute>
    <xsl:attribute name="references">
      <xsl:value-of select="$field/@to | key('entity', @_name)/field[@primary = 'true']/@name[not($field)]"/>
    </xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
