<?xml version="1.0" encoding="UTF-8"?>
<!-- Indexes to the keys of their field where they have just that one, and otherwise to the section of indexes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template name="index-of-field">
    <xsl:for-each select="../index[index-field/@name = current()/@name][1][not(index-column or index-field[2])]">
      <xsl:variable name="options" select="orm-attributes/attribute[@name = 'options']/attribute"/>
      <xsl:variable name="order" select="index-field/orm-attributes/attribute[@name = 'order']"/>
      <xsl:variable name="sparse" select="$options[@name = 'sparse']"/>
      <!-- The holder is the key that holds the index's options. Having them already makes that flag true. -->
      <xsl:variable name="holder"
          select="@_holder[. = 'index' or (. = 'unique' and ../@unique = 'true') or (. = 'sparse' and $sparse = 'true')]"/>
      <xsl:variable name="flags" select="@unique[not($holder) or contains(../@_flags, 'unique')]
          | $sparse[not($holder) or contains(current()/@_flags, 'sparse')]"/>
      <xsl:variable name="held" select="@name | $order | $options[@name != 'sparse']
          | @unique[$holder != 'unique' and not(contains(../@_flags, 'unique'))]
          | $sparse[$holder != 'sparse' and not(contains(current()/@_flags, 'sparse'))]"/>
      <xsl:if test="($holder != 'index' and contains(@_flags, 'index')) or (not($holder or $held) and (contains(@_flags, 'index') or not($flags)))">
        <value key="index" type="boolean">true</value>
      </xsl:if>
      <xsl:if test="$holder or $held">
        <map key="{ormshift:if(not($holder), 'index', $holder)}"><xsl:apply-templates select="$held" mode="entry"/></map>
      </xsl:if>
      <xsl:apply-templates select="$flags" mode="entry"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="@*" mode="entry"><xsl:apply-templates select="."/></xsl:template>

  <xsl:template name="indexes">
    <xsl:variable name="indexes" select="index[index-column or index-field[2] or not(index-field/@name = ../field/@name)
        or index-field/@name = preceding-sibling::index/index-field/@name]"/>
    <xsl:choose>
      <xsl:when test="$indexes/@_key">
        <map key="indexes">
          <xsl:for-each select="$indexes">
            <map>
              <xsl:attribute name="key">
                <xsl:value-of select="@_key"/>
                <xsl:for-each select="*[not(../@_key)]/@name"><xsl:value-of select="concat(., '_')"/></xsl:for-each>
                <xsl:if test="not(@_key)"><xsl:value-of select="position()"/></xsl:if>
              </xsl:attribute>
              <xsl:call-template name="index"/>
            </map>
          </xsl:for-each>
        </map>
      </xsl:when>
      <xsl:when test="$indexes">
        <list key="indexes"><xsl:for-each select="$indexes"><map><xsl:call-template name="index"/></map></xsl:for-each></list>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="index">
    <xsl:variable name="options" select="@name | @unique | orm-attributes/attribute[@name = 'options']/attribute"/>
    <map key="keys">
      <xsl:for-each select="index-column | index-field">
        <xsl:variable name="key"><xsl:call-template name="index-key"/></xsl:variable>
        <xsl:for-each select="orm-attributes/attribute[@name = 'order']">
          <xsl:call-template name="typed-value"><xsl:with-param name="key" select="$key"/></xsl:call-template>
        </xsl:for-each>
        <xsl:if test="not(orm-attributes/attribute[@name = 'order'])"><value key="{$key}">asc</value></xsl:if>
      </xsl:for-each>
    </map>
    <xsl:if test="$options"><map key="options"><xsl:apply-templates select="$options" mode="entry"/></map></xsl:if>
  </xsl:template>
</xsl:stylesheet>
