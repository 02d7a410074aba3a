<?xml version="1.0" encoding="UTF-8"?>
<!-- What no format of the MongoDB ODM can hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/common-limits.xsl"/>

  <xsl:template match="field/@length | field/@precision | field/@scale | field/@unsigned | field/@unique | @default
      | @default-type | @column-definition | @comment | @fetch | @index-by | @prefix | @use-prefix
      | association/@primary | discriminator/@*[name() != 'column']
      | constant[@for = 'length' or @for = 'default'] | sequence | join-column | join-table
      | field-override | association-override | listener | cache">
    <limit hint="Remove it. It belongs to a relational ORM.">
      The ODM has no such setting.
    </limit>
  </xsl:template>

  <xsl:template match="entity/orm-attributes/attribute[not(contains(concat(' document-type repository-class root-class write-concern change-tracking-policy capped',
        ' capped-size capped-max chunk-size-bytes discriminator-value',
        ' default-discriminator-value shard-key read-preference validation search-indexes',
        ' vector-search-indexes time-series encrypt also-load-methods require-indexes slave-okay '), concat(' ', @name, ' ')))]
      | field/orm-attributes/attribute[not(contains(' strategy not-saved also-load options lock file distance encrypt ', concat(' ', @name, ' ')))]
      | *[self::embedded or self::association]/orm-attributes/attribute[not(contains(concat(' strategy not-saved also-load options name nullable collection-class store-empty-array',
        ' discriminator-field discriminator-map default-discriminator-value many store-as',
        ' repository-method criteria limit skip prime encrypt '), concat(' ', @name, ' ')))]
      | index/orm-attributes/attribute[not(contains(' options ', concat(' ', @name, ' ')))]">
    <limit hint="Check its spelling. If your own code needs it, move it there and accept the loss.">
      The ODM has no such setting.
    </limit>
  </xsl:template>

  <xsl:template match="field[@primary][preceding-sibling::field/@primary or following-sibling::field/@primary]">
    <limit hint="Keep one id, and give the other fields a unique index.">
      A document has one identifier.
    </limit>
  </xsl:template>

  <xsl:template match="@cascade[. = '']">
    <limit hint="Use persist, remove, refresh, merge, detach or all.">
      The ODM has no such cascade.
    </limit>
  </xsl:template>

  <xsl:template match="field[not(@primary)]/@generator">
    <limit hint="Remove it. It has no effect there.">
      Only an id has a generator.
    </limit>
  </xsl:template>

  <xsl:template match="association[@kind = 'one']/orm-attributes/attribute[contains(' prime collection-class store-empty-array ', concat(' ', @name, ' '))]
      | embedded[not(orm-attributes/attribute[@name = 'many'])]/orm-attributes/attribute[@name = 'collection-class' or @name = 'store-empty-array']">
    <limit hint="Remove it. It has no effect there.">
      The ODM reads it only on a collection.
    </limit>
  </xsl:template>

  <xsl:template match="entity[not(@table)]/orm-attributes/attribute[starts-with(@name, 'capped')]">
    <limit hint="Name the collection.">
      Only a collection that is named can be capped.
    </limit>
  </xsl:template>
</xsl:stylesheet>
