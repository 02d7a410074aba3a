<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns tables into a table class, a model and a mapper each. Names reach `code` only as checked identifiers. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="table.xsl"/>
  <xsl:import href="model.xsl"/>
  <xsl:import href="mapper.xsl"/>

  <xsl:variable name="prefix" select="/model/@class-prefix"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/entity">
        <document folder="{../@path}" file="DbTable/{@name}.php"><php _style="long"><xsl:call-template name="table"/></php></document>
        <document folder="{../@path}" file="{@name}.php"><php _style="long"><xsl:call-template name="model"/></php></document>
        <document folder="{../@path}" file="{@name}Mapper.php"><php _style="long"><xsl:call-template name="mapper"/></php></document>
      </xsl:for-each>
    </documents>
  </xsl:template>
</xsl:stylesheet>
