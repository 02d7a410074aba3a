<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns named queries and result set mappings into annotations. Attributes have no form for them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="attribute" mode="queries"/>

  <xsl:template match="attribute[@name = 'named-queries']" mode="queries">
    <NamedQueries>
      <value>
        <xsl:for-each select="*">
          <NamedQuery><name><xsl:value-of select="@name"/></name><query><xsl:value-of select="."/></query></NamedQuery>
        </xsl:for-each>
      </value>
    </NamedQueries>
  </xsl:template>

  <xsl:template match="attribute[@name = 'named-native-queries']" mode="queries">
    <NamedNativeQueries>
      <value>
        <xsl:for-each select="*">
          <NamedNativeQuery>
            <name><xsl:value-of select="@name"/></name>
            <xsl:apply-templates select="*" mode="query-part"/>
          </NamedNativeQuery>
        </xsl:for-each>
      </value>
    </NamedNativeQueries>
  </xsl:template>

  <xsl:template match="attribute[@name = 'sql-result-set-mappings']" mode="queries">
    <SqlResultSetMappings>
      <value>
        <xsl:for-each select="*">
          <SqlResultSetMapping>
            <name><xsl:value-of select="@name"/></name>
            <xsl:apply-templates select="*" mode="query-part"/>
          </SqlResultSetMapping>
        </xsl:for-each>
      </value>
    </SqlResultSetMappings>
  </xsl:template>

  <xsl:template match="attribute" mode="query-part"/>

  <xsl:template match="attribute[@name = 'query' or @name = 'name' or @name = 'column']" mode="query-part">
    <xsl:element name="{@name}"><xsl:value-of select="."/></xsl:element>
  </xsl:template>

  <xsl:template match="attribute[@name = 'result-class' or @name = 'entity-class']" mode="query-part">
    <xsl:element name="{substring-before(@name, '-')}Class"><xsl:call-template name="class-name"/></xsl:element>
  </xsl:template>

  <xsl:template match="attribute[@name = 'result-set-mapping']" mode="query-part">
    <resultSetMapping><xsl:value-of select="."/></resultSetMapping>
  </xsl:template>

  <xsl:template match="attribute[@name = 'discriminator-column']" mode="query-part">
    <discriminatorColumn><xsl:value-of select="."/></discriminatorColumn>
  </xsl:template>

  <xsl:template match="attribute[@name = 'entities']" mode="query-part">
    <entities>
      <xsl:for-each select="*"><EntityResult><xsl:apply-templates select="*" mode="query-part"/></EntityResult></xsl:for-each>
    </entities>
  </xsl:template>

  <xsl:template match="attribute[@name = 'fields']" mode="query-part">
    <fields>
      <xsl:for-each select="*"><FieldResult><xsl:apply-templates select="*" mode="query-part"/></FieldResult></xsl:for-each>
    </fields>
  </xsl:template>

  <xsl:template match="attribute[@name = 'columns']" mode="query-part">
    <columns>
      <xsl:for-each select="*"><ColumnResult><name><xsl:value-of select="."/></name></ColumnResult></xsl:for-each>
    </columns>
  </xsl:template>
</xsl:stylesheet>
