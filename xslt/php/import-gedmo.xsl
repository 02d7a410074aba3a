<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Gedmo's annotations and attributes, given as extension-mark elements, into behaviors for any ORM. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- $property is set where the behavior goes on the entity, because its property is not mapped. -->
  <xsl:template match="extension-mark" mode="behavior">
    <xsl:param name="property" select="''"/>
    <behavior name="{@name}" extension="{@extension}">
      <xsl:copy-of select="@_at | @_notation"/>
      <xsl:if test="$property != ''"><attribute name="property"><xsl:value-of select="$property"/></attribute></xsl:if>
      <xsl:apply-templates select="attribute[@name != 'handlers']" mode="behavior-setting"/>
      <xsl:if test="@name = 'slug'"><xsl:call-template name="slug-handlers"/></xsl:if>
    </behavior>
  </xsl:template>

  <xsl:template match="extension-mark[@name = 'slug-handler']" mode="behavior">
    <xsl:if test="not(../extension-mark[@name = 'slug'])">
      <report severity="warning" code="IGNORED_KEY" at="{@_at}" hint="Remove it.">Gedmo ignores a SlugHandler without a Slug.</report>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute" mode="behavior-setting"><xsl:call-template name="value"/></xsl:template>

  <xsl:template mode="behavior-setting"
      match="attribute[@name = 'class' or @name = 'logEntryClass' or @name = 'filenameGenerator']">
    <xsl:call-template name="class-value"><xsl:with-param name="name" select="@name"/></xsl:call-template>
  </xsl:template>

  <!-- Annotations nest the handlers in the slug, and attributes stand beside it. -->
  <xsl:template name="slug-handlers">
    <xsl:variable name="nested" select="attribute[@name = 'handlers']"/>
    <xsl:variable name="handlers" select="$nested/extension-mark | ../extension-mark[@name = 'slug-handler']"/>
    <xsl:if test="$handlers">
      <attribute name="handlers">
        <xsl:if test="not(../extension-mark[@name = 'slug-handler'])"><xsl:attribute name="_nested">true</xsl:attribute></xsl:if>
        <xsl:for-each select="$handlers">
          <xsl:variable name="class" select="attribute[@name = 'class']"/>
          <xsl:variable name="options" select="attribute[@name = 'options']/*"/>
          <attribute name="{ormshift:without-prefix($class, '\')}" _at="{@_at}">
            <xsl:if test="not($options)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
            <xsl:apply-templates select="$options" mode="handler-option"/>
          </attribute>
        </xsl:for-each>
      </attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute" mode="handler-option"><xsl:call-template name="value"/></xsl:template>

  <xsl:template match="extension-mark" mode="handler-option">
    <xsl:variable name="option" select="string(attribute[@name = 'name'])"/>
    <xsl:for-each select="attribute[@name = 'value']">
      <xsl:call-template name="value"><xsl:with-param name="name" select="$option"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
