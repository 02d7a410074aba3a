<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports the parts of a model's XML that the driver reads, but that ORM 3's XSD refuses. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/php-values.xsl"/>
  <xsl:import href="../doctrine/warning.xsl"/>

  <xsl:variable name="word" select="concat($lower-case, $upper-case, '0123456789_.:')"/>
  <xsl:variable name="not-in-token"
      select="concat(' &#9;&#10;!&quot;#$%&amp;()*+,/;&lt;=>?@[\]^`{|}~', &quot;'&quot;)"/>

  <xsl:template match="/model">
    <reports>
      <xsl:apply-templates select="module/entity"/>
      <xsl:apply-templates mode="refused"
          select="(module/entity/descendant::behavior[@extension = 'Gedmo']
          | module/entity/descendant::orm-attributes[attribute/@name = 'xml-extensions'])[1]">
        <xsl:with-param name="what"
            select="'the elements of extensions such as Gedmo, here and wherever else they stand'"/>
      </xsl:apply-templates>
    </reports>
  </xsl:template>

  <xsl:template match="entity">
    <xsl:variable name="joins" select="(association | association-override)/descendant::*[contains(name(), 'join-')]"/>
    <xsl:variable name="tokens" select="@schema | $joins/@name | $joins/@schema | $joins/@references | index/@name
        | field/sequence/@name | inheritance/discriminator/@column | inheritance/subclass/@value
        | descendant::orm-attributes/attribute[@name = 'options']/descendant::attribute/@name"/>
    <xsl:variable name="classes" select="orm-attributes/attribute[@name = 'repository-class'] | embedded/@class | listener/@class
        | inheritance/subclass/@class | field/orm-attributes/attribute[@name = 'custom-generator']"/>
    <xsl:apply-templates select="$tokens[translate(., $not-in-token, '') != .]
        | $classes[translate(., concat($word, '\'), '') != '']
        | @table[translate(., concat($word, ';&lt;=>?@[\]^`'), '') != '']
        | */@column[translate(., concat($word, '-`'), '') != ''][not(parent::discriminator)]
        | $joins/@on-delete[not(. = 'CASCADE' or . = 'RESTRICT' or . = 'SET NULL' or . = '')]
        | inheritance/@type[. = 'NONE']
        | association/order-by/@direction[. != 'ASC' and . != 'DESC']
        | (callback | listener/callback)/@event
          [not(contains('prePersist postPersist preUpdate postUpdate preRemove postRemove postLoad preFlush', .))]"
        mode="value"/>
    <xsl:apply-templates select="field[@primary = 'true'][@enum-type or @precision != '0' or @scale != '0']"
        mode="refused">
      <xsl:with-param name="what" select="'enum-type, precision and scale on an id'"/>
    </xsl:apply-templates>
    <xsl:apply-templates mode="refused"
        select="field-override[@enum-type or orm-attributes/attribute[@name = 'updatable' or @name = 'generated' or @name = 'index']]">
      <xsl:with-param name="what" select="'enum-type, updatable, generated and index in an override'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="$joins[self::join-table][orm-attributes/attribute/@name = 'options']" mode="refused">
      <xsl:with-param name="what" select="'options on a join table'"/>
    </xsl:apply-templates>
    <xsl:apply-templates select="association[@kind = 'one-to-many'][not(@mapped-by != '')]" mode="refused">
      <xsl:with-param name="what" select="'a one-to-many without mapped-by'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="* | @*" mode="value">
    <xsl:apply-templates select=".." mode="refused">
      <xsl:with-param name="what" select="concat('the value &quot;', ., '&quot;')"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="refused">
    <xsl:param name="what"/>
    <xsl:call-template name="warning">
      <xsl:with-param name="code" select="'INVALID_UNDER_XSD'"/>
      <xsl:with-param name="text" select="concat('the XSD of ORM 3 refuses ', $what)"/>
      <xsl:with-param name="hint"
          select="'The driver reads it once XSD validation is off (validate_xml_mapping in Symfony).'"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
