<?xml version="1.0" encoding="UTF-8"?>
<!-- What Doctrator's config classes cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../few-settings-limits.xsl"/>

  <!-- The format can hold these settings, so they are no limits. -->
  <xsl:template match="entity/@table | field/@column | field/@type | field/@primary
      | field/@length[translate(., '0123456789', '') = ''] | field/@precision | field/@scale
      | field/@nullable | field/@unique"/>

  <xsl:template match="behavior[not(@extension = 'Doctrator')]">
    <limit hint="Add the behavior of Doctrator that does the same, and accept the loss.">
      Doctrator has behaviors of its own.
    </limit>
  </xsl:template>
</xsl:stylesheet>
