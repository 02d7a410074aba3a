<?xml version="1.0" encoding="UTF-8"?>
<!-- The abstract model to classes with MongoDB ODM's named marks (docs/php-tree.md), in the notation /model/@notation. -->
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

  <xsl:variable name="notation" select="string(/model/@notation)"/>
  <xsl:variable name="in-annotations" select="/model/@notation = 'annotation'"/>
  <xsl:variable name="is-odm-1" select="/model/@odm = '1' and /model/@notation = 'annotation'"/>

  <xsl:template match="/model">
    <classes><xsl:apply-templates select="module/entity"/></classes>
  </xsl:template>

  <!-- A mark keeps only the arguments that its signature has. The discriminator's values must follow its map. -->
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
            <attribute name="{substring(@name, 1 + 7 * (@name != 'capped'))}"><xsl:copy-of select="@type | @constant | text()"/></attribute>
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

  <!-- An orm-attribute as an argument. -->
  <xsl:template match="attribute" mode="own">
    <xsl:apply-templates select="." mode="argument">
      <xsl:with-param name="as" select="ormshift:case(string(@name), 'camel')"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- An orm-attribute as a mark. -->
  <xsl:template match="attribute" mode="mark"/>

  <xsl:template mode="mark"
      match="attribute[@name = 'change-tracking-policy' or @name = 'default-discriminator-value' or @name = 'discriminator-value']">
    <xsl:element name="{ormshift:case(string(@name), 'pascal')}">
      <xsl:apply-templates select="." mode="argument"><xsl:with-param name="as" select="'value'"/></xsl:apply-templates>
    </xsl:element>
  </xsl:template>

  <xsl:template match="attribute[@name = 'shard-key']" mode="mark">
    <ShardKey><xsl:apply-templates select="attribute[@name = 'keys' or @name = 'unique' or @name = 'numInitialChunks']" mode="argument"/></ShardKey>
  </xsl:template>

  <xsl:template match="attribute[@name = 'read-preference']" mode="mark">
    <ReadPreference>
      <xsl:apply-templates select="attribute[@name = 'mode']" mode="argument"><xsl:with-param name="as" select="'value'"/></xsl:apply-templates>
      <xsl:apply-templates select="attribute[@name = 'tags']" mode="argument"/>
    </ReadPreference>
  </xsl:template>

  <!-- In a docblock, the star at the start of each line would become part of the JSON. -->
  <xsl:template match="attribute[@name = 'validation']" mode="mark">
    <xsl:if test="not($is-odm-1)">
      <Validation>
        <xsl:for-each select="attribute[@name = 'validator']">
          <validator>
            <xsl:copy-of select="@type | @constant"/>
            <xsl:if test="$in-annotations and not(@constant)"><xsl:value-of select="translate(., '&#10;&#13;', '  ')"/></xsl:if>
            <xsl:if test="not($in-annotations) or @constant"><xsl:value-of select="."/></xsl:if>
          </validator>
        </xsl:for-each>
        <xsl:apply-templates select="attribute[@name = 'action' or @name = 'level']" mode="argument"/>
      </Validation>
    </xsl:if>
  </xsl:template>

  <xsl:template match="attribute[@name = 'search-indexes']" mode="mark">
    <xsl:for-each select="attribute[not($is-odm-1)]">
      <SearchIndex>
        <xsl:apply-templates mode="argument"
            select="attribute[contains(' name dynamic fields analyzer searchAnalyzer analyzers storedSource synonyms ', concat(' ', @name, ' '))]"/>
      </SearchIndex>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="attribute[@name = 'also-load-methods']" mode="mark">
    <xsl:for-each select="attribute">
      <method name="{@name}"><xsl:copy-of select="@_at"/><xsl:call-template name="also-load"/></method>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="also-load">
    <AlsoLoad>
      <xsl:apply-templates select="self::*[attribute[2] or not(attribute)] | attribute[not(../attribute[2])]" mode="argument">
        <xsl:with-param name="as" select="'value'"/>
      </xsl:apply-templates>
    </AlsoLoad>
  </xsl:template>
</xsl:stylesheet>
