<?xml version="1.0" encoding="UTF-8"?>
<!-- Skipper's names for the formats, and ours. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="formats" select="concat(' Doctrine2Xml=doctrine-xml Doctrine2Yml=doctrine-yaml',
      ' Doctrine2Php=doctrine-annotations Doctrine2PhpAttributes=doctrine-attributes',
      ' MongoDbOdmXml=odm-xml MongoDbOdmYml=odm-yaml MongoDbOdmPhp=odm-annotations',
      ' PropelXml=propel-xml PropelYml=propel-yaml DoctrineYml=doctrine1-yaml Laravel=eloquent ')"/>

  <!-- Our name for the format that the current node names. Any other name stays. -->
  <xsl:template name="our-format">
    <xsl:variable name="ours" select="substring-before(substring-after($formats, concat(' ', ., '=')), ' ')"/>
    <xsl:value-of select="$ours"/>
    <xsl:if test="$ours = ''"><xsl:value-of select="."/></xsl:if>
  </xsl:template>

  <!-- The markers that say which module the current entity is in, and where and how Skipper exports that. -->
  <xsl:template name="home">
    <xsl:for-each select="ancestor::module[1]">
      <xsl:attribute name="_source-group"><xsl:value-of select="@_name"/></xsl:attribute>
      <xsl:attribute name="_source-home"><xsl:value-of select="@_home"/></xsl:attribute>
      <xsl:for-each select="(@export-format | @import-format)[1]">
        <xsl:attribute name="_source-home-format"><xsl:call-template name="our-format"/></xsl:attribute>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <!-- Skipper's name for the format that the current node names, or nothing. -->
  <xsl:template name="their-format">
    <xsl:param name="before" select="substring-before($formats, concat('=', ., ' '))"/>
    <xsl:choose>
      <xsl:when test="contains($before, ' ')">
        <xsl:call-template name="their-format">
          <xsl:with-param name="before" select="substring-after($before, ' ')"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="$before"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
