<?xml version="1.0" encoding="UTF-8"?>
<!-- What no format of Doctrine ORM can hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="common-limits.xsl"/>

  <xsl:template match="entity/orm-attributes/attribute[not(contains(concat(' repository-class change-tracking-policy named-queries named-native-queries',
        ' sql-result-set-mappings options '), concat(' ', @name, ' ')))]
      | *[self::field or self::field-override]/orm-attributes/attribute[not(contains(' options insertable updatable generated custom-generator ', concat(' ', @name, ' ')))]
      | index/orm-attributes/attribute[not(contains(' options flags ', concat(' ', @name, ' ')))]
      | *[contains(name(), 'join-') or self::discriminator]/orm-attributes/attribute[not(contains(' options field-name ', concat(' ', @name, ' ')))]
      | *[contains(concat(' association association-override embedded inheritance subclass sequence cache',
        ' order-by callback listener index-column index-field '), concat(' ', name(), ' '))]/orm-attributes/attribute">
    <limit hint="Check its spelling. If your own code needs it, move it there and accept the loss.">
      Doctrine has no such setting.
    </limit>
  </xsl:template>

  <xsl:template priority="1" match="orm-attributes/attribute[@name = 'index' or @name = 'key-position']">
    <xsl:variable name="is-read" select="@name = 'index' and (../parent::field or ../parent::field-override)
        or @name = 'key-position' and ../../@primary = 'true'"/>
    <xsl:choose>
      <xsl:when test="not($is-read)">
        <limit hint="Remove it. It has no effect there.">Only a field has an index, and only a part of the key a position.</limit>
      </xsl:when>
      <xsl:when test="(/model/@format = 'doctrine-xml' or /model/@format = 'doctrine-attributes')
          and /model/@doctrine = '3' and contains(/model/@newer-settings, @name)"/>
      <xsl:when test="@name = 'index'">
        <limit hint="Declare an index on the entity instead, or require doctrine/orm ^3.5 and convert to attributes or XML.">
          An index on a column is written in attributes and XML only, and needs ORM 3.5.
        </limit>
      </xsl:when>
      <xsl:otherwise>
        <limit hint="Declare the key's members in its order instead, or require doctrine/orm ^3.7 and convert to attributes or XML.">
          A position in the key is written in attributes and XML only, and needs ORM 3.7.
        </limit>
      </xsl:otherwise>
    </xsl:choose>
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

  <xsl:template match="inheritance[not(@type)]">
    <limit hint="Add the type SINGLE_TABLE or JOINED.">
      Doctrine reads a discriminator only beside an inheritance type.
    </limit>
  </xsl:template>
</xsl:stylesheet>
