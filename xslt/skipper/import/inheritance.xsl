<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Skipper's inheritance, which each child states, into the model's, which the root states. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="derived-from" match="inheritance-child" use="@_derived-from"/>

  <xsl:template name="lineage">
    <xsl:if test="inheritance-parent/@type = 'MAPPED_SUPERCLASS'"><xsl:attribute name="kind">mapped-superclass</xsl:attribute></xsl:if>
    <xsl:for-each select="inheritance-child[1]">
      <xsl:attribute name="extends"><xsl:value-of select="@_derived-from-class"/></xsl:attribute>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="inheritance-parent">
    <xsl:variable name="above" select="key('entity', ../inheritance-child/@_derived-from)/inheritance-parent"/>
    <xsl:variable name="field" select="../field[@name = current()/@discriminator-field]"/>
    <xsl:if test="not($above[not(@type = 'MAPPED_SUPERCLASS')])">
      <inheritance _at="{@_at}">
        <xsl:copy-of select="@type"/>
        <xsl:if test="@discriminator-field != ''">
          <discriminator column="{@discriminator-field}" _field="{@discriminator-field}" _at="{@_at}">
            <xsl:copy-of select="$field/@type"/>
            <xsl:for-each select="$field/@size"><xsl:attribute name="length"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
            <xsl:apply-templates select="$field/orm-attributes/attribute[@name = 'column' or @name = 'column-definition']" mode="setting"/>
          </discriminator>
        </xsl:if>
        <xsl:apply-templates select="." mode="subclasses"/>
      </inheritance>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="subclasses">
    <xsl:if test="@discriminator-value != ''"><subclass value="{@discriminator-value}" class="{../@_class}" _at="{@_at}"/></xsl:if>
    <xsl:apply-templates select="key('derived-from', ../@_key)" mode="subclasses"/>
  </xsl:template>
</xsl:stylesheet>
