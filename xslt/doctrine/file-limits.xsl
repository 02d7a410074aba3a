<?xml version="1.0" encoding="UTF-8"?>
<!-- What neither the XML nor the YAML of Doctrine ORM can hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="limits.xsl"/>
  <xsl:import href="constant-limits.xsl"/>
  <xsl:import href="../gedmo/limits.xsl"/>

  <xsl:template match="field[not(@primary)]/@generator | field[not(@primary)]/sequence
      | field[not(@primary)]/orm-attributes/attribute[@name = 'custom-generator']">
    <limit hint="Remove it. It has no effect there.">
      Only an id has a generator.
    </limit>
  </xsl:template>

  <xsl:template match="field[@primary]/@version">
    <limit hint="Give the version a field of its own.">
      An id cannot be the version field.
    </limit>
  </xsl:template>

  <xsl:template match="*[contains(name(), 'join-column') or self::discriminator]/orm-attributes/attribute[@name = 'options']">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The drivers for mapping files read no options here.
    </limit>
  </xsl:template>

  <xsl:template match="index[index-column and index-field]">
    <limit hint="Name all its parts in one of the two ways.">
      An index has either columns or fields.
    </limit>
  </xsl:template>

  <xsl:template mode="key-order" match="entity[association/@primary]">
    <limit hint="Stay with attributes, or swap {@_swaps} in the source and migrate the primary key. From ORM 3.7 on, XML keeps the order.">
      In a mapping file, the associations of a key come after its fields.
    </limit>
  </xsl:template>

  <xsl:template match="behavior[@extension = 'Gedmo']" mode="gedmo-place">
    <xsl:choose>
      <xsl:when test="parent::field[@primary] and /model/@format = 'doctrine-xml'"/>
      <xsl:when test="parent::field"><xsl:value-of select="$gedmo-on-field"/></xsl:when>
      <xsl:when test="parent::field-override"><xsl:value-of select="$gedmo-on-override"/></xsl:when>
      <xsl:when test="parent::embedded"><xsl:value-of select="$gedmo-on-embedded"/></xsl:when>
      <xsl:when test="../@kind = 'one-to-one'"><xsl:value-of select="$gedmo-on-one-to-one"/></xsl:when>
      <xsl:when test="../@kind = 'many-to-one'"><xsl:value-of select="$gedmo-on-many-to-one"/></xsl:when>
      <xsl:when test="../@kind = 'many-to-many'"><xsl:value-of select="$gedmo-on-many-to-many"/></xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
