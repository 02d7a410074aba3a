<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into classes with annotations or attributes, as /model/@notation says (see
     docs/internals/syntaxes.md). The script then finds the class, trait or parent that declares each member. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../php/export-arguments.xsl"/>
  <xsl:import href="../php/export-gedmo.xsl"/>
  <xsl:import href="export/values.xsl"/>
  <xsl:import href="export/members.xsl"/>
  <xsl:import href="export/associations.xsl"/>
  <xsl:import href="export/property-types.xsl"/>
  <xsl:import href="export/table.xsl"/>
  <xsl:import href="export/inheritance.xsl"/>
  <xsl:import href="export/events.xsl"/>
  <xsl:import href="export/queries.xsl"/>

  <xsl:variable name="in-annotations" select="/model/@notation = 'annotation'"/>

  <xsl:template match="/model">
    <classes><xsl:apply-templates select="module/entity"/></classes>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <class name="{@name}">
      <xsl:choose>
        <xsl:when test="@kind = 'embeddable'"><Embeddable/></xsl:when>
        <xsl:when test="@kind = 'mapped-superclass'">
          <MappedSuperclass><xsl:apply-templates select="$own[@name = 'repository-class']" mode="repository"/></MappedSuperclass>
        </xsl:when>
        <xsl:otherwise>
          <Entity>
            <xsl:apply-templates select="$own[@name = 'repository-class']" mode="repository"/>
            <xsl:call-template name="arguments"><xsl:with-param name="table" select="' read-only:readOnly '"/></xsl:call-template>
            <xsl:call-template name="listed"/>
          </Entity>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:call-template name="table"/>
      <xsl:apply-templates select="inheritance"/>
      <xsl:call-template name="overrides"/>
      <xsl:for-each select="$own[@name = 'change-tracking-policy']">
        <ChangeTrackingPolicy>
          <xsl:apply-templates select="." mode="argument"><xsl:with-param name="as" select="'value'"/></xsl:apply-templates>
        </ChangeTrackingPolicy>
      </xsl:for-each>
      <xsl:apply-templates select="cache"/>
      <xsl:call-template name="events"/>
      <xsl:if test="$in-annotations"><xsl:apply-templates select="$own" mode="queries"/></xsl:if>
      <xsl:apply-templates select="*[self::field or self::embedded or self::association]"/>
      <xsl:call-template name="entity-behaviors"/>
    </class>
  </xsl:template>

  <xsl:template match="attribute" mode="repository">
    <repositoryClass>
      <xsl:copy-of select="@type | @constant"/>
      <xsl:call-template name="class-name"/>
    </repositoryClass>
  </xsl:template>

  <xsl:template match="cache">
    <Cache>
      <xsl:call-template name="arguments"><xsl:with-param name="table" select="' usage:usage region:region '"/></xsl:call-template>
    </Cache>
  </xsl:template>
</xsl:stylesheet>
