<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the entries of the four relation keys into associations. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="relation-keys"
      select="' one_to_one one_to_many many_to_one many_to_many oneToOne oneToMany manyToOne manyToMany '"/>

  <xsl:template match="*" mode="relation">
    <xsl:variable name="ends" select="translate(../@key, 'OM_', 'om')"/>
    <xsl:variable name="kind" select="concat(substring-before(translate($ends, 'T', 't'), 'to'), '-to-',
        substring-after(translate($ends, 'T', 't'), 'to'))"/>
    <xsl:variable name="class" select="value[@key = 'class'][not(@type)]"/>
    <xsl:variable name="mapped" select="value[@key = 'mapped'][not(@type = 'null')]"/>
    <xsl:variable name="inversed" select="value[@key = 'inversed'][not(@type = 'null')]"/>
    <xsl:variable name="cascade" select="*[@key = 'cascade'][not(@type = 'null')]"/>
    <association name="{@key}" kind="{$kind}" _kind="{../@key}">
      <xsl:apply-templates select="$class" mode="class-name"><xsl:with-param name="as" select="'target'"/></xsl:apply-templates>
      <xsl:apply-templates select="$mapped" mode="text"><xsl:with-param name="as" select="'mapped-by'"/></xsl:apply-templates>
      <xsl:apply-templates select="$inversed" mode="text"><xsl:with-param name="as" select="'inversed-by'"/></xsl:apply-templates>
      <xsl:for-each select="value[@key = 'fetch'][not(@type = 'null')]">
        <xsl:attribute name="fetch"><xsl:value-of select="translate(., $lower-case, $upper-case)"/></xsl:attribute>
      </xsl:for-each>
      <xsl:if test="not($cascade)">
        <xsl:attribute name="cascade">persist remove</xsl:attribute>
        <xsl:attribute name="_cascade">implied</xsl:attribute>
      </xsl:if>
      <xsl:if test="$cascade/value">
        <xsl:attribute name="cascade">
          <xsl:call-template name="implode">
            <xsl:with-param name="parts" select="$cascade/value"/>
            <xsl:with-param name="glue" select="' '"/>
          </xsl:call-template>
        </xsl:attribute>
      </xsl:if>
      <xsl:call-template name="markers"/>

      <xsl:apply-templates select="self::*[not($class)]" mode="refuse">
        <xsl:with-param name="fault" select="'has no class'"/>
        <xsl:with-param name="hint" select="concat('Name its target, as in &quot;', @key, ': { class: Model\Category }&quot;.')"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="self::*[$kind = 'one-to-many' and not($mapped)]" mode="refuse">
        <xsl:with-param name="fault" select="'needs &quot;mapped&quot;, the many-to-one that points back'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$mapped[$kind = 'many-to-one' or $inversed]" mode="refuse">
        <xsl:with-param name="fault" select="'cannot stand on the owning side of a relation'"/>
        <xsl:with-param name="hint" select="'The owning side has &quot;inversed&quot;, and the other &quot;mapped&quot;.'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="$cascade[self::value or self::map[*]]" mode="refuse">
        <xsl:with-param name="fault" select="'has to be a list'"/>
      </xsl:apply-templates>
      <xsl:apply-templates select="*[@key = 'mapped' or @key = 'inversed' or @key = 'fetch']" mode="expect-value"/>
      <xsl:apply-templates select="*[@key = 'join_table']" mode="join-table"/>
      <orm-attributes>
        <xsl:apply-templates select="*[@key = 'validation'][not(@type = 'null')]" mode="carry"/>
        <xsl:call-template name="other-keys">
          <xsl:with-param name="known" select="' class mapped inversed fetch cascade join_table validation '"/>
        </xsl:call-template>
      </orm-attributes>
    </association>
  </xsl:template>

  <xsl:template match="*" mode="join-table"><report severity="none" at="{@_at}"/></xsl:template>

  <!-- Doctrator ignores this key. Honouring it would rename the join tables of a database that Doctrator made. -->
  <xsl:template match="*[* or (self::value and not(@type))]" mode="join-table">
    <report severity="none" at="{*/@_at}"/>
    <report severity="warning" code="IGNORED_KEY" at="{@_at}" hint="Remove it.">
      Doctrator ignores what "join_table" holds. The table gets Doctrine's default names.
    </report>
  </xsl:template>
</xsl:stylesheet>
