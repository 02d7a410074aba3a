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
                <attribute name="name" type="string" help-text="The name of the database connection."/>
                <attribute name="package" type="string" help-text="The subfolder that the generated classes go to."/>
                <attribute name="tablePrefix" type="string"
                    help-text="What the name of each table starts with in the database."/>
                <attribute name="baseClass" type="string" help-text="The class that the generated classes extend."/>
                <attribute name="defaultIdMethod" type="enum" enum-values="native|none"
                    help-text="Whether the database makes the keys, unless a table says otherwise."/>
                <attribute name="defaultPhpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"
                    help-text="How a name in PHP is derived from that in the database."/>
                <attribute name="defaultAccessorVisibility" type="enum" enum-values="public|protected|private"
                    help-text="The visibility of the generated getters."/>
                <attribute name="defaultMutatorVisibility" type="enum" enum-values="public|protected|private"
                    help-text="The visibility of the generated setters."/>
                <attribute name="heavyIndexing" type="flag"
                    help-text="Adds indexes for the later columns of a primary key."/>
                <attribute name="identifierQuoting" type="flag"
                    help-text="Quotes the names of tables and columns in SQL."/>
                <struct name="vendor" help-text="Settings for one kind of database, such as the engine in MySQL."/>
            </struct>
            <struct name="Entity">
                <attribute name="package" type="string" help-text="The subfolder that the generated classes go to."/>
                <attribute name="baseClass" type="string" help-text="The class that the generated classes extend."/>
                <attribute name="idMethod" type="enum" enum-values="native|none|autoincrement|sequence"
                    help-text="How a new row gets its key."/>
                <attribute name="phpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"
                    help-text="How a name in PHP is derived from that in the database."/>
                <attribute name="defaultAccessorVisibility" type="enum" enum-values="public|protected|private"
                    help-text="The visibility of the generated getters."/>
                <attribute name="defaultMutatorVisibility" type="enum" enum-values="public|protected|private"
                    help-text="The visibility of the generated setters."/>
                <attribute name="allowPkInsert" type="flag"
                    help-text="Lets you set a key yourself that the database would count up."/>
                <attribute name="heavyIndexing" type="flag"
                    help-text="Adds indexes for the later columns of a primary key."/>
                <attribute name="identifierQuoting" type="flag"
                    help-text="Quotes the names of tables and columns in SQL."/>
                <attribute name="isCrossRef" type="flag" help-text="Marks the join table of a many-to-many relation."/>
                <attribute name="reloadOnInsert" type="flag"
                    help-text="Reads the object again after an insert, to get what the database has set."/>
                <attribute name="reloadOnUpdate" type="flag"
                    help-text="Reads the object again after an update, to get what the database has set."/>
                <attribute name="skipSql" type="flag"
                    help-text="Leaves the table out of the generated SQL, as for a view."/>
                <struct name="vendor" help-text="Settings for one kind of database, such as the engine in MySQL."/>
            </struct>
            <struct name="Field">
                <attribute name="phpType" type="string" help-text="The type that the value has in PHP."/>
                <attribute name="sqlType" type="string"
                    help-text="The type in SQL, in place of the one that Propel would choose."/>
                <attribute name="phpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"
                    help-text="How a name in PHP is derived from that in the database."/>
                <attribute name="accessorVisibility" type="enum" enum-values="public|protected|private"
                    help-text="The visibility of its getter."/>
                <attribute name="mutatorVisibility" type="enum" enum-values="public|protected|private"
                    help-text="The visibility of its setter."/>
                <attribute name="lazyLoad" type="flag" help-text="Loads the column only when its getter is called."/>
                <attribute name="primaryString" type="flag" help-text="Makes this the value that __toString() gives."/>
                <struct name="vendor" help-text="Settings for one kind of database, such as the engine in MySQL."/>
            </struct>
            <struct name="Association">
                <attribute name="defaultJoin" type="enumEditable" enum-values="INNER JOIN|LEFT JOIN"
                    help-text="The join that queries use for this relation."/>
                <attribute name="skipSql" type="flag"
                    help-text="Makes the relation without a foreign key in the database."/>
                <struct name="vendor" help-text="Settings for one kind of database, such as the engine in MySQL."/>
            </struct>
            <struct name="Index">
                <struct name="vendor" help-text="Settings for one kind of database, such as the engine in MySQL."/>
            </struct>
        </attribute-types>
        <application-settings>
            <setting name="Edit/ModuleHasNamespace" value="true"/>
            <setting name="Edit/UniqueAsIndex" value="true"/>
            <setting name="Edit/Inheritance" value="classes"/>
            <setting name="Edit/Default/field/nullable" value="true"/>
            <setting name="Edit/BehaviorColumns" value="column scope_column create_column update_column slug_column rank_column"/>
            <setting name="Edit/Behavior/entity/timestampable" value="create_column update_column"/>
            <setting name="Edit/Behavior/entity/sluggable" value="slug_column slug_pattern"/>
            <setting name="Edit/Behavior/entity/sortable" value="rank_column"/>
            <setting name="Edit/Behavior/entity/nested_set" value="left_column right_column level_column"/>
            <setting name="Edit/Behavior/entity/versionable" value="version_column"/>
            <setting name="Edit/Behavior/entity/archivable" value="archive_table"/>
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
