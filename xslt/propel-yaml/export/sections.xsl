<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes a table's sections. _inner lists those that stand among the columns, where their keys start with _. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="sections">
    <xsl:param name="prefix"/>
    <xsl:variable name="inner" select="string(@_inner)"/>
    <xsl:variable name="inside" select="$prefix = '_'"/>
    <xsl:variable name="discriminator" select="column[inheritance][not(contains(@_keys, ' inheritance '))][1]"/>
    <xsl:if test="foreign-key and contains($inner, 'foreignKeys') = $inside">
      <xsl:call-template name="foreign-keys"><xsl:with-param name="key" select="concat($prefix, 'foreignKeys')"/></xsl:call-template>
    </xsl:if>
    <xsl:if test="index and contains($inner, 'indexes') = $inside">
      <map key="{$prefix}indexes"><xsl:apply-templates select="index"/></map>
    </xsl:if>
    <xsl:if test="unique and contains($inner, 'uniques') = $inside">
      <map key="{$prefix}uniques"><xsl:apply-templates select="unique"/></map>
    </xsl:if>
    <xsl:if test="$discriminator and contains($inner, 'inheritance') = $inside">
      <map key="{$prefix}inheritance">
        <value key="column"><xsl:value-of select="$discriminator/@name"/></value>
        <map key="classes"><xsl:apply-templates select="$discriminator/inheritance"/></map>
      </map>
    </xsl:if>
    <xsl:if test="tree and contains($inner, 'nestedSet') = $inside">
      <map key="{$prefix}nestedSet" _style="flow"><xsl:apply-templates select="tree/@*"/></map>
    </xsl:if>
    <xsl:if test="contains($inner, 'propel_behaviors') = $inside">
      <xsl:call-template name="behaviors"><xsl:with-param name="key" select="concat($prefix, 'propel_behaviors')"/></xsl:call-template>
    </xsl:if>
    <xsl:for-each select="mixins[contains($inner, ' _behaviors') = $inside]/*">
      <xsl:copy><xsl:attribute name="key"><xsl:value-of select="$prefix"/>behaviors</xsl:attribute><xsl:copy-of select="*"/></xsl:copy>
    </xsl:for-each>
    <xsl:for-each select="vendor[@type = 'mysql'][contains($inner, 'vendor') = $inside][1]">
      <map key="{$prefix}vendor" _style="flow"><xsl:apply-templates select="parameter"/></map>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="index | unique">
    <list key="{@name}" _style="flow">
      <xsl:for-each select="index-column | unique-column">
        <xsl:call-template name="scalar">
          <xsl:with-param name="key" select="''"/>
          <xsl:with-param name="text"><xsl:value-of select="@name"/><xsl:if test="@size">(<xsl:value-of select="@size"/>)</xsl:if></xsl:with-param>
          <xsl:with-param name="type" select="''"/>
        </xsl:call-template>
      </xsl:for-each>
    </list>
  </xsl:template>

  <!-- A list, unless the script has given each foreign key its key in _listed. -->
  <xsl:template name="foreign-keys">
    <xsl:param name="key"/>
    <xsl:choose>
      <xsl:when test="foreign-key/@_listed != ''"><map key="{$key}"><xsl:apply-templates select="foreign-key"/></map></xsl:when>
      <xsl:otherwise><list key="{$key}"><xsl:apply-templates select="foreign-key"/></list></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="foreign-key">
    <map>
      <xsl:if test="@_listed != ''"><xsl:attribute name="key"><xsl:value-of select="@_listed"/></xsl:attribute></xsl:if>
      <xsl:for-each select="@*[not(starts-with(name(), '_') or name() = 'name' and ../@_listed = .)]">
        <xsl:call-template name="string"><xsl:with-param name="key" select="name()"/></xsl:call-template>
      </xsl:for-each>
      <list key="references">
        <xsl:for-each select="reference">
          <map _style="flow">
            <xsl:for-each select="@local | @foreign">
              <xsl:call-template name="string"><xsl:with-param name="key" select="name()"/></xsl:call-template>
            </xsl:for-each>
          </map>
        </xsl:for-each>
      </list>
    </map>
  </xsl:template>

  <xsl:template name="behaviors">
    <xsl:param name="key"/>
    <xsl:if test="behavior">
      <map key="{$key}">
        <xsl:for-each select="behavior">
          <xsl:choose>
            <xsl:when test="parameter"><map key="{@name}"><xsl:apply-templates select="parameter"/></map></xsl:when>
            <xsl:otherwise><value key="{@name}" type="null"/></xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </map>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
