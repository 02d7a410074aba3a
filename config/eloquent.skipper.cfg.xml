<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Eloquent" caption="Laravel Eloquent">
        <application-settings>
            <setting name="Import/Namespace" value="App\Models"/>
            <setting name="Model/Association/AllowAssociationToNonPk" value="true"/>
            <setting name="Translate/FoldsLosses" value="true"/>
            <setting name="Migration/Format" value="laravel"/>
            <setting name="Migration/Tables" value="migrations"/>
            <setting name="Check/Regenerates" value="false"/>
            <setting name="Edit/RenamesCode" value="true"/>
            <setting name="Edit/DeclaresBothSides" value="true"/>
            <setting name="Edit/FieldsAreColumns" value="true"/>
            <setting name="Edit/Lacks" value="cache association/fetch association/cascade association/orphan-removal
                association/index-by association/primary association/php-type field/php-type field/version"/>
            <setting name="Edit/RelationColumns"
                value="localKey:own foreignKey:next morphType:next secondKey:next withPivot:next firstKey:through secondLocalKey:through"/>
            <setting name="Edit/MemberLists" value="hidden visible"/>
            <setting name="Edit/BehaviorColumns" value="created updated deleted"/>
        </application-settings>
        <script-settings>
            <script-file name="../scripts/eloquent/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="eloquent" needs-import="true" caption="Laravel migrations and Eloquent models" type="classes"
                syntax="php" extensions="php" default-path="." limits-stylesheet="../xslt/eloquent/limits.xsl"/>
        </import-export-formats>
        <!-- Named like the methods of Laravel's Blueprint. A translation takes the first that fits. -->
        <data-types>
            <data-type name="boolean" unified-name="@BOOL"/>
            <data-type name="smallInteger" unified-name="@SMALLINT"/>
            <data-type name="integer" unified-name="@INTEGER,@INT"/>
            <data-type name="bigInteger" unified-name="@BIGINT" primary-key-data-type="true"/>
            <data-type name="decimal" unified-name="@DECIMAL"/>
            <data-type name="double" unified-name="@DOUBLE,@FLOAT"/>
            <data-type name="float" unified-name="@FLOAT,@DOUBLE,@SMALL_FLOAT"/>
            <data-type name="string" unified-name="@VARCHAR"/>
            <data-type name="text" unified-name="@TEXT"/>
            <data-type name="binary" unified-name="@BLOB,@BINARY"/>
            <data-type name="uuid" unified-name="@UUID,@VARCHAR"/>
            <data-type name="date" unified-name="@DATE"/>
            <data-type name="time" unified-name="@TIME"/>
            <data-type name="dateTime" unified-name="@DATETIME"/>
            <data-type name="dateTimeTz" unified-name="@DATETIME_TZ,@DATETIME"/>
            <data-type name="json" unified-name="@JSON,@TEXT"/>
            <data-type name="jsonb" unified-name="@JSONB,@JSON,@TEXT"/>
            <data-type name="tinyInteger" unified-name="@SMALLINT,@TINYINT"/>
            <data-type name="mediumInteger" unified-name="@INTEGER,@INT"/>
            <data-type name="char" unified-name="@VARCHAR"/>
            <data-type name="tinyText" unified-name="@TEXT"/>
            <data-type name="mediumText" unified-name="@TEXT"/>
            <data-type name="longText" unified-name="@TEXT"/>
            <data-type name="enum" unified-name="@VARCHAR" has-enum-values="true"/>
            <data-type name="set" unified-name="@VARCHAR" has-enum-values="true"/>
            <data-type name="timestamp" unified-name="@DATETIME,@TIMESTAMP"/>
            <data-type name="timestampTz" unified-name="@DATETIME_TZ,@DATETIME"/>
            <data-type name="timeTz" unified-name="@TIME"/>
            <data-type name="year" unified-name="@INTEGER,@INT"/>
            <data-type name="ipAddress" unified-name="@VARCHAR"/>
            <data-type name="macAddress" unified-name="@VARCHAR"/>
            <data-type name="geometry" unified-name="@BLOB"/>
            <data-type name="geography" unified-name="@BLOB"/>
            <data-type name="vector" unified-name="@TEXT"/>
            <data-type name="tsvector" unified-name="@TEXT"/>
        </data-types>
        <attribute-types>
            <struct name="Module">
                <attribute name="driver" type="enum" enum-values="mysql|mariadb|pgsql|sqlite|sqlsrv"
                    help-text="The driver of the default connection. It is read from the configuration, and never written."/>
                <attribute name="prefix" type="string" help-text="What that connection puts before the name of each table."/>
            </struct>
            <struct name="Entity">
                <attribute name="model" type="bool" help-text="false for a table that has no model class."/>
                <attribute name="pivot" type="bool" help-text="The class extends Pivot or MorphPivot."/>
                <attribute name="view" type="bool" help-text="The model reads a view, so no migration creates a table for it."/>
                <attribute name="connection" type="string" help-text="The database connection, if it is not the default one."/>
                <attribute name="primaryKey" type="string" help-text="The model's $primaryKey, if it is not the key of the table."/>
                <attribute name="keyType" type="string" help-text="The model's $keyType, if it does not follow from the key column."/>
                <attribute name="incrementing" type="bool" help-text="The model's $incrementing, if it does not follow from the key column."/>
                <attribute name="unguarded" type="bool" help-text="Every attribute can be mass assigned: $guarded = []."/>
                <unordered name="fillable" type="string" help-text="The names in $fillable that are no field of this entity."/>
                <unordered name="guarded" type="string" help-text="The names in $guarded that are no field of this entity."/>
                <unordered name="hidden" type="string" help-text="The names in $hidden that are no field of this entity."/>
                <unordered name="visible" type="string" help-text="The names in $visible that are no field of this entity."/>
                <indexed name="casts" type="string" help-text="The casts of names that are no field of this entity."/>
                <attribute name="engine" type="string" help-text="MySQL's storage engine."/>
                <attribute name="charset" type="string" help-text="The table's character set on MySQL."/>
                <attribute name="collation" type="string" help-text="The table's collation on MySQL."/>
            </struct>
            <struct name="Field">
                <attribute name="cast" type="string" help-text="The cast, such as boolean, decimal:2 or the name of an enum."/>
                <attribute name="fillable" type="bool" help-text="The column is in $fillable."/>
                <attribute name="guarded" type="bool" help-text="The column is in $guarded."/>
                <attribute name="hidden" type="bool" help-text="The column is in $hidden."/>
                <attribute name="visible" type="bool" help-text="The column is in $visible."/>
                <attribute name="charset" type="string" help-text="The column's character set on MySQL."/>
                <attribute name="collation" type="string" help-text="The column's collation."/>
                <attribute name="useCurrentOnUpdate" type="bool" help-text="MySQL sets the column whenever the row changes."/>
                <attribute name="storedAs" type="string" help-text="The SQL of a generated column that is stored."/>
                <attribute name="virtualAs" type="string" help-text="The SQL of a generated column that is not stored."/>
                <attribute name="invisible" type="bool" help-text="MySQL leaves the column out of SELECT *."/>
                <attribute name="fixed" type="bool" help-text="A binary column always has its full length."/>
                <attribute name="subtype" type="string" help-text="The shape in a spatial column, such as point."/>
                <attribute name="srid" type="integer" help-text="The reference system of a spatial column."/>
                <attribute name="sqlType" type="string" help-text="The type in SQL, where Laravel has no method for it."/>
            </struct>
            <struct name="Association">
                <attribute name="method" type="bool" help-text="false if the model has no method for this side."/>
                <attribute name="constrained" type="bool" help-text="false if the database has no foreign key for it."/>
                <attribute name="relation" type="enum"
                    enum-values="hasOne|hasMany|morphTo|morphOne|morphMany|morphToMany|morphedByMany|hasOneThrough|hasManyThrough"
                    help-text="Eloquent's method, where the kind does not tell it."/>
                <attribute name="morph" type="string" help-text="The name of a polymorphic relation, such as commentable."/>
                <attribute name="morphType" type="string" help-text="The column that holds the class in a polymorphic relation."/>
                <attribute name="foreignKey" type="string" help-text="The target's column that points at this model."/>
                <attribute name="localKey" type="string" help-text="This model's column that is pointed at."/>
                <attribute name="through" type="string" help-text="The model in between."/>
                <attribute name="firstKey" type="string" help-text="The column of the model in between that points at this model."/>
                <attribute name="secondKey" type="string" help-text="The target's column that points at the model in between."/>
                <attribute name="secondLocalKey" type="string" help-text="The column of the model in between that is pointed at."/>
                <attribute name="foreignTable" type="string" help-text="The table of a foreign key that no migration creates."/>
                <attribute name="using" type="string" help-text="The model of the pivot table."/>
                <attribute name="as" type="string" help-text="The name under which the pivot row is reached."/>
                <unordered name="withPivot" type="string" help-text="The further columns that are read from the pivot table."/>
                <attribute name="withTimestamps" type="bool" help-text="The pivot table's timestamps are kept up to date."/>
                <ordered name="calls" type="string" help-text="The other methods that are called on the relation, such as where."/>
            </struct>
            <struct name="Index">
                <attribute name="type" type="enum" enum-values="fullText|spatialIndex|vectorIndex" help-text="The kind of a special index."/>
                <attribute name="algorithm" type="string" help-text="The index method, such as hash or gin."/>
                <attribute name="expression" type="string" help-text="What is indexed, in SQL, if that is more than columns."/>
                <attribute name="where" type="string" help-text="The condition of a partial index, in SQL."/>
            </struct>
        </attribute-types>
        <element-templates>
            <template element="module" use-case="create">
                <module namespace="App\Models"/>
            </template>
            <template element="entity" use-case="create">
                <entity>
                    <field name="id" type="bigInteger" unsigned="true" primary="true" auto-increment="true"/>
                    <field name="created_at" type="timestamp"/>
                    <field name="updated_at" type="timestamp"/>
                    <behavior name="timestamps">
                        <attribute name="created">created_at</attribute>
                        <attribute name="updated">updated_at</attribute>
                    </behavior>
                </entity>
            </template>
            <template element="field" use-case="create" selector="primary-field">
                <field name="id" type="bigInteger" unsigned="true" primary="true" auto-increment="true"/>
            </template>
            <template element="field" use-case="create" selector="association-field">
                <field name="{association#UL}_{field-inverse#UL}" required="false"/>
            </template>
            <template element="entity" use-case="create" selector="many-to-many">
                <entity>
                    <orm-attributes><attribute name="model" type="boolean">false</attribute></orm-attributes>
                </entity>
            </template>
            <!-- Laravel names an index itself. -->
            <template element="index" use-case="create">
                <index/>
            </template>
        </element-templates>
    </orm-configuration>
</skipper-configuration>
