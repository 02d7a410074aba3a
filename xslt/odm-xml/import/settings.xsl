<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an attribute of a mapping element into a setting of the model, cast as the driver casts it. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="@*" mode="flag">
    <xsl:attribute name="{name()}"><xsl:value-of select=". = 'true'"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@class" mode="class">
    <xsl:attribute name="class"><xsl:call-template name="full-class-name"/></xsl:attribute>
  </xsl:template>

  <xsl:template match="@*" mode="own" name="own-setting">
    <xsl:param name="name" select="name()"/>
    <xsl:variable name="word" select="concat(' ', $name, ' ')"/>
    <attribute name="{$name}">
      <xsl:choose>
        <xsl:when test="contains($odm-flags, $word) or $name = 'nullable'">
          <xsl:attribute name="type">boolean</xsl:attribute>
          <xsl:value-of select=". = 'true'"/>
        </xsl:when>
        <xsl:when test="contains($odm-integers, $word)">
          <xsl:attribute name="type">integer</xsl:attribute>
          <xsl:call-template name="php-integer"><xsl:with-param name="text" select="."/></xsl:call-template>
        </xsl:when>
        <xsl:when test="contains($odm-classes, $word)">
          <xsl:attribute name="type">class</xsl:attribute>
          <xsl:call-template name="full-class-name"/>
        </xsl:when>
        <xsl:when test="$name = 'change-tracking-policy'"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:when>
        <xsl:when test="$name = 'also-load'">
          <xsl:call-template name="explode">
            <xsl:with-param name="text" select="."/>
            <xsl:with-param name="as" select="'attribute'"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
      </xsl:choose>
    </attribute>
  </xsl:template>

  <xsl:template match="@writeConcern" mode="own">
    <attribute name="write-concern"><xsl:value-of select="."/></attribute>
    <xsl:apply-templates select="." mode="idle"/>
  </xsl:template>

  <xsl:template match="@capped-collection-size | @capped-collection-max" mode="own">
    <xsl:call-template name="own-setting">
      <xsl:with-param name="name" select="concat('capped', substring-after(name(), 'collection'))"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="@capped-collection" mode="own">
    <attribute name="capped" type="boolean"><xsl:value-of select=". != '' and . != '0'"/></attribute>
    <xsl:apply-templates select="." mode="always-true"/>
  </xsl:template>

  <!-- For a flag that the driver only tests for, or casts as a string. -->
  <xsl:template match="@*" mode="always-true">
    <xsl:if test=". = 'false'">
      <xsl:apply-templates select="." mode="misread">
        <xsl:with-param name="effect" select="'Doctrine takes that for true'"/>
        <xsl:with-param name="hint" select="'Remove the attribute.'"/>
      </xsl:apply-templates>
    </xsl:if>
  </xsl:template>

  <!-- The content of a value that the driver converts: flags, null and numbers get their types. -->
  <xsl:template match="@*" mode="converted">
    <xsl:variable name="text" select="normalize-space(.)"/>
    <xsl:choose>
      <xsl:when test="$text = 'null' and not($is-odm-1)"><xsl:attribute name="type">null</xsl:attribute></xsl:when>
      <xsl:when test="$text = 'true' or $text = 'false'">
        <xsl:attribute name="type">boolean</xsl:attribute>
        <xsl:value-of select="$text"/>
      </xsl:when>
      <xsl:when test="string(number($text)) != 'NaN'">
        <xsl:attribute name="type">
          <xsl:if test="translate($text, '-0123456789', '') = ''">integer</xsl:if>
          <xsl:if test="translate($text, '-0123456789', '') != ''">float</xsl:if>
        </xsl:attribute>
        <xsl:value-of select="$text"/>
      </xsl:when>
      <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A field passes all its attributes on, so these take effect although no XSD has them. -->
  <xsl:template name="unread-attribute">
    <xsl:param name="read"/>
    <xsl:variable name="is-passed-on" select="parent::field or parent::id"/>
    <xsl:choose>
      <xsl:when test=". != '' and $is-passed-on and contains(' reference embedded notSaved enumType alsoLoadFields ', concat(' ', name(), ' '))">
        <xsl:apply-templates select="." mode="unmodelled"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="unread">
          <xsl:with-param name="ignored" select="concat($ignored-attributes, $read)"/>
          <xsl:with-param name="read" select="$read"/>
          <xsl:with-param name="is-exact" select="$is-passed-on"/>
          <xsl:with-param name="is-empty" select=". = ''"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
