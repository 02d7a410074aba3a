<?xml version="1.0" encoding="UTF-8"?>
<!-- What Laravel's migrations and models cannot hold, or what an export cannot write into them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../limits.xsl"/>

  <xsl:template match="entity/@kind | entity/@schema | entity/@extends | entity/@abstract | entity/@read-only
      | module/@namespace | module/@schema | module/behavior
      | field/@version | field/@enum-type | field/@column-definition | field/@php-type | field/sequence | field/behavior
      | association/@fetch | association/@cascade | association/@orphan-removal | association/@index-by
      | association/@primary | association/@php-type | association/behavior | join-table/@schema
      | join-column/@nullable | join-column/@unique | join-column/@column-definition
      | join-table/*/@on-delete | join-table/*/@on-update | inverse-join-column/@nullable
      | embedded | inheritance | callback | listener | cache | index-field | field-override | association-override
      | entity/behavior[not(contains(' timestamps soft-deletes uuids ulids ', concat(' ', @name, ' ')))]">
    <limit hint="Remove it from the model, or keep it in your own code and accept the loss.">
      Neither a migration nor a model can say it.
    </limit>
  </xsl:template>

  <xsl:template match="association/orm-attributes/attribute[@name = 'calls'] | attribute[@name = 'calls']/attribute">
    <limit hint="Add the calls to the relation's method by hand.">
      The model has only the names of these calls, and not their arguments.
    </limit>
  </xsl:template>

  <xsl:template match="association/@mapped-by">
    <limit hint="Give that association this name in the project file, or a method of its own.">
      No file says which relation is the other side, so that follows from the column.
    </limit>
  </xsl:template>

  <xsl:template match="entity/@comment">
    <limit hint="Remove it from the model, or set it with DB::statement().">
      A table can have a comment from Laravel 9.14 on.
    </limit>
  </xsl:template>

  <xsl:template match="field[@type = 'binary']/@length | field/orm-attributes/attribute[@name = 'fixed']
      | field[@type = 'float']/@type | field[@type = 'float' or @type = 'double']/@precision | field[@type = 'double']/@scale">
    <limit hint="Accept the loss, or declare the column with DB::statement().">
      Laravel 11 changed which sizes binary(), float() and double() take.
    </limit>
  </xsl:template>

  <xsl:template match="field[not(contains(' string char binary vector ', concat(' ', @type, ' ')))]/@length">
    <limit hint="Remove it from the model.">Laravel takes no length for this type.</limit>
  </xsl:template>

  <xsl:template match="field[not(contains(@type, 'nteger'))]/@generator">
    <limit hint="Remove it from the model.">Laravel numbers only an integer column.</limit>
  </xsl:template>

  <xsl:template match="entity/orm-attributes/attribute[@name = 'engine' or @name = 'charset' or @name = 'collation']">
    <limit hint="Change it in a migration of your own, with DB::statement().">
      Laravel sets it only when it creates a table.
    </limit>
  </xsl:template>
</xsl:stylesheet>
