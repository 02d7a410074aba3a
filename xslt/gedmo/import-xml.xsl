<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Gedmo's XML elements into behaviors, as Gedmo's XML drivers read them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="unread.xsl"/>

  <xsl:template match="*" mode="gedmo">
    <xsl:param name="behaviors" select="''"/>
    <xsl:variable name="name" select="string(@_name)"/>
    <xsl:choose>
      <xsl:when test="not(contains($behaviors, concat(' ', $name, ' ')))
          or ($name != 'reference' and preceding-sibling::*[@_name = $name and @_namespace = $gedmo-namespace])
          or ($name = 'tree' and not(@type)) or ($name = 'tree-closure' and not(@class))">
        <xsl:apply-templates select="." mode="gedmo-unread"/>
      </xsl:when>
      <xsl:when test="$name = 'translation'"><xsl:call-template name="gedmo-translation"/></xsl:when>
      <xsl:when test="$name = 'reference'"><xsl:call-template name="gedmo-reference"/></xsl:when>
      <xsl:otherwise>
        <behavior name="{$name}" extension="Gedmo" _at="{@_at}">
          <xsl:apply-templates select="@*" mode="gedmo-setting"/>
          <xsl:if test="$name = 'tree-path' and not(@separator)"><attribute name="separator" _implied="xml"/></xsl:if>
          <xsl:if test="$name = 'slug' and *[@_name = 'handler']">
            <attribute name="handlers">
              <xsl:apply-templates select="*[@_name = 'handler']" mode="gedmo-handler"/>
            </attribute>
          </xsl:if>
          <xsl:apply-templates select="*[not($name = 'slug' and @_name = 'handler')]" mode="gedmo-unread"/>
        </behavior>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="@*" mode="gedmo-setting">
    <xsl:variable name="name">
      <xsl:call-template name="gedmo-model-name">
        <xsl:with-param name="names" select="$gedmo-xml-names"/>
        <xsl:with-param name="name" select="name()"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="word" select="concat(' ', $name, ' ')"/>
    <xsl:variable name="read"
        select="substring-before(substring-after($gedmo-settings, concat('|', ../@_name, ':')), '|')"/>
    <xsl:choose>
      <xsl:when test="starts-with(name(), '_')"/>
      <xsl:when test="not(contains($read, $word) or (../@_name = 'slug' and $name = 'uniqueOverTranslations'))">
        <xsl:apply-templates select="." mode="gedmo-unread"/>
      </xsl:when>
      <!-- This driver casts the text, where the others parse it. -->
      <xsl:when test="contains($gedmo-flags, $word) and ../@_name = 'uploadable'">
        <attribute name="{$name}" type="boolean"><xsl:value-of select=". != '' and . != '0'"/></attribute>
        <xsl:if test=". = 'false'">
          <xsl:apply-templates select="." mode="misread">
            <xsl:with-param name="effect" select="'Gedmo takes that for true'"/>
            <xsl:with-param name="hint" select="'Write 0, or remove the attribute.'"/>
          </xsl:apply-templates>
        </xsl:if>
      </xsl:when>
      <xsl:when test="contains($gedmo-flags, $word)">
        <attribute name="{$name}" type="boolean">
          <xsl:value-of select=". = '1' or translate(., $upper-case, $lower-case) = 'true'"/>
        </attribute>
      </xsl:when>
      <xsl:when test="$name = 'lockingTimeout'">
        <attribute name="{$name}" type="integer">
          <xsl:call-template name="php-integer"><xsl:with-param name="text" select="."/></xsl:call-template>
        </attribute>
      </xsl:when>
      <xsl:when test="$name = 'fields'">
        <attribute name="fields">
          <xsl:call-template name="explode">
            <xsl:with-param name="text" select="."/>
            <xsl:with-param name="as" select="'attribute'"/>
            <xsl:with-param name="trim" select="true()"/>
          </xsl:call-template>
        </attribute>
      </xsl:when>
      <xsl:when test="$name = 'class' or $name = 'logEntryClass'">
        <attribute name="{$name}"><xsl:call-template name="full-class-name"/></attribute>
      </xsl:when>
      <xsl:otherwise><attribute name="{$name}"><xsl:value-of select="."/></attribute></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="gedmo-handler">
    <attribute name="{ormshift:without-prefix(@class, '\')}" _at="{@_at}">
      <xsl:if test="not(*[@_name = 'handler-option'])"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
      <xsl:for-each select="*[@_name = 'handler-option']">
        <attribute name="{@name}"><xsl:value-of select="@value"/></attribute>
      </xsl:for-each>
    </attribute>
    <xsl:apply-templates select="*[not(@_name = 'handler-option')]" mode="gedmo-unread"/>
  </xsl:template>

  <xsl:template name="gedmo-translation">
    <xsl:for-each select="@entity">
      <behavior name="translation-entity" extension="Gedmo" _at="{../@_at}">
        <attribute name="class"><xsl:call-template name="full-class-name"/></attribute>
      </behavior>
    </xsl:for-each>
    <xsl:for-each select="@locale | @language[not(../@locale)]">
      <behavior name="{name()}" extension="Gedmo" _at="{../@_at}">
        <attribute name="property"><xsl:value-of select="."/></attribute>
      </behavior>
    </xsl:for-each>
    <xsl:apply-templates mode="gedmo-unread" select="* | self::*[not(@entity or @locale or @language)]
        | @language[../@locale]
        | @*[not(contains(' entity locale language ', concat(' ', name(), ' ')) or starts-with(name(), '_'))]"/>
  </xsl:template>

  <xsl:template name="gedmo-reference">
    <behavior extension="Gedmo" _at="{@_at}">
      <xsl:call-template name="gedmo-reference-name">
        <xsl:with-param name="kind" select="string(@reference)"/>
      </xsl:call-template>
      <attribute name="property"><xsl:value-of select="@field"/></attribute>
      <xsl:apply-templates select="@*[name() != 'field' and name() != 'reference']" mode="gedmo-setting"/>
      <xsl:apply-templates select="*" mode="gedmo-unread"/>
    </behavior>
  </xsl:template>
</xsl:stylesheet>
