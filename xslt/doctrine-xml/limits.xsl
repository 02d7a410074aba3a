<?xml version="1.0" encoding="UTF-8"?>
<!-- What the XML of Doctrine ORM cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../doctrine/file-limits.xsl"/>

  <xsl:template match="field[@primary]/orm-attributes/attribute[ormshift:setting('doctrine', 'field', @name, 'xml') != '']
      [3 > number(ormshift:setting('doctrine', 'field', @name, 'since'))]">
    <limit hint="Remove it from the id, or convert to attributes.">
      Doctrine's XSD does not allow it on an id.
    </limit>
  </xsl:template>

  <xsl:template match="field[@primary]/@unique">
    <limit hint="Give the entity a unique constraint on that column instead, or convert to attributes.">
      Doctrine's XSD does not allow it on an id, and the key may have further columns.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'options']/attribute[@name = 'lengths']/attribute[@type = 'null']" priority="1">
    <limit hint="Attributes can hold it, so keep them or convert to them instead. If you accept the loss, take the index out of the XML and keep it in a migration.">
      XML has no null for a column that is indexed whole, and an empty length gives SQL that MySQL rejects.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'options']//attribute[@type = 'null' or @type = 'array']">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      An option in XML is text, and cannot be null or an empty array.
    </limit>
  </xsl:template>

  <xsl:template match="*[contains(name(), 'join-column')]/orm-attributes/attribute[@name = 'field-name']">
    <limit hint="Remove it. Doctrine does not use it.">
      In XML, a join column has no fieldName.
    </limit>
  </xsl:template>

  <xsl:template match="@length[translate(., '0123456789', '') != '' or . = '']
      | @precision[translate(., '0123456789', '') != '' or . = '']
      | @scale[translate(., '0123456789', '') != '' or . = '']">
    <limit hint="Write a number, or put the type into columnDefinition.">
      The XML driver reads it as a whole number.
    </limit>
  </xsl:template>

  <xsl:template match="index[*/@name[contains(., ',')]]">
    <limit hint="List each column by itself.">
      In XML, a comma separates the columns of an index.
    </limit>
  </xsl:template>

  <xsl:template match="association[@kind = 'many-to-many'][not(join-table/@name or @_default-table)]/join-table">
    <limit hint="Name the join table, or pass --naming-strategy.">
      In XML it needs the name of the join table.
    </limit>
  </xsl:template>
</xsl:stylesheet>
