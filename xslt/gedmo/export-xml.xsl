<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Gedmo behaviors into Gedmo's XML elements. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="behavior" mode="extensions">
    <xsl:variable name="reference"
        select="substring-before(substring-after($gedmo-references, concat(' ', @name, '=')), ' ')"/>
    <xsl:choose>
      <xsl:when test="not(@extension = 'Gedmo')
          or contains(' translation-entity locale language reference-integrity ', concat(' ', @name, ' '))"/>
      <xsl:when test="$reference != ''">
        <_element field="{attribute[@name = 'property']}" reference="{$reference}"
            _name="reference" _namespace="{$gedmo-namespace}" _prefix="gedmo">
          <xsl:call-template name="gedmo-settings">
            <xsl:with-param name="behavior" select="'reference'"/>
          </xsl:call-template>
        </_element>
      </xsl:when>
      <xsl:otherwise>
        <_element _name="{@name}" _namespace="{$gedmo-namespace}" _prefix="gedmo">
          <xsl:call-template name="gedmo-settings">
            <xsl:with-param name="behavior" select="string(@name)"/>
          </xsl:call-template>
          <xsl:apply-templates select="attribute[@name = 'handlers']/attribute" mode="gedmo-handler"/>
        </_element>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="gedmo-settings">
    <xsl:param name="behavior"/>
    <xsl:variable name="read"
        select="substring-before(substring-after($gedmo-settings, concat('|', $behavior, ':')), '|')"/>
    <xsl:variable name="required"
        select="substring-before(substring-after($gedmo-required, concat('|', $behavior, ':')), '|')"/>
    <xsl:variable name="given" select="attribute[not(@type = 'null' or @type = 'unknown')]"/>
    <xsl:if test="$required != '' and not($given[@name = substring-before($required, '=')])">
      <xsl:call-template name="gedmo-attribute">
        <xsl:with-param name="setting" select="substring-before($required, '=')"/>
        <xsl:with-param name="value" select="substring-after($required, '=')"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:for-each select="$given[contains($read, concat(' ', @name, ' ')) or @name = 'uniqueOverTranslations']
        [not(@_implied = 'xml' and . = '')]">
      <xsl:call-template name="gedmo-attribute">
        <xsl:with-param name="setting" select="string(@name)"/>
        <xsl:with-param name="value">
          <xsl:choose>
            <xsl:when test="attribute">
              <xsl:call-template name="implode">
                <xsl:with-param name="parts" select="attribute"/>
                <xsl:with-param name="glue" select="','"/>
              </xsl:call-template>
            </xsl:when>
            <!-- This driver takes the text "false" for true. -->
            <xsl:when test="$behavior = 'uploadable' and @type = 'boolean' and . = 'false'">0</xsl:when>
            <xsl:when test="@name = 'class' or @name = 'logEntryClass'">
              <xsl:call-template name="written-class-name"/>
            </xsl:when>
            <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
          </xsl:choose>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="gedmo-attribute">
    <xsl:param name="setting"/>
    <xsl:param name="value"/>
    <xsl:variable name="written">
      <xsl:call-template name="gedmo-file-name">
        <xsl:with-param name="names" select="$gedmo-xml-names"/>
        <xsl:with-param name="name" select="$setting"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:attribute name="{$written}"><xsl:value-of select="$value"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="attribute" mode="gedmo-handler">
    <_element class="{@name}" _name="handler" _namespace="{$gedmo-namespace}" _prefix="gedmo">
      <xsl:for-each select="attribute">
        <_element name="{@name}" _name="handler-option" _namespace="{$gedmo-namespace}" _prefix="gedmo">
          <xsl:attribute name="value">
            <xsl:call-template name="php-string">
              <xsl:with-param name="text" select="."/>
              <xsl:with-param name="type" select="@type"/>
              <xsl:with-param name="false" select="'0'"/>
            </xsl:call-template>
          </xsl:attribute>
        </_element>
      </xsl:for-each>
    </_element>
  </xsl:template>

  <!-- Three behaviors of an entity share one element. -->
  <xsl:template name="gedmo-translation">
    <xsl:variable name="parts"
        select="behavior[@extension = 'Gedmo'][@name = 'translation-entity' or @name = 'locale' or @name = 'language']"/>
    <xsl:if test="$parts">
      <_element _name="translation" _namespace="{$gedmo-namespace}" _prefix="gedmo">
        <xsl:for-each select="$parts/attribute[@name = 'class']">
          <xsl:attribute name="entity"><xsl:call-template name="written-class-name"/></xsl:attribute>
        </xsl:for-each>
        <xsl:for-each select="$parts/attribute[@name = 'property']">
          <xsl:attribute name="{../@name}"><xsl:value-of select="."/></xsl:attribute>
        </xsl:for-each>
      </_element>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
