<?xml version="1.0" encoding="UTF-8"?>
<!-- What annotations and attributes cannot hold, whatever they map. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template priority="3" match="@*[contains(., '*/') and contains(/model/@format, '-annotations')]
      | attribute[not(*)][contains(., '*/') and contains(/model/@format, '-annotations')]">
    <limit hint="Take them out of the text, or convert to attributes.">
      The characters */ would end the docblock.
    </limit>
  </xsl:template>

  <xsl:template mode="added" match="callback">
    <limit hint="Give the class that needs the callback a method of its own.">
      A marked method runs for every class that shares it, through a trait, a parent or a listener.
    </limit>
  </xsl:template>

  <xsl:template mode="key-order" match="entity">
    <limit hint="Swap {@_swaps} in {@name}, so that the key is declared as {@_key}.">
      Doctrine orders a key as the class declares its properties.
    </limit>
  </xsl:template>
</xsl:stylesheet>
