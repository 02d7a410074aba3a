<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the settings that config/doctrine.settings.xml lists. Each format says how, in the mode "listed". -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- Those of the current element that have a name in the table's column $format, sorted by the column $order. -->
  <xsl:template name="listed-settings">
    <xsl:param name="format"/>
    <xsl:param name="owner" select="name()"/>
    <xsl:param name="order" select="'since'"/>
    <xsl:for-each select="orm-attributes/attribute[ormshift:setting('doctrine', $owner, @name, $format) != '']">
      <xsl:sort select="ormshift:setting('doctrine', $owner, @name, $order)" data-type="number"/>
      <xsl:variable name="is-of-orm-3" select="number(ormshift:setting('doctrine', $owner, @name, 'since')) >= 3"/>
      <xsl:variable name="release-reads-it"
          select="/model/@doctrine = '3' and contains(concat(' ', /model/@newer-settings, ' '), concat(' ', @name, ' '))"/>
      <!-- An older release would pass over it or refuse it, so there it stays only in a file that has it already.
           Reading the result back reports what is left out. -->
      <xsl:if test="not($is-of-orm-3) or $release-reads-it or @_read-from = $format">
        <xsl:apply-templates select="." mode="listed">
          <xsl:with-param name="as" select="ormshift:setting('doctrine', $owner, @name, $format)"/>
          <xsl:with-param name="owner" select="$owner"/>
        </xsl:apply-templates>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
