<?xml version="1.0" encoding="UTF-8"?>
<!-- In: the abstract model. Out: the modules of the project file, with the two sides of each relation joined. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

    <xsl:key name="entity" match="entity" use="@name"/>

    <!-- Two sides get the same key exactly when each names the other. -->
    <xsl:key name="owning-side" match="association[@inversed-by][not(@mapped-by)]"
             use="concat(../@name, ' ', @name, ' ', @target, ' ', @inversed-by)"/>
    <xsl:key name="inverse-side" match="association[@mapped-by][not(@inversed-by or @primary or @constraint)]"
             use="concat(@target, ' ', @mapped-by, ' ', ../@name, ' ', @name)"/>

    <xsl:template match="model | module | entity">
        <xsl:copy>
            <xsl:copy-of select="@*"/>
            <xsl:apply-templates select="*"/>
        </xsl:copy>
    </xsl:template>

    <xsl:template match="*">
        <xsl:copy-of select="."/>
    </xsl:template>

    <xsl:template match="association[@mapped-by]">
        <xsl:variable name="joined">
            <xsl:call-template name="is-joined">
                <xsl:with-param name="relation" select="concat(@target, ' ', @mapped-by, ' ', ../@name, ' ', @name)"/>
            </xsl:call-template>
        </xsl:variable>
        <xsl:if test="$joined = 'false'">
            <xsl:copy-of select="."/>
        </xsl:if>
    </xsl:template>

    <xsl:template match="association[@inversed-by][not(@mapped-by)]">
        <xsl:variable name="relation" select="concat(../@name, ' ', @name, ' ', @target, ' ', @inversed-by)"/>
        <xsl:variable name="joined">
            <xsl:call-template name="is-joined">
                <xsl:with-param name="relation" select="$relation"/>
            </xsl:call-template>
        </xsl:variable>
        <xsl:copy>
            <xsl:copy-of select="@*[name() != 'inversed-by' or $joined = 'false'] | *"/>
            <xsl:for-each select="key('inverse-side', $relation)[$joined = 'true']">
                <inverse>
                    <xsl:copy-of select="@*[name() != 'kind' and name() != 'target' and name() != 'mapped-by'] | *"/>
                </inverse>
            </xsl:for-each>
        </xsl:copy>
    </xsl:template>

    <!-- Sides that disagree, or whose classes are defined twice, stay apart so that nothing is lost. -->
    <xsl:template name="is-joined">
        <xsl:param name="relation"/>
        <xsl:variable name="owner" select="key('owning-side', $relation)"/>
        <xsl:variable name="inverse" select="key('inverse-side', $relation)"/>
        <xsl:value-of select="count($owner) = 1 and count($inverse) = 1 and $owner/@kind != 'one-to-many'
            and count(key('entity', $owner/@target)) = 1 and count(key('entity', $inverse/@target)) = 1
            and $inverse/@kind = concat(substring-after($owner/@kind, '-to-'), '-to-', substring-before($owner/@kind, '-to-'))"/>
    </xsl:template>
</xsl:stylesheet>
