<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns named queries and result set mappings into orm-attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="named-queries" mode="own">
    <attribute name="named-queries" _at="{@_at}">
      <xsl:for-each select="named-query">
        <attribute name="{@name}" _at="{@_at}"><xsl:value-of select="@query"/></attribute>
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="attributes" select="' name query '"/>
        </xsl:call-template>
      </xsl:for-each>
    </attribute>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="many" select="' named-query '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="named-native-queries" mode="own">
    <attribute name="named-native-queries" _at="{@_at}">
      <xsl:for-each select="named-native-query">
        <attribute name="{@name}" _at="{@_at}">
          <xsl:apply-templates select="query[1]" mode="query-part"/>
          <xsl:apply-templates select="@result-class | @result-set-mapping" mode="query-part"/>
        </attribute>
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="attributes" select="' name result-class result-set-mapping '"/>
          <xsl:with-param name="many" select="' query '"/>
        </xsl:call-template>
      </xsl:for-each>
    </attribute>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' named-native-query '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="sql-result-set-mappings" mode="own">
    <attribute name="sql-result-set-mappings" _at="{@_at}">
      <xsl:for-each select="sql-result-set-mapping">
        <attribute name="{@name}" _at="{@_at}">
          <xsl:if test="not(entity-result or column-result)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
          <xsl:if test="entity-result">
            <attribute name="entities"><xsl:apply-templates select="entity-result"/></attribute>
          </xsl:if>
          <xsl:if test="column-result">
            <attribute name="columns"><xsl:apply-templates select="column-result"/></attribute>
          </xsl:if>
        </attribute>
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="attributes" select="' name '"/>
          <xsl:with-param name="many" select="' entity-result column-result '"/>
        </xsl:call-template>
      </xsl:for-each>
    </attribute>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' sql-result-set-mapping '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="entity-result">
    <attribute>
      <xsl:apply-templates select="@entity-class | @discriminator-column" mode="query-part"/>
      <xsl:if test="field-result">
        <attribute name="fields"><xsl:apply-templates select="field-result"/></attribute>
      </xsl:if>
    </attribute>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="attributes" select="' entity-class discriminator-column '"/>
      <xsl:with-param name="many" select="' field-result '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="field-result">
    <attribute><xsl:apply-templates select="@name | @column" mode="query-part"/></attribute>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="attributes" select="' name column '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="column-result">
    <attribute><xsl:value-of select="@name"/></attribute>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="attributes" select="' name '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="* | @*" mode="query-part">
    <attribute name="{name()}"><xsl:value-of select="."/></attribute>
  </xsl:template>

  <xsl:template match="@result-class | @entity-class" mode="query-part">
    <attribute name="{name()}"><xsl:call-template name="full-class-name"/></attribute>
  </xsl:template>
</xsl:stylesheet>
