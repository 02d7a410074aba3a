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
            <!-- The first is the one that is written. A TIMESTAMP of MySQL holds only the years 1970 to 2038. -->
            <data-type name="DATETIME" unified-name="@DATETIME"/>
            <data-type name="TIMESTAMP" unified-name="@DATETIME"/>
            <data-type name="BU_TIMESTAMP" unified-name="@DATETIME"/>
            <data-type name="JSON" unified-name="@JSON,@TEXT"/>
            <data-type name="UUID" unified-name="@UUID,@VARCHAR"/>
            <data-type name="UUID_BINARY" unified-name="@BINARY_UUID,@BINARY"/>
            <!-- Each of these has an encoding of Propel's own, so elsewhere only the stored value arrives. -->
            <data-type name="ENUM" unified-name="@ENUM_INDEX,@TINYINT,@SMALLINT" has-enum-values="true"/>
            <data-type name="SET" unified-name="@BIT_SET,@INTEGER" has-enum-values="true"/>
            <data-type name="ARRAY" unified-name="@PIPE_LIST,@TEXT"/>
            <data-type name="OBJECT" unified-name="@SERIALIZED_BLOB,@BLOB"/>
        </data-types>
    </orm-configuration>
</skipper-configuration>
