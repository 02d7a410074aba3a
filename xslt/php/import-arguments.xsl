<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns arguments of annotations and PHP attributes into attributes of the model. The importing stylesheet names the
     attribute in the mode "setting-name", and spells its value in the mode "setting-text". -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*" mode="setting">
    <xsl:variable name="name"><xsl:apply-templates select="." mode="setting-name"/></xsl:variable>
    <xsl:if test="$name != '' and not(@type = 'unknown')">
      <xsl:attribute name="{$name}"><xsl:apply-templates select="." mode="setting-text"/></xsl:attribute>
    </xsl:if>
    <xsl:if test="@name-constant and $name != ''">
      <xsl:attribute name="_{$name}-key"><xsl:value-of select="@name-constant"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="setting-name"/>

  <xsl:template match="*" mode="setting-text"><xsl:value-of select="."/></xsl:template>

  <!-- For an argument with @constant, once all the attributes are written. -->
  <xsl:template match="*" mode="constant">
    <xsl:variable name="name"><xsl:apply-templates select="." mode="setting-name"/></xsl:variable>
    <xsl:if test="$name != ''"><constant for="{$name}" name="{@constant}" _at="{@_at}"/></xsl:if>
  </xsl:template>

  <!-- An argument or an entry as a typed value of the model. -->
  <xsl:template match="*" mode="value" name="value">
    <xsl:param name="name" select="@name"/>
    <attribute>
      <xsl:if test="$name"><xsl:attribute name="name"><xsl:value-of select="$name"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@type | @constant | @name-constant | @_at"/>
      <xsl:apply-templates select="*" mode="value"/>
      <xsl:if test="not(*)"><xsl:value-of select="."/></xsl:if>
    </attribute>
  </xsl:template>

  <!-- A class that is named by a string or by ::class, and taken as it stands. -->
  <xsl:template name="class-value">
    <xsl:param name="name"/>
    <attribute name="{$name}">
      <xsl:copy-of select="@type[. = 'unknown'] | @constant | @_at"/>
      <xsl:value-of select="ormshift:without-prefix(., '\')"/>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
