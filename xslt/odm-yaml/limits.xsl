<?xml version="1.0" encoding="UTF-8"?>
<!-- What the YAML of the MongoDB ODM cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../odm/file-limits.xsl"/>

  <xsl:template match="entity/orm-attributes/attribute[contains(' root-class chunk-size-bytes validation search-indexes vector-search-indexes time-series ', concat(' ', @name, ' '))]
      | entity/orm-attributes/attribute[@name = 'document-type'][. != 'query-result'] | field/@enum-type
      | orm-attributes/attribute[@name = 'store-empty-array' or @name = 'encrypt']">
    <limit hint="Convert to attributes or XML, which hold it.">
      Only ODM 2 has it, and only ODM 1 reads YAML.
    </limit>
  </xsl:template>

  <xsl:template match="*[self::embedded or self::association]/orm-attributes/attribute[contains(' nullable not-saved also-load ', concat(' ', @name, ' '))]">
    <limit hint="Convert to attributes or XML, which hold it.">
      The YAML driver reads it only on a field.
    </limit>
  </xsl:template>

  <xsl:template match="behavior[@extension = 'Gedmo']" mode="gedmo-place">
    <xsl:if test="parent::field"><xsl:value-of select="$gedmo-on-field"/></xsl:if>
    <xsl:if test="not(parent::field)"><xsl:value-of select="$gedmo-on-many-to-one"/></xsl:if>
  </xsl:template>
</xsl:stylesheet>
