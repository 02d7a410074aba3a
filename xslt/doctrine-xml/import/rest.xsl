<?xml version="1.0" encoding="UTF-8"?>
<!-- What is left of an element once its template has read it: extensions to carry along, and reports on all else. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:import href="../../doctrine/read-listed-setting.xsl"/>
  <xsl:include href="extensions.xsl"/>

  <!--
    Ends the template of an element that has a counterpart in the model. The lists name the attributes that the driver
    reads, the children of which it reads all or only the first, and Gedmo's elements that count here.
    $own are the nodes that become orm-attributes, beside those that config/doctrine.settings.xml lists for $owner.
  -->
  <xsl:template name="rest">
    <xsl:param name="attributes"/>
    <xsl:param name="many"/>
    <xsl:param name="once"/>
    <xsl:param name="behaviors"/>
    <xsl:param name="own" select="@_none"/>
    <xsl:param name="owner" select="''"/>
    <xsl:variable name="listed-names" select="ormshift:setting-names('doctrine', $owner, 'xml')"/>
    <xsl:variable name="listed" select="@*[$listed-names != ''][contains(concat(' ', $listed-names), concat(' ', name(), ' '))]"/>
    <xsl:variable name="read" select="concat($attributes, $listed-names)"/>
    <xsl:for-each select="@*[. = '' or not(contains($read, concat(' ', name(), ' ')) or name() = '_at')]">
      <xsl:call-template name="unread-attribute"><xsl:with-param name="read" select="$read"/></xsl:call-template>
    </xsl:for-each>
    <xsl:if test="* or $own or $listed">
      <xsl:variable name="foreign" select="_attribute | _element[not(@_namespace = $gedmo-namespace)]"/>
      <xsl:call-template name="unread-children">
        <xsl:with-param name="many" select="$many"/>
        <xsl:with-param name="once" select="$once"/>
      </xsl:call-template>
      <xsl:apply-templates select="_element[@_namespace = $gedmo-namespace]" mode="gedmo">
        <xsl:with-param name="behaviors" select="$behaviors"/>
      </xsl:apply-templates>
      <xsl:if test="$own or $listed or $foreign">
        <orm-attributes>
          <xsl:apply-templates select="$own | $listed" mode="own"><xsl:with-param name="owner" select="$owner"/></xsl:apply-templates>
          <xsl:if test="$foreign">
            <attribute name="xml-extensions" _at="{$foreign[1]/@_at}"><xsl:apply-templates select="$foreign" mode="carried"/></attribute>
          </xsl:if>
        </orm-attributes>
      </xsl:if>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@*" mode="own" priority="-1">
    <xsl:param name="owner"/>
    <xsl:call-template name="listed-setting">
      <xsl:with-param name="owner" select="$owner"/>
      <xsl:with-param name="format" select="'xml'"/>
      <xsl:with-param name="written" select="name()"/>
    </xsl:call-template>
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
</xsl:stylesheet>
