<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the gedmo key of a class or member into behaviors, as Gedmo's YAML drivers read it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="unread.xsl"/>

  <xsl:template match="*" mode="gedmo">
    <xsl:param name="behaviors"/>
    <xsl:apply-templates select="*" mode="gedmo-member">
      <xsl:with-param name="behaviors" select="$behaviors"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- A behavior without settings is a value, under any key. One with settings is a key. A few may be either. -->
  <xsl:template match="*" mode="gedmo-member">
    <xsl:param name="behaviors"/>
    <xsl:variable name="bare" select="self::value and not(@type)"/>
    <xsl:variable name="name">
      <xsl:call-template name="gedmo-model-name">
        <xsl:with-param name="names" select="$gedmo-yaml-names"/>
        <xsl:with-param name="name" select="ormshift:if(boolean($bare), ., @key)"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="has-settings" select="contains($gedmo-settings, concat('|', $name, ':'))"/>
    <xsl:choose>
      <xsl:when test="not(contains($behaviors, concat(' ', $name, ' '))) or @type = 'null'
          or ($bare = $has-settings and $name != 'translatable' and $name != 'tree-path')
          or (starts-with($name, 'uploadable-') and (@key != '0' or (not(@key) and preceding-sibling::*)))">
        <xsl:apply-templates select="." mode="gedmo-unread"/>
      </xsl:when>
      <xsl:otherwise>
        <behavior name="{$name}" extension="Gedmo" _at="{@_at}">
          <xsl:if test="@key"><xsl:attribute name="_key"><xsl:value-of select="@key"/></xsl:attribute></xsl:if>
          <xsl:if test="not($bare)"><xsl:attribute name="_keyed">true</xsl:attribute></xsl:if>
          <xsl:apply-templates select="*" mode="gedmo-setting">
            <xsl:with-param name="behavior" select="string($name)"/>
          </xsl:apply-templates>
          <xsl:if test="$name = 'tree-path' and not(value[@key = 'separator'][not(@type = 'null')])">
            <attribute name="separator" _implied="yaml">|</attribute>
          </xsl:if>
        </behavior>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="gedmo-class">
    <xsl:variable name="given" select="value[not(@type = 'null')]"/>
    <xsl:choose>
      <xsl:when test="not(@type = 'null') and (@key = 'loggable' or @key = 'soft_deleteable' or @key = 'uploadable')">
        <xsl:call-template name="gedmo-behavior">
          <xsl:with-param name="name" select="translate(@key, '_', '-')"/>
          <xsl:with-param name="settings" select="*"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="@key = 'tree' and $given[@key = 'type']">
        <xsl:call-template name="gedmo-behavior">
          <xsl:with-param name="name" select="'tree'"/>
          <xsl:with-param name="settings" select="*[not(@key = $given/@key[. = 'closure'])]"/>
        </xsl:call-template>
        <xsl:apply-templates select="$given[@key = 'closure']" mode="gedmo-part"/>
      </xsl:when>
      <xsl:when test="@key = 'tree' and *">
        <xsl:apply-templates select="$given[@key = 'closure']" mode="gedmo-part"/>
        <xsl:apply-templates select="*[not(@key = $given/@key[. = 'closure'])]" mode="gedmo-unread"/>
      </xsl:when>
      <xsl:when test="@key = 'translation' and *">
        <xsl:variable name="parts"
            select="$given[@key = 'entity' or @key = 'locale' or (@key = 'language' and not($given/@key = 'locale'))]"/>
        <xsl:apply-templates select="$parts" mode="gedmo-part"/>
        <xsl:apply-templates select="*[not(@key = $parts/@key)]" mode="gedmo-unread"/>
      </xsl:when>
      <xsl:when test="@key = 'reference' and *"><xsl:apply-templates select="*" mode="gedmo-reference"/></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="." mode="gedmo-unread"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="gedmo-behavior">
    <xsl:param name="name"/>
    <xsl:param name="settings"/>
    <behavior name="{$name}" extension="Gedmo" _at="{@_at}">
      <xsl:apply-templates select="$settings" mode="gedmo-setting">
        <xsl:with-param name="behavior" select="$name"/>
      </xsl:apply-templates>
    </behavior>
  </xsl:template>

  <!-- A key that is a separate annotation or attribute in PHP, and so a behavior of its own in the model. -->
  <xsl:template match="value" mode="gedmo-part">
    <xsl:choose>
      <xsl:when test="@key = 'locale' or @key = 'language'">
        <behavior name="{@key}" extension="Gedmo" _at="{@_at}">
          <attribute name="property"><xsl:value-of select="."/></attribute>
        </behavior>
      </xsl:when>
      <xsl:otherwise>
        <behavior name="{../@key}-{@key}" extension="Gedmo" _at="{@_at}">
          <attribute name="class"><xsl:call-template name="full-class-name"/></attribute>
        </behavior>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="gedmo-reference">
    <behavior extension="Gedmo" _at="{@_at}">
      <xsl:call-template name="gedmo-reference-name">
        <xsl:with-param name="kind" select="string(value[@key = 'reference'])"/>
      </xsl:call-template>
      <attribute name="property"><xsl:value-of select="@key"/></attribute>
      <xsl:apply-templates select="*[not(@key = 'reference')]" mode="gedmo-setting">
        <xsl:with-param name="behavior" select="'reference'"/>
      </xsl:apply-templates>
    </behavior>
  </xsl:template>

  <xsl:template match="*" mode="gedmo-setting">
    <xsl:param name="behavior"/>
    <xsl:variable name="name">
      <xsl:call-template name="gedmo-model-name">
        <xsl:with-param name="names" select="$gedmo-yaml-names"/>
        <xsl:with-param name="name" select="string(@key)"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="word" select="concat(' ', $name, ' ')"/>
    <xsl:choose>
      <xsl:when test="@type = 'null' or not(self::value or *)"><xsl:apply-templates select="." mode="idle"/></xsl:when>
      <xsl:when test="$behavior = 'slug' and $name = 'handlers'">
        <attribute name="handlers"><xsl:apply-templates select="*" mode="gedmo-handler"/></attribute>
      </xsl:when>
      <xsl:when test="not(contains(substring-before(substring-after($gedmo-settings, concat('|', $behavior, ':')), '|'), $word))">
        <xsl:apply-templates select="." mode="gedmo-unread"/>
      </xsl:when>
      <xsl:when test="* or $name = 'value'"><xsl:apply-templates select="." mode="value"/></xsl:when>
      <xsl:when test="contains($gedmo-flags, $word)">
        <attribute name="{$name}" type="boolean"><xsl:call-template name="php-boolean"/></attribute>
      </xsl:when>
      <xsl:when test="$name = 'lockingTimeout'">
        <attribute name="{$name}" type="integer">
          <xsl:call-template name="php-integer"><xsl:with-param name="text" select="."/></xsl:call-template>
        </attribute>
      </xsl:when>
      <xsl:when test="$name = 'class' or $name = 'logEntryClass'">
        <attribute name="{$name}"><xsl:call-template name="full-class-name"/></attribute>
      </xsl:when>
      <xsl:otherwise><attribute name="{$name}"><xsl:value-of select="."/></attribute></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="gedmo-handler">
    <attribute name="{ormshift:without-prefix(@key, '\')}" _name="{@key}" _at="{@_at}">
      <xsl:if test="not(*)"><xsl:attribute name="type">array</xsl:attribute></xsl:if>
      <xsl:apply-templates select="*" mode="value"/>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
