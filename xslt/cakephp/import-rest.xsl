<?xml version="1.0" encoding="UTF-8"?>
<!-- What is left of an array once its template has read it: settings to carry along, and reports on all else. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- Ends the template of an array. $read names the keys that it has read, and $own those that become orm-attributes. -->
  <xsl:template name="rest">
    <xsl:param name="entries" select="*"/>
    <xsl:param name="read"/>
    <xsl:param name="own"/>
    <xsl:param name="more" select="@_none"/>
    <xsl:variable name="given" select="$entries[not(@type = 'null' or @type = 'unknown')]"/>
    <xsl:variable name="kept" select="$given[self::value][contains($own, concat(' ', @key, ' '))]"/>
    <xsl:if test="$kept or $more">
      <orm-attributes>
        <xsl:for-each select="$kept"><attribute name="{@key}" _at="{@_at}"><xsl:value-of select="."/></attribute></xsl:for-each>
        <xsl:for-each select="$more"><attribute name="{name()}"><xsl:value-of select="."/></attribute></xsl:for-each>
      </orm-attributes>
    </xsl:if>
    <xsl:apply-templates select="$entries/descendant-or-self::value[@type = 'unknown']" mode="unread"/>
    <xsl:apply-templates select="$given[not(contains(concat($read, $own), concat(' ', @key, ' ')))]" mode="ignored"/>
  </xsl:template>

  <xsl:template match="*" mode="ignored">
    <report severity="warning" code="IGNORED_KEY" at="{@_at}" hint="Correct or remove it.">
      <xsl:value-of select="concat('CakePHP makes no use of &quot;', @key, self::value[not(@key)], '&quot; here.')"/>
    </report>
  </xsl:template>

  <xsl:template match="*" mode="unread">
    <report severity="loss" code="UNREAD_CODE" at="{@_at}" hint="PHP is never run. Write it as literals, in the usual form.">
      <xsl:value-of select="concat('&quot;', @key, @name, self::unread/@type, '&quot; is not understood.')"/>
    </report>
  </xsl:template>
</xsl:stylesheet>
