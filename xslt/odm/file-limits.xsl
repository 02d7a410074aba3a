<?xml version="1.0" encoding="UTF-8"?>
<!-- What neither the XML nor the YAML of the MongoDB ODM can hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="limits.xsl"/>
  <xsl:import href="../doctrine/constant-limits.xsl"/>
  <xsl:import href="../gedmo/limits.xsl"/>

  <xsl:template match="entity/orm-attributes/attribute[@name = 'discriminator-value']">
    <limit hint="Add the class to its parent's discriminator map.">
      A mapping file has no DiscriminatorValue.
    </limit>
  </xsl:template>

  <xsl:template match="*[self::embedded or self::association]/orm-attributes/attribute[@name = 'options']">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The drivers for mapping files read no options here.
    </limit>
  </xsl:template>
</xsl:stylesheet>
