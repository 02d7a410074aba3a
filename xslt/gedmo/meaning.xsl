<?xml version="1.0" encoding="UTF-8"?>
<!-- Gedmo's behaviors, with all that Gedmo treats alike spelled alike. A part of doctrine/meaning.xsl. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- Gedmo: the defaults of its PHP attributes, and a list of one tracked field. -->
  <xsl:template match="behavior[@extension = 'Gedmo']/attribute">
    <xsl:choose>
      <xsl:when test="not(attribute or @type = 'unknown') and (@type = 'null' or @type = 'array'
          or contains($gedmo-defaults, concat('|', ../@name, ':', @name, '=', ., '|')))"/>
      <xsl:when test="@name = 'field' and count(attribute) = 1">
        <attribute name="field"><xsl:value-of select="attribute"/></attribute>
      </xsl:when>
      <xsl:otherwise>
        <xsl:copy>
          <xsl:apply-templates select="@*[not(name() = 'type' and ../@name = 'maxSize')]"/>
          <xsl:apply-templates/>
        </xsl:copy>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
