<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns classes into the abstract model (see docs/internals/syntaxes.md), as MongoDB ODM reads annotations and
     attributes. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../odm/vocabulary.xsl"/>
  <xsl:import href="../php/import-arguments.xsl"/>
  <xsl:import href="../php/import-reports.xsl"/>
  <xsl:import href="../php/import-gedmo.xsl"/>
  <xsl:import href="import/settings.xsl"/>
  <xsl:import href="import/members.xsl"/>
  <xsl:import href="import/indexes.xsl"/>

  <xsl:variable name="notation" select="string(/model/@notation)"/>
  <xsl:variable name="is-odm-1" select="/model/@odm = '1' and /model/@notation = 'annotation'"/>

  <xsl:template match="/model">
    <model>
      <xsl:for-each select="module">
        <module name="{@name}" path="{@path}"><xsl:apply-templates select="class"/></module>
      </xsl:for-each>
    </model>
  </xsl:template>

  <xsl:template match="class">
    <!-- ODM 1 prefers them in this order. ODM 2 rejects a class with two. -->
    <xsl:variable name="roots" select="Document | MappedSuperclass | EmbeddedDocument | QueryResultDocument | View | File"/>
    <xsl:variable name="root" select="(Document | MappedSuperclass[not(../Document)] | $roots[not(../Document or ../MappedSuperclass)])[1]"/>
    <xsl:variable name="settings"
        select="$root/*[self::db or self::view or self::bucketName or self::readOnly] | $root/collection[not(*)] | $root/collection/*[@name = 'name']"/>
    <xsl:variable name="own" select="$root[self::QueryResultDocument or self::View or self::File]
        | $root/*[self::repositoryClass or self::rootClass or self::writeConcern or self::chunkSizeBytes or self::requireIndexes or self::slaveOkay]
        | $root/collection/*[@name = 'capped' or @name = 'size' or @name = 'max']
        | (ChangeTrackingPolicy | DefaultDiscriminatorValue | DiscriminatorValue)/value
        | ShardKey | ReadPreference | Validation[*] | SearchIndex[1] | VectorSearchIndex[1] | TimeSeries | Encrypt
        | method[@visibility = 'public'][AlsoLoad/value][1]"/>
    <entity name="{@name}">
      <xsl:if test="$root[self::MappedSuperclass]"><xsl:attribute name="kind">mapped-superclass</xsl:attribute></xsl:if>
      <xsl:if test="$root[self::EmbeddedDocument]"><xsl:attribute name="kind">embeddable</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$settings" mode="setting"/>
      <xsl:if test="$root/collection/*"><xsl:attribute name="_detailed">true</xsl:attribute></xsl:if>
      <xsl:copy-of select="@extends | @abstract | @_at"/>
      <xsl:apply-templates select="$settings[@constant]" mode="constant"/>
      <xsl:apply-templates select="report"/>
      <xsl:apply-templates select="property"/>
      <xsl:apply-templates select="(. | $root/indexes | Indexes/value | property | property/Indexes/value)/*[self::Index or self::UniqueIndex]"/>
      <xsl:if test="InheritanceType/* or DiscriminatorField/* or DiscriminatorMap/*"><xsl:call-template name="inheritance"/></xsl:if>
      <xsl:apply-templates select="method"/>
      <xsl:apply-templates select="extension-mark" mode="behavior"/>
      <xsl:if test="$own"><orm-attributes><xsl:apply-templates select="$own" mode="own"/></orm-attributes></xsl:if>

      <xsl:apply-templates select="$roots[name() != name($root)]" mode="ignored">
        <xsl:with-param name="why" select="concat('beside ', name($root))"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$root/shardKey | Inheritance | *[contains($property-marks, concat(' ', name(), ' '))][not(self::File)]" mode="ignored"/>
      <xsl:apply-templates select="HasLifecycleCallbacks | Validation[not(*)] | (. | property)/Indexes[not(*)]" mode="idle"/>
    </entity>
  </xsl:template>

  <xsl:template name="inheritance">
    <xsl:variable name="field" select="DiscriminatorField/value | DiscriminatorField[not(value)]/name | DiscriminatorField[not(value or name)]/fieldName"/>
    <inheritance _at="{(InheritanceType | DiscriminatorField | DiscriminatorMap)/@_at}">
      <xsl:apply-templates select="InheritanceType/value" mode="setting"/>
      <xsl:apply-templates select="InheritanceType/value[@constant]" mode="constant"/>
      <xsl:for-each select="$field">
        <discriminator _at="{../@_at}">
          <xsl:apply-templates select="." mode="setting"/>
          <xsl:apply-templates select="self::*[@constant]" mode="constant"/>
          <xsl:apply-templates select="../*[not(self::value)]" mode="idle"/>
        </discriminator>
      </xsl:for-each>
      <xsl:for-each select="DiscriminatorMap/value/attribute">
        <subclass _at="{@_at}">
          <xsl:if test="not(@name = @name-constant)"><xsl:attribute name="value"><xsl:call-template name="array-key"/></xsl:attribute></xsl:if>
          <xsl:if test="not(@type = 'unknown')"><xsl:attribute name="class"><xsl:call-template name="class-name"/></xsl:attribute></xsl:if>
          <xsl:if test="@name-constant"><constant for="value" name="{@name-constant}"/></xsl:if>
          <xsl:if test="@constant"><constant for="class" name="{@constant}"/></xsl:if>
        </subclass>
      </xsl:for-each>
    </inheritance>
  </xsl:template>

  <xsl:template match="method">
    <xsl:choose>
      <xsl:when test="@visibility != 'public'">
        <xsl:apply-templates select="*" mode="ignored">
          <xsl:with-param name="why" select="'on a method that is not public'"/>
          <xsl:with-param name="hint" select="'Make the method public if it is meant to run.'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:when test="../HasLifecycleCallbacks">
        <xsl:for-each select="*[not(self::AlsoLoad)]">
          <callback event="p{substring(name(), 2)}" method="{../@name}" _at="{@_at}"/>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="*[not(self::AlsoLoad)]" mode="ignored">
          <xsl:with-param name="why" select="'in a class that has no HasLifecycleCallbacks'"/>
          <xsl:with-param name="hint" select="concat(../@name, ' is one. Add that if the method is meant to run.')"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
