<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns a model's relations, whose names the script has completed, into associations. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="unread"><xsl:apply-templates select="." mode="unread"/></xsl:template>

  <xsl:template match="relation">
    <!-- `cake bake` writes every option, most of them empty. -->
    <xsl:variable name="set" select="*[@key][* or @constant or not(self::array or . = '' or (@type = 'boolean' and . = 'false'))]"/>
    <xsl:variable name="dependent" select="$set[@key = 'dependent'][../@type = 'hasOne' or ../@type = 'hasMany'][. != '0']"/>
    <xsl:variable name="others" select="$set[not(contains(' className foreignKey associationForeignKey joinTable dependent ',
        concat(' ', @key, ' ')) or (@key = 'unique' and . = 'true'))]
        | value[@key = 'foreignKey' or (@key = 'unique' and ../@joinTable)][@type = 'boolean'][. = 'false']"/>
    <association name="{@alias}" target="{@target}" _target="{@className}" _at="{@_at}">
      <xsl:attribute name="kind">
        <xsl:choose>
          <xsl:when test="@type = 'hasOne' or @other-type = 'hasOne'">one-to-one</xsl:when>
          <xsl:when test="@type = 'belongsTo'">many-to-one</xsl:when>
          <xsl:when test="@type = 'hasMany'">one-to-many</xsl:when>
          <xsl:otherwise>many-to-many</xsl:otherwise>
        </xsl:choose>
      </xsl:attribute>
      <xsl:copy-of select="@mapped-by | @inversed-by"/>
      <xsl:if test="$dependent"><xsl:attribute name="cascade">remove</xsl:attribute></xsl:if>
      <xsl:choose>
        <xsl:when test="@joinTable">
          <join-table name="{@joinTable}">
            <join-column name="{@foreignKey}"/>
            <inverse-join-column name="{@associationForeignKey}"/>
          </join-table>
        </xsl:when>
        <xsl:when test="@foreignKey"><join-column name="{@foreignKey}"/></xsl:when>
      </xsl:choose>
      <xsl:if test="$others"><orm-attributes><xsl:apply-templates select="$others" mode="value"/></orm-attributes></xsl:if>
    </association>
  </xsl:template>

  <xsl:template match="*" mode="value">
    <attribute>
      <xsl:if test="@key"><xsl:attribute name="name"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
      <xsl:copy-of select="@type | @constant | @_at"/>
      <xsl:if test="self::array[not(*)]"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
      <xsl:value-of select="self::value[not(@constant)]"/>
      <xsl:apply-templates select="self::array/*" mode="value"/>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
