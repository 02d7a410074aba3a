<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes class names and options as the arguments of annotations and attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- A global class needs its backslash, or Doctrine would look for it beside the entity. -->
  <xsl:template name="class-name" match="@target | @class" mode="argument-text">
    <xsl:variable name="hint" select="concat('_', name())"/>
    <xsl:variable name="spelling" select="../@*[name() = $hint]"/>
    <xsl:choose>
      <xsl:when test="$spelling = 'self' and not($in-annotations)">
        <xsl:attribute name="type">class</xsl:attribute>
        <xsl:text>self</xsl:text>
      </xsl:when>
      <xsl:when test="$spelling = 'relative'"><xsl:call-template name="short-name"/></xsl:when>
      <xsl:otherwise>
        <xsl:if test="not(contains(., '\') or . = '' or . = '__CLASS__') and contains(ancestor::entity/@name, '\')">\</xsl:if>
        <xsl:value-of select="."/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="short-name">
    <xsl:param name="name" select="string(.)"/>
    <xsl:if test="not(contains($name, '\'))"><xsl:value-of select="$name"/></xsl:if>
    <xsl:if test="contains($name, '\')">
      <xsl:call-template name="short-name"><xsl:with-param name="name" select="substring-after($name, '\')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <!-- The options of the current element: those that the model holds as attributes, then the others. -->
  <xsl:template name="options">
    <xsl:variable name="others" select="orm-attributes/attribute[@name = 'options']/*"/>
    <xsl:variable name="has-default" select="@default or constant[@for = 'default']"/>
    <xsl:variable name="has-comment" select="(@comment or constant[@for = 'comment']) and not(self::index or self::join-table)"/>
    <xsl:variable name="has-unsigned" select="@unsigned or constant[@for = 'unsigned']"/>
    <xsl:if test="$others or $has-default or $has-comment or $has-unsigned">
      <options>
        <xsl:if test="$has-unsigned"><xsl:call-template name="unsigned"/></xsl:if>
        <xsl:if test="$has-default">
          <attribute>
            <xsl:call-template name="setting-key"><xsl:with-param name="setting" select="'default'"/></xsl:call-template>
            <xsl:for-each select="@default-type[../@default]">
              <xsl:attribute name="type"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'default'"/></xsl:call-template>
          </attribute>
        </xsl:if>
        <xsl:if test="$has-comment">
          <attribute>
            <xsl:call-template name="setting-key"><xsl:with-param name="setting" select="'comment'"/></xsl:call-template>
            <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'comment'"/></xsl:call-template>
          </attribute>
        </xsl:if>
        <xsl:copy-of select="$others"/>
      </options>
    </xsl:if>
  </xsl:template>

  <xsl:template name="unsigned">
    <attribute>
      <xsl:call-template name="setting-key"><xsl:with-param name="setting" select="'unsigned'"/></xsl:call-template>
      <xsl:choose>
        <xsl:when test="@_unsigned and not(constant)"><xsl:value-of select="@_unsigned"/></xsl:when>
        <xsl:otherwise>
          <xsl:if test="@unsigned"><xsl:attribute name="type">boolean</xsl:attribute></xsl:if>
          <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'unsigned'"/></xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </attribute>
  </xsl:template>

  <!-- The words of a list with spaces, as entries. -->
  <xsl:template name="words">
    <xsl:param name="text"/>
    <xsl:if test="$text != ''">
      <attribute><xsl:value-of select="substring-before(concat($text, ' '), ' ')"/></attribute>
      <xsl:call-template name="words"><xsl:with-param name="text" select="substring-after($text, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
