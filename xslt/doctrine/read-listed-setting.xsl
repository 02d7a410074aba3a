<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a setting that config/doctrine.settings.xml lists into its entry in orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- The current node is called $written in $format. Its value is cast in the mode "listed-value", as the driver does. -->
  <xsl:template name="listed-setting">
    <xsl:param name="owner"/>
    <xsl:param name="format"/>
    <xsl:param name="written"/>
    <xsl:variable name="name" select="ormshift:setting-called('doctrine', $owner, $format, $written)"/>
    <xsl:variable name="type" select="ormshift:setting('doctrine', $owner, $name, 'type')"/>
    <attribute name="{$name}">
      <xsl:if test="$type = 'bool'"><xsl:attribute name="type">boolean</xsl:attribute></xsl:if>
      <xsl:if test="$type = 'integer'"><xsl:attribute name="type">integer</xsl:attribute></xsl:if>
      <!-- The marker lets an export keep the setting in a file that has it, whatever the application's release. -->
      <xsl:if test="number(ormshift:setting('doctrine', $owner, $name, 'since')) >= 3">
        <xsl:attribute name="_read-from"><xsl:value-of select="$format"/></xsl:attribute>
        <xsl:copy-of select="../@_at"/>
      </xsl:if>
      <xsl:copy-of select="@_at"/>
      <xsl:choose>
        <xsl:when test="$format = 'php' and ormshift:setting('doctrine', $owner, $name, 'php-negated') = 'true'">false</xsl:when>
        <xsl:when test="$type = 'integer'">
          <xsl:call-template name="php-integer"><xsl:with-param name="text" select="."/></xsl:call-template>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="." mode="listed-value"><xsl:with-param name="type" select="$type"/></xsl:apply-templates>
        </xsl:otherwise>
      </xsl:choose>
    </attribute>
  </xsl:template>

  <xsl:template match="@* | value" mode="listed-value">
    <xsl:param name="type"/>
    <xsl:choose>
      <xsl:when test="$type != 'bool'"><xsl:value-of select="."/></xsl:when>
      <xsl:when test="self::value"><xsl:call-template name="php-boolean"/></xsl:when>
      <xsl:otherwise><xsl:value-of select=". = 'true' or . = '1'"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
