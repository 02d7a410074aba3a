<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the result of import/schema.xsl into the model of propel-xml, with markers for the YAML spelling. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../propel-xml/import.xsl"/>

  <xsl:template name="markers"><xsl:copy-of select="@*[starts-with(name(), '_')]"/></xsl:template>

  <xsl:template match="parameter[@_list]">
    <attribute name="{@name}" _list="true" _at="{@_at}"><xsl:value-of select="@value"/></attribute>
  </xsl:template>
</xsl:stylesheet>
