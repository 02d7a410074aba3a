<?xml version="1.0" encoding="UTF-8"?>
<!-- <id>, <field>, <embedded> and attribute overrides to the model. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="column-attributes"
      select="' name type column length nullable unique precision scale column-definition enum-type insertable updatable generated index '"/>

  <xsl:template match="field">
    <field>
      <xsl:choose>
        <!-- Most fields have only attributes that the model names and spells alike. -->
        <xsl:when test="not(*) and count(@*) = count(@_at) + count(@name) + count(@type) + count(@column)
            + (@nullable = 'true' or @nullable = 'false') + (@unique = 'true' or @unique = 'false')
            + count(@length[. >= 0][. = string(floor(.))]) + count(@precision[. >= 0][. = string(floor(.))])
            + count(@scale[. >= 0][. = string(floor(.))])">
          <xsl:copy-of select="@*"/>
        </xsl:when>
        <xsl:otherwise><xsl:call-template name="any-field"/></xsl:otherwise>
      </xsl:choose>
    </field>
  </xsl:template>

  <xsl:template name="any-field">
    <xsl:copy-of select="@name"/>
    <!-- The driver asks only whether the attribute is there. -->
    <xsl:if test="@version"><xsl:attribute name="version">true</xsl:attribute></xsl:if>
    <xsl:call-template name="column">
      <xsl:with-param name="further" select="'version '"/>
      <xsl:with-param name="behaviors" select="$gedmo-on-field"/>
    </xsl:call-template>
    <xsl:apply-templates select="@version[. != 'true' and . != '1']" mode="misread">
      <xsl:with-param name="effect" select="'Doctrine makes this the version field whatever the value'"/>
      <xsl:with-param name="hint" select="'Remove the attribute if that is not meant.'"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="id">
    <field primary="true" _beyond-xsd="true">
      <xsl:copy-of select="@name"/>
      <xsl:for-each select="generator[1]">
        <xsl:attribute name="generator">
          <xsl:value-of select="@strategy"/>
          <xsl:if test="not(@strategy)">AUTO</xsl:if>
        </xsl:attribute>
      </xsl:for-each>
      <xsl:call-template name="column">
        <xsl:with-param name="further" select="'association-key position '"/>
        <xsl:with-param name="generators" select="'generator sequence-generator custom-id-generator '"/>
      </xsl:call-template>
      <xsl:apply-templates select="generator[1] | sequence-generator[1] | custom-id-generator[1]"/>
      <xsl:apply-templates select="@association-key" mode="idle"/>
    </field>
  </xsl:template>

  <!-- This only marks the association of its name. -->
  <xsl:template match="id[@association-key = 'true' or @association-key = '1']">
    <xsl:choose>
      <xsl:when test="@name = ../one-to-one/@field or @name = ../many-to-one/@field">
        <xsl:call-template name="rest-of-wrapper">
          <xsl:with-param name="attributes" select="' name association-key position '"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="." mode="ignored">
          <xsl:with-param name="where" select="'without a one-to-one or many-to-one of that name'"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="column">
    <xsl:param name="further"/>
    <xsl:param name="generators"/>
    <xsl:param name="behaviors"/>
    <xsl:copy-of select="@type | @column | @column-definition | @_at"/>
    <xsl:apply-templates select="@length | @precision | @scale" mode="integer"/>
    <xsl:apply-templates select="@nullable | @unique" mode="flag"/>
    <xsl:apply-templates select="@enum-type" mode="class"/>
    <xsl:for-each select="options[1]">
      <xsl:apply-templates mode="lifted" select="option[@name = 'default' or @name = 'unsigned' or @name = 'comment']
          [not(option or object or @name = following-sibling::option/@name)]"/>
      <xsl:apply-templates select="."/>
    </xsl:for-each>
    <xsl:call-template name="rest">
      <xsl:with-param name="attributes" select="concat($column-attributes, $further)"/>
      <xsl:with-param name="once" select="concat(' options ', $generators)"/>
      <xsl:with-param name="behaviors" select="$behaviors"/>
      <xsl:with-param name="own" select="@insertable | @updatable | @generated | @index | self::id/@position
          | options[1][option[option or not(@name = 'default' or @name = 'unsigned' or @name = 'comment')]]
          | custom-id-generator[1][parent::id and not(../sequence-generator)]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="@insertable | @updatable" mode="own">
    <attribute name="{name()}" type="boolean"><xsl:value-of select=". = 'true' or . = '1'"/></attribute>
  </xsl:template>

  <!-- The hint lets an export keep these in a file that has them, whichever release the application is on. -->
  <xsl:template match="@index" mode="own">
    <attribute name="index" type="boolean" _read-from="xml" _at="{../@_at}"><xsl:value-of select=". = 'true' or . = '1'"/></attribute>
  </xsl:template>

  <xsl:template match="@position" mode="own">
    <attribute name="key-position" type="integer" _read-from="xml" _at="{../@_at}">
      <xsl:call-template name="php-integer"><xsl:with-param name="text" select="."/></xsl:call-template>
    </attribute>
  </xsl:template>

  <xsl:template match="@generated" mode="own">
    <attribute name="generated"><xsl:value-of select="."/></attribute>
  </xsl:template>

  <xsl:template match="generator">
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="attributes" select="' strategy '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="sequence-generator">
    <sequence name="{@sequence-name}">
      <xsl:copy-of select="@allocation-size[. != ''] | @initial-value[. != ''] | @_at"/>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' sequence-name allocation-size initial-value '"/>
      </xsl:call-template>
    </sequence>
  </xsl:template>

  <xsl:template match="custom-id-generator">
    <xsl:apply-templates select="self::*[../sequence-generator]" mode="ignored">
      <xsl:with-param name="where" select="'beside &lt;sequence-generator>'"/>
    </xsl:apply-templates>
    <xsl:call-template name="rest-of-wrapper"><xsl:with-param name="attributes" select="' class '"/></xsl:call-template>
  </xsl:template>

  <xsl:template match="custom-id-generator" mode="own">
    <attribute name="custom-generator">
      <xsl:for-each select="@class"><xsl:call-template name="absolute-class-name"/></xsl:for-each>
    </attribute>
  </xsl:template>

  <xsl:template match="embedded">
    <xsl:variable name="unprefixed" select="@use-column-prefix[. != 'true' and . != '1']"/>
    <embedded>
      <xsl:copy-of select="@name | @_at"/>
      <xsl:apply-templates select="@class" mode="class"/>
      <xsl:if test="@use-column-prefix">
        <xsl:attribute name="use-prefix"><xsl:value-of select="not($unprefixed)"/></xsl:attribute>
      </xsl:if>
      <xsl:if test="@column-prefix and not($unprefixed)">
        <xsl:attribute name="prefix"><xsl:value-of select="@column-prefix"/></xsl:attribute>
      </xsl:if>
      <xsl:apply-templates select="@column-prefix[$unprefixed and . != '']" mode="ignored">
        <xsl:with-param name="where" select="'while use-column-prefix is off'"/>
      </xsl:apply-templates>
      <xsl:call-template name="rest">
        <xsl:with-param name="attributes" select="' name class column-prefix use-column-prefix '"/>
        <xsl:with-param name="behaviors" select="$gedmo-on-embedded"/>
      </xsl:call-template>
    </embedded>
  </xsl:template>

  <xsl:template match="attribute-overrides">
    <xsl:for-each select="attribute-override">
      <xsl:for-each select="field[last()]">
        <field-override name="{../@name}">
          <xsl:call-template name="column">
            <xsl:with-param name="behaviors">
              <xsl:if test="@name = ../@name"><xsl:value-of select="$gedmo-on-override"/></xsl:if>
              <xsl:value-of select="$gedmo-on-unnamed-override"/>
            </xsl:with-param>
          </xsl:call-template>
          <xsl:apply-templates select="@name" mode="idle"/>
        </field-override>
      </xsl:for-each>
      <xsl:apply-templates select="field[following-sibling::field]" mode="replaced"/>
      <xsl:call-template name="rest-of-wrapper">
        <xsl:with-param name="attributes" select="' name '"/>
        <xsl:with-param name="many" select="' field '"/>
      </xsl:call-template>
    </xsl:for-each>
    <xsl:call-template name="rest-of-wrapper">
      <xsl:with-param name="many" select="' attribute-override '"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
