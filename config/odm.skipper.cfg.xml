<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="MongoDbOdm" caption="Doctrine MongoDB ODM">
        <application-settings>
            <setting name="Model/Store" value="documents"/>
            <setting name="Diagram/View" value="classes"/>
            <setting name="Edit/Generator" value="AUTO"/>
            <setting name="Edit/Relations" value="references"/>
            <setting name="Edit/UniqueAsIndex" value="true"/>
            <setting name="Edit/RenamesCode" value="true"/>
            <setting name="Edit/Lacks" value="join-column join-table sequence cache index-column entity/comment field/length
                field/precision field/scale field/unique field/unsigned field/default field/default-type field/values
                field/default-expression field/column-definition field/comment association/fetch association/index-by
                association/constraint association/primary embedded/prefix embedded/use-prefix module/namespace
                module/schema discriminator/type discriminator/length discriminator/column-definition"/>
            <setting name="Edit/Choices/field/generator" value="AUTO|ALNUM|INCREMENT|UUID|CUSTOM|NONE"/>
            <setting name="Edit/BehaviorMembers" value="field fields fieldName unique_base relationField parentRelationField"/>
        </application-settings>
        <script-settings>
            <script-file name="../scripts/odm/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="odm-xml" caption="MongoDB ODM XML mapping" type="directory" syntax="xml"
                extensions="xml" default-path="config/mongodb"
                import-stylesheet="../xslt/odm-xml/import.xsl" export-stylesheet="../xslt/odm-xml/export.xsl"
                limits-stylesheet="../xslt/odm-xml/limits.xsl"/>
            <import-export-format name="odm-yaml" caption="MongoDB ODM YAML mapping" type="directory" syntax="yaml"
                extensions="yml,yaml" default-path="config/mongodb"
                import-stylesheet="../xslt/odm-yaml/import.xsl" export-stylesheet="../xslt/odm-yaml/export.xsl"
                limits-stylesheet="../xslt/odm-yaml/limits.xsl"/>
            <import-export-format name="odm-annotations" caption="MongoDB ODM docblock annotations" type="classes"
                syntax="php" extensions="php" default-path="src"
                import-stylesheet="../xslt/odm-classes/import.xsl" export-stylesheet="../xslt/odm-classes/export.xsl"
                limits-stylesheet="../xslt/odm-classes/limits.xsl"/>
            <import-export-format name="odm-attributes" caption="MongoDB ODM PHP attributes" type="classes"
                syntax="php" extensions="php" default-path="src"
                import-stylesheet="../xslt/odm-classes/import.xsl" export-stylesheet="../xslt/odm-classes/export.xsl"
                limits-stylesheet="../xslt/odm-classes/limits.xsl"/>
        </import-export-formats>
        <attribute-types>
            <struct name="Entity">
                <attribute name="repository-class" type="string"
                    help-text="The class that holds the queries for this document."/>
                <attribute name="change-tracking-policy" type="enumEditable" enum-values="DEFERRED_IMPLICIT|DEFERRED_EXPLICIT|NOTIFY"
                    help-text="How the ODM finds out that an object has changed."/>
                <attribute name="write-concern" type="string"
                    help-text="How many servers must confirm a write, such as 1 or majority."/>
                <attribute name="capped" type="flag"
                    help-text="The collection has a fixed size, and drops its oldest documents."/>
                <attribute name="capped-size" type="string" help-text="The most bytes of a capped collection."/>
                <attribute name="capped-max" type="string" help-text="The most documents of a capped collection."/>
                <attribute name="default-discriminator-value" type="string"
                    help-text="What a stored document counts as if it has no discriminator."/>
            </struct>
            <struct name="Field">
                <attribute name="strategy" type="enumEditable" enum-values="set|increment"
                    help-text="How a change of the value is written."/>
                <attribute name="not-saved" type="bool" help-text="The value is loaded, and never saved."/>
                <attribute name="lock" type="bool" help-text="The field holds the pessimistic lock of the document."/>
            </struct>
            <struct name="Association">
                <attribute name="name" type="string" help-text="The name under which the reference is stored."/>
                <attribute name="store-as" type="enumEditable" enum-values="id|ref|dbRef|dbRefWithDb"
                    help-text="What is stored of the document that is referred to."/>
                <attribute name="strategy" type="enumEditable" enum-values="pushAll|addToSet|set|setArray|atomicSet|atomicSetArray"
                    help-text="How a change of the collection is written."/>
                <attribute name="nullable" type="bool" help-text="Stores null instead of leaving the key out."/>
                <attribute name="not-saved" type="bool" help-text="The value is loaded, and never saved."/>
                <attribute name="collection-class" type="string" help-text="Your own class for the collection."/>
                <attribute name="repository-method" type="string"
                    help-text="The method of the target's repository that loads it."/>
                <attribute name="limit" type="integer" help-text="The most documents that an inverse side loads."/>
                <attribute name="skip" type="integer"
                    help-text="How many documents an inverse side leaves out at the start."/>
            </struct>
            <struct name="Index">
                <struct name="options" help-text="What MongoDB gets besides the keys, such as sparse."/>
            </struct>
        </attribute-types>
        <inheritances-types>
            <inheritance-type name="SINGLE_COLLECTION" caption="One collection"/>
            <inheritance-type name="COLLECTION_PER_CLASS" caption="A collection for each class"/>
            <inheritance-type name="NONE" caption="None, whatever a parent has"/>
        </inheritances-types>
        <data-types>
            <data-type name="string" unified-name="@VARCHAR,@TEXT"/>
            <data-type name="bool" unified-name="@BOOL"/>
            <data-type name="boolean" unified-name="@BOOL"/>
            <data-type name="int" unified-name="@INTEGER,@INT"/>
            <data-type name="integer" unified-name="@INTEGER,@INT"/>
            <data-type name="float" unified-name="@DOUBLE,@FLOAT"/>
            <data-type name="decimal128" unified-name="@DECIMAL"/>
            <data-type name="date" unified-name="@DATETIME"/>
            <data-type name="date_immutable" unified-name="@DATETIME"/>
            <data-type name="hash" unified-name="@JSON"/>
            <data-type name="collection" unified-name="@JSON"/>
            <data-type name="bin" unified-name="@BLOB"/>
            <data-type name="bin_bytearray" unified-name="@BLOB"/>
            <data-type name="bin_custom" unified-name="@BLOB"/>
            <data-type name="bin_func" unified-name="@BLOB"/>
            <data-type name="bin_md5" unified-name="@BINARY"/>
            <data-type name="bin_uuid" unified-name="@BINARY"/>
            <data-type name="bin_uuid_rfc4122" unified-name="@BINARY"/>
            <data-type name="id"/>
            <data-type name="custom_id"/>
            <data-type name="int_id"/>
            <data-type name="object_id"/>
            <data-type name="int64"/>
            <data-type name="uuid"/>
            <data-type name="vector_float32"/>
            <data-type name="vector_int8"/>
            <data-type name="vector_packed_bit"/>
            <data-type name="key"/>
            <data-type name="raw"/>
            <data-type name="timestamp"/>
            <data-type name="file"/>
            <data-type name="increment"/>
        </data-types>
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="App" format="odm-attributes" path="src/Document" namespace="App\Document"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="odm-attributes" path="src/{module#CFU}/Document" namespace="App\{module#CFU}\Document"/>
            </template>
            <template element="field" use-case="create">
                <field type="string"/>
            </template>
            <template element="field" use-case="create" selector="primary-field">
                <field name="id" type="id" primary="true" auto-increment="true"/>
            </template>
            <template element="field" use-case="create" selector="discriminator-field">
                <field name="type"/>
            </template>
        </element-templates>
    </orm-configuration>
    <orm-support-extension orm-name="MongoDbOdm" extension-name="GedmoExtension"/>
</skipper-configuration>
