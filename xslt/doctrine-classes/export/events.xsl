<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns callbacks into methods with annotations or attributes, and listeners into classes with such methods. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="events">
    <xsl:if test="callback"><HasLifecycleCallbacks/></xsl:if>
    <xsl:apply-templates select="callback"/>
    <xsl:if test="listener">
      <EntityListeners>
        <value>
          <xsl:for-each select="listener">
            <attribute><xsl:call-template name="entry-value"><xsl:with-param name="setting" select="'class'"/></xsl:call-template></attribute>
          </xsl:for-each>
        </value>
      </EntityListeners>
    </xsl:if>
    <xsl:for-each select="listener[@class]">
      <listener class="{@class}"><xsl:apply-templates select="callback"/></listener>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="callback">
    <xsl:if test="contains(' prePersist postPersist preUpdate postUpdate preRemove postRemove postLoad preFlush ', concat(' ', @event, ' '))
        and not(contains(@event, ' '))">
      <method name="{@method}">
        <xsl:copy-of select="@_at"/>
        <xsl:element name="P{substring(@event, 2)}"/>
      </method>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
