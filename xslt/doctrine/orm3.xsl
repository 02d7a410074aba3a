<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports what ORM 3 rejects or reads differently in a Doctrine model, in any format. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="warning.xsl"/>

  <xsl:key name="entity" match="entity" use="concat('#', @name)"/>

  <xsl:template match="/model">
    <reports><xsl:apply-templates select="module/entity"/></reports>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:apply-templates select="orm-attributes/attribute[@name = 'named-queries' or @name = 'named-native-queries'
        or @name = 'sql-result-set-mappings']" mode="rejected">
      <xsl:with-param name="what" select="'named queries and result set mappings'"/>
      <xsl:with-param name="hint" select="'Move them into the repository.'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="orm-attributes/attribute[@name = 'change-tracking-policy'][. = 'NOTIFY']"
        mode="rejected">
      <xsl:with-param name="what" select="'the NOTIFY change tracking policy'"/>
      <xsl:with-param name="hint" select="'Use DEFERRED_EXPLICIT.'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="field[@generator = 'UUID' or @generator = 'TABLE']" mode="rejected">
      <xsl:with-param name="what" select="'the UUID and TABLE generators'"/>
      <xsl:with-param name="hint" select="'Use a custom generator, or set the id in the constructor.'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="inheritance[@type = 'TABLE_PER_CLASS']" mode="rejected">
      <xsl:with-param name="what" select="'TABLE_PER_CLASS inheritance'"/>
      <xsl:with-param name="hint" select="'Use JOINED, SINGLE_TABLE or a mapped superclass.'"/>
    </xsl:apply-templates>
    <xsl:if test="association"><xsl:call-template name="associations"/></xsl:if>
    <xsl:if test="@kind = 'embeddable'">
      <xsl:apply-templates select="callback | association | index | cache | inheritance" mode="rejected">
        <xsl:with-param name="what"
            select="'callbacks, associations, indexes, caching and inheritance on an embeddable'"/>
        <xsl:with-param name="hint" select="'Move it to the entity that embeds this class.'"/>
      </xsl:apply-templates>
    </xsl:if>
    <xsl:if test="@extends and not(@kind)">
      <xsl:apply-templates select="key('entity', concat('#', @extends))[1]" mode="ancestor">
        <xsl:with-param name="child" select="."/>
        <xsl:with-param name="seen" select="concat(' ', @name, ' ')"/>
        <xsl:with-param name="root" select="@_none"/>
      </xsl:apply-templates>
    </xsl:if>
  </xsl:template>

  <xsl:template name="associations">
    <xsl:variable name="cascading" select="association[@cascade]"/>
    <xsl:apply-templates mode="rejected"
        select="$cascading[contains(concat(' ', @cascade, ' '), ' merge ')][not(contains(concat(' ', @cascade, ' '), ' all '))]">
      <xsl:with-param name="what" select="'cascade merge'"/>
      <xsl:with-param name="hint" select="'Remove it, with the calls to EntityManager::merge().'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="association[contains(@target, ':')]" mode="rejected">
      <xsl:with-param name="what" select="'Bundle:Entity aliases'"/>
      <xsl:with-param name="topic" select="'alias'"/>
      <xsl:with-param name="hint" select="'Write the full class name.'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="association[@kind = 'one-to-one' and @mapped-by != '' and join-column]"
        mode="rejected">
      <xsl:with-param name="what" select="'a join column on the inverse side of a one-to-one'"/>
      <xsl:with-param name="hint"
          select="'ORM 2 made this the owning side. To keep its column, remove mappedBy here and inversedBy on the other side. Removing the join column drops it from the table.'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="association[@mapped-by != '']/join-table" mode="rejected">
      <xsl:with-param name="what" select="'a join table on the inverse side of a many-to-many'"/>
      <xsl:with-param name="hint" select="'Remove it. ORM 2 uses that of the owning side.'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="association[@mapped-by and @inversed-by]" mode="rejected">
      <xsl:with-param name="what" select="'mappedBy together with inversedBy'"/>
      <xsl:with-param name="hint" select="'Keep only one. ORM 2 goes by mappedBy, unless that is empty.'"/>
    </xsl:apply-templates>
    <xsl:for-each select="association[@kind = 'one-to-one' and join-column[2]]
        [not(join-column[1]/@name = ../index[@unique = 'true']/index-column/@name)]">
      <xsl:call-template name="warning">
        <xsl:with-param name="code" select="'ORM3_DIFFERS'"/>
        <xsl:with-param name="text"
            select="'ORM 2 makes the columns of a composite one-to-one unique, and ORM 3.3 does not'"/>
        <xsl:with-param name="hint" select="concat('Declare the unique constraint ', @name, '_uniq to keep it.')"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <!-- Walks up from $child. $root is the highest entity so far, and $seen stops a cycle. -->
  <xsl:template match="entity" mode="ancestor">
    <xsl:param name="child"/>
    <xsl:param name="seen"/>
    <xsl:param name="root"/>
    <xsl:variable name="highest" select="self::*[not(@kind)] | $root[current()/@kind]"/>
    <xsl:variable name="above"
        select="key('entity', concat('#', @extends))[1][not(contains($seen, concat(' ', @name, ' ')))]"/>
    <xsl:if test="not(@kind)">
      <xsl:variable name="members" select="field/@name | association/@name"/>
      <xsl:apply-templates select="($child/field-override | $child/association-override)[@name = $members]"
          mode="rejected">
        <xsl:with-param name="what" select="'overriding a member of a parent entity'"/>
        <xsl:with-param name="hint" select="'Only what a mapped superclass or a trait declares can be overridden.'"/>
      </xsl:apply-templates>
    </xsl:if>
    <xsl:apply-templates select="$above" mode="ancestor">
      <xsl:with-param name="child" select="$child"/>
      <xsl:with-param name="seen" select="concat($seen, @name, ' ')"/>
      <xsl:with-param name="root" select="$highest"/>
    </xsl:apply-templates>
    <xsl:if test="not($above or @extends) and $highest and not($highest/inheritance or inheritance)">
      <xsl:apply-templates select="$child" mode="rejected">
        <xsl:with-param name="what"
            select="concat('extending the entity ', $highest/@name, ' without an inheritance type')"/>
        <xsl:with-param name="hint" select="'Give the parent an inheritance type, or make it a mapped superclass.'"/>
      </xsl:apply-templates>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*" mode="rejected">
    <xsl:param name="what"/>
    <xsl:param name="topic"/>
    <xsl:param name="hint"/>
    <xsl:call-template name="warning">
      <xsl:with-param name="code" select="'ORM3_REJECTS'"/>
      <xsl:with-param name="topic" select="$topic"/>
      <xsl:with-param name="text" select="concat('ORM 3 rejects ', $what)"/>
      <xsl:with-param name="hint" select="$hint"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
