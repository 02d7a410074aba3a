<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the arguments that config/doctrine.settings.xml lists into their entries in orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:variable name="notation" select="ormshift:if(/model/@notation = 'annotation', 'annotation', 'attribute')"/>

  <xsl:template match="*[ormshift:setting-called('doctrine', name(..), 'attribute', name()) != '']" mode="own">
    <xsl:variable name="name" select="ormshift:setting-called('doctrine', name(..), 'attribute', name())"/>
    <attribute name="{$name}">
      <!-- The marker lets an export keep the setting in a class that has it, whatever the application's release. -->
      <xsl:if test="number(ormshift:setting('doctrine', name(..), $name, 'since')) >= 3">
        <xsl:attribute name="_read-from">attribute</xsl:attribute>
      </xsl:if>
      <xsl:copy-of select="@type | @constant | @_at"/>
      <xsl:apply-templates select="*" mode="value"/>
      <xsl:if test="not(*)"><xsl:value-of select="."/></xsl:if>
    </attribute>
  </xsl:template>

  <!-- Reports the arguments of $marks that came after Doctrine had dropped annotations. -->
  <xsl:template name="attribute-only-arguments">
    <xsl:param name="marks" select="."/>
    <xsl:apply-templates mode="unknown-argument" select="$marks[$in-annotations]/*
        [ormshift:setting-called('doctrine', name(..), 'attribute', name()) != '']
        [ormshift:setting-called('doctrine', name(..), 'annotation', name()) = '']"/>
  </xsl:template>
</xsl:stylesheet>
