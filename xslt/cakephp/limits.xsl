<?xml version="1.0" encoding="UTF-8"?>
<!-- What the schema and the models of CakePHP cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../few-settings-limits.xsl"/>

  <!-- The format can hold these settings, so they are no limits. -->
  <xsl:template match="entity/@table | field/@length[. > 0] | field/@primary | field[not(@primary)]/@nullable
      | field/@default[. != ''] | field/@comment[. != '']"/>

  <xsl:template match="entity[contains(' name path file connection plugin tables ', concat(' ', @table, ' '))]">
    <limit hint="Rename the table, or create it outside the schema and accept the loss.">
      A table is a property of the schema class, and CakeSchema uses this name itself.
    </limit>
  </xsl:template>
</xsl:stylesheet>
