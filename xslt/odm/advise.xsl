<?xml version="1.0" encoding="UTF-8"?>
<!-- Reports on a converted model: what ODM 2 no longer has, and what only looks as if it had an effect. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/warning.xsl"/>

  <xsl:template match="/model">
    <reports>
      <xsl:variable name="entities" select="module/entity"/>
      <xsl:variable name="own" select="($entities | $entities/field)/orm-attributes/attribute"/>
      <xsl:if test="@target-version = '2'">
        <xsl:for-each select="$entities/field[@type = 'increment' or @type = 'file']">
          <xsl:call-template name="warning">
            <xsl:with-param name="code" select="'ODM2_REJECTS'"/>
            <xsl:with-param name="text" select="concat('ODM 2 has no type ', @type)"/>
            <xsl:with-param name="hint">
              <xsl:if test="@type = 'file'">Map the class as a GridFS file.</xsl:if>
              <xsl:if test="@type != 'file'">Use the type int or float, with the strategy increment.</xsl:if>
            </xsl:with-param>
          </xsl:call-template>
        </xsl:for-each>
        <xsl:for-each select="$entities/association[orm-attributes/attribute/@name = 'repository-method']
            [order-by or orm-attributes/attribute[@name = 'limit' or @name = 'skip'] != '0']">
          <xsl:call-template name="warning">
            <xsl:with-param name="code" select="'ODM2_REJECTS'"/>
            <xsl:with-param name="text" select="'ODM 2 allows no sort, limit or skip beside a repository method'"/>
            <xsl:with-param name="hint" select="'Move them into the method.'"/>
          </xsl:call-template>
        </xsl:for-each>
        <xsl:for-each select="$own[@name = 'require-indexes' or @name = 'slave-okay' or @name = 'distance']">
          <xsl:call-template name="warning">
            <xsl:with-param name="code" select="'ODM2_REJECTS'"/>
            <xsl:with-param name="text" select="concat('ODM 2 has no setting ', @name)"/>
            <xsl:with-param name="hint" select="'Remove it.'"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:if>
      <xsl:if test="@in-classes">
        <xsl:for-each select="$entities[@kind][@table or @schema][not(inheritance/@type = 'SINGLE_COLLECTION')]">
          <xsl:call-template name="warning">
            <xsl:with-param name="code" select="'IGNORED_KEY'"/>
            <xsl:with-param name="text" select="'its collection and database are left out, as no document is stored by them'"/>
            <xsl:with-param name="hint" select="'Only a query on this very class used them.'"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:if>
    </reports>
  </xsl:template>
</xsl:stylesheet>
