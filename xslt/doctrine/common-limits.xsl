<?xml version="1.0" encoding="UTF-8"?>
<!-- What neither the ORM nor the ODM of Doctrine can hold, in any format. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../limits.xsl"/>

  <xsl:template match="module/@namespace | module/@schema | module/behavior | module/orm-attributes/attribute">
    <limit hint="Set it on each entity instead.">
      Doctrine has no settings for a whole module.
    </limit>
  </xsl:template>

  <xsl:template match="@on-update | association/@constraint | index-column/@length | index-field/@length">
    <limit hint="Keep it in a migration, and accept the loss.">
      Doctrine has no such setting.
    </limit>
  </xsl:template>

  <xsl:template match="@default-expression">
    <limit hint="Set the value in the constructor, or give the column a default such as CURRENT_TIMESTAMP.">
      A mapping has no expression as a default.
    </limit>
  </xsl:template>

  <xsl:template match="enum-value">
    <limit hint="Write a backed enum, and name it as the enum-type.">
      Doctrine takes the values of an enum from a PHP enum.
    </limit>
  </xsl:template>

  <xsl:template priority="1" match="behavior[not(@extension = 'Gedmo')]">
    <limit hint="Use one of Gedmo's behaviors, or write its logic as a lifecycle callback.">
      Of all behaviors, a mapping holds only Gedmo's.
    </limit>
  </xsl:template>

  <xsl:template priority="1" match="orm-attributes/attribute[@name = 'xml-extensions']">
    <xsl:if test="not(contains(/model/@format, '-xml'))">
      <limit hint="Carry it over by hand, in the notation of that library, and accept the loss.">
        It is XML of another library, and only an XML file can hold it.
      </limit>
    </xsl:if>
  </xsl:template>

  <xsl:template priority="1" match="orm-attributes/attribute[@name = 'yaml-extensions']">
    <xsl:if test="not(contains(/model/@format, '-yaml'))">
      <limit hint="Carry it over by hand, in the notation of that library, and accept the loss.">
        It is YAML of another library, and only a YAML file can hold it.
      </limit>
    </xsl:if>
  </xsl:template>

  <xsl:template match="subclass/@extends">
    <limit hint="Remove it, and let the class extend its parent.">
      Doctrine takes the parent from the class itself.
    </limit>
  </xsl:template>
</xsl:stylesheet>
