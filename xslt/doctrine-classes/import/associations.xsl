<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the annotations and attributes of associations. The two drivers differ most in their join columns. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="OneToOne | ManyToOne | OneToMany | ManyToMany" mode="association">
    <xsl:variable name="mark" select="."/>
    <xsl:variable name="is-to-one" select="boolean(self::OneToOne or self::ManyToOne)"/>
    <xsl:for-each select="..">
      <association name="{@name}">
        <xsl:attribute name="kind">
          <xsl:value-of select="concat(translate(substring-before(name($mark), 'To'), 'OM', 'om'), '-to-',
              translate(substring-after(name($mark), 'To'), 'OM', 'om'))"/>
        </xsl:attribute>
        <xsl:apply-templates select="$mark/*" mode="setting"/>
        <xsl:if test="$is-to-one or $mark/targetEntity">
          <xsl:call-template name="related-class">
            <xsl:with-param name="written" select="$mark/targetEntity"/>
            <xsl:with-param name="setting" select="'target'"/>
          </xsl:call-template>
        </xsl:if>
        <xsl:if test="Id and $is-to-one"><xsl:attribute name="primary">true</xsl:attribute></xsl:if>
        <xsl:copy-of select="@php-type | @_at"/>
        <xsl:apply-templates select="$mark/*[@constant][not(self::cascade)]" mode="constant"/>
        <xsl:apply-templates select="$mark/cascade/*[@type = 'unknown']" mode="unresolved"/>
        <xsl:if test="$is-to-one"><xsl:call-template name="join-columns"/></xsl:if>
        <xsl:if test="$mark/self::ManyToMany"><xsl:call-template name="join-table"/></xsl:if>
        <xsl:if test="not($is-to-one)"><xsl:apply-templates select="OrderBy"/></xsl:if>
        <xsl:apply-templates select="Cache"/>
        <xsl:call-template name="member-attributes">
          <xsl:with-param name="own"
              select="($mark | Id[$is-to-one])/*[ormshift:setting-called('doctrine', name(..), $notation, name()) != '']"/>
        </xsl:call-template>
        <xsl:call-template name="attribute-only-arguments"><xsl:with-param name="marks" select="$mark | Id[$is-to-one]"/></xsl:call-template>
        <xsl:call-template name="rest-of-member">
          <xsl:with-param name="read">
            <xsl:value-of select="concat(' Cache ', name($mark), ' ')"/>
            <xsl:if test="$is-to-one">Id JoinColumn JoinColumns </xsl:if>
            <xsl:if test="not($is-to-one)">OrderBy </xsl:if>
            <xsl:if test="$mark/self::ManyToMany">JoinTable </xsl:if>
            <xsl:if test="$mark/self::ManyToMany and not($in-annotations)">JoinColumn InverseJoinColumn </xsl:if>
          </xsl:with-param>
          <xsl:with-param name="beside" select="name($mark)"/>
        </xsl:call-template>
      </association>
    </xsl:for-each>
  </xsl:template>

  <!-- Annotations give one JoinColumn, or else those in JoinColumns. Attributes repeat JoinColumn. -->
  <xsl:template name="join-columns">
    <xsl:choose>
      <xsl:when test="not($in-annotations)"><xsl:apply-templates select="JoinColumn" mode="join-column"/></xsl:when>
      <xsl:when test="JoinColumn">
        <xsl:apply-templates select="JoinColumn[1]" mode="join-column"/>
        <xsl:apply-templates select="JoinColumn[position() > 1] | JoinColumns" mode="ignored">
          <xsl:with-param name="why" select="'beside another JoinColumn'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="JoinColumns/value/*" mode="join-column"/>
        <xsl:apply-templates select="JoinColumns[not(*)]" mode="idle"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="join-table">
    <xsl:variable name="own" select="JoinTable/joinColumns/* | JoinColumn[not($in-annotations)]"/>
    <xsl:variable name="inverse" select="JoinTable/inverseJoinColumns/* | InverseJoinColumn[not($in-annotations)]"/>
    <xsl:apply-templates select="JoinTable[not(*)]" mode="idle"/>
    <xsl:if test="JoinTable/* or $own or $inverse">
      <join-table _at="{(JoinTable | $own | $inverse)[1]/@_at}">
        <xsl:for-each select="JoinTable"><xsl:call-template name="settings"/></xsl:for-each>
        <!-- The attribute driver reads the nested ones first, wherever the others stand. -->
        <xsl:apply-templates select="$own[not(parent::property)]" mode="join-column"/>
        <xsl:apply-templates select="$own[parent::property]" mode="join-column"/>
        <xsl:apply-templates select="$inverse[not(parent::property)]" mode="inverse-join-column"/>
        <xsl:apply-templates select="$inverse[parent::property]" mode="inverse-join-column"/>
      </join-table>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="join-column">
    <join-column><xsl:call-template name="join-column"/></join-column>
  </xsl:template>

  <xsl:template match="*" mode="inverse-join-column">
    <inverse-join-column><xsl:call-template name="join-column"/></inverse-join-column>
  </xsl:template>

  <xsl:template name="join-column">
    <xsl:copy-of select="@_at"/>
    <xsl:if test="not(parent::property)">
      <xsl:attribute name="_nested"><xsl:value-of select="/model/@notation"/></xsl:attribute>
    </xsl:if>
    <xsl:call-template name="settings"/>
  </xsl:template>

  <xsl:template match="OrderBy">
    <xsl:apply-templates select="self::*[not(value/*)]" mode="idle"/>
    <xsl:for-each select="value/*">
      <xsl:variable name="keyword" select="translate(., $lower-case, $upper-case)"/>
      <order-by>
        <xsl:if test="not(@name)"><xsl:attribute name="field"><xsl:value-of select="@_index"/></xsl:attribute></xsl:if>
        <xsl:call-template name="entry">
          <xsl:with-param name="key-setting"><xsl:if test="@name">field</xsl:if></xsl:with-param>
          <xsl:with-param name="setting" select="'direction'"/>
          <xsl:with-param name="text">
            <xsl:if test="@name"><xsl:value-of select="$keyword"/></xsl:if>
            <xsl:if test="not(@name)"><xsl:value-of select="."/></xsl:if>
          </xsl:with-param>
        </xsl:call-template>
      </order-by>
      <xsl:if test="not(@name)">
        <report severity="warning" code="MISREAD_VALUE" at="{@_at}" entity="{ancestor::class/@name}"
            hint="Give the field as the key and ASC or DESC as the value.">
          <xsl:value-of select="concat('Doctrine takes &quot;', ., '&quot; for a direction, and not for a field.')"/>
        </report>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
