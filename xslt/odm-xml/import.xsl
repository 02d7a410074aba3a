<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns MongoDB ODM's XML mapping files into the abstract model. Reads what the XmlDriver of ODM 1 or 2 reads. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine/reports.xsl"/>
  <xsl:import href="../doctrine/unread.xsl"/>
  <xsl:import href="../doctrine/modules.xsl"/>
  <xsl:import href="../doctrine-xml/import/rest.xsl"/>
  <xsl:import href="../doctrine-xml/import/events.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/import-xml.xsl"/>
  <xsl:import href="../odm/vocabulary.xsl"/>
  <xsl:import href="import/ignored-names.xsl"/>
  <xsl:import href="import/settings.xsl"/>
  <xsl:import href="import/parts.xsl"/>
  <xsl:import href="import/fields.xsl"/>
  <xsl:import href="import/associations.xsl"/>
  <xsl:import href="import/indexes.xsl"/>
  <xsl:import href="import/collection.xsl"/>
  <xsl:import href="import/newer-settings.xsl"/>

  <xsl:variable name="is-odm-1" select="/model/@odm = '1'"/>
  <xsl:variable name="class-elements"
      select="' document embedded-document mapped-superclass query-result-document view gridfs-file '"/>

  <xsl:template match="document" mode="entities">
    <xsl:for-each select="*">
      <xsl:apply-templates select="*[contains($class-elements, concat(' ', name(), ' '))]" mode="entity"/>
      <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="many" select="$class-elements"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="entity">
    <xsl:variable name="collection" select="@view | @bucket-name[not(../@view)] | @collection[not(../@view or ../@bucket-name)]"/>
    <xsl:variable name="capped" select="@capped-collection[../@collection]"/>
    <xsl:variable name="own" select="@repository-class[not(parent::embedded-document or parent::query-result-document)]
        | @write-concern | @writeConcern[not(../@write-concern)] | @change-tracking-policy | @require-indexes | @slave-okay
        | self::view/@root-class | self::gridfs-file/@chunk-size-bytes
        | $capped | @capped-collection-size[$capped] | @capped-collection-max[$capped]"/>
    <xsl:variable name="files" select="self::gridfs-file/*[self::length or self::chunk-size or self::upload-date or self::filename]"/>
    <xsl:variable name="newer" select="vector-search-indexes[1][*] | time-series[1] | self::embedded-document/encrypt[1]"/>
    <entity>
      <xsl:call-template name="entity-identity"><xsl:with-param name="name" select="@name"/></xsl:call-template>
      <xsl:if test="self::mapped-superclass"><xsl:attribute name="kind">mapped-superclass</xsl:attribute></xsl:if>
      <xsl:if test="self::embedded-document"><xsl:attribute name="kind">embeddable</xsl:attribute></xsl:if>
      <xsl:if test="$collection"><xsl:attribute name="table"><xsl:value-of select="$collection"/></xsl:attribute></xsl:if>
      <xsl:if test="@db"><xsl:attribute name="schema"><xsl:value-of select="@db"/></xsl:attribute></xsl:if>
      <xsl:apply-templates select="@read-only" mode="flag"/>

      <xsl:apply-templates mode="member"
          select="id[1] | field | $files | self::gridfs-file/metadata[1] | embed-one | embed-many | reference-one | reference-many"/>
      <xsl:apply-templates select="(id[1] | field)[@index or @unique or @sparse]" mode="index"/>
      <xsl:apply-templates select="indexes[1]"/>
      <xsl:if test="@inheritance-type or discriminator-field or discriminator-map/discriminator-mapping">
        <xsl:call-template name="inheritance"/>
      </xsl:if>
      <xsl:apply-templates select="lifecycle-callbacks[1]"/>
      <xsl:apply-templates mode="parts" select="$files | default-discriminator-value[1] | also-load-methods[1]
          | search-indexes[1] | shard-key[1] | read-preference[1] | schema-validation[1] | $newer"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes">
          <xsl:value-of select="concat(' name db read-only inheritance-type ', name($collection), ' ')"/>
          <xsl:for-each select="$own"><xsl:value-of select="concat(name(), ' ')"/></xsl:for-each>
        </xsl:with-param>
        <xsl:with-param name="many" select="' field embed-one embed-many reference-one reference-many '"/>
        <xsl:with-param name="once">
          <xsl:text> id discriminator-field discriminator-map default-discriminator-value lifecycle-callbacks</xsl:text>
          <xsl:text> also-load-methods indexes search-indexes shard-key read-preference schema-validation </xsl:text>
          <xsl:text>vector-search-indexes time-series </xsl:text>
          <xsl:if test="self::embedded-document">encrypt </xsl:if>
          <xsl:if test="self::gridfs-file">length chunk-size upload-date filename metadata </xsl:if>
        </xsl:with-param>
        <xsl:with-param name="own" select="$own | self::view | self::gridfs-file | self::query-result-document
            | default-discriminator-value[1] | also-load-methods[1][*] | search-indexes[1][*] | shard-key[1]
            | read-preference[1] | schema-validation[1] | $newer"/>
        <xsl:with-param name="behaviors" select="$gedmo-on-xml-entity"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <xsl:template match="view | gridfs-file" mode="own">
    <attribute name="document-type"><xsl:value-of select="name()"/></attribute>
  </xsl:template>

  <xsl:template match="query-result-document" mode="own"><attribute name="document-type">query-result</attribute></xsl:template>

  <xsl:template name="inheritance">
    <inheritance _at="{@_at}">
      <xsl:if test="@inheritance-type">
        <xsl:attribute name="type"><xsl:value-of select="@inheritance-type"/></xsl:attribute>
      </xsl:if>
      <xsl:for-each select="discriminator-field[1]">
        <discriminator column="{@name}{@fieldName[not(../@name)]}" _at="{@_at}">
          <xsl:apply-templates select="@fieldName" mode="idle"/>
          <xsl:call-template name="rest"><xsl:with-param name="attributes" select="' name fieldName '"/></xsl:call-template>
        </discriminator>
      </xsl:for-each>
      <xsl:for-each select="discriminator-map[1]">
        <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="many" select="' discriminator-mapping '"/></xsl:call-template>
      </xsl:for-each>
      <xsl:for-each select="discriminator-map[1]/discriminator-mapping">
        <xsl:choose>
          <xsl:when test="following-sibling::discriminator-mapping/@value = @value">
            <xsl:apply-templates select="." mode="replaced"/>
          </xsl:when>
          <xsl:otherwise>
            <subclass value="{@value}" _at="{@_at}">
              <xsl:apply-templates select="@class" mode="class"/>
              <xsl:call-template name="rest"><xsl:with-param name="attributes" select="' value class '"/></xsl:call-template>
            </subclass>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </inheritance>
  </xsl:template>
</xsl:stylesheet>
