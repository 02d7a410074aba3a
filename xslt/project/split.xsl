<?xml version="1.0" encoding="UTF-8"?>
<!-- In: the modules of a project file. Out: the abstract model, with each side of a relation in its own entity. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:key name="entity" match="entity" use="@name"/>
    <xsl:key name="inverse-in" match="inverse" use="../@target"/>

    <xsl:template match="model | module">
        <xsl:copy>
            <xsl:copy-of select="@*"/>
            <xsl:apply-templates select="*"/>
        </xsl:copy>
    </xsl:template>

    <xsl:template match="*">
        <xsl:copy-of select="."/>
    </xsl:template>

    <xsl:template match="entity">
        <xsl:copy>
            <xsl:copy-of select="@*"/>
            <xsl:apply-templates select="*"/>
            <xsl:for-each select="key('inverse-in', @name)">
                <association name="{@name}" target="{../../@name}" mapped-by="{../@name}"
                             kind="{substring-after(../@kind, '-to-')}-to-{substring-before(../@kind, '-to-')}">
                    <xsl:copy-of select="@*[name() != 'name'] | *"/>
                </association>
            </xsl:for-each>
        </xsl:copy>
    </xsl:template>

    <xsl:template match="association[inverse]">
        <xsl:copy>
            <xsl:copy-of select="@*[name() != 'inversed-by']"/>
            <xsl:attribute name="inversed-by">
                <xsl:value-of select="inverse/@name"/>
            </xsl:attribute>
            <xsl:copy-of select="*[not(self::inverse)]"/>
            <xsl:call-template name="check-inverse"/>
        </xsl:copy>
    </xsl:template>

    <xsl:template name="check-inverse">
        <xsl:choose>
            <xsl:when test="inverse[2] or @inversed-by or @mapped-by or @kind = 'one-to-many'">
                <report severity="error" code="BAD_PROJECT" at="{inverse/@_at}">
                    <xsl:text>Only an owning side can hold an inverse side: just one, and without inversed-by.</xsl:text>
                </report>
            </xsl:when>
            <xsl:when test="count(key('entity', @target)) > 1">
                <report severity="error" code="BAD_PROJECT" at="{inverse/@_at}"
                        hint="Write the inverse side as an association with mapped-by in the entity that is meant.">
                    <xsl:value-of select="concat('Several entities are called ', @target, '.')"/>
                </report>
            </xsl:when>
            <xsl:when test="not(key('entity', @target))">
                <report severity="warning" code="UNKNOWN_TARGET" at="{inverse/@_at}">
                    <xsl:value-of select="concat(@target, ' is not in the project, so its side of this relation is not written.')"/>
                </report>
            </xsl:when>
        </xsl:choose>
    </xsl:template>
</xsl:stylesheet>
