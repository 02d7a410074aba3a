<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <script-settings>
            <script-file name="../scripts/doctrator/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="doctrator-yaml" caption="Doctrator config classes" type="file" syntax="yaml"
                extensions="yml,yaml" default-path="config/doctrator/schema.yml" keeps-behaviors="true"
                import-stylesheet="../xslt/doctrator-yaml/import.xsl" export-stylesheet="../xslt/doctrator-yaml/export.xsl"
                limits-stylesheet="../xslt/doctrator-yaml/limits.xsl"/>
            <import-export-format name="doctrator-php" caption="Doctrator config classes as a PHP array" type="file"
                syntax="php-code" extensions="php" access="read" keeps-behaviors="true"
                import-stylesheet="../xslt/doctrator-yaml/import.xsl"/>
        </import-export-formats>
        <generator-extensions>
            <extension name="core" script="../scripts/doctrator/core.ts" enabled="true"/>
            <extension name="array-access" script="../scripts/doctrator/extensions/array-access.ts"/>
            <extension name="property-overloading" script="../scripts/doctrator/extensions/property-overloading.ts"/>
            <extension name="active-record" script="../scripts/doctrator/extensions/active-record.ts"/>
            <extension name="validation" script="../scripts/doctrator/extensions/validation.ts"/>
        </generator-extensions>
        <generator-behaviors>
            <behavior name="Timestampable" script="../scripts/doctrator/behaviors/timestampable.ts"/>
            <behavior name="Ipable" script="../scripts/doctrator/behaviors/ipable.ts"/>
            <behavior name="Hashable" script="../scripts/doctrator/behaviors/hashable.ts"/>
            <behavior name="Sluggable" script="../scripts/doctrator/behaviors/sluggable.ts"/>
            <behavior name="Sortable" script="../scripts/doctrator/behaviors/sortable.ts"/>
            <behavior name="Taggable" script="../scripts/doctrator/behaviors/taggable.ts"/>
            <behavior name="Translatable" script="../scripts/doctrator/behaviors/translatable.ts"/>
        </generator-behaviors>
    </orm-configuration>
</skipper-configuration>
