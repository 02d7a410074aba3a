<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the abstract model into calls on $metadata. Arrays are a `map` or a `list`, as in the YAML tree. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../doctrine/class-names.xsl"/>
  <xsl:import href="keywords.xsl"/>
  <xsl:import href="export/values.xsl"/>
  <xsl:import href="export/members.xsl"/>
  <xsl:import href="export/table.xsl"/>
  <xsl:import href="export/queries.xsl"/>

  <xsl:template match="/model">
    <documents>
      <xsl:for-each select="module/document">
        <document path="{@path}">
          <php>
            <doc>@var \Doctrine\ORM\Mapping\ClassMetadata $metadata</doc>
            <xsl:apply-templates select="entity"/>
          </php>
        </document>
      </xsl:for-each>
    </documents>
  </xsl:template>

  <!-- The table and the inheritance come first, since Doctrine looks at them while it maps a one-to-one. -->
  <xsl:template match="entity">
    <xsl:variable name="own" select="orm-attributes/attribute"/>
    <body entity="{@name}">
      <xsl:for-each select="@kind">
        <statement>
          <assign>
            <chain>
              <variable name="metadata"/>
              <xsl:if test=". = 'embeddable'"><property name="isEmbeddedClass"/></xsl:if>
              <xsl:if test=". != 'embeddable'"><property name="isMappedSuperclass"/></xsl:if>
            </chain>
            <value type="boolean">true</value>
          </assign>
        </statement>
      </xsl:for-each>
      <xsl:call-template name="table"/>
      <xsl:apply-templates select="$own[@name = 'repository-class']" mode="call">
        <xsl:with-param name="method" select="'setCustomRepositoryClass'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="@read-only[. = 'true']" mode="call">
        <xsl:with-param name="method" select="'markReadOnly'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$own[@name = 'change-tracking-policy']" mode="call">
        <xsl:with-param name="method" select="'setChangeTrackingPolicy'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="inheritance[@type != 'NONE']"/>
      <xsl:apply-templates select="cache" mode="call"><xsl:with-param name="method" select="'enableCache'"/></xsl:apply-templates>
      <xsl:apply-templates select="field | embedded | association"/>
      <xsl:apply-templates select="field-override | association-override"/>
      <xsl:apply-templates select="callback" mode="call">
        <xsl:with-param name="method" select="'addLifecycleCallback'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="listener"/>
      <xsl:apply-templates select="$own" mode="queries"/>
    </body>
  </xsl:template>

  <!-- A call on $metadata, whose arguments come from the mode "arguments". -->
  <xsl:template match="* | @*" mode="call" name="call">
    <xsl:param name="method"/>
    <statement>
      <chain>
        <variable name="metadata"/>
        <call name="{$method}">
          <xsl:apply-templates select="." mode="arguments"><xsl:with-param name="method" select="$method"/></xsl:apply-templates>
        </call>
      </chain>
    </statement>
  </xsl:template>

  <xsl:template match="@read-only" mode="arguments"/>

  <xsl:template match="attribute[@name = 'repository-class']" mode="arguments"><xsl:call-template name="class"/></xsl:template>

  <xsl:template match="attribute[@name = 'change-tracking-policy']" mode="arguments">
    <xsl:call-template name="constant"><xsl:with-param name="for" select="'changeTrackingPolicy'"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="cache" mode="arguments">
    <xsl:for-each select="parent::association"><value><xsl:value-of select="@name"/></value></xsl:for-each>
    <map><xsl:apply-templates select="@usage"/><xsl:apply-templates select="@region"/></map>
  </xsl:template>

  <xsl:template match="entity/callback" mode="arguments">
    <value><xsl:value-of select="@method"/></value>
    <value><xsl:value-of select="@event"/></value>
  </xsl:template>

  <xsl:template match="listener[callback]">
    <xsl:apply-templates select="callback" mode="call"><xsl:with-param name="method" select="'addEntityListener'"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="listener/callback" mode="arguments">
    <value><xsl:value-of select="@event"/></value>
    <xsl:for-each select="../@class"><xsl:call-template name="class"/></xsl:for-each>
    <value><xsl:value-of select="@method"/></value>
  </xsl:template>

  <xsl:template match="listener">
    <statement>
      <static-call class="Doctrine\ORM\Mapping\Builder\EntityListenerBuilder" name="bindEntityListener">
        <variable name="metadata"/>
        <xsl:for-each select="@class"><xsl:call-template name="class"/></xsl:for-each>
      </static-call>
    </statement>
  </xsl:template>
</xsl:stylesheet>
