<?xml version="1.0" encoding="UTF-8"?>
<!-- What no format of Doctrine ORM can hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="common-limits.xsl"/>
  <xsl:import href="release-limits.xsl"/>

  <xsl:template match="entity/orm-attributes/attribute[not(contains(' named-queries named-native-queries sql-result-set-mappings options ', concat(' ', @name, ' ')))]
        [ormshift:setting('doctrine', name(../..), @name, 'name') = '']
      | *[self::field or self::field-override or contains(name(), 'join-') or self::discriminator]/orm-attributes/attribute[not(@name = 'options')]
        [ormshift:setting('doctrine', name(../..), @name, 'name') = '']
      | association/orm-attributes/attribute[ormshift:setting('doctrine', 'association', @name, 'name') = '']
      | index/orm-attributes/attribute[not(contains(' options flags ', concat(' ', @name, ' ')))]
      | *[contains(concat(' association-override embedded inheritance subclass sequence cache',
        ' order-by callback listener index-column index-field '), concat(' ', name(), ' '))]/orm-attributes/attribute">
    <limit hint="Check its spelling. If your own code needs it, move it there and accept the loss.">
      Doctrine has no such setting.
    </limit>
  </xsl:template>

  <xsl:template priority="1" match="orm-attributes/attribute[number(ormshift:setting('doctrine', '*', @name, 'since')) >= 3]">
    <xsl:call-template name="limit-of-newer-setting"/>
  </xsl:template>

  <xsl:template priority="1" match="orm-attributes/attribute[@name = 'redeclared']">
    <xsl:if test="/model/@format != 'doctrine-attributes' and /model/@format != 'doctrine-annotations'">
      <limit hint="Remove the second declaration, or map the difference as an override.">
        Only a class can declare the property of a mapped superclass again.
      </limit>
    </xsl:if>
  </xsl:template>

  <xsl:template match="association[contains(@kind, 'to-one')]/@index-by | association[contains(@kind, 'to-one')]/order-by
      | association[@kind = 'many-to-one']/@orphan-removal
      | association[contains(@kind, 'to-many')]/join-column
      | association[contains(@kind, 'to-many')]/@primary
      | association[@kind != 'many-to-many']/join-table">
    <limit hint="Remove it. It has no effect there.">
      Doctrine does not read it on this kind of association.
    </limit>
  </xsl:template>

  <xsl:template match="association[@mapped-by]/join-column | association[@mapped-by]/join-table
      | association[@mapped-by]/@inversed-by | association[@kind = 'many-to-one']/@mapped-by">
    <limit hint="Move it to the other side, or remove it.">
      Only the owning side of an association has join columns, a join table and inversedBy, and a many-to-one always owns.
    </limit>
  </xsl:template>

  <xsl:template match="field-override/@primary | field-override/@version | field-override/@generator
      | field-override/sequence | association-override/@cascade | association-override/@index-by
      | association-override/@orphan-removal | association-override/order-by
      | association-override/cache | association-override[join-table]/join-column">
    <limit hint="Set it in the class that maps the member.">
      An override cannot change it.
    </limit>
  </xsl:template>

  <xsl:template priority="1" match="entity[@kind]/@read-only
      | entity[@kind = 'embeddable']/orm-attributes/attribute[@name = 'repository-class']">
    <limit hint="Remove it. It has no effect there.">
      Doctrine does not read it on this kind of class.
    </limit>
  </xsl:template>

  <xsl:template priority="1" match="index[@unique = 'true']/orm-attributes/attribute[@name = 'flags']">
    <limit hint="Remove it. It has no effect there.">
      A unique constraint has no flags.
    </limit>
  </xsl:template>

  <xsl:template priority="1" match="index[@name = preceding-sibling::index/@name or @name = following-sibling::index/@name]">
    <limit hint="Give each index a name of its own.">
      Doctrine keeps one index of each name.
    </limit>
  </xsl:template>

  <xsl:template match="*[@default-type = 'array']/@default | @default-type[. = 'array']">
    <limit hint="Write the default as the database stores it, such as &quot;[]&quot;.">
      An array is no default for a column.
    </limit>
  </xsl:template>

  <xsl:template priority="3" match="constant[starts-with(@name, 'new ')] | attribute[starts-with(@constant, 'new ')]">
    <limit hint="Require doctrine/orm ^3.6 and convert to attributes or XML, or put the SQL into columnDefinition.">
      An object as an option is written in attributes and XML only, and XML needs ORM 3.6 for it.
    </limit>
  </xsl:template>

  <xsl:template match="inheritance[not(@type)]">
    <limit hint="Add the type SINGLE_TABLE or JOINED.">
      Doctrine reads a discriminator only beside an inheritance type.
    </limit>
  </xsl:template>
</xsl:stylesheet>
