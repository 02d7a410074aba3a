<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Doctrine YAML mapping files into the abstract model. Reads what ORM 2's YamlDriver reads, and no more. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine/reports.xsl"/>
  <xsl:import href="../doctrine/modules.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/import-yaml.xsl"/>
  <xsl:import href="import/settings.xsl"/>
  <xsl:import href="import/rest.xsl"/>
  <xsl:import href="import/fields.xsl"/>
  <xsl:import href="import/ids.xsl"/>
  <xsl:import href="import/associations.xsl"/>
  <xsl:import href="import/joins.xsl"/>
  <xsl:import href="import/indexes.xsl"/>
  <xsl:import href="import/inheritance.xsl"/>
  <xsl:import href="import/events.xsl"/>
  <xsl:import href="import/queries.xsl"/>

  <xsl:template match="document" mode="entities">
    <xsl:apply-templates select="map/*" mode="class"/>
    <xsl:apply-templates select="map[not(*)] | value[@type = 'null']" mode="idle"/>
    <xsl:apply-templates select="list | value[not(@type = 'null')]" mode="refused">
      <xsl:with-param name="fault" select="'stands where a mapping of class names must be'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="descendant::value/@type[. = 'constant']/.." mode="refused">
      <xsl:with-param name="fault" select="'is a !php/const, which Doctrine reads as null'"/>
      <xsl:with-param name="hint" select="'Write the value itself.'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="class">
    <xsl:variable name="kind" select="string(value[@key = 'type'])"/>
    <xsl:choose>
      <xsl:when test="$kind = 'entity' or $kind = 'mappedSuperclass' or $kind = 'embeddable'">
        <xsl:call-template name="entity"><xsl:with-param name="kind" select="$kind"/></xsl:call-template>
      </xsl:when>
      <!-- Doctrine ignores keys that are not its classes. One that looks like no class has lost its indentation. -->
      <xsl:when test="not(contains(@key, '\') or contains($upper-case, substring(@key, 1, 1)))
          and ../*/value[@key = 'type'][. = 'entity' or . = 'mappedSuperclass' or . = 'embeddable']">
        <xsl:apply-templates select="." mode="stray"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="refused">
          <xsl:with-param name="fault" select="'needs a type: entity, mappedSuperclass or embeddable'"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="entity">
    <xsl:param name="kind"/>
    <xsl:variable name="sections" select="*[*]"/>
    <xsl:variable name="read-only" select="value[@key = 'readOnly']"/>
    <xsl:variable name="comment"
        select="$sections[@key = 'options']/value[@key = 'comment'][not(@type = 'null' or @type = 'boolean')]"/>
    <entity>
      <xsl:call-template name="entity-identity"><xsl:with-param name="name" select="@key"/></xsl:call-template>
      <xsl:if test="$kind = 'mappedSuperclass'"><xsl:attribute name="kind">mapped-superclass</xsl:attribute></xsl:if>
      <xsl:if test="$kind = 'embeddable'"><xsl:attribute name="kind">embeddable</xsl:attribute></xsl:if>
      <xsl:call-template name="settings"><xsl:with-param name="keys" select="' table schema '"/></xsl:call-template>
      <xsl:if test="$kind = 'entity' and $read-only/@type = 'boolean'">
        <xsl:attribute name="read-only"><xsl:value-of select="$read-only"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="$comment"><xsl:attribute name="comment"><xsl:value-of select="$comment"/></xsl:attribute></xsl:if>

      <!-- Doctrine builds the key from "id", then "fields", then the one-to-ones, then the many-to-ones. -->
      <xsl:apply-templates select="$sections[@key = 'id']/*" mode="id"/>
      <xsl:apply-templates select="$sections[@key = 'fields']/*" mode="field"/>
      <xsl:apply-templates select="$sections[@key = 'embedded']/*" mode="embedded"/>
      <xsl:apply-templates select="$sections[@key = 'oneToOne']/*" mode="to-one"/>
      <xsl:apply-templates select="$sections[@key = 'manyToOne']/*" mode="to-one"/>
      <xsl:apply-templates select="$sections[@key = 'oneToMany']/*" mode="one-to-many"/>
      <xsl:apply-templates select="$sections[@key = 'manyToMany']/*" mode="many-to-many"/>
      <xsl:apply-templates select="$sections[@key = 'attributeOverride']/*" mode="field-override"/>
      <xsl:apply-templates select="$sections[@key = 'associationOverride']/*" mode="association-override"/>
      <xsl:apply-templates select="$sections[@key = 'indexes']/*" mode="index"/>
      <xsl:apply-templates select="$sections[@key = 'uniqueConstraints']/*" mode="index"/>
      <xsl:call-template name="inheritance"/>
      <xsl:apply-templates select="$sections[@key = 'lifecycleCallbacks']" mode="callbacks"/>
      <xsl:apply-templates select="$sections[@key = 'entityListeners']/*" mode="listener"/>
      <xsl:apply-templates select="*[@key = 'cache'][not(self::value)]" mode="cache"/>
      <xsl:apply-templates select="$sections[@key = 'gedmo']/*" mode="gedmo-class"/>

      <xsl:apply-templates select="$read-only[$kind != 'entity' or not(@type = 'boolean')]" mode="ignored">
        <xsl:with-param name="where" select="'unless it is true or false, on an entity'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="value[@key = 'repositoryClass'][$kind = 'embeddable']" mode="ignored"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys"
            select="' type table schema readOnly repositoryClass inheritanceType changeTrackingPolicy '"/>
        <xsl:with-param name="blocks" select="concat(' id fields embedded oneToOne manyToOne oneToMany manyToMany',
            ' attributeOverride associationOverride indexes uniqueConstraints discriminatorColumn discriminatorMap',
            ' lifecycleCallbacks entityListeners cache options namedQueries namedNativeQueries sqlResultSetMappings gedmo ')"/>
        <xsl:with-param name="own" select="value[not(@type = 'null')]
            [@key = 'changeTrackingPolicy' or (@key = 'repositoryClass' and $kind != 'embeddable')]
            | $sections[@key = 'namedQueries' or @key = 'namedNativeQueries' or @key = 'sqlResultSetMappings']"/>
        <xsl:with-param name="options" select="$sections[@key = 'options']/*[not($comment and @key = 'comment')]"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <xsl:template match="value[@key = 'repositoryClass']" mode="own">
    <attribute name="repository-class" _at="{@_at}"><xsl:call-template name="full-class-name"/></attribute>
  </xsl:template>

  <xsl:template match="value[@key = 'changeTrackingPolicy']" mode="own">
    <attribute name="change-tracking-policy" _at="{@_at}">
      <xsl:value-of select="translate(., $lower-case, $upper-case)"/>
    </attribute>
  </xsl:template>

  <xsl:template match="*" mode="cache">
    <cache _at="{@_at}">
      <xsl:call-template name="read"><xsl:with-param name="keys" select="' usage region '"/></xsl:call-template>
    </cache>
  </xsl:template>
</xsl:stylesheet>
