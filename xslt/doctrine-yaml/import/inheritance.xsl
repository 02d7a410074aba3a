<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an entity's inheritance type, discriminator column and map into the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="inheritance">
    <xsl:variable name="given" select="value[@key = 'inheritanceType'][not(@type = 'null')]"/>
    <xsl:variable name="type" select="translate($given, $lower-case, $upper-case)"/>
    <xsl:variable name="parts" select="*[not(self::value)][@key = 'discriminatorColumn' or @key = 'discriminatorMap']"/>
    <xsl:variable name="inherits" select="$given and $type != 'NONE'"/>
    <xsl:if test="$given">
      <inheritance type="{$type}" _at="{$given/@_at}">
        <xsl:apply-templates select="$parts[$inherits and @key = 'discriminatorColumn']" mode="discriminator"/>
        <xsl:apply-templates select="$parts[$inherits and @key = 'discriminatorMap']/*" mode="subclass"/>
      </inheritance>
    </xsl:if>
    <xsl:apply-templates select="$parts[* and not($inherits)]" mode="ignored">
      <xsl:with-param name="where" select="'without an &quot;inheritanceType&quot;'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="discriminator">
    <xsl:variable name="keys" select="' type length columnDefinition enumType '"/>
    <discriminator column="{value[@key = 'name'][not(@type = 'null')]}" _at="{@_at}">
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="$keys"/></xsl:call-template>
      <xsl:call-template name="rest"><xsl:with-param name="keys" select="concat($keys, 'name ')"/></xsl:call-template>
    </discriminator>
  </xsl:template>

  <xsl:template match="*" mode="subclass">
    <subclass _at="{@_at}">
      <xsl:attribute name="value">
        <xsl:value-of select="@key"/>
        <xsl:if test="not(@key)"><xsl:value-of select="count(preceding-sibling::*)"/></xsl:if>
      </xsl:attribute>
      <xsl:for-each select="self::value[not(@type)]">
        <xsl:attribute name="class"><xsl:call-template name="full-class-name"/></xsl:attribute>
      </xsl:for-each>
    </subclass>
  </xsl:template>
</xsl:stylesheet>
