<?xml version="1.0" encoding="UTF-8"?>
<!-- What a format without PHP constants cannot hold. The constants that are left here have no known value. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template priority="2" match="constant[not(starts-with(@name, 'new '))] | subclass[constant] | index[*/constant] | order-by[constant]
      | attribute[@type = 'unknown'][not(starts-with(@constant, 'new '))] | attribute[@name-constant]">
    <limit hint="Run &quot;composer install&quot; so that its class is found, or write the value in its place.">
      A mapping file cannot name a PHP constant, and the value of this one was not found.
    </limit>
  </xsl:template>
</xsl:stylesheet>
