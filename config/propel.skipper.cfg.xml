<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Propel" caption="Propel">
        <script-settings>
            <script-file name="../scripts/propel/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="propel-xml" caption="Propel XML schema" type="file" syntax="xml"
                extensions="xml" default-path="config/propel/schema.xml"
                import-stylesheet="../xslt/propel-xml/import.xsl" export-stylesheet="../xslt/propel-xml/export.xsl"
                limits-stylesheet="../xslt/propel/limits.xsl"/>
            <import-export-format name="propel-yaml" caption="Propel YAML schema of symfony 1" type="file" syntax="yaml"
                extensions="yml" default-path="config/schema.yml"
                import-stylesheet="../xslt/propel-yaml/import.xsl" export-stylesheet="../xslt/propel-yaml/export.xsl"
                limits-stylesheet="../xslt/propel/limits.xsl"/>
        </import-export-formats>
        <inheritances-types>
            <inheritance-type name="SINGLE_TABLE" caption="Single table"/>
        </inheritances-types>
        <data-types>
            <data-type name="BOOLEAN" unified-name="@BOOL"/>
            <data-type name="BOOLEAN_EMU" unified-name="@BOOL"/>
            <data-type name="TINYINT" unified-name="@TINYINT,@SMALLINT"/>
            <data-type name="SMALLINT" unified-name="@SMALLINT"/>
            <data-type name="INTEGER" unified-name="@INTEGER,@INT"/>
            <data-type name="BIGINT" unified-name="@BIGINT"/>
            <data-type name="DECIMAL" unified-name="@DECIMAL"/>
            <data-type name="NUMERIC" unified-name="@DECIMAL"/>
            <data-type name="DOUBLE" unified-name="@DOUBLE"/>
            <data-type name="FLOAT" unified-name="@FLOAT,@SMALL_FLOAT,@DOUBLE"/>
            <data-type name="REAL" unified-name="@DOUBLE"/>
            <data-type name="VARCHAR" unified-name="@VARCHAR"/>
            <data-type name="CHAR" unified-name="@VARCHAR"/>
            <data-type name="CLOB" unified-name="@TEXT"/>
            <data-type name="CLOB_EMU" unified-name="@TEXT"/>
            <data-type name="LONGVARCHAR" unified-name="@TEXT"/>
            <data-type name="BINARY" unified-name="@BINARY"/>
            <data-type name="LONGVARBINARY" unified-name="@BLOB"/>
            <data-type name="VARBINARY" unified-name="@BLOB"/>
            <data-type name="BLOB" unified-name="@BLOB"/>
            <data-type name="DATE" unified-name="@DATE"/>
            <data-type name="BU_DATE" unified-name="@DATE"/>
            <data-type name="TIME" unified-name="@TIME"/>
            <!-- The first matching type is written. DATETIME is first, as MySQL's TIMESTAMP holds only 1970 to
                 2038. -->
            <data-type name="DATETIME" unified-name="@DATETIME"/>
            <data-type name="TIMESTAMP" unified-name="@DATETIME"/>
            <data-type name="BU_TIMESTAMP" unified-name="@DATETIME"/>
            <data-type name="JSON" unified-name="@JSON,@TEXT"/>
            <data-type name="UUID" unified-name="@UUID,@VARCHAR"/>
            <data-type name="UUID_BINARY" unified-name="@BINARY_UUID,@BINARY"/>
            <!-- Propel encodes these types in its own way, so another ORM gets only the type of the stored value. -->
            <data-type name="ENUM" unified-name="@ENUM_INDEX,@TINYINT,@SMALLINT" has-enum-values="true"/>
            <data-type name="SET" unified-name="@BIT_SET,@INTEGER" has-enum-values="true"/>
            <data-type name="ARRAY" unified-name="@PIPE_LIST,@TEXT"/>
            <data-type name="OBJECT" unified-name="@SERIALIZED_BLOB,@BLOB"/>
        </data-types>
        <!-- What orm-attributes may hold. What is not listed is left to the format. -->
        <attribute-types>
            <struct name="Module">
                <attribute name="name" type="string"/>
                <attribute name="package" type="string"/>
                <attribute name="tablePrefix" type="string"/>
                <attribute name="baseClass" type="string"/>
                <attribute name="defaultIdMethod" type="enum" enum-values="native|none"/>
                <attribute name="defaultPhpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"/>
                <attribute name="defaultAccessorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="defaultMutatorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="heavyIndexing" type="flag"/>
                <attribute name="identifierQuoting" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Entity">
                <attribute name="package" type="string"/>
                <attribute name="baseClass" type="string"/>
                <attribute name="idMethod" type="enum" enum-values="native|none|autoincrement|sequence"/>
                <attribute name="phpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"/>
                <attribute name="defaultAccessorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="defaultMutatorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="allowPkInsert" type="flag"/>
                <attribute name="heavyIndexing" type="flag"/>
                <attribute name="identifierQuoting" type="flag"/>
                <attribute name="isCrossRef" type="flag"/>
                <attribute name="reloadOnInsert" type="flag"/>
                <attribute name="reloadOnUpdate" type="flag"/>
                <attribute name="skipSql" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Field">
                <attribute name="phpType" type="string"/>
                <attribute name="sqlType" type="string"/>
                <attribute name="phpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"/>
                <attribute name="accessorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="mutatorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="lazyLoad" type="flag"/>
                <attribute name="primaryString" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Association">
                <attribute name="defaultJoin" type="enumEditable" enum-values="INNER JOIN|LEFT JOIN"/>
                <attribute name="skipSql" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Index">
                <struct name="vendor"/>
            </struct>
        </attribute-types>
        <application-settings>
            <setting name="Edit/ModuleHasNamespace" value="true"/>
            <setting name="Edit/UniqueAsIndex" value="true"/>
            <setting name="Edit/Inheritance" value="classes"/>
            <setting name="Edit/BehaviorColumns" value="column scope_column create_column update_column slug_column rank_column"/>
            <setting name="Migration/Format" value="propel"/>
            <setting name="Migration/Tables" value="propel_migration"/>
            <!-- Nothing can add a type to Propel. -->
            <setting name="Validate/UNKNOWN_TYPE" value="error"/>
        </application-settings>
        <element-templates>
            <template element="module" use-case="create">
                <module format="propel-xml">
                    <orm-attributes>
                        <attribute name="name">default</attribute>
                        <attribute name="defaultIdMethod">native</attribute>
                    </orm-attributes>
                </module>
            </template>
            <template element="entity" use-case="update">
                <entity table="{entity#UL}"/>
            </template>
            <template element="entity" use-case="create" selector="many-to-many">
                <entity>
                    <orm-attributes><attribute name="isCrossRef">true</attribute></orm-attributes>
                </entity>
            </template>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}" owner-alias="{entity-owner}"/>
            </template>
        </element-templates>
    </orm-configuration>

    <mvc-support-orm mvc-name="Symfony" orm-name="Propel">
        <element-templates>
            <template element="module" use-case="create">
                <module format="propel-yaml">
                    <orm-attributes>
                        <attribute name="name">propel</attribute>
                        <attribute name="package">lib.model</attribute>
                    </orm-attributes>
                </module>
            </template>
        </element-templates>
    </mvc-support-orm>
</skipper-configuration>
