<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <application-settings>
            <setting name="Import/Namespace" value="App\Entity"/>
        </application-settings>
        <script-settings>
            <script-file name="../scripts/doctrine2-translation.js"/>
        </script-settings>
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
            <data-type name="datetimetz" unified-name="@DATETIME_TZ,@DATETIME"/>
            <data-type name="datetimetz_immutable" unified-name="@DATETIME_TZ,@DATETIME"/>
            <data-type name="dateinterval" unified-name="@INTERVAL,@VARCHAR"/>
            <data-type name="json" unified-name="@JSON,@TEXT"/>
            <data-type name="json_array" unified-name="@JSON,@TEXT"/>
            <data-type name="jsonb" unified-name="@JSONB,@JSON,@TEXT"/>
            <data-type name="simple_array" unified-name="@COMMA_LIST,@TEXT"/>
            <data-type name="array" unified-name="@SERIALIZED_ARRAY,@TEXT"/>
            <data-type name="object" unified-name="@SERIALIZED_OBJECT,@TEXT"/>
        </data-types>
    </orm-configuration>
</skipper-configuration>
