<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Propel">
        <script-settings>
            <script-file name="../scripts/propel-yaml.js"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="propel-yaml" caption="Propel YAML schema of symfony 1" type="file" syntax="yaml"
                extensions="yml" default-path="config/schema.yml"
                import-stylesheet="../xslt/propel-yaml/import.xsl" export-stylesheet="../xslt/propel-yaml/export.xsl"
                limits-stylesheet="../xslt/propel/limits.xsl"/>
        </import-export-formats>
    </orm-configuration>
</skipper-configuration>
