<?xml version="1.0" encoding="UTF-8"?>
<!-- What the XSD of ODM 2 forbids, which fit-odm-2.xsl leaves out of the files. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../odm/file-limits.xsl"/>

  <xsl:template name="limit-of-version">
    <xsl:if test="not(/model/@odm = '1')"><xsl:apply-templates select="." mode="odm-2"/></xsl:if>
  </xsl:template>

  <xsl:template mode="odm-2" match="* | @*"/>

  <xsl:template mode="odm-2" match="entity/behavior[@extension = 'Gedmo'] | callback[@event = 'preFlush'] | field[@primary]/@nullable
      | field[@primary]/@version | field[@primary]/@enum-type
      | field[@primary]/orm-attributes/attribute[contains(' lock not-saved also-load ', concat(' ', @name, ' '))]
      | association[@kind = 'one']/orm-attributes/attribute[contains(' strategy limit skip prime ', concat(' ', @name, ' '))]
      | embedded[not(orm-attributes/attribute[@name = 'many'])]/orm-attributes/attribute[@name = 'strategy']
      | inheritance[@type = 'NONE'] | orm-attributes/attribute[@name = 'xml-extensions']">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The XSD of ODM 2 forbids it, and the driver would reject the whole file.
    </limit>
  </xsl:template>

  <xsl:template mode="odm-2" match="orm-attributes/attribute[contains(' require-indexes slave-okay file distance ', concat(' ', @name, ' '))]
      | index/orm-attributes/attribute[@name = 'options']/attribute[@name = 'safe']">
    <limit hint="Remove it before you upgrade.">
      ODM 2 has removed it.
    </limit>
  </xsl:template>

  <xsl:template mode="odm-2" match="entity[orm-attributes/attribute[@name = 'document-type'] = 'view']/index
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'view']/@read-only
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'view']/orm-attributes/attribute[contains(concat(' search-indexes shard-key read-preference validation write-concern',
        ' change-tracking-policy '), concat(' ', @name, ' '))]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The XSD of ODM 2 forbids it, and the driver would reject the whole file.
    </limit>
  </xsl:template>

  <xsl:template mode="odm-2" match="entity[orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file']/field[not(@primary)][not(contains(' length chunkSize uploadDate filename ', concat(' ', concat(@column, @name[not(../@column)]), ' ')) and orm-attributes/attribute[@name = 'not-saved'])]
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file']/association
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file']/embedded[not((@name | orm-attributes/attribute[@name = 'name']) = 'metadata')]
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file']/embedded/orm-attributes/attribute[contains(' strategy nullable not-saved also-load ', concat(' ', @name, ' '))]
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file']/@read-only
      | entity[orm-attributes/attribute[@name = 'document-type'] = 'gridfs-file']/orm-attributes/attribute[contains(' also-load-methods search-indexes validation ', concat(' ', @name, ' '))]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The XSD of ODM 2 forbids it, and the driver would reject the whole file.
    </limit>
  </xsl:template>

  <xsl:template mode="odm-2" match="attribute[@name = 'partialFilterExpression']//attribute[starts-with(@name, '$')][not(contains(' $and $eq $exists $gt $gte $lt $lte $type ', concat(' ', @name, ' ')))]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The XSD of ODM 2 forbids it, and the driver would reject the whole file.
    </limit>
  </xsl:template>

  <xsl:template mode="odm-2" match="orm-attributes/attribute[contains(' criteria prime shard-key also-load-methods ', concat(' ', @name, ' '))]//attribute[(@name | self::*[not(*)])[. = '' or translate(., ' ,$/\*+@#!?()[]{}=|&amp;%&quot;', '') != .]]
      | index/orm-attributes/attribute[@name = 'options']/attribute[not(*)][. = '' or translate(., ' ,$/\*+@#!?()[]{}=|&amp;%&quot;', '') != .]
      | association[order-by/@field[translate(., ' ,$/\*+@#!?()[]{}=|&amp;%&quot;', '') != .]]/order-by
      | *[self::embedded or self::association]/orm-attributes/attribute[@name = 'also-load'][attribute[2]]
      | entity/@table[translate(., ' ,$/\*+@#!?()[]{}=|&amp;%&quot;', '') != .]
      | entity/@schema[translate(., ' ,$/\*+@#!?()[]{}=|&amp;%&quot;', '') != .]
      | field/@type[translate(., ' ,$/\*+@#!?()[]{}=|&amp;%&quot;', '') != .]">
    <limit hint="Attributes can hold it, so keep them or convert to them instead.">
      The XSD of ODM 2 allows only a plain word here, without spaces or signs.
    </limit>
  </xsl:template>
</xsl:stylesheet>
