<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Doctrator's config classes into a Doctrine model. Behaviors stay as they are written: `generate` applies
     them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="import/values.xsl"/>
  <xsl:import href="import/columns.xsl"/>
  <xsl:import href="import/relations.xsl"/>
  <xsl:import href="import/sections.xsl"/>

  <xsl:template match="/model">
    <model><xsl:apply-templates select="module"/></model>
  </xsl:template>

  <xsl:template match="module">
    <module name="{@name}" path="{@path}">
      <xsl:apply-templates select="document/*" mode="expect-map"/>
      <xsl:apply-templates select="document/map/*" mode="class"/>
    </module>
  </xsl:template>

  <xsl:template match="*" mode="class">
    <xsl:variable name="tables" select="*[@key = 'table' or @key = 'table_name'][not(@type = 'null')]"/>
    <xsl:variable name="relations" select="*[contains($relation-keys, concat(' ', @key, ' '))]"/>
    <xsl:variable name="tracking" select="value[@key = 'change_tracking'][not(@type = 'null')]"/>
    <entity>
      <xsl:apply-templates select="@key" mode="class-name"><xsl:with-param name="as" select="'name'"/></xsl:apply-templates>
      <xsl:apply-templates select="$tables[1]" mode="text"><xsl:with-param name="as" select="'table'"/></xsl:apply-templates>
      <xsl:call-template name="markers"/>
      <xsl:apply-templates select=". | $relations | *[@key = 'columns' or @key = 'indexes' or @key = 'events']" mode="expect-map"/>
      <xsl:apply-templates select="$tables | *[@key = 'change_tracking']" mode="expect-value"/>
      <xsl:apply-templates select="$tables[2]" mode="refuse">
        <xsl:with-param name="fault" select="'names the table a second time'"/>
        <xsl:with-param name="hint" select="'Keep either table or table_name.'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="map[@key = 'columns']/*" mode="column"/>
      <xsl:apply-templates select="$relations[self::map]/*" mode="relation"/>
      <xsl:apply-templates select="map[@key = 'indexes']/*" mode="index"/>
      <xsl:apply-templates select="map[@key = 'events']/*" mode="event"/>
      <xsl:apply-templates select="*[@key = 'behaviors']" mode="behaviors"/>
      <orm-attributes>
        <xsl:if test="not($tracking = 'implicit')">
          <attribute name="change-tracking-policy">
            <xsl:copy-of select="$tracking/@_at"/>
            <xsl:value-of select="translate($tracking, $lower-case, $upper-case)"/>
            <xsl:if test="not($tracking)">DEFERRED_EXPLICIT</xsl:if>
          </attribute>
        </xsl:if>
        <xsl:apply-templates select="*[@key = 'validation' or @key = 'output'][not(@type = 'null')]" mode="carry"/>
        <xsl:call-template name="other-keys">
          <xsl:with-param name="known"
              select="concat(' table table_name columns indexes events behaviors validation output change_tracking', $relation-keys)"/>
        </xsl:call-template>
      </orm-attributes>
    </entity>
  </xsl:template>
</xsl:stylesheet>
