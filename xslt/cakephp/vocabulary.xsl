<?xml version="1.0" encoding="UTF-8"?>
<!-- The names that CakeSchema keeps for itself, which no table can have. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="own-properties" select="' name file path plugin connection tables '"/>
</xsl:stylesheet>
