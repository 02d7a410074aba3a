<?xml version="1.0" encoding="UTF-8"?>
<!-- A warning on the current element or attribute of a model, named by its entity and member. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="warning">
    <xsl:param name="code"/>
    <xsl:param name="topic"/>
    <xsl:param name="text"/>
    <xsl:param name="hint"/>
    <xsl:variable name="entity" select="ancestor-or-self::entity"/>
    <xsl:variable name="member" select="ancestor-or-self::*[parent::entity][@name]"/>
    <report severity="warning" code="{$code}" at="{ancestor-or-self::*[@_at][1]/@_at}" entity="{$entity/@name}"
        setting="{normalize-space(concat(name($member), ' ', $member/@name))}" hint="{$hint}" topic="{$topic}">
      <xsl:value-of select="concat($entity/@name, ': ')"/>
      <xsl:if test="$member"><xsl:value-of select="concat(name($member), ' ', $member/@name, ': ')"/></xsl:if>
      <xsl:value-of select="concat($text, '.')"/>
    </report>
  </xsl:template>
</xsl:stylesheet>
