<?xml version="1.0" encoding="UTF-8"?>
<!-- What a Skipper project cannot hold, as far as public projects show. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../few-settings-limits.xsl"/>

  <!-- The format can hold these settings, so they are no limits. -->
  <xsl:template match="entity/@table | field/@column | field/@type | field/@primary
      | field/@length[translate(., '0123456789', '') = ''] | field/@precision | field/@scale
      | field[not(@primary)]/@nullable | field[not(@primary)]/@unique"/>

  <xsl:template match="embedded | entity[@kind = 'embeddable']/@kind | behavior | field-override | association-override
      | listener | cache">
    <limit hint="Keep it in the mapping, or add it in Skipper by hand, and accept the loss.">
      No public Skipper project shows how it is stored.
    </limit>
  </xsl:template>
</xsl:stylesheet>
