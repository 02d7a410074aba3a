<?xml version="1.0" encoding="UTF-8"?>
<!-- A Doctrine model to the same model, with all that Doctrine treats alike spelled alike. For comparing only. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="php-values.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>

  <xsl:template match="*">
    <xsl:copy><xsl:apply-templates select="@*"/><xsl:apply-templates/></xsl:copy>
  </xsl:template>

  <xsl:template match="@*"><xsl:copy/></xsl:template>

  <!-- What only a class shows. It is the same class, whatever holds its mapping. -->
  <xsl:template match="@php-type | @extends | @abstract"/>

  <!-- A constant is its value, where that is known. -->
  <xsl:template match="constant">
    <xsl:if test="not(../@*[name() = current()/@for])"><xsl:copy-of select="."/></xsl:if>
  </xsl:template>
  <xsl:template match="@constant[not(../@type = 'unknown')] | @name-constant[../@name] | attribute/@type[. = 'class']"/>

  <!-- Restated defaults. -->
  <xsl:template match="@unique[. = 'false'] | @unsigned[. = 'false'] | @primary[. = 'false'] | @version[. = 'false']
      | @read-only[. = 'false'] | @orphan-removal[. = 'false'] | @use-prefix[. = 'true']
      | field/@nullable[. = 'false'] | field-override/@nullable[. = 'false']
      | join-column/@nullable[. = 'true' or ../parent::join-table] | inverse-join-column/@nullable
      | @precision[. = '0'] | @scale[. = '0'] | @generator[. = 'NONE'] | @references[. = 'id' or . = '']
      | field/@type[. = 'string'] | field/@length[. = '255' and not(../@type != 'string')]
      | association/@fetch[. = 'LAZY'] | @direction[. = 'ASC'] | entity/cache/@usage[. = 'READ_ONLY']
      | @allocation-size[. = '1'] | @initial-value[. = '1']
      | discriminator/@column[. = 'dtype'] | discriminator/@type[. = 'string'] | discriminator/@length[. = '255']
      | join-table/@name[. = ../../@_default-table]"/>
  <xsl:template match="orm-attributes/attribute[((@name = 'insertable' or @name = 'updatable') and . = 'true')
      or (@name = 'generated' and . = 'NEVER') or (@name = 'index' and . = 'false') or (@name = 'key-position' and . = '0')]"/>

  <!-- A key is never null, and a key of one column gets no unique index beside it. -->
  <xsl:template priority="1" match="field[@primary = 'true']/@nullable | entity[@_single-key]/field[@primary = 'true']/@unique"/>

  <!-- Doctrine takes these for not set. A number is a place in PHP's array of indexes, and no name. -->
  <xsl:template match="@mapped-by[. = ''] | @inversed-by[. = ''] | @index-by[. = ''] | @on-delete[. = ''] | @comment[. = '']
      | @schema[. = ''] | @prefix[. = '' or ../@use-prefix = 'false']
      | join-column/@name[. = ''] | inverse-join-column/@name[. = '']
      | index/@name[translate(., '0123456789', '') = '']"/>

  <!-- These say nothing once they are empty. _optional names an attribute that does not count as content. -->
  <xsl:template match="discriminator | association/join-table | association[not(@mapped-by != '' or join-column[2])]/join-column">
    <xsl:copy>
      <xsl:attribute name="_optional">true</xsl:attribute>
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@cascade">
    <xsl:variable name="list" select="concat(' ', normalize-space(.), ' ')"/>
    <xsl:if test="normalize-space(.)">
      <xsl:attribute name="cascade">
        <xsl:choose>
          <xsl:when test="contains($list, ' all ')">all</xsl:when>
          <xsl:otherwise>
            <xsl:value-of select="normalize-space(concat(
                substring('persist ', 1, 8 * contains($list, ' persist ')), substring('remove ', 1, 7 * contains($list, ' remove ')),
                substring('refresh ', 1, 8 * contains($list, ' refresh ')), substring('merge ', 1, 6 * contains($list, ' merge ')),
                substring('detach', 1, 6 * contains($list, ' detach '))))"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- Options end up in SQL, so a number or flag is the text that PHP makes of it. -->
  <xsl:template match="@default-type[contains('integer float boolean null class', .)]"/>
  <xsl:template match="@default">
    <xsl:if test="not(../@default-type = 'null')">
      <xsl:attribute name="default">
        <xsl:call-template name="php-string">
          <xsl:with-param name="text" select="string(.)"/>
          <xsl:with-param name="type" select="../@default-type"/>
          <xsl:with-param name="false" select="'0'"/>
        </xsl:call-template>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="orm-attributes/attribute[@name = 'options']">
    <attribute name="options" _optional="name">
      <xsl:apply-templates select="attribute[not(@type = 'null' or @type = 'array')]" mode="option"/>
    </attribute>
  </xsl:template>

  <xsl:template match="attribute" mode="option">
    <xsl:variable name="flag" select="(@name = 'fixed' or @name = 'unsigned') and not(attribute or @type = 'unknown')"/>
    <xsl:variable name="truth"><xsl:call-template name="php-boolean"/></xsl:variable>
    <xsl:if test="not($flag and $truth = 'false')">
      <attribute>
        <xsl:apply-templates select="@*[name() != 'type' or . = 'unknown' or . = 'null' or . = 'array']"/>
        <xsl:if test="not(@name or @name-constant)">
          <xsl:attribute name="name">
            <xsl:value-of select="count(preceding-sibling::attribute[not(@name)])"/>
          </xsl:attribute>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="attribute"><xsl:apply-templates select="attribute" mode="option"/></xsl:when>
          <xsl:when test="$flag">true</xsl:when>
          <xsl:otherwise>
            <xsl:call-template name="php-string">
              <xsl:with-param name="text" select="string(.)"/>
              <xsl:with-param name="type" select="@type"/>
              <xsl:with-param name="false" select="''"/>
            </xsl:call-template>
          </xsl:otherwise>
        </xsl:choose>
      </attribute>
    </xsl:if>
  </xsl:template>

  <!-- Gedmo: the defaults of its PHP attributes, and a list of one tracked field. -->
  <xsl:template match="behavior[@extension = 'Gedmo']/attribute">
    <xsl:choose>
      <xsl:when test="not(attribute or @type = 'unknown') and (@type = 'null' or @type = 'array'
          or contains($gedmo-defaults, concat('|', ../@name, ':', @name, '=', ., '|')))"/>
      <xsl:when test="@name = 'field' and count(attribute) = 1">
        <attribute name="field"><xsl:value-of select="attribute"/></attribute>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy>
          <xsl:apply-templates select="@*[not(name() = 'type' and ../@name = 'maxSize')]"/>
          <xsl:apply-templates/>
        </xsl:copy>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
