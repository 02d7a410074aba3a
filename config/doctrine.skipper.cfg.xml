<?xml version="1.0" encoding="UTF-8"?>
<!-- Doctrine ORM 2 and 3. The files of Doctrator and Skipper add their formats to it. -->
<skipper-configuration>
    <orm-configuration name="Doctrine2" caption="Doctrine ORM">
        <script-settings>
            <script-file name="../scripts/doctrine/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="doctrine-xml" caption="Doctrine XML mapping" type="directory" syntax="xml"
                extensions="xml" default-path="config/doctrine"
                import-stylesheet="../xslt/doctrine-xml/import.xsl" export-stylesheet="../xslt/doctrine-xml/export.xsl"
                limits-stylesheet="../xslt/doctrine-xml/limits.xsl"/>
            <import-export-format name="doctrine-yaml" caption="Doctrine YAML mapping" type="directory" syntax="yaml"
                extensions="yml,yaml" default-path="config/doctrine"
                import-stylesheet="../xslt/doctrine-yaml/import.xsl" export-stylesheet="../xslt/doctrine-yaml/export.xsl"
                limits-stylesheet="../xslt/doctrine-yaml/limits.xsl"/>
            <import-export-format name="doctrine-annotations" caption="Doctrine docblock annotations" type="classes"
                syntax="php" extensions="php" default-path="src"
                import-stylesheet="../xslt/doctrine-classes/import.xsl" export-stylesheet="../xslt/doctrine-classes/export.xsl"
                limits-stylesheet="../xslt/doctrine-classes/limits.xsl"/>
            <import-export-format name="doctrine-attributes" caption="Doctrine PHP attributes" type="classes"
                syntax="php" extensions="php" default-path="src"
                import-stylesheet="../xslt/doctrine-classes/import.xsl" export-stylesheet="../xslt/doctrine-classes/export.xsl"
                limits-stylesheet="../xslt/doctrine-classes/limits.xsl"/>
            <!-- A PHP mapping may be inside the entity class, so these files are never deleted as other mapping files
                 are. -->
            <import-export-format name="doctrine-php" caption="Doctrine PHP mapping" type="classes" syntax="php-code"
                extensions="php" default-path="config/doctrine"
                import-stylesheet="../xslt/doctrine-php/import.xsl" export-stylesheet="../xslt/doctrine-php/export.xsl"
                limits-stylesheet="../xslt/doctrine-php/limits.xsl"/>
        </import-export-formats>
        <inheritances-types>
            <inheritance-type name="SINGLE_TABLE" caption="Single table"/>
            <inheritance-type name="JOINED" caption="A table for each class, joined"/>
        </inheritances-types>
        <application-settings>
            <setting name="Import/Namespace" value="App\Entity"/>
            <setting name="Edit/Generator" value="AUTO"/>
            <setting name="Edit/Relations" value="join-columns"/>
            <setting name="Edit/RenamesCode" value="true"/>
            <setting name="Edit/IsUsual" value="true"/>
            <setting name="Edit/Lacks" value="field/values field/default-expression association/constraint join-column/on-update
                index-column module/namespace module/schema"/>
            <setting name="Edit/Choices/field/generator" value="AUTO|IDENTITY|SEQUENCE|CUSTOM|NONE"/>
            <setting name="Edit/Default/join-column/nullable" value="true"/>
            <setting name="Edit/Default/association/fetch" value="LAZY"/>
            <setting name="Edit/Default/embedded/use-prefix" value="true"/>
            <setting name="Edit/BehaviorMembers" value="field fields fieldName unique_base relationField parentRelationField"/>
            <setting name="Edit/BehaviorExtension" value="Gedmo"/>
            <setting name="Edit/Behavior/entity/loggable" value="logEntryClass"/>
            <setting name="Edit/Behavior/entity/soft-deleteable" value="fieldName"/>
            <setting name="Edit/Behavior/field/timestampable" value="on field value"/>
            <setting name="Edit/Behavior/field/blameable" value="on field value"/>
            <setting name="Edit/Behavior/field/ip-traceable" value="on field value"/>
            <setting name="Edit/Behavior/field/slug" value="fields[] separator style prefix suffix"/>
            <setting name="Edit/Behavior/field/translatable" value=""/>
            <setting name="Edit/Behavior/field/versioned" value=""/>
            <setting name="Edit/Behavior/field/sortable-position" value=""/>
            <setting name="Edit/Behavior/field/sortable-group" value=""/>
            <setting name="Edit/Behavior/association/blameable" value="on field value"/>
            <setting name="Edit/Behavior/association/versioned" value=""/>
            <setting name="Edit/Behavior/association/sortable-group" value=""/>
            <setting name="Upgrade/Format" value="doctrine-attributes"/>
            <setting name="Migration/Format" value="doctrine"/>
            <!-- Those of Doctrine Migrations, and the one that Symfony's Messenger adds to the schema. -->
            <setting name="Migration/Tables" value="doctrine_migration_versions migration_versions messenger_messages"/>
            <setting name="Diagram/View" value="classes"/>
        </application-settings>
        <data-types>
            <data-type name="boolean" unified-name="@BOOL"/>
            <data-type name="smallint" unified-name="@SMALLINT"/>
            <data-type name="integer" unified-name="@INTEGER,@INT"/>
            <data-type name="bigint" unified-name="@BIGINT"/>
            <data-type name="decimal" unified-name="@DECIMAL"/>
            <data-type name="number" unified-name="@DECIMAL"/>
            <data-type name="float" unified-name="@DOUBLE,@FLOAT"/>
            <data-type name="smallfloat" unified-name="@SMALL_FLOAT,@FLOAT"/>
            <data-type name="string" unified-name="@VARCHAR"/>
            <data-type name="ascii_string" unified-name="@VARCHAR"/>
            <data-type name="text" unified-name="@TEXT"/>
            <data-type name="guid" unified-name="@UUID,@VARCHAR"/>
            <data-type name="binary" unified-name="@BINARY"/>
            <data-type name="blob" unified-name="@BLOB"/>
            <data-type name="date" unified-name="@DATE"/>
            <data-type name="date_immutable" unified-name="@DATE"/>
            <data-type name="time" unified-name="@TIME"/>
            <data-type name="time_immutable" unified-name="@TIME"/>
            <data-type name="datetime" unified-name="@DATETIME"/>
            <data-type name="datetime_immutable" unified-name="@DATETIME"/>
            <!-- Applications had types of their own such as "datetimeutc" long before DBAL got these. -->
            <data-type name="datetime_utc" unified-name="@DATETIME" has-lookalikes="true"/>
            <data-type name="datetime_utc_immutable" unified-name="@DATETIME" has-lookalikes="true"/>
            <data-type name="datetimetz" unified-name="@DATETIME_TZ,@DATETIME"/>
            <data-type name="datetimetz_immutable" unified-name="@DATETIME_TZ,@DATETIME"/>
            <data-type name="dateinterval" unified-name="@INTERVAL,@VARCHAR"/>
            <data-type name="json" unified-name="@JSON,@TEXT"/>
            <data-type name="json_array" unified-name="@JSON,@TEXT"/>
            <data-type name="jsonb" unified-name="@JSONB,@JSON,@TEXT"/>
            <data-type name="json_object" unified-name="@JSON,@TEXT"/>
            <data-type name="jsonb_object" unified-name="@JSONB,@JSON,@TEXT"/>
            <data-type name="simple_array" unified-name="@COMMA_LIST,@TEXT"/>
            <data-type name="array" unified-name="@SERIALIZED_ARRAY,@TEXT"/>
            <data-type name="object" unified-name="@SERIALIZED_OBJECT,@TEXT"/>
        </data-types>
        <!-- Settings with a single value are in doctrine.settings.xml. Those in neither list are left to the
             format. -->
        <attribute-types table="doctrine">
            <struct name="Entity">
                <indexed name="named-queries" type="string" help-text="DQL by name. ORM 3 no longer has this."/>
                <struct name="named-native-queries" help-text="SQL by name. ORM 3 no longer has this."/>
                <struct name="sql-result-set-mappings"
                    help-text="How the rows of a named native query become objects."/>
                <struct name="options">
                    <attribute name="charset" type="string" help-text="The character set of the table, in MySQL."/>
                    <attribute name="engine" type="string" help-text="The storage engine in MySQL, such as InnoDB."/>
                    <attribute name="temporary" type="flag" help-text="Creates a temporary table, in MySQL."/>
                </struct>
            </struct>
            <struct name="Field">
                <struct name="options">
                    <attribute name="charset" type="string" help-text="The character set of the column, in MySQL."/>
                    <attribute name="fixed" type="flag" help-text="Gives a string a fixed length, as CHAR does."/>
                    <attribute name="jsonb" type="flag" help-text="Stores JSON as PostgreSQL's jsonb."/>
                    <attribute name="autoincrement" type="flag" help-text="Lets the database count the values up."/>
                </struct>
            </struct>
            <struct name="Index">
                <unordered name="flags" type="string"
                    help-text="Kinds of index that only some databases have, such as fulltext."/>
                <struct name="options">
                    <attribute name="where" type="string"
                        help-text="SQL that limits the index to some rows, in PostgreSQL."/>
                </struct>
            </struct>
            <struct name="ManyToMany">
                <struct name="options"/>
            </struct>
        </attribute-types>
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="App" format="doctrine-attributes" path="src/Entity" namespace="App\Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-attributes" path="src/{module#CFU}/Entity" namespace="App\{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </orm-configuration>

    <!-- Gedmo's behaviors are read and written by xslt/gedmo/, which Doctrine's stylesheets import. -->
    <extension-configuration name="GedmoExtension" caption="Gedmo Doctrine extensions"/>
    <orm-support-extension orm-name="Doctrine2" extension-name="GedmoExtension"/>

    <!-- Where new modules go under each MVC framework. -->
    <mvc-support-orm mvc-name="Symfony2" orm-name="Doctrine2">
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="AppBundle" format="doctrine-annotations" path="src/AppBundle/Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-annotations" path="src/{module#CFU}/Entity" namespace="{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </mvc-support-orm>

    <mvc-support-orm mvc-name="SymfonyFlex" orm-name="Doctrine2">
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="App" format="doctrine-attributes" path="src/Entity" namespace="App\Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-attributes" path="src/{module#CFU}/Entity" namespace="App\{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </mvc-support-orm>

    <mvc-support-orm mvc-name="Zend" orm-name="Doctrine2">
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="Application" format="doctrine-annotations" path="library/Application/Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-annotations" path="library/{module#CFU}/Entity" namespace="{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </mvc-support-orm>
</skipper-configuration>
