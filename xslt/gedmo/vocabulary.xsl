<?xml version="1.0" encoding="UTF-8"?>
<!-- What Gedmo's XML and YAML drivers read, and where. Each list is words between spaces. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="gedmo-namespace" select="'http://gediminasm.org/schemas/orm/doctrine-extensions-mapping'"/>

  <xsl:variable name="gedmo-on-xml-entity"
      select="' loggable soft-deleteable translation tree tree-closure uploadable reference '"/>
  <xsl:variable name="gedmo-on-field" select="concat(' timestampable blameable ip-traceable slug translatable versioned',
      ' sortable-position sortable-group tree-left tree-right tree-root tree-level tree-path tree-path-source',
      ' tree-path-hash tree-lock-time uploadable-file-mime-type uploadable-file-name uploadable-file-path',
      ' uploadable-file-size ')"/>
  <xsl:variable name="gedmo-on-yaml-id" select="' tree-path-source '"/>
  <xsl:variable name="gedmo-on-override" select="' slug translatable versioned '"/>
  <!-- In XML, Loggable goes by the name on the override's field element. -->
  <xsl:variable name="gedmo-on-unnamed-override" select="' slug translatable '"/>
  <xsl:variable name="gedmo-on-embedded" select="' versioned '"/>
  <xsl:variable name="gedmo-on-one-to-one" select="' versioned '"/>
  <xsl:variable name="gedmo-on-many-to-one"
      select="' blameable ip-traceable versioned sortable-group tree-parent tree-root '"/>
  <xsl:variable name="gedmo-on-many-to-many" select="' sortable-group '"/>

  <!-- The settings of each behavior that both drivers read, as the model names them. -->
  <xsl:variable name="gedmo-settings" select="concat(
      '|timestampable: on field value |blameable: on field value |ip-traceable: on field value ',
      '|slug: fields updatable style unique unique_base separator prefix suffix dateFormat ',
      '|translatable: fallback |tree-path: separator appendId startsWithSeparator endsWithSeparator ',
      '|loggable: logEntryClass |soft-deleteable: fieldName timeAware hardDelete ',
      '|tree: type activateLocking lockingTimeout |tree-closure: class ',
      '|uploadable: allowOverwrite appendNumber path pathMethod callback filenameGenerator maxSize allowedTypes disallowedTypes ',
      '|reference: type class identifier mappedBy inversedBy |')"/>
  <xsl:variable name="gedmo-flags" select="concat(' updatable unique uniqueOverTranslations fallback appendId',
      ' startsWithSeparator endsWithSeparator timeAware hardDelete activateLocking allowOverwrite appendNumber ')"/>

  <!-- A setting that PHP's attribute may leave out, while the files must give it or have another default. -->
  <xsl:variable name="gedmo-required" select="concat('|timestampable:on=update|blameable:on=update|ip-traceable:on=update',
      '|soft-deleteable:fieldName=deletedAt|tree:type=nested|tree-path:separator=,|')"/>

  <xsl:variable name="gedmo-defaults" select="concat($gedmo-required,
      'slug:updatable=true|slug:style=default|slug:unique=true|slug:uniqueOverTranslations=false|slug:separator=-',
      '|slug:prefix=|slug:suffix=|slug:dateFormat=Y-m-d-H:i|soft-deleteable:timeAware=false|soft-deleteable:hardDelete=true',
      '|tree:activateLocking=false|tree:lockingTimeout=3|tree-level:base=0',
      '|tree-path:startsWithSeparator=false|tree-path:endsWithSeparator=true',
      '|uploadable:allowOverwrite=false|uploadable:appendNumber=false|uploadable:path=|uploadable:pathMethod=',
      '|uploadable:callback=|uploadable:filenameGenerator=NONE|uploadable:maxSize=0',
      '|uploadable:allowedTypes=|uploadable:disallowedTypes=|')"/>

  <!-- Pairs of the model's name and the file's, where they differ. -->
  <xsl:variable name="gedmo-xml-names" select="concat(' logEntryClass=log-entry-class fieldName=field-name',
      ' timeAware=time-aware hardDelete=hard-delete activateLocking=activate-locking lockingTimeout=locking-timeout',
      ' allowOverwrite=allow-overwrite appendNumber=append-number pathMethod=path-method maxSize=max-size',
      ' filenameGenerator=filename-generator allowedTypes=allowed-types disallowedTypes=disallowed-types',
      ' unique_base=unique-base appendId=append_id startsWithSeparator=starts_with_separator',
      ' endsWithSeparator=ends_with_separator ')"/>
  <xsl:variable name="gedmo-yaml-names" select="concat(' soft-deleteable=soft_deleteable fieldName=field_name',
      ' timeAware=time_aware hardDelete=hard_delete ip-traceable=ipTraceable',
      ' sortable-position=sortablePosition sortable-group=sortableGroup tree-left=treeLeft tree-right=treeRight',
      ' tree-root=treeRoot tree-level=treeLevel tree-parent=treeParent tree-path=treePath tree-path-source=treePathSource',
      ' tree-path-hash=treePathHash tree-lock-time=treeLockTime uploadable-file-mime-type=uploadableFileMimeType',
      ' uploadable-file-name=uploadableFileName uploadable-file-path=uploadableFilePath',
      ' uploadable-file-size=uploadableFileSize ')"/>
  <xsl:variable name="gedmo-references"
      select="' reference-one=referenceOne reference-many=referenceMany reference-many-embed=referenceManyEmbed '"/>

  <xsl:template name="gedmo-file-name">
    <xsl:param name="names"/>
    <xsl:param name="name"/>
    <xsl:value-of select="substring-before(substring-after(concat($names, $name, '=', $name, ' '), concat(' ', $name, '=')), ' ')"/>
  </xsl:template>

  <xsl:template name="gedmo-reference-name">
    <xsl:param name="kind"/>
    <xsl:attribute name="name">
      <xsl:call-template name="gedmo-model-name">
        <xsl:with-param name="names" select="$gedmo-references"/>
        <xsl:with-param name="name" select="$kind"/>
      </xsl:call-template>
    </xsl:attribute>
    <xsl:apply-templates select="self::*[not(contains($gedmo-references, concat('=', $kind, ' ')))]" mode="refused">
      <xsl:with-param name="fault" select="'needs a reference: referenceOne, referenceMany or referenceManyEmbed'"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- Empty for a name that only the model has, such as logEntryClass in XML. -->
  <xsl:template name="gedmo-model-name">
    <xsl:param name="names"/>
    <xsl:param name="name"/>
    <xsl:variable name="pair" select="substring-before(substring-after($names, ' '), ' ')"/>
    <xsl:choose>
      <xsl:when test="not(contains($names, concat('=', $name, ' ')))">
        <xsl:if test="not(contains($names, concat(' ', $name, '=')))"><xsl:value-of select="$name"/></xsl:if>
      </xsl:when>
      <xsl:when test="substring-after($pair, '=') = $name">
        <xsl:value-of select="substring-before($pair, '=')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="gedmo-model-name">
          <xsl:with-param name="names" select="substring-after($names, $pair)"/>
          <xsl:with-param name="name" select="$name"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
