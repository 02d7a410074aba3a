<?xml version="1.0" encoding="UTF-8"?>
<!-- Text that symfony 1 cannot read back from YAML. Between double quotes it knows \n, \r and \", but neither \\ nor \t. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template priority="2" match="@*[contains(/model/@format, '-yaml')]
        [contains(., '&#9;') or (contains(., '\') and translate(., '&#10;&#13;', '') != .)]
      | attribute[not(*)][contains(/model/@format, '-yaml')]
        [contains(., '&#9;') or (contains(., '\') and translate(., '&#10;&#13;', '') != .)]">
    <limit hint="Put the text on one line, without tabs.">
      The YAML of symfony 1 cannot hold a tab, or a backslash together with a line break.
    </limit>
  </xsl:template>
</xsl:stylesheet>
