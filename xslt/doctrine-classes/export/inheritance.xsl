<?xml version="1.0" encoding="UTF-8"?>
<!-- The inheritance type with its discriminator, and the overrides of what a parent maps. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="inheritance">
    <InheritanceType>
      <xsl:call-template name="arguments"><xsl:with-param name="table" select="' type:value '"/></xsl:call-template>
    </InheritanceType>
    <xsl:apply-templates select="discriminator"/>
    <xsl:if test="subclass">
      <DiscriminatorMap><value><xsl:apply-templates select="subclass"/></value></DiscriminatorMap>
    </xsl:if>
  </xsl:template>

  <xsl:template match="discriminator">
    <DiscriminatorColumn>
      <xsl:call-template name="arguments">
        <xsl:with-param name="table" select="' column:name type:type length:length column-definition:columnDefinition enum-type:enumType '"/>
      </xsl:call-template>
      <xsl:call-template name="listed"/>
      <xsl:call-template name="options"/>
    </DiscriminatorColumn>
  </xsl:template>

  <xsl:template match="subclass">
    <attribute>
      <xsl:call-template name="entry-key"><xsl:with-param name="setting" select="'value'"/></xsl:call-template>
      <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'class'"/></xsl:call-template>
    </attribute>
  </xsl:template>

  <xsl:template name="overrides">
    <xsl:if test="field-override">
      <AttributeOverrides><overrides><xsl:apply-templates select="field-override"/></overrides></AttributeOverrides>
    </xsl:if>
    <xsl:if test="association-override">
      <AssociationOverrides><overrides><xsl:apply-templates select="association-override"/></overrides></AssociationOverrides>
    </xsl:if>
  </xsl:template>

  <xsl:template match="field-override">
    <AttributeOverride>
      <xsl:call-template name="arguments"><xsl:with-param name="table" select="' name:name '"/></xsl:call-template>
      <column><xsl:call-template name="column"/></column>
    </AttributeOverride>
  </xsl:template>

  <!-- Annotations hold a join table's columns inside it, and attributes on the override. -->
  <xsl:template match="association-override">
    <xsl:variable name="table-columns" select="join-table/*[self::join-column or self::inverse-join-column]"/>
    <AssociationOverride>
      <xsl:call-template name="arguments">
        <xsl:with-param name="table" select="' name:name inversed-by:inversedBy fetch:fetch '"/>
      </xsl:call-template>
      <xsl:call-template name="join-column-lists">
        <xsl:with-param name="columns" select="join-column[$in-annotations or not(../join-table)] | $table-columns[not($in-annotations)]"/>
      </xsl:call-template>
      <xsl:for-each select="join-table">
        <joinTable>
          <JoinTable>
            <xsl:call-template name="table-name"/>
            <xsl:call-template name="join-column-lists">
              <xsl:with-param name="columns" select="$table-columns[$in-annotations]"/>
            </xsl:call-template>
          </JoinTable>
        </joinTable>
      </xsl:for-each>
    </AssociationOverride>
  </xsl:template>
</xsl:stylesheet>
