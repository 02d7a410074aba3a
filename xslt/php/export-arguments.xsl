<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns attributes of the model into arguments of annotations or PHP attributes. The caller gives a table such as "
     column:name length:length ". The script then orders and types the arguments by the constructor's signature. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="arguments">
    <xsl:param name="table"/>
    <xsl:variable name="constants" select="constant"/>
    <xsl:for-each select="@*[contains($table, concat(' ', name(), ':'))]">
      <xsl:variable name="setting" select="name()"/>
      <xsl:element name="{substring-before(substring-after($table, concat(' ', $setting, ':')), ' ')}">
        <xsl:if test="$constants">
          <xsl:for-each select="$constants[@for = $setting]">
            <xsl:attribute name="constant"><xsl:value-of select="@name"/></xsl:attribute>
          </xsl:for-each>
        </xsl:if>
        <xsl:apply-templates select="." mode="argument-text"/>
      </xsl:element>
    </xsl:for-each>
    <!-- A constant without a known value has no attribute. -->
    <xsl:for-each select="$constants[contains($table, concat(' ', @for, ':'))]">
      <xsl:variable name="setting" select="string(@for)"/>
      <xsl:if test="not(../@*[name() = $setting])">
        <xsl:element name="{substring-before(substring-after($table, concat(' ', $setting, ':')), ' ')}">
          <xsl:attribute name="type">unknown</xsl:attribute>
          <xsl:attribute name="constant"><xsl:value-of select="@name"/></xsl:attribute>
        </xsl:element>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="@*" mode="argument-text"><xsl:value-of select="."/></xsl:template>

  <!-- The content of an entry that holds the attribute $setting of the current element. -->
  <xsl:template name="entry-value">
    <xsl:param name="setting"/>
    <xsl:variable name="value" select="@*[name() = $setting]"/>
    <xsl:for-each select="constant[@for = $setting]">
      <xsl:if test="not($value)"><xsl:attribute name="type">unknown</xsl:attribute></xsl:if>
      <xsl:attribute name="constant"><xsl:value-of select="@name"/></xsl:attribute>
    </xsl:for-each>
    <xsl:apply-templates select="$value" mode="argument-text"/>
  </xsl:template>

  <!-- The key of an entry, from the attribute $setting of the current element. -->
  <xsl:template name="entry-key">
    <xsl:param name="setting"/>
    <xsl:variable name="value" select="@*[name() = $setting]"/>
    <xsl:attribute name="name"><xsl:value-of select="($value | constant[@for = $setting]/@name[not($value)])"/></xsl:attribute>
    <xsl:for-each select="constant[@for = $setting]">
      <xsl:attribute name="name-constant"><xsl:value-of select="@name"/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>

  <!-- The key of the entry for the attribute $setting of the current element, as the constant that it was written as. -->
  <xsl:template name="setting-key">
    <xsl:param name="setting"/>
    <xsl:attribute name="name"><xsl:value-of select="$setting"/></xsl:attribute>
    <xsl:for-each select="@*[name() = concat('_', $setting, '-key')]">
      <xsl:attribute name="name-constant"><xsl:value-of select="."/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>

  <!-- A typed value of the model as the argument $as. -->
  <xsl:template match="attribute" mode="argument">
    <xsl:param name="as" select="@name"/>
    <xsl:element name="{$as}"><xsl:copy-of select="@type | @constant | node()"/></xsl:element>
  </xsl:template>
</xsl:stylesheet>
