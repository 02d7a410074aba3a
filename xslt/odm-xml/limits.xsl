<?xml version="1.0" encoding="UTF-8"?>
<!-- What the XML of the MongoDB ODM cannot hold. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="odm-2-limits.xsl"/>

  <xsl:template match="field[not(@primary)]/orm-attributes/attribute[@name = 'options']
      | field[@primary]/orm-attributes/attribute[@name = 'options']/attribute[@type or *]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      XML has options only for the generator of an id, and only as text.
    </limit>
  </xsl:template>

  <xsl:template match="entity/orm-attributes/attribute[@name = 'write-concern'][@type]
      | orm-attributes/attribute[@name = 'criteria']/attribute[@type or *]
      | attribute[@name = 'read-preference']//attribute[@type]
      | orm-attributes/attribute[@name = 'discriminator-value' or @name = 'default-discriminator-value']/@type">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The XML driver reads it as text.
    </limit>
  </xsl:template>

  <xsl:template match="index/orm-attributes/attribute[@name = 'options']/attribute[@name != 'partialFilterExpression'][* or @type = 'array']">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      In XML, the option of an index cannot be a list or a map.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'partialFilterExpression'][@type = 'array' or .//attribute[@type = 'array' or (not(@name) and ../@name != '$and')]
      or .//attribute[starts-with(@name, '$')][../@name != 'partialFilterExpression'][../attribute[2]]]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      In XML, a filter has one operator for each field, and no list.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'also-load-methods']/attribute[attribute[2]]">
    <limit hint="Give each field a method of its own, or convert to attributes.">
      In XML, a method also loads one field.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'search-indexes']/attribute/attribute[@name = 'analyzers']
      | attribute[@name = 'search-indexes']/attribute/attribute[@name = 'fields'][.//attribute[@name = 'fields' or @name = 'multi' or not(@name)]]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      XML has no custom analyzers, and not every form of a search field.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'validation'][not(attribute[@name = 'validator'] != '')]">
    <limit hint="Add a validator, or remove the validation.">
      The XML driver needs a validator beside the action and the level.
    </limit>
  </xsl:template>

  <xsl:template match="orm-attributes/attribute[contains(' encrypt time-series vector-search-indexes ', concat(' ', @name, ' '))][/model/@odm = '1']
      | *[self::association or @primary or (self::entity and not(@kind = 'embeddable'))]/orm-attributes/attribute[@name = 'encrypt']
      | entity[@kind or orm-attributes/attribute[@name = 'document-type']]/orm-attributes/attribute[@name = 'time-series' or @name = 'vector-search-indexes']">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The XML of this version of the ODM has no element for it here.
    </limit>
  </xsl:template>

  <xsl:template match="attribute[@name = 'vector-search-indexes']/attribute/attribute[@name = 'fields'][attribute/attribute
      [not(contains(' type path numDimensions similarity quantization hnswOptions ', concat(' ', @name, ' ')))
        or (@name = 'type' and . != 'vector' and . != 'filter')]]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      XML has only vector and filter fields, and only their documented options.
    </limit>
  </xsl:template>

  <!-- If the stored name differs from the property's, Gedmo would mistake it for the property's name. -->
  <xsl:template match="behavior[@extension = 'Gedmo']" mode="gedmo-place">
    <xsl:if test="/model/@odm = '1' and parent::field[not(@column or @primary)]">
      <xsl:value-of select="$gedmo-on-field"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
