<?xml version="1.0" encoding="UTF-8"?>
<!-- For a format that can hold only a few settings. Every setting is a limit, unless the importing stylesheet lists it
     in an empty template. A whole entity or field is never a limit. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="limits.xsl"/>

  <xsl:template match="module/@* | entity/@* | entity//*/@* | module/*[not(self::entity or self::orm-attributes)]
      | entity//*[not(self::field or self::orm-attributes)] | module/orm-attributes/attribute">
    <limit hint="Remove it from the model, or keep it in your own code and accept the loss.">
      The format has no way to say it.
    </limit>
  </xsl:template>

  <xsl:template mode="added" match="module/@* | entity/@* | entity//*/@* | module/*[not(self::entity)] | entity//*[not(self::field)]
      | module/orm-attributes/attribute">
    <limit hint="Set it in the project file too.">
      The format always says it.
    </limit>
  </xsl:template>

  <xsl:template mode="key-order" match="entity">
    <limit hint="Swap {@_swaps} in the source, and migrate the primary key.">
      The format has its own order for the parts of a key.
    </limit>
  </xsl:template>
</xsl:stylesheet>
