<?xml version="1.0" encoding="UTF-8"?>
<!-- What Propel's schemas cannot hold, in XML and in YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../few-settings-limits.xsl"/>
  <xsl:include href="../symfony1/text-limits.xsl"/>

  <!-- The format can hold these settings, so they are no limits. -->
  <xsl:template match="entity/@table | field/@length[. > 0] | field/@primary | field[not(@primary)]/@nullable
      | field/@default[. != ''] | field/@comment[. != '']"/>
</xsl:stylesheet>
