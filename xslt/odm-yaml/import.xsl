<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns MongoDB ODM's YAML mapping files into the abstract model. Reads what ODM 1's YamlDriver reads, and no
     more. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine/reports.xsl"/>
  <xsl:import href="../doctrine/modules.xsl"/>
  <xsl:import href="../doctrine-yaml/import/settings.xsl"/>
  <xsl:import href="../doctrine-yaml/import/rest.xsl"/>
  <xsl:import href="../doctrine-yaml/import/events.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/import-yaml.xsl"/>
  <xsl:import href="../odm/vocabulary.xsl"/>
  <xsl:import href="import/settings.xsl"/>
  <xsl:import href="import/members.xsl"/>
  <xsl:import href="import/indexes.xsl"/>

  <xsl:variable name="is-odm-1" select="true()"/>

  <xsl:template match="document" mode="entities">
    <xsl:variable name="classes" select="map/*[contains(@key, '\') or contains($upper-case, substring(@key, 1, 1))]"/>
    <xsl:for-each select="map/*">
      <!-- Doctrine ignores keys that are not its classes. One that looks like no class has lost its indentation. -->
      <xsl:variable name="is-stray" select="$classes and not(@key = $classes/@key or value[@key = 'type'])"/>
      <xsl:apply-templates select="self::*[$is-stray]" mode="stray"/>
      <xsl:apply-templates select="self::*[not($is-stray)]" mode="entity"/>
    </xsl:for-each>
    <xsl:apply-templates select="map[not(*)] | value[@type = 'null']" mode="idle"/>
    <xsl:apply-templates select="list | value[not(@type = 'null')]" mode="refused">
      <xsl:with-param name="fault" select="'stands where a mapping of class names must be'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="descendant::value[@type = 'constant']" mode="refused">
      <xsl:with-param name="fault" select="'is a !php/const, which Doctrine reads as null'"/>
      <xsl:with-param name="hint" select="'Write the value itself.'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="entity">
    <xsl:variable name="given" select="value[not(@type = 'null')] | *[*]"/>
    <xsl:variable name="type" select="$given[@key = 'type']"/>
    <xsl:variable name="has-repository" select="not($type) or $type = 'document' or $type = 'mappedSuperclass'"/>
    <xsl:variable name="collection" select="$given[@key = 'collection']"/>
    <entity>
      <xsl:call-template name="entity-identity"><xsl:with-param name="name" select="@key"/></xsl:call-template>
      <xsl:if test="$type = 'mappedSuperclass'"><xsl:attribute name="kind">mapped-superclass</xsl:attribute></xsl:if>
      <xsl:if test="$type = 'embeddedDocument'"><xsl:attribute name="kind">embeddable</xsl:attribute></xsl:if>
      <xsl:for-each select="$collection/self::value | $collection/value[@key = 'name']">
        <xsl:attribute name="table"><xsl:value-of select="."/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="$collection/*"><xsl:attribute name="_detailed">true</xsl:attribute></xsl:if>
      <xsl:for-each select="$given[@key = 'db']"><xsl:attribute name="schema"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:for-each select="$given[@key = 'readOnly']">
        <xsl:attribute name="read-only"><xsl:call-template name="php-boolean"/></xsl:attribute>
      </xsl:for-each>

      <xsl:apply-templates select="$given[contains($reading-order, concat(' ', @key, ' '))]/*" mode="member"/>
      <xsl:apply-templates select="$given[@key = 'fields']/map" mode="index-of-field"/>
      <xsl:apply-templates select="$given[@key = 'indexes']/*" mode="index"/>
      <xsl:if test="$given[@key = 'inheritanceType' or @key = 'discriminatorField' or @key = 'discriminatorMap']">
        <xsl:call-template name="inheritance"><xsl:with-param name="given" select="$given"/></xsl:call-template>
      </xsl:if>
      <xsl:apply-templates select="$given[@key = 'lifecycleCallbacks']" mode="callbacks"/>
      <xsl:apply-templates select="$given[@key = 'gedmo']/*" mode="gedmo-class"/>

      <xsl:apply-templates select="$given[@key = 'repositoryClass'][not($has-repository)]" mode="ignored"/>
      <xsl:apply-templates mode="misread"
          select="$type[not($has-repository or . = 'embeddedDocument' or . = 'queryResultDocument')]">
        <xsl:with-param name="effect" select="'Doctrine takes the class for a document without a repository'"/>
        <xsl:with-param name="hint" select="'Use document, embeddedDocument, mappedSuperclass or queryResultDocument.'"/>
      </xsl:apply-templates>
      <xsl:call-template name="rest">
        <xsl:with-param name="keys" select="concat(' type db collection repositoryClass writeConcern readOnly inheritanceType',
            ' discriminatorField defaultDiscriminatorValue changeTrackingPolicy requireIndexes slaveOkay ')"/>
        <xsl:with-param name="blocks" select="concat($reading-order, 'collection indexes shardKey readPreference',
            ' discriminatorField discriminatorMap lifecycleCallbacks alsoLoadMethods gedmo ')"/>
        <xsl:with-param name="own" select="$type[. = 'queryResultDocument'] | $given[@key = 'repositoryClass'][$has-repository]
            | $collection/value[@key = 'capped' or @key = 'size' or @key = 'max'][not(@type = 'null')]
            | $given[contains(concat(' writeConcern defaultDiscriminatorValue changeTrackingPolicy requireIndexes slaveOkay',
                ' shardKey readPreference alsoLoadMethods '), concat(' ', @key, ' '))]"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <xsl:template name="inheritance">
    <xsl:param name="given"/>
    <inheritance _at="{@_at}">
      <xsl:for-each select="$given[@key = 'inheritanceType']">
        <xsl:attribute name="type"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:attribute>
      </xsl:for-each>
      <xsl:for-each select="$given[@key = 'discriminatorField']">
        <discriminator _at="{@_at}">
          <xsl:attribute name="column"><xsl:call-template name="discriminator-name"/></xsl:attribute>
          <xsl:apply-templates select="self::*[*]" mode="idle"/>
        </discriminator>
      </xsl:for-each>
      <xsl:for-each select="$given[@key = 'discriminatorMap']/value">
        <subclass _at="{@_at}">
          <xsl:attribute name="value"><xsl:call-template name="array-key"/></xsl:attribute>
          <xsl:attribute name="class"><xsl:call-template name="full-class-name"/></xsl:attribute>
        </subclass>
      </xsl:for-each>
    </inheritance>
  </xsl:template>
</xsl:stylesheet>
