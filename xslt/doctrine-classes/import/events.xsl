<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns methods with event annotations or attributes into callbacks, and listener classes into listeners. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="events">
    <xsl:choose>
      <xsl:when test="HasLifecycleCallbacks">
        <xsl:apply-templates select="method"/>
        <xsl:apply-templates select="HasLifecycleCallbacks" mode="idle"/>
      </xsl:when>
      <!-- A subclass can still switch these callbacks on with HasLifecycleCallbacks. -->
      <xsl:when test="MappedSuperclass"><xsl:apply-templates select="method/*" mode="idle"/></xsl:when>
      <!-- The message names no class, so that a method that many classes share is reported once. -->
      <xsl:otherwise>
        <xsl:apply-templates select="method/*" mode="ignored">
          <xsl:with-param name="why" select="'in a class that has no HasLifecycleCallbacks'"/>
          <xsl:with-param name="hint" select="concat(@name, ' is one. Add that if the method is meant to run.')"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:apply-templates select="EntityListeners[not(value/*)]" mode="idle"/>
    <xsl:for-each select="EntityListeners/value/*">
      <xsl:variable name="class"><xsl:call-template name="class-name"/></xsl:variable>
      <listener>
        <xsl:call-template name="entry">
          <xsl:with-param name="setting" select="'class'"/>
          <xsl:with-param name="text" select="$class"/>
        </xsl:call-template>
        <xsl:apply-templates select="ancestor::class/listener[@class = $class]/method"/>
      </listener>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="method">
    <xsl:for-each select="*">
      <callback event="p{substring(name(), 2)}" method="{../@name}" _at="{@_at}"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="method[@visibility != 'public']">
    <xsl:apply-templates select="*" mode="ignored">
      <xsl:with-param name="why" select="'on a method that is not public'"/>
      <xsl:with-param name="hint" select="'Make the method public if it is meant to run.'"/>
    </xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
