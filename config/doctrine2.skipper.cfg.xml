<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine2" caption="Doctrine ORM">
        <script-settings>
            <script-file name="../scripts/doctrine2.js"/>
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
        </import-export-formats>
        <inheritances-types>
            <inheritance-type name="SINGLE_TABLE" caption="Single table"/>
            <inheritance-type name="JOINED" caption="A table for each class, joined"/>
        </inheritances-types>
    </orm-configuration>
</skipper-configuration>
