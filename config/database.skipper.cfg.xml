<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Database" caption="SQL database">
        <application-settings>
            <setting name="Import/Namespace" value="App\Entity"/>
            <!-- Those of Doctrine 1, Phinx, CakePHP, Laravel, Flyway and Liquibase. -->
            <setting name="Migration/Tables"
                value="migration_version phinxlog cake_migrations schema_migrations migrations flyway_schema_history databasechangelog databasechangeloglock DATABASECHANGELOG DATABASECHANGELOGLOCK"/>
            <!-- The database knows its own types. -->
            <setting name="Validate/UNKNOWN_TYPE" value="off"/>
        </application-settings>
        <script-settings>
            <script-file name="../scripts/database/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="sql" caption="A database, or a dump of its schema" type="file"
                syntax="sql" database="true"/>
        </import-export-formats>
        <data-types>
            <data-type name="boolean" unified-name="@BOOL"/>
            <data-type name="bool" unified-name="@BOOL"/>
            <data-type name="smallint" unified-name="@SMALLINT"/>
            <data-type name="int2" unified-name="@SMALLINT"/>
            <data-type name="integer" unified-name="@INTEGER,@INT"/>
            <data-type name="int" unified-name="@INTEGER,@INT"/>
            <data-type name="int4" unified-name="@INTEGER,@INT"/>
            <data-type name="bigint" unified-name="@BIGINT"/>
            <data-type name="int8" unified-name="@BIGINT"/>
            <data-type name="decimal" unified-name="@DECIMAL"/>
            <data-type name="numeric" unified-name="@DECIMAL"/>
            <data-type name="dec" unified-name="@DECIMAL"/>
            <data-type name="double" unified-name="@DOUBLE"/>
            <data-type name="double precision" unified-name="@DOUBLE"/>
            <data-type name="float8" unified-name="@DOUBLE"/>
            <data-type name="float" unified-name="@FLOAT,@DOUBLE"/>
            <data-type name="real" unified-name="@FLOAT,@DOUBLE"/>
            <data-type name="float4" unified-name="@FLOAT,@DOUBLE"/>
            <data-type name="varchar" unified-name="@VARCHAR"/>
            <data-type name="char" unified-name="@VARCHAR"/>
            <data-type name="nvarchar" unified-name="@VARCHAR"/>
            <data-type name="nchar" unified-name="@VARCHAR"/>
            <data-type name="text" unified-name="@TEXT"/>
            <data-type name="tinytext" unified-name="@TEXT"/>
            <data-type name="mediumtext" unified-name="@TEXT"/>
            <data-type name="longtext" unified-name="@TEXT"/>
            <data-type name="clob" unified-name="@TEXT"/>
            <data-type name="varbinary" unified-name="@BINARY"/>
            <data-type name="binary" unified-name="@BINARY"/>
            <data-type name="blob" unified-name="@BLOB"/>
            <data-type name="tinyblob" unified-name="@BLOB"/>
            <data-type name="mediumblob" unified-name="@BLOB"/>
            <data-type name="longblob" unified-name="@BLOB"/>
            <data-type name="bytea" unified-name="@BLOB"/>
            <data-type name="uuid" unified-name="@UUID,@VARCHAR"/>
            <data-type name="date" unified-name="@DATE"/>
            <data-type name="time" unified-name="@TIME"/>
            <data-type name="datetime" unified-name="@DATETIME"/>
            <data-type name="timestamp" unified-name="@DATETIME"/>
            <data-type name="timestamptz" unified-name="@DATETIME_TZ,@DATETIME"/>
            <data-type name="json" unified-name="@JSON,@TEXT"/>
            <data-type name="jsonb" unified-name="@JSONB,@JSON,@TEXT"/>
            <!-- No ORM has these. The column keeps its SQL type, and the property gets the nearest one. -->
            <data-type name="tinyint" unified-name="@SMALLINT"/>
            <data-type name="year" unified-name="@SMALLINT"/>
            <data-type name="mediumint" unified-name="@INTEGER,@INT"/>
            <data-type name="timetz" unified-name="@TIME"/>
            <data-type name="enum" unified-name="@VARCHAR" has-enum-values="true"/>
            <data-type name="set" unified-name="@VARCHAR" has-enum-values="true"/>
            <data-type name="bit" unified-name="@VARCHAR"/>
            <data-type name="varbit" unified-name="@VARCHAR"/>
            <data-type name="interval" unified-name="@VARCHAR"/>
            <data-type name="money" unified-name="@VARCHAR"/>
            <data-type name="inet" unified-name="@VARCHAR"/>
            <data-type name="inet4" unified-name="@VARCHAR"/>
            <data-type name="inet6" unified-name="@VARCHAR"/>
            <data-type name="cidr" unified-name="@VARCHAR"/>
            <data-type name="macaddr" unified-name="@VARCHAR"/>
            <data-type name="citext" unified-name="@TEXT"/>
            <data-type name="xml" unified-name="@TEXT"/>
            <data-type name="tsvector" unified-name="@TEXT"/>
        </data-types>
    </orm-configuration>
</skipper-configuration>
