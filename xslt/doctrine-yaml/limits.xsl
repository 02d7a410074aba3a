<?xml version="1.0" encoding="UTF-8"?>
<!-- What the YAML of Doctrine ORM cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../doctrine/file-limits.xsl"/>

  <xsl:template match="join-table/orm-attributes/attribute[@name = 'options']">
    <limit hint="Convert to attributes or XML, which hold them.">
      The YAML driver reads no options on a join table.
    </limit>
  </xsl:template>

  <!-- A key with a sequence or a custom generator has to stand in the id block. -->
  <xsl:template match="field[@primary][sequence or orm-attributes/attribute[@name = 'custom-generator']]/@enum-type
      | field[@primary][sequence or orm-attributes/attribute[@name = 'custom-generator']]/@precision
      | field[@primary][sequence or orm-attributes/attribute[@name = 'custom-generator']]/@scale
      | field[@primary][sequence or orm-attributes/attribute[@name = 'custom-generator']]/@nullable
      | field[@primary][sequence or orm-attributes/attribute[@name = 'custom-generator']]/@unique
      | field[@primary][sequence or orm-attributes/attribute[@name = 'custom-generator']]/orm-attributes/attribute[ormshift:setting('doctrine', 'field', @name, 'yaml') != '']
      | field[@primary][sequence or orm-attributes/attribute[@name = 'custom-generator']]/behavior">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      YAML cannot give it to an id that has a sequence or a custom generator.
    </limit>
  </xsl:template>
</xsl:stylesheet>
