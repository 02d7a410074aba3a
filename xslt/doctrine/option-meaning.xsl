<?xml version="1.0" encoding="UTF-8"?>
<!-- Column and table options, with all that gives the same SQL spelled alike. A part of meaning.xsl. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- Options end up in SQL, so a number or flag is the text that PHP makes of it. -->
  <xsl:template match="@default-type[contains('integer float boolean null class', .)]"/>
  <xsl:template match="@default">
    <xsl:if test="not(../@default-type = 'null')">
      <xsl:attribute name="default">
        <xsl:call-template name="php-string">
          <xsl:with-param name="text" select="string(.)"/>
          <xsl:with-param name="type" select="../@default-type"/>
          <xsl:with-param name="false" select="'0'"/>
        </xsl:call-template>
      </xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="orm-attributes/attribute[@name = 'options']">
    <attribute name="options" _optional="name">
      <xsl:apply-templates select="attribute[not(@type = 'null' or @type = 'array')]" mode="option"/>
    </attribute>
  </xsl:template>

  <xsl:template match="attribute" mode="option">
    <xsl:variable name="flag" select="(@name = 'fixed' or @name = 'unsigned') and not(attribute or @type = 'unknown')"/>
    <xsl:variable name="truth"><xsl:call-template name="php-boolean"/></xsl:variable>
    <xsl:if test="not($flag and $truth = 'false')">
      <attribute>
        <xsl:apply-templates select="@*[name() != 'type' or . = 'unknown' or . = 'null' or . = 'array']"/>
        <xsl:if test="not(@name or @name-constant)">
          <xsl:attribute name="name">
            <xsl:value-of select="count(preceding-sibling::attribute[not(@name)])"/>
          </xsl:attribute>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="attribute"><xsl:apply-templates select="attribute" mode="option"/></xsl:when>
          <xsl:when test="$flag">true</xsl:when>
          <xsl:otherwise>
            <xsl:call-template name="php-string">
              <xsl:with-param name="text" select="string(.)"/>
              <xsl:with-param name="type" select="@type"/>
              <xsl:with-param name="false" select="''"/>
            </xsl:call-template>
          </xsl:otherwise>
        </xsl:choose>
      </attribute>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
