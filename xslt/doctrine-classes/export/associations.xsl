<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns associations into mapped properties. Attributes get flat join columns, which every version reads. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="association">
    <property name="{@name}">
      <xsl:call-template name="declaration"/>
      <xsl:if test="@primary = 'true'"><xsl:call-template name="id"/></xsl:if>
      <xsl:choose>
        <xsl:when test="@kind = 'one-to-one'"><OneToOne><xsl:call-template name="relation"/></OneToOne></xsl:when>
        <xsl:when test="@kind = 'many-to-one'"><ManyToOne><xsl:call-template name="relation"/></ManyToOne></xsl:when>
        <xsl:when test="@kind = 'one-to-many'"><OneToMany><xsl:call-template name="relation"/></OneToMany></xsl:when>
        <xsl:otherwise><ManyToMany><xsl:call-template name="relation"/></ManyToMany></xsl:otherwise>
      </xsl:choose>
      <xsl:if test="contains(@kind, 'to-one')"><xsl:call-template name="join-columns"/></xsl:if>
      <xsl:apply-templates select="join-table[../@kind = 'many-to-many']"/>
      <xsl:if test="order-by and contains(@kind, 'to-many')">
        <OrderBy><value><xsl:apply-templates select="order-by"/></value></OrderBy>
      </xsl:if>
      <xsl:apply-templates select="cache"/>
      <xsl:apply-templates select="behavior" mode="mark"/>
    </property>
  </xsl:template>

  <xsl:template name="relation">
    <xsl:call-template name="arguments">
      <xsl:with-param name="table" select="concat(ormshift:if(@_target = 'inferred' and contains(@kind, 'to-one'), '', ' target:targetEntity'),
          ' mapped-by:mappedBy inversed-by:inversedBy cascade:cascade fetch:fetch orphan-removal:orphanRemoval index-by:indexBy ')"/>
    </xsl:call-template>
    <xsl:call-template name="listed"/>
  </xsl:template>

  <xsl:template match="@cascade" mode="argument-text">
    <xsl:call-template name="words"><xsl:with-param name="text" select="normalize-space()"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="join-columns">
    <xsl:choose>
      <xsl:when test="$in-annotations and (join-column[2] or join-column/@_nested = 'annotation')">
        <JoinColumns><value><xsl:apply-templates select="join-column"/></value></JoinColumns>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates select="join-column"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="join-table">
    <xsl:variable name="columns" select="*[self::join-column or self::inverse-join-column]"/>
    <xsl:variable name="nested" select="$columns[$in-annotations or @_nested = 'attribute']"/>
    <xsl:if test="$nested or @name or @schema or constant
        or orm-attributes/attribute[@name = 'options' or ormshift:setting('doctrine', 'join-table', @name, 'attribute') != '']">
      <JoinTable>
        <xsl:call-template name="table-name"/>
        <xsl:call-template name="join-column-lists"><xsl:with-param name="columns" select="$nested"/></xsl:call-template>
        <xsl:call-template name="listed"/>
        <xsl:call-template name="options"/>
      </JoinTable>
    </xsl:if>
    <xsl:if test="not($in-annotations)">
      <xsl:apply-templates select="join-column[not(@_nested = 'attribute')]"/>
      <xsl:for-each select="inverse-join-column[not(@_nested = 'attribute')]">
        <InverseJoinColumn><xsl:call-template name="join-column"/></InverseJoinColumn>
      </xsl:for-each>
    </xsl:if>
  </xsl:template>

  <xsl:template name="table-name">
    <xsl:call-template name="arguments"><xsl:with-param name="table" select="' name:name schema:schema '"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="join-column-lists">
    <xsl:param name="columns"/>
    <xsl:if test="$columns[self::join-column]">
      <joinColumns><xsl:apply-templates select="$columns[self::join-column]"/></joinColumns>
    </xsl:if>
    <xsl:if test="$columns[self::inverse-join-column]">
      <inverseJoinColumns><xsl:apply-templates select="$columns[self::inverse-join-column]"/></inverseJoinColumns>
    </xsl:if>
  </xsl:template>

  <xsl:template match="join-column | inverse-join-column">
    <JoinColumn><xsl:call-template name="join-column"/></JoinColumn>
  </xsl:template>

  <xsl:template name="join-column">
    <xsl:call-template name="arguments">
      <xsl:with-param name="table" select="concat(' name:name references:referencedColumnName unique:unique nullable:nullable',
          ' on-delete:onDelete column-definition:columnDefinition ')"/>
    </xsl:call-template>
    <xsl:call-template name="listed"/>
    <xsl:call-template name="options"/>
  </xsl:template>

  <xsl:template match="order-by">
    <attribute>
      <xsl:call-template name="entry-key"><xsl:with-param name="setting" select="'field'"/></xsl:call-template>
      <xsl:choose>
        <!-- No release that reads annotations takes this enum. -->
        <xsl:when test="$in-annotations and constant[@for = 'direction'][starts-with(@name, 'SortDirection::')]">
          <xsl:value-of select="@direction"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'direction'"/></xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="not(@direction or constant[@for = 'direction'])">ASC</xsl:if>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
