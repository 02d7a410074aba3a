<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites an ODM model so that all which the ODM treats alike is spelled alike. It is only for comparing. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/meaning.xsl"/>
  <xsl:import href="vocabulary.xsl"/>

  <xsl:variable name="is-odm-1" select="false()"/>

  <!-- These are defaults of the ORM only. -->
  <xsl:template match="discriminator/@column | @generator"><xsl:copy/></xsl:template>

  <xsl:template match="association/@kind">
    <xsl:attribute name="kind"><xsl:value-of select="substring-after(., '-to-')"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="field/@type">
    <xsl:choose>
      <xsl:when test="../@primary = 'true' and not(../@generator != 'AUTO')"/>
      <xsl:when test="../@primary = 'true' or . != 'string'"><xsl:copy/></xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template priority="1" match="@generator[. = 'AUTO'] | field/@column[. = ../@name or ../@primary = 'true']"/>

  <!-- Only a document is stored, and only SINGLE_COLLECTION passes the place on to subclasses. -->
  <xsl:template match="entity/@table | entity/@schema">
    <xsl:if test="../inheritance/@type = 'SINGLE_COLLECTION'
        or not(../@kind or ../orm-attributes/attribute[@name = 'document-type'] = 'query-result')">
      <xsl:copy/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="orm-attributes/attribute">
    <xsl:variable name="owner" select="../.."/>
    <xsl:variable name="is-many" select="contains($owner/@kind, 'to-many') or ../attribute[@name = 'many'] = 'true'"/>
    <xsl:choose>
      <xsl:when test="(contains($odm-flags, concat(' ', @name, ' ')) or @name = 'many') and . = 'false' and @name != 'slave-okay'"/>
      <xsl:when test="@name = 'not-saved' and ($owner/@version = 'true' or ../attribute[@name = 'lock'] = 'true')"/>
      <xsl:when test="@name = 'name' and . = $owner/@name"/>
      <xsl:when test="@name = 'strategy' and ((. = 'pushAll' and $is-many) or (. = 'set' and not($is-many)))"/>
      <xsl:when test="@name = 'store-as' and (. = 'dbRef' or $owner/@mapped-by or ../attribute[@name = 'repository-method'])"/>
      <xsl:when test="(@name = 'capped-size' or @name = 'capped-max') and . = '0'"/>
      <xsl:when test="@name = 'options' and not(attribute[not(@name = 'sparse' and . = 'false')])"/>
      <xsl:when test="@name = 'order' and translate(., $upper-case, $lower-case) = 'asc'"/>
      <xsl:when test="@name = 'order' and @type = 'integer' and . = '1'"/>
      <xsl:when test="@name = 'order'"><xsl:apply-templates select="." mode="key-order"/></xsl:when>
      <xsl:otherwise><xsl:copy><xsl:apply-templates select="@*"/><xsl:apply-templates/></xsl:copy></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="embedded/orm-attributes/attribute[@name = 'nullable'][. = 'false']
      | association/orm-attributes/attribute[@name = 'nullable'][. = 'false']
      | index/orm-attributes/attribute/attribute[@name = 'sparse'][. = 'false']" priority="1"/>

  <xsl:template match="attribute[@name = 'shard-key']/attribute[@name = 'keys']/attribute">
    <xsl:apply-templates select="." mode="key-order"/>
  </xsl:template>

  <xsl:template match="attribute" mode="key-order">
    <xsl:variable name="word" select="translate(., $upper-case, $lower-case)"/>
    <attribute name="{@name}">
      <xsl:choose>
        <xsl:when test="$word = 'asc' or (@type = 'integer' and . = '1')">asc</xsl:when>
        <xsl:when test="$word = 'desc' or (@type = 'integer' and . = '-1')">desc</xsl:when>
        <xsl:otherwise><xsl:apply-templates select="@*"/><xsl:apply-templates/></xsl:otherwise>
      </xsl:choose>
    </attribute>
  </xsl:template>

  <xsl:template match="entity/orm-attributes/attribute[starts-with(@name, 'capped')]/@type[. != 'unknown']"/>

  <xsl:template match="index-field">
    <index-column>
      <xsl:attribute name="name"><xsl:call-template name="index-key"/></xsl:attribute>
      <xsl:apply-templates/>
    </index-column>
  </xsl:template>

  <!-- The built-in generators cast their options. -->
  <xsl:template match="field[@primary = 'true'][not(@generator = 'CUSTOM')]/orm-attributes/attribute[@name = 'options']/attribute[not(* or @type = 'unknown')]">
    <attribute name="{@name}">
      <xsl:call-template name="php-string">
        <xsl:with-param name="text" select="string(.)"/>
        <xsl:with-param name="type" select="@type"/>
        <xsl:with-param name="false" select="'0'"/>
      </xsl:call-template>
    </attribute>
  </xsl:template>

  <!-- The ODM converts a bound to the type of its field. -->
  <xsl:template match="attribute[@name = 'encrypt']/attribute[@name = 'min' or @name = 'max']/@type[. != 'unknown']"/>

  <!-- The order of a vector index's fields has no effect, and XML lists the filters last. -->
  <xsl:template match="attribute[@name = 'vector-search-indexes']/attribute/attribute[@name = 'fields']">
    <attribute name="fields">
      <xsl:apply-templates select="attribute[not(attribute[@name = 'type'] = 'filter')]"/>
      <xsl:apply-templates select="attribute[attribute[@name = 'type'] = 'filter']"/>
    </attribute>
  </xsl:template>

  <!-- JSON may be laid out in any way. -->
  <xsl:template match="attribute[@name = 'validation']/attribute[@name = 'validator']/text()">
    <xsl:value-of select="normalize-space(.)"/>
  </xsl:template>
</xsl:stylesheet>
