<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes all options of an element into <options>, as text that PHP takes for the same value. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="options">
    <xsl:variable name="default" select="@default[not(../@default-type = 'null')]"/>
    <xsl:variable name="reads-objects"
        select="/model/@doctrine = '3' and contains(concat(' ', /model/@newer-settings, ' '), ' option-objects ')"/>
    <!-- An object is out of date once the default was changed to something else than the keyword that it stands for. -->
    <xsl:variable name="object" select="constant[@for = 'default'][starts-with(@name, 'new ')][$reads-objects or @_read-from]
        [not($default) or contains(translate(@name, $lower-case, $upper-case), concat('\', translate($default, '_', ''), '('))]"/>
    <xsl:variable name="others" select="orm-attributes/attribute[@name = 'options']/attribute
        [not(@type = 'null' or @type = 'unknown' or @type = 'array') or (starts-with(@constant, 'new ') and ($reads-objects or @_read-from))]"/>
    <xsl:if test="$default or $object or @unsigned or @comment or $others">
      <options>
        <xsl:if test="$object"><option name="default"><xsl:apply-templates select="$object/@name" mode="object"/></option></xsl:if>
        <xsl:if test="$default and not($object)">
          <option name="default">
            <!-- The text "false" would be true to PHP, and a string to the database. -->
            <xsl:call-template name="php-string">
              <xsl:with-param name="text" select="$default"/>
              <xsl:with-param name="type" select="@default-type"/>
              <xsl:with-param name="false" select="'0'"/>
            </xsl:call-template>
          </option>
        </xsl:if>
        <xsl:if test="@unsigned"><option name="unsigned"><xsl:value-of select="@unsigned"/></option></xsl:if>
        <xsl:if test="@comment"><option name="comment"><xsl:value-of select="@comment"/></option></xsl:if>
        <xsl:apply-templates select="$others" mode="option"/>
      </options>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*" mode="object">
    <object class="{substring-before(substring-after(., 'new '), '(')}"/>
  </xsl:template>

  <xsl:template match="attribute" mode="option">
    <option>
      <xsl:copy-of select="@name"/>
      <!-- The XSD wants a name, and PHP takes "0" for the index 0. -->
      <xsl:if test="not(@name or @_unnamed)">
        <xsl:attribute name="name">
          <xsl:value-of select="count(preceding-sibling::attribute[not(@name)])"/>
        </xsl:attribute>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="starts-with(@constant, 'new ')"><xsl:apply-templates select="@constant" mode="object"/></xsl:when>
        <xsl:when test="attribute"><xsl:apply-templates select="attribute" mode="option"/></xsl:when>
        <xsl:when test="@name = 'fixed' or @name = 'unsigned'"><xsl:call-template name="php-boolean"/></xsl:when>
        <xsl:otherwise>
          <xsl:call-template name="php-string">
            <xsl:with-param name="text" select="."/>
            <xsl:with-param name="type" select="@type"/>
            <xsl:with-param name="false" select="''"/>
          </xsl:call-template>
        </xsl:otherwise>
      </xsl:choose>
    </option>
  </xsl:template>
</xsl:stylesheet>
