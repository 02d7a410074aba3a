<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the part of the neutral form that an ORM can hold. An importing stylesheet calls `keep` for what its ORM has.
     Everything else is a loss, so a setting that nobody thought of cannot vanish. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="/model">
        <model><xsl:apply-templates select="module"/></model>
    </xsl:template>

    <!-- `settings` names the attributes to keep, with a space around each. -->
    <xsl:template name="keep">
        <xsl:param name="settings"/>
        <xsl:copy>
            <xsl:copy-of select="@*[contains($settings, concat(' ', name(), ' '))]"/>
            <xsl:copy-of select="@*[name() = '_at' or name() = '_folder' or starts-with(name(), '_source')]"/>
            <xsl:apply-templates
                select="@*[not(starts-with(name(), '_') or contains($settings, concat(' ', name(), ' ')))]"/>
            <xsl:apply-templates select="*"/>
        </xsl:copy>
    </xsl:template>

    <xsl:template name="lose">
        <xsl:param name="what"/>
        <!-- The other side of a relation stands on its foreign key, but belongs to the class that the key points to. -->
        <xsl:variable name="side" select="ancestor::*[self::inverse or self::collection]"/>
        <xsl:variable name="entity" select="$side/../@target | ancestor-or-self::entity[not($side)]/@name"/>
        <xsl:variable name="setting">
            <xsl:if test="$side"><xsl:value-of select="concat('association ', $side/@name, ' / ')"/></xsl:if>
            <xsl:for-each select="ancestor::*[parent::entity][not(self::orm-attributes or $side)]">
                <xsl:value-of select="concat(normalize-space(concat(name(), ' ', @name)), ' / ')"/>
            </xsl:for-each>
            <xsl:value-of select="$what"/>
        </xsl:variable>
        <report severity="loss" code="LOST_SETTING" at="{ancestor-or-self::*[@_at][1]/@_at}">
            <xsl:if test="$entity">
                <xsl:attribute name="entity"><xsl:value-of select="$entity"/></xsl:attribute>
            </xsl:if>
            <xsl:attribute name="setting"><xsl:value-of select="$setting"/></xsl:attribute>
            <xsl:if test="@expanded">
                <xsl:attribute name="hint">Its columns and tables are kept. Its logic has to be written anew.</xsl:attribute>
            </xsl:if>
            <xsl:if test="self::behavior[not(@expanded or @extension)]">
                <xsl:attribute name="hint">Any column or table that it adds is missing too.</xsl:attribute>
            </xsl:if>
            <xsl:if test="not($entity)"><xsl:value-of select="concat('module ', ancestor::module/@name)"/></xsl:if>
            <xsl:value-of select="concat($entity, ': ', $setting)"/>
            <xsl:if test="not(*) and string(.) != ''"><xsl:value-of select="concat(' (', ., ')')"/></xsl:if>
            <xsl:value-of select="concat(' has no counterpart in ', /model/@orm, '.')"/>
        </report>
    </xsl:template>

    <xsl:template match="@*">
        <xsl:call-template name="lose"><xsl:with-param name="what" select="name()"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="*">
        <xsl:call-template name="lose">
            <xsl:with-param name="what"
                select="normalize-space(concat(name(), ' ', @name, @event, @field, @for, @class[not(../@name)]))"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="behavior[@_written-name]" priority="-0.1">
        <xsl:call-template name="lose"><xsl:with-param name="what" select="concat('behavior ', @_written-name)"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="enum-value">
        <xsl:if test="not(preceding-sibling::enum-value)">
            <xsl:call-template name="lose"><xsl:with-param name="what" select="'enum-value'"/></xsl:call-template>
        </xsl:if>
    </xsl:template>

    <xsl:template match="orm-attributes"><xsl:apply-templates select="*"/></xsl:template>

    <xsl:template match="attribute">
        <xsl:call-template name="lose">
            <xsl:with-param name="what">
                <xsl:for-each select="ancestor::attribute"><xsl:value-of select="concat(@name, ' / ')"/></xsl:for-each>
                <xsl:value-of select="@name"/>
            </xsl:with-param>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="attribute[attribute/@name]"><xsl:apply-templates select="*"/></xsl:template>

    <!-- What every relational ORM has. -->

    <xsl:template match="module">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' name format path '"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="index">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' name unique type '"/>
        </xsl:call-template>
    </xsl:template>

    <xsl:template match="index-column">
        <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name length '"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="inverse | collection | sequence">
        <xsl:call-template name="keep"><xsl:with-param name="settings" select="' name '"/></xsl:call-template>
    </xsl:template>

    <!-- The value of a constant is already in the attribute that it stands for. -->
    <xsl:template match="constant">
        <xsl:variable name="setting" select="string(@for)"/>
        <xsl:if test="not(../@*[name() = $setting])">
            <xsl:call-template name="lose">
                <xsl:with-param name="what" select="concat('the constant ', @name)"/>
            </xsl:call-template>
        </xsl:if>
    </xsl:template>

    <xsl:template match="inheritance[@type = 'SINGLE_TABLE']">
        <xsl:call-template name="keep"><xsl:with-param name="settings" select="' type '"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="discriminator">
        <xsl:call-template name="keep"><xsl:with-param name="settings" select="' column '"/></xsl:call-template>
    </xsl:template>

    <xsl:template match="subclass">
        <xsl:call-template name="keep">
            <xsl:with-param name="settings" select="' value class extends '"/>
        </xsl:call-template>
    </xsl:template>
</xsl:stylesheet>
