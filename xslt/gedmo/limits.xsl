<?xml version="1.0" encoding="UTF-8"?>
<!-- What Gedmo's drivers for XML and YAML do not read. The importing stylesheet lists the behaviors that a member may
     have, in the mode "gedmo-place". -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="vocabulary.xsl"/>

  <xsl:template match="behavior[@extension = 'Gedmo']">
    <xsl:variable name="read">
      <xsl:if test="parent::entity">
        <xsl:value-of select="concat($gedmo-on-xml-entity, 'translation-entity locale language',
            ' reference-one reference-many reference-many-embed ')"/>
      </xsl:if>
      <xsl:apply-templates select="self::*[not(parent::entity)]" mode="gedmo-place"/>
    </xsl:variable>
    <xsl:if test="not(contains($read, concat(' ', @name, ' ')))">
      <limit hint="Attributes can hold it, so keep them or convert to them instead.">
        In a mapping file, Gedmo does not read this behavior in this place.
      </limit>
    </xsl:if>
  </xsl:template>

  <xsl:template match="behavior[@extension = 'Gedmo']/attribute">
    <xsl:variable name="in-xml" select="contains(/model/@format, '-xml')"/>
    <xsl:choose>
      <xsl:when test="@name = 'base' or @name = 'identifierMethod' or (@name = 'uniqueOverTranslations' and not($in-xml))">
        <limit hint="Attributes can hold it, so keep them or convert to them instead.">Gedmo's driver for this format does not read it.</limit>
      </xsl:when>
      <xsl:when test="$in-xml and ((@name = 'field' and attribute) or (@name = 'value' and (@type or attribute))
          or (@name = 'handlers' and attribute/attribute[@type or attribute]))">
        <limit hint="Attributes can hold it, so keep them or convert to them instead.">In XML, Gedmo reads it as one text.</limit>
      </xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
