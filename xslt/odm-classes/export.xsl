<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into classes with MongoDB ODM's annotations or attributes, as /model/@notation says (see
     docs/internals/syntaxes.md). -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="../odm/vocabulary.xsl"/>
  <xsl:import href="../php/export-arguments.xsl"/>
  <xsl:import href="../php/export-gedmo.xsl"/>
  <xsl:import href="export/members.xsl"/>
  <xsl:import href="export/indexes.xsl"/>
  <xsl:import href="export/property-types.xsl"/>
  <xsl:include href="export/settings.xsl"/>
  <xsl:include href="export/newer-settings.xsl"/>

  <xsl:variable name="notation" select="string(/model/@notation)"/>
  <xsl:variable name="in-annotations" select="/model/@notation = 'annotation'"/>
  <xsl:variable name="is-odm-1" select="/model/@odm = '1' and /model/@notation = 'annotation'"/>

  <xsl:template match="/model">
    <classes><xsl:apply-templates select="module/entity"/></classes>
  </xsl:template>

  <!-- Arguments that a constructor lacks are dropped later. The discriminator's values must follow its map. -->
  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:variable name="type" select="string($own[@name = 'document-type'])"/>
    <xsl:variable name="root">
      <xsl:choose>
        <xsl:when test="@kind = 'embeddable'">EmbeddedDocument</xsl:when>
        <xsl:when test="@kind">MappedSuperclass</xsl:when>
        <xsl:when test="$type = 'query-result'">QueryResultDocument</xsl:when>
        <xsl:when test="$type = 'view' and not($is-odm-1)">View</xsl:when>
        <xsl:when test="$type = 'gridfs-file' and not($is-odm-1)">File</xsl:when>
        <xsl:otherwise>Document</xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <class name="{@name}">
      <xsl:element name="{$root}">
        <xsl:call-template name="arguments"><xsl:with-param name="table" select="' schema:db read-only:readOnly '"/></xsl:call-template>
        <xsl:call-template name="collection"><xsl:with-param name="root" select="$root"/></xsl:call-template>
        <xsl:apply-templates mode="own" select="$own[contains(' repository-class root-class write-concern chunk-size-bytes ', concat(' ', @name, ' '))
            or ($in-annotations and (@name = 'require-indexes' or @name = 'slave-okay'))]"/>
        <xsl:variable name="indexes" select="index[@_within = concat($notation, ' indexes')][not(index-field)]"/>
        <xsl:if test="$indexes"><indexes><xsl:apply-templates select="$indexes"/></indexes></xsl:if>
      </xsl:element>
      <xsl:apply-templates select="inheritance"/>
      <xsl:apply-templates select="$own" mode="mark"/>
      <xsl:call-template name="indexes">
        <xsl:with-param name="indexes" select="index[not(*[self::index-field or self::index-column][1][self::index-field])]
            [not(@_within = concat($notation, ' indexes'))]"/>
      </xsl:call-template>
      <xsl:if test="callback"><HasLifecycleCallbacks/></xsl:if>
      <xsl:apply-templates select="callback"/>
      <xsl:apply-templates select="field | embedded | association"/>
      <xsl:call-template name="indexes-of-unmapped"/>
      <xsl:call-template name="entity-behaviors"/>
    </class>
  </xsl:template>

  <xsl:template name="collection">
    <xsl:param name="root"/>
    <xsl:variable name="capping" select="orm-attributes/attribute[starts-with(@name, 'capped')]"/>
    <xsl:choose>
      <xsl:when test="$root = 'View'"><xsl:call-template name="arguments"><xsl:with-param name="table" select="' table:view '"/></xsl:call-template></xsl:when>
      <xsl:when test="$root = 'File'"><xsl:call-template name="arguments"><xsl:with-param name="table" select="' table:bucketName '"/></xsl:call-template></xsl:when>
      <xsl:when test="($capping or @_detailed) and (@table or constant[@for = 'table'])">
        <collection>
          <attribute name="name"><xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'table'"/></xsl:call-template></attribute>
          <xsl:for-each select="$capping">
            <attribute name="{ormshift:without-prefix(@name, 'capped-')}"><xsl:copy-of select="@type | @constant | text()"/></attribute>
          </xsl:for-each>
        </collection>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="arguments"><xsl:with-param name="table" select="' table:collection '"/></xsl:call-template></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="inheritance">
    <xsl:if test="@type or constant[@for = 'type']">
      <InheritanceType><xsl:call-template name="arguments"><xsl:with-param name="table" select="' type:value '"/></xsl:call-template></InheritanceType>
    </xsl:if>
    <xsl:for-each select="discriminator">
      <DiscriminatorField><xsl:call-template name="arguments"><xsl:with-param name="table" select="' column:value '"/></xsl:call-template></DiscriminatorField>
    </xsl:for-each>
    <xsl:if test="subclass">
      <DiscriminatorMap>
        <value>
          <xsl:for-each select="subclass">
            <attribute>
              <xsl:call-template name="entry-key"><xsl:with-param name="setting" select="'value'"/></xsl:call-template>
              <xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'class'"/></xsl:call-template>
            </attribute>
          </xsl:for-each>
        </value>
      </DiscriminatorMap>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@target | @class" mode="argument-text"><xsl:call-template name="written-class-name"/></xsl:template>

  <xsl:template match="callback">
    <xsl:if test="contains(' prePersist postPersist preUpdate postUpdate preRemove postRemove preLoad postLoad preFlush ', concat(' ', @event, ' '))
        and not(contains(@event, ' '))">
      <method name="{@method}"><xsl:copy-of select="@_at"/><xsl:element name="P{substring(@event, 2)}"/></method>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
