<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports on a node or attribute of a mapping file's generic tree, XML or YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- Reports a node that the driver ignores. A null is never reported, as it says nothing. -->
  <xsl:template match="* | @*" mode="ignored">
    <xsl:param name="where" select="'here'"/>
    <xsl:param name="hint" select="'Correct or remove it.'"/>
    <xsl:param name="reader" select="'Doctrine'"/>
    <xsl:choose>
      <xsl:when test="self::value[@type = 'null'] and $reader = 'Doctrine'">
        <xsl:apply-templates select="." mode="idle"/>
      </xsl:when>
      <xsl:otherwise>
        <report severity="warning" code="IGNORED_KEY" hint="{$hint}">
          <xsl:apply-templates select="." mode="place"/>
          <xsl:value-of select="concat($reader, ' ignores ')"/>
          <xsl:apply-templates select="." mode="label"/>
          <xsl:value-of select="concat(' ', $where, '.')"/>
        </report>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="* | @*" mode="gedmo-ignored">
    <xsl:apply-templates select="." mode="ignored">
      <xsl:with-param name="reader" select="'Gedmo'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="stray">
    <xsl:apply-templates select="." mode="ignored">
      <xsl:with-param name="where" select="'at the top level, where only class names count'"/>
      <xsl:with-param name="hint" select="'Indent it if it belongs to a class, or remove it.'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="* | @*" mode="replaced">
    <xsl:apply-templates select="." mode="ignored">
      <xsl:with-param name="where" select="'because a later one takes its place'"/>
    </xsl:apply-templates>
    <!-- An export writes only one of the duplicates, which may be matched with either, so both are accounted for. -->
    <xsl:apply-templates select="following-sibling::*[self::field or @name = current()/@name or @value = current()/@value]"
        mode="idle"/>
  </xsl:template>

  <!-- Accounts for a node silently, so that it is not reported as unread although an export would not write it so. -->
  <xsl:template match="* | @*" mode="idle">
    <report severity="none"><xsl:apply-templates select="." mode="place"/></report>
  </xsl:template>

  <!-- Reports a node that the driver reads differently from what its author probably meant. -->
  <xsl:template match="* | @*" mode="misread">
    <xsl:param name="effect"/>
    <xsl:param name="hint"/>
    <report severity="warning" code="MISREAD_VALUE" hint="{$hint}">
      <xsl:apply-templates select="." mode="place"/>
      <xsl:apply-templates select="." mode="label"/>
      <xsl:value-of select="concat(' is &quot;', ., '&quot;, but ', $effect, '.')"/>
    </report>
  </xsl:template>

  <!-- Reports a node that makes the driver throw an exception. -->
  <xsl:template match="* | @*" mode="refused">
    <xsl:param name="fault"/>
    <xsl:param name="hint" select="'Correct the mapping first.'"/>
    <report severity="error" code="BAD_DEFINITION" hint="{$hint}">
      <xsl:apply-templates select="." mode="place"/>
      <xsl:text>Doctrine cannot load this: </xsl:text>
      <xsl:apply-templates select="." mode="label"/>
      <xsl:value-of select="concat(' ', $fault, '.')"/>
    </report>
  </xsl:template>

  <xsl:template match="*" mode="place">
    <xsl:attribute name="at"><xsl:value-of select="@_at"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@*" mode="place">
    <xsl:attribute name="at"><xsl:value-of select="../@_at"/></xsl:attribute>
    <xsl:attribute name="attribute"><xsl:value-of select="name()"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="*" mode="label">
    <xsl:choose>
      <xsl:when test="@key"><xsl:value-of select="concat('&quot;', @key, '&quot;')"/></xsl:when>
      <xsl:when test="self::value"><xsl:value-of select="concat('&quot;', ., '&quot;')"/></xsl:when>
      <xsl:when test="self::map or self::list">an entry</xsl:when>
      <xsl:when test="@_prefix"><xsl:value-of select="concat('&lt;', @_prefix, ':', @_name, '>')"/></xsl:when>
      <xsl:when test="@_name"><xsl:value-of select="concat('&lt;', @_name, '>')"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="concat('&lt;', name(), '>')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="@*" mode="label">
    <xsl:value-of select="concat('&quot;', name(), '&quot;')"/>
  </xsl:template>
</xsl:stylesheet>
