<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns fields, embedded documents and references into their elements. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:include href="discriminators.xsl"/>

  <!-- The attribute for a property's name: as the file has it, or else as the version knows it. -->
  <xsl:template name="naming">
    <xsl:variable name="given" select="(. | ../*)/@_naming[. != 'none']"/>
    <xsl:choose>
      <xsl:when test="@_naming != 'none'"><xsl:value-of select="@_naming"/></xsl:when>
      <xsl:when test="$given"><xsl:value-of select="$given"/></xsl:when>
      <xsl:when test="$is-odm-1">fieldName</xsl:when>
      <xsl:otherwise>field-name</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="field">
    <xsl:param name="in-bucket"/>
    <xsl:variable name="gridfs"><xsl:if test="$in-bucket"><xsl:call-template name="gridfs-name"/></xsl:if></xsl:variable>
    <xsl:choose>
      <xsl:when test="$gridfs != ''">
        <xsl:element name="{ormshift:case(string($gridfs), 'kebab')}"><xsl:call-template name="name-in-bucket"/></xsl:element>
      </xsl:when>
      <!-- Before 1.3 the identifier is a field, and Gedmo looks at nothing else. -->
      <xsl:when test="@primary = 'true' and (@_element = 'id' or not(@_element or $is-odm-1 or (behavior and not(ancestor::module/@_source-format))))">
        <id>
          <xsl:if test="not(@_naming = 'none' and @name = 'id')"><xsl:call-template name="property-name"/></xsl:if>
          <xsl:if test="@_element"><xsl:apply-templates select="@column" mode="stored-name"/></xsl:if>
          <xsl:call-template name="field-settings"><xsl:with-param name="option" select="'generator-option'"/></xsl:call-template>
        </id>
      </xsl:when>
      <xsl:otherwise>
        <field>
          <xsl:choose>
            <!-- Gedmo takes "name" for the property. -->
            <xsl:when test="not(@column) and (@_naming = 'none' or (behavior and not(@_naming)))"><xsl:copy-of select="@name"/></xsl:when>
            <xsl:otherwise><xsl:call-template name="property-name"/></xsl:otherwise>
          </xsl:choose>
          <xsl:apply-templates select="@column" mode="stored-name"/>
          <xsl:if test="@primary = 'true'"><xsl:attribute name="id">true</xsl:attribute></xsl:if>
          <xsl:call-template name="field-settings"><xsl:with-param name="option" select="'id-generator-option'"/></xsl:call-template>
        </field>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="property-name">
    <xsl:variable name="naming"><xsl:call-template name="naming"/></xsl:variable>
    <xsl:attribute name="{$naming}"><xsl:value-of select="@name"/></xsl:attribute>
  </xsl:template>

  <xsl:template name="name-in-bucket">
    <xsl:if test="not(@_naming = 'none') or @name != (@column | orm-attributes/attribute[@name = 'name'])">
      <xsl:attribute name="field-name"><xsl:value-of select="@name"/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*" mode="stored-name"><xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute></xsl:template>

  <xsl:template name="field-settings">
    <xsl:param name="option"/>
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:variable name="options" select="$own[@name = 'options']/attribute[not(* or @type = 'unknown')][../../../@primary = 'true']"/>
    <xsl:copy-of select="@type[not($is-odm-1 and ../@_type = 'implied')]"/>
    <xsl:variable name="needs-type"><xsl:call-template name="needs-type"/></xsl:variable>
    <!-- The driver needs a type to read the encryption of a field. -->
    <xsl:if test="$needs-type = 'true' or ($own[@name = 'encrypt'] and not(@type or @primary = 'true'))"><xsl:attribute name="type">string</xsl:attribute></xsl:if>
    <xsl:if test="@primary = 'true' and (@generator or $options)">
      <xsl:attribute name="strategy"><xsl:value-of select="ormshift:if(not(@generator), 'AUTO', @generator)"/></xsl:attribute>
    </xsl:if>
    <xsl:copy-of select="@nullable | @version[. = 'true'] | @enum-type"/>
    <xsl:apply-templates select="$own[contains(' strategy not-saved lock also-load file distance ', concat(' ', @name, ' '))]" mode="as-attribute"/>
    <xsl:call-template name="index-of-field"/>
    <xsl:if test="not(@primary = 'true')"><xsl:call-template name="encrypt"/></xsl:if>
    <xsl:for-each select="$options">
      <xsl:element name="{$option}">
        <xsl:copy-of select="@name"/>
        <xsl:attribute name="value">
          <xsl:call-template name="php-string">
            <xsl:with-param name="text" select="string(.)"/>
            <xsl:with-param name="type" select="@type"/>
            <xsl:with-param name="false" select="'0'"/>
          </xsl:call-template>
        </xsl:attribute>
      </xsl:element>
    </xsl:for-each>
    <!-- If the stored name differs from the property's, Gedmo would mistake it for the property's name. -->
    <xsl:apply-templates select="behavior[not(../@column != ../@name and ancestor::module/@_source-format)]" mode="extensions"/>
    <xsl:apply-templates select="orm-attributes" mode="extensions"/>
  </xsl:template>

  <xsl:template match="embedded">
    <xsl:param name="in-bucket"/>
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:choose>
      <xsl:when test="$own[@name = 'many'] = 'true'"><embed-many><xsl:call-template name="member-content"/></embed-many></xsl:when>
      <xsl:when test="$in-bucket and concat($own[@name = 'name'], @name[not($own[@name = 'name'])]) = 'metadata'">
        <metadata>
          <xsl:call-template name="name-in-bucket"/>
          <xsl:call-template name="member-settings"/>
        </metadata>
      </xsl:when>
      <xsl:otherwise><embed-one><xsl:call-template name="member-content"/></embed-one></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="association[contains(@kind, 'to-many')]">
    <reference-many><xsl:call-template name="member-content"/></reference-many>
  </xsl:template>

  <xsl:template match="association"><reference-one><xsl:call-template name="member-content"/></reference-one></xsl:template>

  <xsl:template name="member-content">
    <xsl:variable name="stored" select="orm-attributes/attribute[@name = 'name']"/>
    <xsl:if test="$stored"><xsl:call-template name="property-name"/></xsl:if>
    <xsl:attribute name="field"><xsl:value-of select="ormshift:if(not($stored), @name, $stored)"/></xsl:attribute>
    <xsl:call-template name="member-settings"/>
  </xsl:template>

  <xsl:template name="member-settings">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <xsl:apply-templates select="@class | @target" mode="class"><xsl:with-param name="as" select="'target-document'"/></xsl:apply-templates>
    <xsl:if test="self::association"><xsl:call-template name="store-as"/></xsl:if>
    <xsl:copy-of select="@mapped-by | @inversed-by | @orphan-removal"/>
    <xsl:apply-templates mode="as-attribute" select="$own[contains(
        ' collection-class strategy nullable store-empty-array not-saved also-load repository-method limit skip ', concat(' ', @name, ' '))]"/>
    <xsl:if test="self::embedded"><xsl:call-template name="encrypt"/></xsl:if>
    <xsl:if test="normalize-space(@cascade)">
      <xsl:variable name="list" select="concat(' ', normalize-space(@cascade), ' ')"/>
      <cascade>
        <xsl:if test="contains($list, ' all ')"><all/></xsl:if>
        <xsl:if test="contains($list, ' persist ')"><persist/></xsl:if>
        <xsl:if test="contains($list, ' merge ')"><merge/></xsl:if>
        <xsl:if test="contains($list, ' remove ')"><remove/></xsl:if>
        <xsl:if test="contains($list, ' refresh ')"><refresh/></xsl:if>
        <xsl:if test="contains($list, ' detach ')"><detach/></xsl:if>
      </cascade>
    </xsl:if>
    <xsl:apply-templates select="$own[starts-with(@name, 'discriminator-') or @name = 'default-discriminator-value']"/>
    <xsl:if test="order-by">
      <sort>
        <xsl:for-each select="order-by">
          <sort field="{@field}">
            <xsl:if test="@direction">
              <xsl:attribute name="order"><xsl:value-of select="translate(@direction, $upper-case, $lower-case)"/></xsl:attribute>
            </xsl:if>
          </sort>
        </xsl:for-each>
      </sort>
    </xsl:if>
    <xsl:for-each select="$own[@name = 'criteria'][attribute[not(*)]]">
      <criteria><xsl:for-each select="attribute[not(*)]"><criteria field="{@name}" value="{.}"/></xsl:for-each></criteria>
    </xsl:for-each>
    <xsl:for-each select="$own[@name = 'prime'][*]">
      <prime><xsl:for-each select="attribute"><field name="{.}"/></xsl:for-each></prime>
    </xsl:for-each>
    <xsl:apply-templates select="behavior | orm-attributes" mode="extensions"/>
  </xsl:template>

  <xsl:template name="store-as">
    <xsl:variable name="written"><xsl:call-template name="written-store-as"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="$written = 'id' and orm-attributes/attribute/@_simple"><xsl:attribute name="simple">true</xsl:attribute></xsl:when>
      <xsl:when test="$written != ''"><xsl:attribute name="store-as"><xsl:value-of select="$written"/></xsl:attribute></xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
