<?xml version="1.0" encoding="UTF-8"?>
<!-- Where a setting that came with a release of ORM 3 cannot be held. config/doctrine.settings.xml lists them. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <xsl:template name="limit-of-newer-setting">
    <xsl:variable name="owner" select="concat(name(../..), ormshift:if(../../@primary = 'true', ' id', ''))"/>
    <xsl:variable name="since" select="ormshift:setting('doctrine', $owner, @name, 'since')"/>
    <xsl:variable name="in-php" select="ormshift:setting('doctrine', $owner, @name, 'php') != ''"/>
    <xsl:variable name="in-xml" select="ormshift:setting('doctrine', $owner, @name, 'xml') != ''"/>
    <xsl:variable name="format-has-it" select="/model/@format = 'doctrine-attributes' or (/model/@format = 'doctrine-xml' and $in-xml)
        or (/model/@format = 'doctrine-php' and $in-php)"/>
    <xsl:variable name="release-reads-it"
        select="/model/@doctrine = '3' and contains(concat(' ', /model/@newer-settings, ' '), concat(' ', @name, ' '))"/>
    <xsl:choose>
      <xsl:when test="$since = ''">
        <xsl:variable name="why" select="ormshift:setting('doctrine', '*', @name, 'misplaced')"/>
        <limit hint="Remove it. It has no effect there.">
          <xsl:value-of select="ormshift:if($why != '', $why, 'Doctrine does not read it here.')"/>
        </limit>
      </xsl:when>
      <xsl:when test="not($format-has-it and $release-reads-it)">
        <xsl:variable name="instead" select="ormshift:setting('doctrine', $owner, @name, 'instead')"/>
        <limit hint="{$instead}, or require doctrine/orm ^{$since} and convert to attributes{ormshift:if($in-xml, ' or XML', '')}.">
          <xsl:value-of select="concat(ormshift:setting('doctrine', $owner, @name, 'what'), ' is written in attributes',
              ormshift:if($in-xml, ormshift:if($in-php, ', XML', ' and XML'), ''), ormshift:if($in-php, ' and PHP mappings', ''),
              ' only, and needs ORM ', $since, '.')"/>
        </limit>
      </xsl:when>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
