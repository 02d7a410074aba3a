<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine" caption="Doctrine 1">
        <script-settings>
            <script-file name="../scripts/doctrine1/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="doctrine1-yaml" caption="Doctrine 1 YAML schema" type="file" syntax="yaml"
                extensions="yml" default-path="config/doctrine/schema.yml"
                import-stylesheet="../xslt/doctrine1-yaml/import.xsl" export-stylesheet="../xslt/doctrine1-yaml/export.xsl"
                limits-stylesheet="../xslt/doctrine1-yaml/limits.xsl"/>
        </import-export-formats>
        <inheritances-types>
            <inheritance-type name="simple" caption="Simple"/>
            <inheritance-type name="concrete" caption="Concrete"/>
            <inheritance-type name="column_aggregation" caption="Column aggregation"
                discriminator-column-type="string" discriminator-column-size="255"/>
        </inheritances-types>
        <data-types>
            <data-type name="boolean" unified-name="@BOOL"/>
            <!-- The length of an integer is in bytes, and is 8 unless stated. -->
            <data-type name="integer(1)" unified-name="@TINYINT,@SMALLINT"/>
            <data-type name="integer(2)" unified-name="@SMALLINT"/>
            <data-type name="integer(3)" unified-name="@MEDIUMINT,@INTEGER"/>
            <data-type name="integer(4)" unified-name="@INTEGER,@INT"/>
            <data-type name="integer" unified-name="@BIGINT"/>
            <data-type name="decimal" unified-name="@DECIMAL"/>
            <data-type name="float" unified-name="@FLOAT,@SMALL_FLOAT,@DOUBLE"/>
            <data-type name="double" unified-name="@DOUBLE"/>
            <data-type name="string" unified-name="@VARCHAR"/>
            <data-type name="enum" unified-name="@VARCHAR" has-enum-values="true"/>
            <data-type name="set" unified-name="@VARCHAR" has-enum-values="true"/>
            <data-type name="clob" unified-name="@TEXT"/>
            <data-type name="blob" unified-name="@BLOB"/>
            <data-type name="date" unified-name="@DATE"/>
            <data-type name="time" unified-name="@TIME"/>
            <data-type name="timestamp" unified-name="@DATETIME"/>
            <data-type name="array" unified-name="@SERIALIZED_ARRAY,@TEXT"/>
            <data-type name="object" unified-name="@SERIALIZED_OBJECT,@TEXT"/>
            <data-type name="gzip" unified-name="@GZIP,@TEXT"/>
            <!-- Doctrine hands a type that it does not know to the database. -->
            <data-type name="varbinary" unified-name="@BINARY"/>
        </data-types>
        <application-settings>
            <setting name="Edit/ManyToManySide" value="true"/>
            <setting name="Edit/Inheritance" value="on-children"/>
            <setting name="Edit/Default/field/nullable" value="true"/>
            <setting name="Edit/BehaviorMembers" value="fields uniqueBy"/>
            <setting name="Edit/Behavior/entity/Timestampable" value=""/>
            <setting name="Edit/Behavior/entity/SoftDelete" value="name"/>
            <setting name="Edit/Behavior/entity/Sluggable" value="name fields[]"/>
            <setting name="Edit/Behavior/entity/NestedSet" value=""/>
            <setting name="Edit/Behavior/entity/Versionable" value=""/>
        </application-settings>
        <element-templates>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}" owner-alias="{entity-owner#PL}"/>
            </template>
            <template element="many-to-many" use-case="create">
                <many-to-many mn-entity="{entity-owner}{entity-inverse}">
                    <many-to-many-entity owning-side="true" alias="{entity-owner#PL}"/>
                    <many-to-many-entity owning-side="false" alias="{entity-inverse#PL}"/>
                    <orm-attributes><attribute name="refClass"/></orm-attributes>
                </many-to-many>
            </template>
            <!-- Doctrine adds _idx itself. -->
            <template element="index" use-case="create">
                <index name="{entity#UL}_{fields#UL}"/>
            </template>
            <template element="inheritance-child" use-case="create">
                <inheritance-child>
                    <orm-attributes>
                        <attribute name="inheritance">
                            <attribute name="type">{type}</attribute>
                            <attribute name="keyField">{discriminator}</attribute>
                            <attribute name="keyValue">{value}</attribute>
                        </attribute>
                    </orm-attributes>
                </inheritance-child>
            </template>
        </element-templates>
    </orm-configuration>
</skipper-configuration>
