<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns lifecycle callbacks and entity listeners into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- The current node maps events to lists of methods. -->
  <xsl:template match="*" mode="callbacks">
    <xsl:for-each select="*/*">
      <callback event="{../@key}" method="{self::value}" _at="{@_at}"/>
    </xsl:for-each>
    <xsl:apply-templates select="map | list[not(*)]" mode="idle"/>
    <xsl:apply-templates select="value" mode="ignored">
      <xsl:with-param name="where" select="'unless it holds a list'"/>
      <xsl:with-param name="hint" select="'Put the method in brackets if it is meant to run.'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="listener">
    <xsl:choose>
      <!-- Only an empty entry binds methods by their event names. This one is not empty, and binds nothing. -->
      <xsl:when test="(* and not(*/*)) or (self::value and not(@type = 'null' or . = '' or . = 'false'))">
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="where" select="'without a list of methods for an event'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <listener _class="{@key}" _at="{@_at}">
          <xsl:attribute name="class">
            <xsl:call-template name="full-class-name">
              <xsl:with-param name="name" select="string(@key)"/>
            </xsl:call-template>
          </xsl:attribute>
          <xsl:apply-templates select="self::*[*]" mode="callbacks"/>
        </listener>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
