<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="ZendDb" caption="Zend_Db">
        <script-settings>
            <script-file name="../scripts/zend-db/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="zend-db" caption="Zend_Db tables, models and mappers" type="classes" syntax="php-code"
                access="write" extensions="php" default-path="application/models" export-stylesheet="../xslt/zend-db/export.xsl"/>
        </import-export-formats>
        <!-- Zend_Db has no types. These are PHP's, for the models' docblocks. -->
        <data-types>
            <data-type name="bool" unified-name="@BOOL"/>
            <data-type name="int" unified-name="@INTEGER,@INT,@TINYINT,@SMALLINT,@MEDIUMINT"/>
            <data-type name="float" unified-name="@DOUBLE,@FLOAT,@SMALL_FLOAT"/>
            <data-type name="string"
                unified-name="@VARCHAR,@TEXT,@BIGINT,@DECIMAL,@BINARY,@BLOB,@DATE,@TIME,@DATETIME,@DATETIME_TZ,@TIMESTAMP,@UUID,@INET"/>
        </data-types>
        <element-templates>
            <template element="entity" use-case="update">
                <entity table="{entity#UL}"/>
            </template>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}"/>
            </template>
        </element-templates>
    </orm-configuration>
</skipper-configuration>
