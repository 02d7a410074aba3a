<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns associations and their overrides into XML. _default-table is the join table that the naming strategy
     gives. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="association">
    <xsl:variable name="owning" select="not(@mapped-by != '')"/>
    <xsl:element name="{@kind}">
      <xsl:attribute name="field"><xsl:value-of select="@name"/></xsl:attribute>
      <xsl:for-each select="@target">
        <xsl:attribute name="target-entity"><xsl:call-template name="written-class-name"/></xsl:attribute>
      </xsl:for-each>
      <xsl:copy-of select="@mapped-by[not($owning)]"/>
      <xsl:copy-of select="@inversed-by[$owning and . != '']"/>
      <xsl:copy-of select="@fetch"/>
      <xsl:copy-of select="@orphan-removal[../@kind != 'many-to-one']"/>
      <xsl:copy-of select="@index-by[. != '']"/>
      <xsl:call-template name="listed"/>
      <xsl:apply-templates select="cache"/>
      <xsl:if test="normalize-space(@cascade)">
        <cascade>
          <xsl:call-template name="cascades">
            <xsl:with-param name="list" select="normalize-space(@cascade)"/>
          </xsl:call-template>
        </cascade>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="not($owning)"/>
        <xsl:when test="@kind = 'many-to-many'"><xsl:call-template name="join-table"/></xsl:when>
        <xsl:when test="join-column[2] or (join-column and @_wrapped)">
          <join-columns><xsl:apply-templates select="join-column"/></join-columns>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates select="join-column"/></xsl:otherwise>
      </xsl:choose>
      <xsl:if test="order-by"><order-by><xsl:apply-templates select="order-by"/></order-by></xsl:if>
      <xsl:apply-templates select="behavior | orm-attributes" mode="extensions"/>
    </xsl:element>
  </xsl:template>

  <xsl:template name="cascades">
    <xsl:param name="list"/>
    <xsl:variable name="operation" select="substring-before(concat($list, ' '), ' ')"/>
    <xsl:if test="$operation != ''">
      <xsl:if test="translate($operation, $lower-case, '') = ''"><xsl:element name="cascade-{$operation}"/></xsl:if>
      <xsl:call-template name="cascades">
        <xsl:with-param name="list" select="substring-after($list, ' ')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="order-by">
    <order-by-field name="{@field}">
      <xsl:copy-of select="@direction"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </order-by-field>
  </xsl:template>

  <xsl:template match="association-override">
    <association-override name="{@name}">
      <xsl:copy-of select="@fetch"/>
      <xsl:if test="join-table"><xsl:call-template name="join-table"/></xsl:if>
      <xsl:if test="join-column"><join-columns><xsl:apply-templates select="join-column"/></join-columns></xsl:if>
      <xsl:if test="@inversed-by"><inversed-by name="{@inversed-by}"/></xsl:if>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </association-override>
  </xsl:template>

  <!--
    The driver reads inversed-by only beside a join table, and a join table only with a name. The default columns stay
    unwritten: written ones would lose their ON DELETE CASCADE.
  -->
  <xsl:template name="join-table">
    <xsl:choose>
      <xsl:when test="not(join-table/@name or join-table/@schema or join-table/* or @inversed-by != '')"/>
      <xsl:when test="join-table/@name or @_default-table">
        <join-table>
          <xsl:attribute name="name">
            <xsl:value-of select="join-table/@name"/>
            <xsl:if test="not(join-table/@name)"><xsl:value-of select="@_default-table"/></xsl:if>
          </xsl:attribute>
          <xsl:call-template name="join-table-content"/>
        </join-table>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="@inversed-by[. != ''] | join-table[@schema or *]" mode="needs-table-name"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="@inversed-by | join-table" mode="needs-table-name">
    <xsl:variable name="setting" select="concat(name(..), ' ', ../@name, ' / ', name())"/>
    <report severity="loss" code="LOST_SETTING" at="{../@_at}" entity="{../../@name}" setting="{$setting}">
      <xsl:attribute name="hint">
        <xsl:text>Name the join table</xsl:text>
        <xsl:if test="../@target">, or pass --naming-strategy default, underscore or underscore-number-aware</xsl:if>
        <xsl:text>.</xsl:text>
      </xsl:attribute>
      <xsl:value-of select="concat(../../@name, ': ', $setting, ' needs the name of the join table in XML,',
          ' and that name depends on the naming strategy.')"/>
    </report>
  </xsl:template>

  <xsl:template name="join-table-content">
    <!-- Older releases of ORM 2 raise a PHP warning where a wrapper is missing. -->
    <xsl:variable name="wrappers">
      <xsl:value-of select="join-table/@_wrappers"/>
      <xsl:if test="not(join-table/@_wrappers) and /model/@doctrine = '2'"> join-columns inverse-join-columns </xsl:if>
    </xsl:variable>
    <xsl:copy-of select="join-table/@schema[. != '']"/>
    <xsl:for-each select="join-table"><xsl:call-template name="listed"/></xsl:for-each>
    <xsl:if test="join-table/join-column or contains($wrappers, ' join-columns ')">
      <join-columns><xsl:apply-templates select="join-table/join-column"/></join-columns>
    </xsl:if>
    <xsl:if test="join-table/inverse-join-column or contains($wrappers, ' inverse-join-columns ')">
      <inverse-join-columns><xsl:apply-templates select="join-table/inverse-join-column"/></inverse-join-columns>
    </xsl:if>
    <xsl:for-each select="join-table"><xsl:call-template name="options"/></xsl:for-each>
    <xsl:apply-templates select="join-table/orm-attributes" mode="extensions"/>
  </xsl:template>

  <xsl:template match="join-column | inverse-join-column">
    <join-column>
      <xsl:copy-of select="@name[. != '']"/>
      <xsl:if test="@references != ''">
        <xsl:attribute name="referenced-column-name"><xsl:value-of select="@references"/></xsl:attribute>
      </xsl:if>
      <xsl:copy-of select="@nullable"/>
      <xsl:copy-of select="@unique"/>
      <xsl:copy-of select="@on-delete[. != '']"/>
      <xsl:copy-of select="@column-definition"/>
      <xsl:call-template name="listed"/>
      <xsl:apply-templates select="orm-attributes" mode="extensions"/>
    </join-column>
  </xsl:template>
</xsl:stylesheet>
