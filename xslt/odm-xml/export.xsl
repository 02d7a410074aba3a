<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into MongoDB ODM's XML mapping files. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine-xml/export/extensions.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/export-xml.xsl"/>
  <xsl:import href="../odm/vocabulary.xsl"/>
  <xsl:import href="export/members.xsl"/>
  <xsl:import href="export/indexes.xsl"/>
  <xsl:import href="export/collection.xsl"/>
  <xsl:import href="export/newer-settings.xsl"/>

  <xsl:variable name="is-odm-1" select="/model/@odm = '1'"/>
  <xsl:variable name="odm-namespace" select="'http://doctrine-project.org/schemas/odm/doctrine-mongo-mapping'"/>
  <!-- Inside a carried extension, this one stands for the file's own namespace. -->
  <xsl:variable name="doctrine-namespace" select="'http://doctrine-project.org/schemas/orm/doctrine-mapping'"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/document">
        <document path="{@path}">
          <doctrine-mongo-mapping _namespace="{$odm-namespace}">
            <_attribute _name="schemaLocation" _namespace="http://www.w3.org/2001/XMLSchema-instance" _prefix="xsi">
              <xsl:value-of select="concat($odm-namespace, ' ', $odm-namespace, '.xsd')"/>
            </_attribute>
            <xsl:apply-templates select="entity"/>
          </doctrine-mongo-mapping>
        </document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:variable name="type" select="string($own[@name = 'document-type'])"/>
    <xsl:variable name="element">
      <xsl:choose>
        <xsl:when test="@kind = 'embeddable'">embedded-document</xsl:when>
        <xsl:when test="@kind">mapped-superclass</xsl:when>
        <xsl:when test="$type = 'query-result'">query-result-document</xsl:when>
        <xsl:when test="$type = 'view' or $type = 'gridfs-file'"><xsl:value-of select="$type"/></xsl:when>
        <xsl:otherwise>document</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:element name="{$element}">
      <xsl:attribute name="name"><xsl:value-of select="ormshift:if(@_name = concat('\', @name), @_name, @name)"/></xsl:attribute>
      <xsl:copy-of select="@_at"/>
      <xsl:if test="@schema"><xsl:attribute name="db"><xsl:value-of select="@schema"/></xsl:attribute></xsl:if>
      <xsl:for-each select="@table">
        <xsl:choose>
          <xsl:when test="$element = 'view'"><xsl:attribute name="view"><xsl:value-of select="."/></xsl:attribute></xsl:when>
          <xsl:when test="$element = 'gridfs-file'"><xsl:attribute name="bucket-name"><xsl:value-of select="."/></xsl:attribute></xsl:when>
          <xsl:otherwise><xsl:attribute name="collection"><xsl:value-of select="."/></xsl:attribute></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
      <xsl:apply-templates mode="as-attribute" select="$own[contains(concat(' repository-class root-class write-concern',
          ' change-tracking-policy chunk-size-bytes capped capped-size capped-max require-indexes slave-okay '), concat(' ', @name, ' '))]"/>
      <xsl:for-each select="inheritance/@type">
        <xsl:attribute name="inheritance-type"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:copy-of select="@read-only"/>

      <xsl:if test="@kind = 'embeddable'"><xsl:call-template name="encrypt"/></xsl:if>
      <xsl:for-each select="inheritance/discriminator"><discriminator-field name="{@column}"/></xsl:for-each>
      <xsl:if test="inheritance/subclass">
        <discriminator-map>
          <xsl:for-each select="inheritance/subclass">
            <discriminator-mapping value="{@value}"><xsl:apply-templates select="@class" mode="class"/></discriminator-mapping>
          </xsl:for-each>
        </discriminator-map>
      </xsl:if>
      <xsl:apply-templates select="$own[@name = 'default-discriminator-value']"/>
      <xsl:apply-templates select="field | embedded | association">
        <xsl:with-param name="in-bucket" select="$element = 'gridfs-file'"/>
      </xsl:apply-templates>
      <xsl:call-template name="indexes"/>
      <xsl:if test="callback">
        <lifecycle-callbacks>
          <xsl:for-each select="callback"><lifecycle-callback type="{@event}" method="{@method}"/></xsl:for-each>
        </lifecycle-callbacks>
      </xsl:if>
      <xsl:apply-templates select="$own" mode="collection"/>
      <xsl:call-template name="gedmo-translation"/>
      <xsl:apply-templates select="behavior | orm-attributes" mode="extensions"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@*" mode="class">
    <xsl:param name="as" select="name()"/>
    <xsl:attribute name="{$as}"><xsl:call-template name="written-class-name"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="attribute" mode="as-attribute">
    <xsl:choose>
      <xsl:when test="@type = 'unknown' or @type = 'null'"/>
      <!-- The driver takes the text "false" for true, and any `lock` attribute for a lock, whatever its value. -->
      <xsl:when test="@name = 'capped'">
        <xsl:attribute name="capped-collection"><xsl:value-of select="ormshift:if(. = 'true', 'true', '0')"/></xsl:attribute>
      </xsl:when>
      <xsl:when test="@name = 'lock' and . != 'true'"/>
      <xsl:when test="@name = 'capped-size' or @name = 'capped-max'">
        <xsl:attribute name="capped-collection{substring-after(@name, 'capped')}"><xsl:value-of select="."/></xsl:attribute>
      </xsl:when>
      <xsl:when test="contains($odm-classes, concat(' ', @name, ' '))">
        <xsl:attribute name="{@name}"><xsl:call-template name="written-class-name"/></xsl:attribute>
      </xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="{@name}">
          <xsl:call-template name="implode">
            <xsl:with-param name="parts" select="attribute | self::*[not(attribute)]"/>
            <xsl:with-param name="glue" select="','"/>
          </xsl:call-template>
        </xsl:attribute>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
