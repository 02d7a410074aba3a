<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads an <options> element into the model. All values are text, except those of unsigned and fixed. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- The model holds an object as the PHP that makes it. The marker keeps it in a file that has it, on any release. -->
  <xsl:template match="option" mode="object">
    <constant for="{@name}" name="new {ormshift:without-prefix(object/@class, '\')}()" _read-from="xml" _at="{@_at}"/>
  </xsl:template>

  <xsl:template match="option" mode="lifted">
    <xsl:attribute name="{@name}">
      <xsl:choose>
        <xsl:when test="@name = 'unsigned'"><xsl:value-of select=". = 'true' or . = '1'"/></xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <!-- This only reports problems. The values are read elsewhere, into attributes or orm-attributes. -->
  <xsl:template match="options">
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="many" select="' option '"/></xsl:call-template>
    <xsl:apply-templates select=".//option[@name = following-sibling::option/@name]" mode="replaced"/>
    <xsl:for-each select=".//option[* or @*[name() != 'name' and name() != '_at']]">
      <xsl:call-template name="rest-of-wrapper">
        <xsl:with-param name="attributes" select="' name '"/>
        <xsl:with-param name="many" select="ormshift:if(object, '', ' option ')"/>
        <xsl:with-param name="once" select="' object '"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:for-each select=".//option/object[1]">
      <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="attributes" select="' class '"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="options" mode="own">
    <xsl:variable name="lifted">
      <xsl:if test="parent::field or parent::id"> default unsigned comment </xsl:if>
      <xsl:if test="../parent::doctrine-mapping"> comment </xsl:if>
    </xsl:variable>
    <attribute name="options">
      <xsl:apply-templates select="option[option or not(contains($lifted, concat(' ', @name, ' ')))]" mode="value"/>
    </attribute>
  </xsl:template>

  <xsl:template match="option" mode="value">
    <xsl:if test="not(@name = following-sibling::option/@name)">
      <attribute>
        <xsl:copy-of select="@name | @_at"/>
        <xsl:if test="not(@name)"><xsl:attribute name="_unnamed">true</xsl:attribute></xsl:if>
        <xsl:choose>
          <xsl:when test="object">
            <xsl:attribute name="type">unknown</xsl:attribute>
            <xsl:attribute name="constant"><xsl:value-of select="concat('new ', ormshift:without-prefix(object/@class, '\'), '()')"/></xsl:attribute>
            <xsl:attribute name="_read-from">xml</xsl:attribute>
          </xsl:when>
          <xsl:when test="option"><xsl:apply-templates select="option" mode="value"/></xsl:when>
          <xsl:when test="@name = 'unsigned' or @name = 'fixed'">
            <xsl:attribute name="type">boolean</xsl:attribute>
            <xsl:value-of select=". = 'true' or . = '1'"/>
          </xsl:when>
          <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
        </xsl:choose>
      </attribute>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
