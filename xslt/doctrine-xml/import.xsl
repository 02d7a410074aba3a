<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Doctrine XML mapping files into the abstract model. Reads what Doctrine's XmlDriver reads, and no more. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../doctrine/reports.xsl"/>
  <xsl:import href="../doctrine/unread.xsl"/>
  <xsl:import href="../doctrine/modules.xsl"/>
  <xsl:import href="../gedmo/vocabulary.xsl"/>
  <xsl:import href="../gedmo/import-xml.xsl"/>
  <xsl:import href="import/ignored-names.xsl"/>
  <xsl:import href="import/settings.xsl"/>
  <xsl:import href="import/rest.xsl"/>
  <xsl:import href="import/options.xsl"/>
  <xsl:import href="import/fields.xsl"/>
  <xsl:import href="import/associations.xsl"/>
  <xsl:import href="import/joins.xsl"/>
  <xsl:import href="import/indexes.xsl"/>
  <xsl:import href="import/inheritance.xsl"/>
  <xsl:import href="import/events.xsl"/>
  <xsl:import href="import/queries.xsl"/>

  <xsl:template match="document" mode="entities">
    <xsl:apply-templates select="*[not(self::doctrine-mapping)]" mode="refused">
      <xsl:with-param name="fault" select="'is the root, where &lt;doctrine-mapping> must be'"/>
    </xsl:apply-templates>
    <xsl:for-each select="doctrine-mapping">
      <!-- The driver reads one kind of class per file: entities, or else mapped superclasses, or else embeddables. -->
      <xsl:variable name="read"
          select="entity | mapped-superclass[not(../entity)] | embeddable[not(../entity or ../mapped-superclass)]"/>
      <xsl:apply-templates select="$read" mode="entity"/>
      <xsl:apply-templates select="(mapped-superclass | embeddable)[name() != name($read)]" mode="ignored">
        <xsl:with-param name="where" select="concat('in a file that holds &lt;', name($read), '>')"/>
        <xsl:with-param name="hint" select="'Move it to a file of its own.'"/>
      </xsl:apply-templates>
      <xsl:call-template name="rest-of-wrapper">
        <xsl:with-param name="many" select="' entity mapped-superclass embeddable '"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="entity">
    <entity>
      <xsl:call-template name="entity-identity"><xsl:with-param name="name" select="@name"/></xsl:call-template>
      <xsl:if test="not(self::entity)">
        <xsl:attribute name="kind"><xsl:value-of select="name()"/></xsl:attribute>
      </xsl:if>
      <xsl:copy-of select="@table | @schema"/>
      <xsl:apply-templates select="self::entity/@read-only" mode="flag"/>
      <xsl:apply-templates select="options[1]/option[@name = 'comment'][last()][not(option or object)]" mode="lifted"/>

      <!-- Doctrine builds the key from the id fields, then the one-to-ones, then the many-to-ones. -->
      <xsl:apply-templates select="id"/>
      <xsl:apply-templates select="field"/>
      <xsl:apply-templates select="embedded"/>
      <xsl:apply-templates select="one-to-one"/>
      <xsl:apply-templates select="*[self::many-to-one or self::one-to-many or self::many-to-many]"/>
      <xsl:apply-templates select="attribute-overrides[1] | association-overrides[1]"/>
      <xsl:apply-templates select="indexes[1]"/>
      <xsl:apply-templates select="unique-constraints[1]"/>
      <xsl:call-template name="inheritance"/>
      <xsl:apply-templates select="lifecycle-callbacks[1]"/>
      <xsl:apply-templates select="entity-listeners[1]"/>
      <xsl:apply-templates select="cache[1]"/>
      <xsl:apply-templates select="options[1]"/>

      <xsl:apply-templates select="@read-only[not(parent::entity)] | self::embeddable/@repository-class"
          mode="ignored"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes"
            select="' name table schema read-only repository-class inheritance-type change-tracking-policy '"/>
        <xsl:with-param name="many" select="' id field embedded one-to-one many-to-one one-to-many many-to-many '"/>
        <xsl:with-param name="once" select="concat(' cache options indexes unique-constraints discriminator-column',
            ' discriminator-map lifecycle-callbacks entity-listeners attribute-overrides association-overrides',
            ' named-queries named-native-queries sql-result-set-mappings ')"/>
        <xsl:with-param name="own" select="@repository-class[not(parent::embeddable)] | @change-tracking-policy
            | options[1][option[not(@name = 'comment') or option]]
            | named-queries[1][*] | named-native-queries[1][*] | sql-result-set-mappings[1][*]"/>
        <xsl:with-param name="behaviors" select="$gedmo-on-xml-entity"/>
        <xsl:with-param name="owner" select="'entity'"/>
      </xsl:call-template>
    </entity>
  </xsl:template>

  <xsl:template match="@repository-class" mode="own">
    <attribute name="repository-class"><xsl:call-template name="full-class-name"/></attribute>
  </xsl:template>

  <xsl:template match="@change-tracking-policy" mode="own">
    <attribute name="change-tracking-policy"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></attribute>
  </xsl:template>

  <xsl:template match="cache">
    <cache>
      <xsl:copy-of select="@region | @_at"/>
      <xsl:apply-templates select="@usage" mode="keyword"/>
      <xsl:call-template name="rest"><xsl:with-param name="attributes" select="' usage region '"/></xsl:call-template>
    </cache>
  </xsl:template>
</xsl:stylesheet>
