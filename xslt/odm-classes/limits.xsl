<?xml version="1.0" encoding="UTF-8"?>
<!-- What the annotations and attributes of the MongoDB ODM cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../odm/limits.xsl"/>
  <xsl:import href="../php/limits.xsl"/>

  <xsl:template match="entity/orm-attributes/attribute[contains(' root-class chunk-size-bytes validation search-indexes vector-search-indexes time-series ', concat(' ', @name, ' '))]
      | entity/orm-attributes/attribute[@name = 'document-type'][. != 'query-result'] | field/@enum-type
      | orm-attributes/attribute[@name = 'store-empty-array' or @name = 'encrypt']">
    <xsl:if test="/model/@format = 'odm-annotations' and /model/@odm = '1'">
      <limit hint="Upgrade the ODM first, or convert to attributes.">
        Only ODM 2 has it.
      </limit>
    </xsl:if>
  </xsl:template>

  <xsl:template match="entity/orm-attributes/attribute[@name = 'require-indexes' or @name = 'slave-okay']
      | field/orm-attributes/attribute[@name = 'file' or @name = 'distance']">
    <xsl:if test="/model/@format = 'odm-attributes'">
      <limit hint="Remove it before you upgrade.">
        Only ODM 1 has it, and only ODM 2 reads attributes.
      </limit>
    </xsl:if>
  </xsl:template>

  <xsl:template match="entity[@kind]/@read-only | entity[@kind]/orm-attributes/attribute[@name = 'write-concern']
      | entity[@kind]/orm-attributes/attribute[starts-with(@name, 'capped')]
      | entity[@kind = 'embeddable']/orm-attributes/attribute[@name = 'repository-class']
      | entity[@kind = 'embeddable']/@table | entity[@kind = 'embeddable']/@schema
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'view']/@read-only
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'view']/orm-attributes/attribute[@name = 'write-concern']
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'query-result']/orm-attributes/attribute[@name = 'repository-class' or @name = 'write-concern']
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'query-result']/@read-only">
    <limit hint="Set it on the documents that need it, or stay with a mapping file.">
      The mark of this kind of class has no argument for it.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'encrypt']/attribute[@name = 'min' or @name = 'max'][not(@type)]">
    <limit hint="Accept the loss, and add the bound by hand, as in min: new DateTimeImmutable('2020-01-01').">
      In a class this bound is an object, and ormshift writes only numbers there.
    </limit>
  </xsl:template>

  <xsl:template match="field[@primary]/@enum-type">
    <limit hint="Give the property the enum as its type.">
      The mark Id has no enumType.
    </limit>
  </xsl:template>

  <xsl:template match="callback[not(contains(concat(' prePersist postPersist preUpdate postUpdate preRemove postRemove preLoad postLoad',
        ' preFlush '), concat(' ', @event, ' ')))]">
    <limit hint="Register an event listener with Doctrine's event manager.">
      A method of a class cannot be marked for this event.
    </limit>
  </xsl:template>
</xsl:stylesheet>
