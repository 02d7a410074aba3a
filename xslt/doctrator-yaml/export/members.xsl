<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns fields and associations into the entries of `columns` and of the four relation keys. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template match="field[@_shape = 'value' and count(@*[not(starts-with(name(), '_'))]) = 2 and @type and not(*/* or sequence)]">
    <value key="{@name}"><xsl:value-of select="@type"/></value>
  </xsl:template>

  <xsl:template match="field">
    <xsl:variable name="options" select="orm-attributes/attribute[@name = 'options']/attribute[@name]"/>
    <map key="{@name}" _style="flow">
      <xsl:if test="@primary = 'true'"><xsl:call-template name="id"/></xsl:if>
      <xsl:apply-templates select="sequence[../@_sequence = 'column']"/>
      <value key="type"><xsl:value-of select="ormshift:if(not(@type), 'string', @type)"/></value>
      <xsl:apply-templates select="@column"><xsl:with-param name="key" select="'name'"/></xsl:apply-templates>
      <xsl:apply-templates select="@length"/>
      <xsl:apply-templates select="@precision"/>
      <xsl:apply-templates select="@scale"/>
      <xsl:apply-templates select="@nullable"/>
      <xsl:apply-templates select="@unique"/>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'initial-value']">
        <xsl:with-param name="key" select="'default'"/>
      </xsl:apply-templates>
      <xsl:if test="$options or @default or @comment or @unsigned">
        <map key="options" _style="flow">
          <xsl:apply-templates select="@unsigned"/>
          <xsl:apply-templates select="@default"/>
          <xsl:apply-templates select="@comment"/>
          <xsl:apply-templates select="$options"/>
        </map>
      </xsl:if>
      <xsl:apply-templates select="@column-definition"><xsl:with-param name="key" select="'columnDefinition'"/></xsl:apply-templates>
      <xsl:call-template name="extras"/>
    </map>
  </xsl:template>

  <xsl:template name="id">
    <xsl:variable name="strategy" select="ormshift:if(not(@generator), 'none',
        translate(@generator, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz'))"/>
    <xsl:variable name="sequence" select="sequence[not(../@_sequence = 'column')]"/>
    <xsl:choose>
      <xsl:when test="$sequence or @_id-shape = 'map'">
        <map key="id" _style="flow">
          <value key="strategy"><xsl:value-of select="$strategy"/></value>
          <xsl:apply-templates select="$sequence"/>
        </map>
      </xsl:when>
      <xsl:otherwise><value key="id"><xsl:value-of select="$strategy"/></value></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="sequence">
    <map key="sequence" _style="flow">
      <xsl:apply-templates select="@name"/>
      <xsl:apply-templates select="@allocation-size"><xsl:with-param name="key" select="'allocationSize'"/></xsl:apply-templates>
      <xsl:apply-templates select="@initial-value"><xsl:with-param name="key" select="'initialValue'"/></xsl:apply-templates>
    </map>
  </xsl:template>

  <!-- A new relation joins the others of its kind, under the spelling that they have. -->
  <xsl:template name="relations">
    <xsl:for-each select="association[not(@kind = preceding-sibling::association/@kind)]">
      <xsl:variable name="alike" select="../association[@kind = current()/@kind]"/>
      <map key="{concat($alike/@_kind, translate(@kind[not($alike/@_kind)], '-', '_'))}">
        <xsl:apply-templates select="$alike"/>
      </map>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="association">
    <map key="{@name}" _style="flow">
      <value key="class"><xsl:value-of select="ormshift:if(starts-with(@_target, '\'), @_target, @target)"/></value>
      <xsl:apply-templates select="@mapped-by"><xsl:with-param name="key" select="'mapped'"/></xsl:apply-templates>
      <xsl:apply-templates select="@inversed-by"><xsl:with-param name="key" select="'inversed'"/></xsl:apply-templates>
      <xsl:apply-templates select="@fetch"/>
      <xsl:if test="not(@cascade = 'persist remove') or contains(@_keys, ' cascade ')">
        <list key="cascade" _style="flow">
          <xsl:call-template name="words"><xsl:with-param name="text" select="normalize-space(@cascade)"/></xsl:call-template>
        </list>
      </xsl:if>
      <xsl:call-template name="extras"/>
    </map>
  </xsl:template>

  <xsl:template name="words">
    <xsl:param name="text"/>
    <xsl:if test="$text != ''">
      <value><xsl:value-of select="substring-before(concat($text, ' '), ' ')"/></value>
      <xsl:call-template name="words"><xsl:with-param name="text" select="substring-after($text, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
