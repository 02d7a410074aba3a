<?xml version="1.0" encoding="UTF-8"?>
<!-- What the annotations and attributes of Doctrine ORM cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/limits.xsl"/>
  <xsl:import href="../php/limits.xsl"/>

  <xsl:template match="entity/orm-attributes/attribute[contains(' named-queries named-native-queries sql-result-set-mappings ', concat(' ', @name, ' '))]">
    <xsl:if test="/model/@format = 'doctrine-attributes'">
      <limit hint="Move each query into a method of the repository.">
        Doctrine has no attribute for it.
      </limit>
    </xsl:if>
  </xsl:template>

  <xsl:template match="association-override/join-table/orm-attributes/attribute[contains(@name, 'foreign-key-name')]">
    <limit hint="Put the name on the first join column of that key instead.">
      In an override, Doctrine does not read the names of foreign keys from JoinTable.
    </limit>
  </xsl:template>

  <xsl:template match="callback[not(contains(' prePersist postPersist preUpdate postUpdate preRemove postRemove postLoad preFlush ', concat(' ', @event, ' ')))]">
    <limit hint="Register an event listener with Doctrine's event manager.">
      A method of a class cannot be marked for this event.
    </limit>
  </xsl:template>
</xsl:stylesheet>
