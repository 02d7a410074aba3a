<?xml version="1.0" encoding="UTF-8"?>
<!-- The names that the XmlDriver of ODM 1 and 2 passes over wherever this stylesheet does not read them.
     A name that Doctrine reads and the model lacks must not be listed. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- First the names that count elsewhere, then the ORM's, which get copied along with a mapping. -->
  <xsl:variable name="ignored-attributes" select="concat(
      ' also-load background bucket-name capped-collection capped-collection-max capped-collection-size change-',
      ' tracking-policy chunk-size-bytes class collection collection-class db drop-dups enum-type field field-',
      ' name index index-name inheritance-type inversed-by limit lock mapped-by method name not-saved nullable',
      ' order orphan-removal read-only repository-class repository-method require-indexes root-class safe simple',
      ' skip slave-okay sparse store-as store-empty-array strategy target-document type unique value version',
      ' view write-concern customId',
      ' column column-definition length precision scale table target-entity fetch index-by on-delete xsi schemaLocation ')"/>

  <xsl:variable name="ignored-elements" select="concat(
      ' also-load-method also-load-methods cascade chunk-size criteria default-discriminator-value',
      ' discriminator-field discriminator-map discriminator-mapping document embed-many embed-one embedded-',
      ' document field filename generator-option id id-generator-option index indexes key length lifecycle-',
      ' callback lifecycle-callbacks mapped-superclass metadata option partial-filter-expression prime read-',
      ' preference reference-many reference-one schema-validation search-index search-indexes shard-key sort tag',
      ' tag-set upload-date and',
      ' generator join-column join-columns join-table options order-by unique-constraints ')"/>
</xsl:stylesheet>
