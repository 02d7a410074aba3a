<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns named queries and result set mappings into orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="*[@key = 'namedQueries']" mode="own">
    <attribute name="named-queries" _at="{@_at}">
      <xsl:for-each select="*">
        <attribute>
          <xsl:call-template name="query-name"/>
          <xsl:if test="*"><xsl:attribute name="_long">true</xsl:attribute></xsl:if>
          <xsl:value-of select="self::value | value[@key = 'query']"/>
        </attribute>
        <xsl:if test="*">
          <xsl:call-template name="rest-of-wrapper">
            <xsl:with-param name="keys" select="' name query '"/>
          </xsl:call-template>
        </xsl:if>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="*[@key = 'namedNativeQueries']" mode="own">
    <attribute name="named-native-queries" _at="{@_at}">
      <xsl:for-each select="*">
        <attribute>
          <xsl:call-template name="query-name"/>
          <xsl:call-template name="query-parts">
            <xsl:with-param name="names"
                select="' query=query resultClass=result-class resultSetMapping=result-set-mapping '"/>
          </xsl:call-template>
        </attribute>
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="keys" select="' name query resultClass resultSetMapping '"/>
        </xsl:call-template>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="*[@key = 'sqlResultSetMappings']" mode="own">
    <attribute name="sql-result-set-mappings" _at="{@_at}">
      <xsl:for-each select="*">
        <attribute>
          <xsl:call-template name="query-name"/>
          <xsl:if test="not(*[@key = 'entityResult' or @key = 'columnResult']/*)">
            <xsl:attribute name="type">array</xsl:attribute>
          </xsl:if>
          <xsl:for-each select="*[@key = 'entityResult'][*]">
            <attribute name="entities"><xsl:apply-templates select="*" mode="entity-result"/></attribute>
          </xsl:for-each>
          <xsl:for-each select="*[@key = 'columnResult'][*]">
            <attribute name="columns"><xsl:apply-templates select="*" mode="column-result"/></attribute>
          </xsl:for-each>
        </attribute>
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="keys" select="' name '"/>
          <xsl:with-param name="blocks" select="' entityResult columnResult '"/>
        </xsl:call-template>
      </xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="*" mode="entity-result">
    <attribute>
      <xsl:call-template name="result-key"/>
      <xsl:call-template name="query-parts">
        <xsl:with-param name="names" select="' entityClass=entity-class discriminatorColumn=discriminator-column '"/>
      </xsl:call-template>
      <xsl:for-each select="*[@key = 'fieldResult'][*]">
        <attribute name="fields"><xsl:apply-templates select="*" mode="field-result"/></attribute>
      </xsl:for-each>
    </attribute>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="keys" select="' entityClass discriminatorColumn '"/>
      <xsl:with-param name="blocks" select="' fieldResult '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="*" mode="field-result">
    <attribute>
      <xsl:call-template name="result-key"/>
      <xsl:call-template name="query-parts">
        <xsl:with-param name="names" select="' name=name column=column '"/>
      </xsl:call-template>
    </attribute>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="keys" select="' name column '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="*" mode="column-result">
    <attribute>
      <xsl:call-template name="result-key"/>
      <xsl:value-of select="value[@key = 'name']"/>
    </attribute>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="keys" select="' name '"/></xsl:call-template>
  </xsl:template>

  <xsl:template name="query-name">
    <xsl:variable name="given" select="value[@key = 'name'][not(@type = 'null')]"/>
    <xsl:attribute name="name"><xsl:value-of select="ormshift:if(not($given), @key, $given)"/></xsl:attribute>
    <xsl:call-template name="entry-markers"/>
  </xsl:template>

  <!-- The driver reads these as a list, whatever their keys. -->
  <xsl:template name="result-key">
    <xsl:if test="@key"><xsl:attribute name="_key"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
  </xsl:template>

  <xsl:template name="query-parts">
    <xsl:param name="names"/>
    <xsl:for-each select="value[contains($names, concat(' ', @key, '='))][not(@type = 'null')]">
      <attribute name="{substring-before(substring-after($names, concat(' ', @key, '=')), ' ')}">
        <xsl:if test="contains(@key, 'Class')"><xsl:call-template name="full-class-name"/></xsl:if>
        <xsl:if test="not(contains(@key, 'Class'))"><xsl:value-of select="."/></xsl:if>
      </attribute>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
