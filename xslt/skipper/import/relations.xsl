<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Skipper's relations into an association for each side. An alias names the entity on its own side, so it is
     the property of the entity on the other. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template name="relations">
    <xsl:apply-templates select="key('owned-by', @_key)[@inverse-alias != '']" mode="owning"/>
    <xsl:apply-templates select="key('refers-to', @_key)[@owner-alias != '']" mode="inverse"/>
    <xsl:apply-templates select="key('sides-of', @_key)"/>
  </xsl:template>

  <xsl:template match="association" mode="owning">
    <xsl:variable name="owners"><xsl:call-template name="owners"/></xsl:variable>
    <xsl:variable name="owner" select="key('entity', @_from)"/>
    <association name="{@inverse-alias}" kind="{$owners}-to-one" target="{@_to-class}" _at="{@_at}">
      <xsl:for-each select="@owner-alias[. != '']"><xsl:attribute name="inversed-by"><xsl:value-of select="."/></xsl:attribute></xsl:for-each>
      <xsl:copy-of select="$owner/field[@name = current()/association-field[1]/@from]/@primary[. = 'true']"/>
      <xsl:apply-templates select="orm-attributes/attribute[@name = 'side-owning']" mode="side"/>
      <xsl:for-each select="association-field">
        <xsl:call-template name="join-column"><xsl:with-param name="holder" select="$owner"/></xsl:call-template>
      </xsl:for-each>
    </association>
  </xsl:template>

  <xsl:template match="association" mode="inverse">
    <xsl:variable name="owners"><xsl:call-template name="owners"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="@inverse-alias != ''">
        <association name="{@owner-alias}" kind="one-to-{$owners}" target="{@_from-class}" mapped-by="{@inverse-alias}" _at="{@_at}">
          <xsl:apply-templates select="orm-attributes/attribute[@name = 'side-inverse']" mode="side"/>
        </association>
      </xsl:when>
      <xsl:otherwise>
        <report severity="loss" code="UNKNOWN_SETTING" at="{@_at}" hint="Give the association both aliases.">
          <xsl:value-of select="concat('Doctrine cannot map ', @owner-alias, ' without a property on ', @_from-class, '.')"/>
        </report>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="many-to-many-entity">
    <xsl:variable name="other" select="preceding-sibling::many-to-many-entity | following-sibling::many-to-many-entity"/>
    <xsl:variable name="table" select="key('entity', ../@_mn-entity)"/>
    <!-- A side that is alone owns the relation, whatever the file says. -->
    <xsl:variable name="owns" select="@owning-side = 'true' or not(@alias != '')"/>
    <xsl:if test="$other/@alias != ''">
      <association name="{$other/@alias}" kind="many-to-many" target="{$other/@_name-class}" _at="{@_at}">
        <xsl:if test="@alias != ''">
          <xsl:attribute name="{ormshift:if($owns, 'inversed-by', 'mapped-by')}">
            <xsl:value-of select="@alias"/>
          </xsl:attribute>
        </xsl:if>
        <xsl:apply-templates select="orm-attributes" mode="side"/>
        <xsl:if test="$owns">
          <join-table name="{../@_local-name}" _entity="{../@mn-entity}" _at="{../@_at}">
            <xsl:for-each select="$table/orm-attributes/attribute[@name = 'table'][. != '']">
              <xsl:attribute name="name"><xsl:value-of select="."/></xsl:attribute>
            </xsl:for-each>
            <xsl:apply-templates select="$table/orm-attributes/attribute[@name = 'schema']" mode="setting"/>
            <xsl:for-each select="many-to-many-field">
              <xsl:call-template name="join-column"><xsl:with-param name="holder" select="$table"/></xsl:call-template>
            </xsl:for-each>
            <xsl:for-each select="$other/many-to-many-field">
              <xsl:call-template name="join-column">
                <xsl:with-param name="holder" select="$table"/>
                <xsl:with-param name="kind" select="'inverse-join-column'"/>
              </xsl:call-template>
            </xsl:for-each>
            <xsl:for-each select="$table/field[not(@name = current()/../*/many-to-many-field/@from)] | $table/index">
              <report severity="warning" code="IGNORED_KEY" at="{@_at}">
                <xsl:value-of select="concat('A join table has only its two keys in Doctrine, so the ', name(), ' ', @name, ' is left out.')"/>
              </report>
            </xsl:for-each>
          </join-table>
        </xsl:if>
      </association>
    </xsl:if>
  </xsl:template>

  <xsl:template name="join-column">
    <xsl:param name="holder"/>
    <xsl:param name="kind" select="'join-column'"/>
    <xsl:variable name="field" select="$holder/field[@name = current()/@from]"/>
    <xsl:element name="{$kind}">
      <xsl:attribute name="name"><xsl:value-of select="@_column"/></xsl:attribute>
      <xsl:attribute name="references"><xsl:value-of select="@_references"/></xsl:attribute>
      <xsl:attribute name="_field"><xsl:value-of select="@from"/></xsl:attribute>
      <xsl:if test="$field/@required = 'true'"><xsl:attribute name="nullable">false</xsl:attribute></xsl:if>
      <xsl:copy-of select="$field/@unique[. = 'true'] | @_at"/>
      <xsl:apply-templates mode="setting" select="$field/orm-attributes/attribute[@name = 'column-definition']
          | ../orm-attributes/attribute[@name = 'on-delete' or @name = 'on-update']"/>
    </xsl:element>
  </xsl:template>

  <!-- What holds the settings of one side. -->
  <xsl:template match="*" mode="side">
    <xsl:variable name="ignores-fetch" select="parent::many-to-many-entity and ancestor::orm-designer"/>
    <xsl:apply-templates mode="setting"
        select="attribute[(@name = 'fetch' and not($ignores-fetch)) or @name = 'orphan-removal' or @name = 'index-by']"/>
    <xsl:if test="attribute[@name = 'cascade']/attribute = 'true'">
      <xsl:attribute name="cascade">
        <xsl:for-each select="attribute[@name = 'cascade']/attribute[. = 'true']">
          <xsl:if test="position() > 1"><xsl:text> </xsl:text></xsl:if>
          <xsl:value-of select="substring-after(@name, 'cascade-')"/>
        </xsl:for-each>
      </xsl:attribute>
    </xsl:if>
    <xsl:for-each select="attribute[@name = 'order-by']/attribute">
      <order-by _at="{@_at}">
        <xsl:apply-templates select="attribute[@name = 'field' or @name = 'direction']" mode="setting"/>
      </order-by>
    </xsl:for-each>
    <xsl:for-each select="attribute[@name = 'fetch'][$ignores-fetch]">
      <report severity="warning" code="IGNORED_KEY" at="{@_at}">ORM Designer does not export the fetch of a many-to-many.</report>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
