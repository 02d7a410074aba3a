<?xml version="1.0" encoding="UTF-8"?>
<!-- ClassMetadata's constants: by the key that takes them, their prefix and each number's keyword. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="keywords" select="concat(
      '|fetch FETCH_ 2=LAZY 3=EAGER 4=EXTRA_LAZY ',
      '|usage CACHE_USAGE_ 1=READ_ONLY 2=NONSTRICT_READ_WRITE 3=READ_WRITE ',
      '|generated GENERATED_ 0=NEVER 1=INSERT 2=ALWAYS ',
      '|generatorType GENERATOR_TYPE_ 1=AUTO 2=SEQUENCE 3=TABLE 4=IDENTITY 5=NONE 6=UUID 7=CUSTOM ',
      '|inheritanceType INHERITANCE_TYPE_ 1=NONE 2=JOINED 3=SINGLE_TABLE 4=TABLE_PER_CLASS ',
      '|changeTrackingPolicy CHANGETRACKING_ 1=DEFERRED_IMPLICIT 2=DEFERRED_EXPLICIT 3=NOTIFY |')"/>

  <!-- The keyword of the current value. Doctrine compares numbers, so a word there means nothing, and gets a "?". -->
  <xsl:template name="keyword">
    <xsl:variable name="row" select="substring-before(substring-after($keywords, concat('|', @key, ' ')), '|')"/>
    <xsl:variable name="keyword" select="substring-before(substring-after($row, concat(' ', ., '=')), ' ')"/>
    <xsl:value-of select="$keyword"/>
    <xsl:if test="$keyword = ''"><xsl:value-of select="concat(., @constant, '?')"/></xsl:if>
  </xsl:template>

  <!-- The constant for the current keyword. -->
  <xsl:template name="constant">
    <xsl:param name="for"/>
    <xsl:param name="key"/>
    <xsl:variable name="prefix" select="substring-before(substring-after($keywords, concat('|', $for, ' ')), ' ')"/>
    <value type="unknown" constant="Doctrine\ORM\Mapping\ClassMetadata::{$prefix}{.}">
      <xsl:if test="$key"><xsl:attribute name="key"><xsl:value-of select="$for"/></xsl:attribute></xsl:if>
    </value>
  </xsl:template>
</xsl:stylesheet>
