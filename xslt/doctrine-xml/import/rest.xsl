<?xml version="1.0" encoding="UTF-8"?>
<!-- What is left of an element once its template has read it: extensions to carry along, and reports on all else. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!--
    Ends the template of an element that has a counterpart in the model. The lists name the attributes that the driver
    reads, the children of which it reads all or only the first, and Gedmo's elements that count here.
    $own are the nodes that become orm-attributes.
  -->
  <xsl:template name="rest">
    <xsl:param name="attributes"/>
    <xsl:param name="many"/>
    <xsl:param name="once"/>
    <xsl:param name="behaviors"/>
    <xsl:param name="own" select="@_none"/>
    <xsl:for-each select="@*[. = '' or not(contains($attributes, concat(' ', name(), ' ')) or name() = '_at')]">
      <xsl:call-template name="unread-attribute"><xsl:with-param name="read" select="$attributes"/></xsl:call-template>
    </xsl:for-each>
    <xsl:if test="* or $own">
      <xsl:variable name="foreign" select="_attribute | _element[not(@_namespace = $gedmo-namespace)]"/>
      <xsl:call-template name="unread-children">
        <xsl:with-param name="many" select="$many"/>
        <xsl:with-param name="once" select="$once"/>
      </xsl:call-template>
      <xsl:apply-templates select="_element[@_namespace = $gedmo-namespace]" mode="gedmo">
        <xsl:with-param name="behaviors" select="$behaviors"/>
      </xsl:apply-templates>
      <xsl:if test="$own or $foreign">
        <orm-attributes>
          <xsl:apply-templates select="$own" mode="own"/>
          <xsl:if test="$foreign">
            <attribute name="xml-extensions" _at="{$foreign[1]/@_at}"><xsl:apply-templates select="$foreign" mode="carried"/></attribute>
          </xsl:if>
        </orm-attributes>
      </xsl:if>
    </xsl:if>
  </xsl:template>

  <!-- The same for an element that leaves none in the model, and so has nowhere to carry an extension. -->
  <xsl:template name="rest-of-wrapper">
    <xsl:param name="attributes"/>
    <xsl:param name="many"/>
    <xsl:param name="once"/>
    <xsl:for-each select="@*[not(contains($attributes, concat(' ', name(), ' ')) or starts-with(name(), '_'))]">
      <xsl:call-template name="unread-attribute"><xsl:with-param name="read" select="$attributes"/></xsl:call-template>
    </xsl:for-each>
    <xsl:call-template name="unread-children">
      <xsl:with-param name="many" select="$many"/>
      <xsl:with-param name="once" select="$once"/>
    </xsl:call-template>
    <xsl:if test="$many and not(*[contains($many, concat(' ', name(), ' '))])">
      <xsl:apply-templates select="." mode="idle"/>
    </xsl:if>
    <xsl:apply-templates select="_element | _attribute" mode="stranded"/>
  </xsl:template>

  <xsl:template name="unread-attribute">
    <xsl:param name="read"/>
    <xsl:choose>
      <xsl:when test=". = 'false' and (name() = 'orphan-removal' or name() = 'unsigned')">
        <xsl:apply-templates select="." mode="idle"/>
      </xsl:when>
      <xsl:when test=". != '' and contains(' default unsigned comment fixed ', concat(' ', name(), ' '))">
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="hint" select="'It takes effect as an &lt;option> inside &lt;options>.'"/>
        </xsl:apply-templates>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="unread">
          <xsl:with-param name="ignored" select="concat($ignored-attributes, $read)"/>
          <xsl:with-param name="read" select="$read"/>
          <xsl:with-param name="is-empty" select=". = ''"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="unread-children">
    <xsl:param name="many"/>
    <xsl:param name="once"/>
    <xsl:for-each select="*[not(contains($many, concat(' ', name(), ' ')) or @_name)]">
      <xsl:choose>
        <xsl:when test="not(contains($once, concat(' ', name(), ' ')))">
          <xsl:apply-templates select="." mode="unread">
            <xsl:with-param name="ignored" select="$ignored-elements"/>
            <xsl:with-param name="read" select="concat($many, $once)"/>
          </xsl:apply-templates>
        </xsl:when>
        <xsl:when test="preceding-sibling::*[name() = name(current())]">
          <xsl:apply-templates select="." mode="ignored">
            <xsl:with-param name="where" select="'after the first one'"/>
            <xsl:with-param name="hint" select="'Join the two, or remove this one.'"/>
          </xsl:apply-templates>
        </xsl:when>
        <xsl:when test="not(* or @*[2])"><xsl:apply-templates select="." mode="idle"/></xsl:when>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="*" mode="stranded">
    <xsl:choose>
      <xsl:when test="@_namespace = 'http://www.w3.org/2001/XMLSchema-instance'">
        <xsl:apply-templates select="." mode="idle"/>
      </xsl:when>
      <xsl:when test="@_namespace = $gedmo-namespace"><xsl:apply-templates select="." mode="gedmo"/></xsl:when>
      <xsl:otherwise>
        <report severity="loss" code="LOST_SETTING" at="{@_at}" hint="It stays in this file. Write it into the result by hand, or remove it.">
          <xsl:value-of select="concat('The model has no place for an extension inside &lt;', name(..), '>.')"/>
        </report>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Inside an extension's element, one of Doctrine's own namespace has no _name. -->
  <xsl:template match="*" mode="carried">
    <attribute _at="{@_at}">
      <xsl:choose>
        <xsl:when test="self::_attribute">
          <attribute name="attribute"><xsl:value-of select="@_name"/></attribute>
        </xsl:when>
        <xsl:when test="self::_element"><attribute name="element"><xsl:value-of select="@_name"/></attribute></xsl:when>
        <xsl:otherwise>
          <attribute name="element"><xsl:value-of select="name()"/></attribute>
          <attribute name="namespace">http://doctrine-project.org/schemas/orm/doctrine-mapping</attribute>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="@_namespace"><attribute name="namespace"><xsl:value-of select="@_namespace"/></attribute></xsl:if>
      <xsl:if test="@_prefix"><attribute name="prefix"><xsl:value-of select="@_prefix"/></attribute></xsl:if>
      <xsl:if test="@*[not(starts-with(name(), '_'))]">
        <attribute name="attributes">
          <xsl:for-each select="@*[not(starts-with(name(), '_'))]">
            <attribute name="{name()}"><xsl:value-of select="."/></attribute>
          </xsl:for-each>
        </attribute>
      </xsl:if>
      <xsl:if test="*"><attribute name="content"><xsl:apply-templates select="*" mode="carried"/></attribute></xsl:if>
      <xsl:if test="text()"><attribute name="text"><xsl:value-of select="text()"/></attribute></xsl:if>
    </attribute>
  </xsl:template>
</xsl:stylesheet>
