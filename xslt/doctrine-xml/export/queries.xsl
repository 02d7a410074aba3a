<?xml version="1.0" encoding="UTF-8"?>
<!-- Named queries and result set mappings, from an entity's orm-attributes to XML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="attribute" mode="queries"/>

  <xsl:template match="attribute[@name = 'named-queries']" mode="queries">
    <named-queries>
      <xsl:for-each select="attribute"><named-query name="{@name}" query="{.}"/></xsl:for-each>
    </named-queries>
  </xsl:template>

  <xsl:template match="attribute[@name = 'named-native-queries']" mode="queries">
    <named-native-queries>
      <xsl:for-each select="attribute">
        <named-native-query name="{@name}">
          <xsl:apply-templates select="attribute[@name = 'result-class']" mode="as-class"/>
          <xsl:apply-templates select="attribute[@name = 'result-set-mapping']" mode="as-attribute"/>
          <query><xsl:value-of select="attribute[@name = 'query']"/></query>
        </named-native-query>
      </xsl:for-each>
    </named-native-queries>
  </xsl:template>

  <xsl:template match="attribute[@name = 'sql-result-set-mappings']" mode="queries">
    <sql-result-set-mappings>
      <xsl:for-each select="attribute">
        <sql-result-set-mapping name="{@name}">
          <xsl:apply-templates select="attribute[@name = 'entities']/attribute" mode="entity-result"/>
          <xsl:for-each select="attribute[@name = 'columns']/attribute"><column-result name="{.}"/></xsl:for-each>
        </sql-result-set-mapping>
      </xsl:for-each>
    </sql-result-set-mappings>
  </xsl:template>

  <xsl:template match="attribute" mode="entity-result">
    <entity-result>
      <xsl:apply-templates select="attribute[@name = 'entity-class']" mode="as-class"/>
      <xsl:apply-templates select="attribute[@name = 'discriminator-column']" mode="as-attribute"/>
      <xsl:for-each select="attribute[@name = 'fields']/attribute">
        <field-result>
          <xsl:apply-templates select="attribute[@name = 'name']" mode="as-attribute"/>
          <xsl:apply-templates select="attribute[@name = 'column']" mode="as-attribute"/>
        </field-result>
      </xsl:for-each>
    </entity-result>
  </xsl:template>

  <xsl:template match="attribute" mode="as-class">
    <xsl:attribute name="{@name}"><xsl:call-template name="written-class-name"/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
