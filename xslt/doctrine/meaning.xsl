<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites a Doctrine model so that all which Doctrine treats alike is spelled alike. It is only for comparing. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="php-values.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:include href="../gedmo/meaning.xsl"/>
  <xsl:include href="option-meaning.xsl"/>

  <xsl:template match="*">
    <xsl:copy><xsl:apply-templates select="@*"/><xsl:apply-templates/></xsl:copy>
  </xsl:template>

  <xsl:template match="@*"><xsl:copy/></xsl:template>

  <!-- Only a PHP class shows these, and the class stays the same whichever format holds its mapping. -->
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
  <xsl:template match="orm-attributes/attribute[. != ''][. = ormshift:setting('doctrine', '*', @name, 'default')]"/>

  <!-- A key is never null, and a key of one column gets no unique index beside it. -->
  <xsl:template priority="1" match="field[@primary = 'true']/@nullable | entity[@_single-key]/field[@primary = 'true']/@unique"/>

  <!-- Doctrine treats these as not set. An index name that is a number is only a position in PHP's array. -->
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
                ormshift:if(contains($list, ' persist '), 'persist ', ''),
                ormshift:if(contains($list, ' remove '), 'remove ', ''),
                ormshift:if(contains($list, ' refresh '), 'refresh ', ''),
                ormshift:if(contains($list, ' merge '), 'merge ', ''),
                ormshift:if(contains($list, ' detach '), 'detach ', '')))"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
