<?xml version="1.0" encoding="UTF-8"?>
<!-- What the PHP mappings of Doctrine ORM cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/limits.xsl"/>

  <xsl:template match="behavior[@extension = 'Gedmo']">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      Gedmo has no driver for PHP mappings.
    </limit>
  </xsl:template>

  <xsl:template match="field[not(@primary) or preceding-sibling::field/@primary]/@generator
      | field[not(@primary) or preceding-sibling::field/@primary]/sequence
      | field[not(@primary) or preceding-sibling::field/@primary]/orm-attributes/attribute[@name = 'custom-generator']">
    <limit hint="Remove it. It has no effect there.">
      A PHP mapping has one generator, which belongs to the first field of the key.
    </limit>
  </xsl:template>

  <xsl:template mode="added" match="field[@primary][following-sibling::field/@primary]/@generator
      | field[@primary][following-sibling::field/@primary]/sequence
      | field[@primary][following-sibling::field/@primary]/orm-attributes/attribute[@name = 'custom-generator']">
    <limit hint="Remove the generator. A key of several fields cannot have one.">
      A PHP mapping has one generator, which belongs to the first field of the key.
    </limit>
  </xsl:template>

  <xsl:template match="constant[not(starts-with(@name, 'new '))] | subclass[constant] | index[*/constant] | order-by[constant]">
    <limit hint="Run &quot;composer install&quot; so that its class is found, or write the value in its place.">
      A PHP mapping gets the value of a constant here, and that of this one was not found.
    </limit>
  </xsl:template>
</xsl:stylesheet>
