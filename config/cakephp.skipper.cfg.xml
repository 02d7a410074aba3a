<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="CakePHP" caption="CakePHP">
        <application-settings>
            <setting name="Import/Namespace" value="App\Entity"/>
            <setting name="Edit/NamesReferencedColumn" value="false"/>
            <setting name="Edit/UniqueAsIndex" value="true"/>
            <setting name="Edit/Default/field/nullable" value="true"/>
        </application-settings>
        <script-settings>
            <script-file name="../scripts/cakephp/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="cakephp-schema" caption="CakePHP 1 and 2 schema class" type="file" syntax="php-code"
                extensions="php" default-path="app/Config/Schema/schema.php"
                import-stylesheet="../xslt/cakephp/import.xsl" export-stylesheet="../xslt/cakephp/export.xsl"
                limits-stylesheet="../xslt/cakephp/limits.xsl"/>
        </import-export-formats>
        <data-types>
            <data-type name="boolean" unified-name="@BOOL"/>
            <data-type name="tinyinteger" unified-name="@TINYINT,@SMALLINT"/>
            <data-type name="smallinteger" unified-name="@SMALLINT"/>
            <data-type name="integer" unified-name="@INTEGER,@INT"/>
            <data-type name="biginteger" unified-name="@BIGINT"/>
            <data-type name="decimal" unified-name="@DECIMAL"/>
            <data-type name="float" unified-name="@FLOAT"/>
            <data-type name="string" unified-name="@VARCHAR"/>
            <data-type name="text" unified-name="@TEXT"/>
            <data-type name="binary" unified-name="@BLOB"/>
            <data-type name="date" unified-name="@DATE"/>
            <data-type name="time" unified-name="@TIME"/>
            <data-type name="datetime" unified-name="@DATETIME"/>
            <data-type name="timestamp" unified-name="@TIMESTAMP,@DATETIME"/>
            <!-- Only CakePHP's PostgreSQL and SQLite drivers have these types, so a translation never chooses them. -->
            <data-type name="uuid" unified-name="@NATIVE_UUID,@VARCHAR"/>
            <data-type name="inet" unified-name="@INET,@VARCHAR"/>
        </data-types>
        <element-templates>
            <template element="entity" use-case="update">
                <entity table="{entity#UL#PL}"/>
            </template>
            <template element="entity" use-case="create" selector="many-to-many">
                <entity table="{entity-owner#UL#PL}_{entity-inverse#UL#PL}"/>
            </template>
            <template element="many-to-many-entity" use-case="create"/>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}"/>
            </template>
        </element-templates>
    </orm-configuration>
</skipper-configuration>
