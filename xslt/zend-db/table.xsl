<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an entity into its subclass of Zend_Db_Table_Abstract. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="dependents" match="entity" use="association/@target"/>

  <xsl:template name="table">
    <xsl:variable name="key" select="field[@primary = 'true']"/>
    <xsl:variable name="sequence" select="$key[1]/sequence/@name"/>
    <class name="{$prefix}DbTable_{@name}" extends="Zend_Db_Table_Abstract">
      <xsl:for-each select="@schema">
        <property name="_schema" visibility="protected"><default><xsl:apply-templates select="."/></default></property>
      </xsl:for-each>
      <property name="_name" visibility="protected"><default><xsl:apply-templates select="@table"/></default></property>
      <property name="_primary" visibility="protected"><default><array><xsl:apply-templates select="$key/@column"/></array></default></property>
      <property name="_sequence" visibility="protected">
        <default>
          <xsl:apply-templates select="$sequence"/>
          <xsl:if test="not($sequence)"><value type="boolean"><xsl:value-of select="boolean($key[1]/@generator)"/></value></xsl:if>
        </default>
      </property>
      <xsl:if test="key('dependents', @name)">
        <property name="_dependentTables" visibility="protected">
          <default>
            <array _style="block">
              <xsl:for-each select="key('dependents', @name)"><value><xsl:value-of select="concat($prefix, 'DbTable_', @name)"/></value></xsl:for-each>
            </array>
          </default>
        </property>
      </xsl:if>
      <xsl:if test="association">
        <property name="_referenceMap" visibility="protected">
          <default><array _style="block"><xsl:apply-templates select="association"/></array></default>
        </property>
      </xsl:if>
    </class>
  </xsl:template>

  <!-- Zend's own cascades are for a database without constraints, and must not be used beside them. -->
  <xsl:template match="association">
    <array key="{@name}" _style="block">
      <array key="columns"><xsl:apply-templates select="join-column/@name"/></array>
      <value key="refTableClass"><xsl:value-of select="concat($prefix, 'DbTable_', @target)"/></value>
      <array key="refColumns"><xsl:apply-templates select="join-column/@references"/></array>
      <xsl:if test="@enforced = 'false' and join-column/@on-delete = 'CASCADE'"><value key="onDelete">cascade</value></xsl:if>
      <xsl:if test="@enforced = 'false' and join-column/@on-update = 'CASCADE'"><value key="onUpdate">cascade</value></xsl:if>
    </array>
  </xsl:template>

  <xsl:template match="@*"><value><xsl:value-of select="."/></value></xsl:template>
</xsl:stylesheet>
