<?xml version="1.0" encoding="UTF-8"?>
<!-- The inheritance type with its discriminator, and the overrides of what a parent maps. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="inheritance">
    <xsl:variable name="has-subclasses" select="InheritanceType and not(InheritanceType/value = 'NONE')"/>
    <xsl:for-each select="InheritanceType">
      <inheritance _at="{@_at}">
        <xsl:call-template name="settings"/>
        <xsl:if test="$has-subclasses">
          <xsl:for-each select="../DiscriminatorColumn">
            <discriminator _at="{@_at}"><xsl:call-template name="settings"/></discriminator>
          </xsl:for-each>
          <xsl:apply-templates select="../DiscriminatorMap"/>
        </xsl:if>
      </inheritance>
    </xsl:for-each>
    <xsl:apply-templates select="*[self::DiscriminatorColumn or self::DiscriminatorMap][not($has-subclasses)]" mode="ignored">
      <xsl:with-param name="why" select="'without an InheritanceType'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="DiscriminatorMap">
    <xsl:apply-templates select="self::*[not(value/*)]" mode="idle"/>
    <xsl:for-each select="value/*">
      <subclass>
        <xsl:if test="not(@name)"><xsl:attribute name="value"><xsl:value-of select="@_index"/></xsl:attribute></xsl:if>
        <xsl:call-template name="entry">
          <xsl:with-param name="key-setting"><xsl:if test="@name">value</xsl:if></xsl:with-param>
          <xsl:with-param name="setting" select="'class'"/>
          <xsl:with-param name="text"><xsl:call-template name="class-name"/></xsl:with-param>
        </xsl:call-template>
      </subclass>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="override"><xsl:apply-templates select="." mode="ignored"/></xsl:template>

  <xsl:template match="AttributeOverride" mode="override">
    <field-override _at="{@_at}">
      <xsl:apply-templates select="name" mode="setting"/>
      <xsl:apply-templates select="column/Column" mode="column"/>
      <xsl:apply-templates select="name[@constant]" mode="constant"/>
    </field-override>
  </xsl:template>

  <!-- Annotations take a join table's columns from inside it, and attributes from the override. -->
  <xsl:template match="AssociationOverride" mode="override">
    <xsl:variable name="table" select="joinTable/JoinTable"/>
    <xsl:variable name="holder" select="$table[$in-annotations] | self::*[$table and not($in-annotations)]"/>
    <xsl:variable name="loose" select="joinColumns[$in-annotations or not($table)]"/>
    <association-override _at="{@_at}">
      <xsl:call-template name="settings"/>
      <xsl:apply-templates select="$loose/*" mode="join-column"/>
      <xsl:for-each select="$table">
        <join-table _at="{@_at}">
          <xsl:apply-templates select="*" mode="setting"/>
          <xsl:apply-templates select="*[@constant]" mode="constant"/>
          <xsl:apply-templates select="$holder/joinColumns/*" mode="join-column"/>
          <xsl:apply-templates select="$holder/inverseJoinColumns/*" mode="inverse-join-column"/>
        </join-table>
      </xsl:for-each>
      <xsl:apply-templates mode="ignored" select="$table/options | $table/foreignKeyName | $table/inverseForeignKeyName
          | inverseJoinColumns[$in-annotations or not($table)]
          | $table[not($in-annotations)]/*[self::joinColumns or self::inverseJoinColumns]">
        <xsl:with-param name="why" select="'at this place in an override'"/>
      </xsl:apply-templates>
    </association-override>
  </xsl:template>
</xsl:stylesheet>
