<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <script-settings>
            <script-file name="../scripts/doctrine2-classes.js"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="doctrine-annotations" caption="Doctrine docblock annotations" type="classes"
                syntax="php" extensions="php" default-path="src"
                import-stylesheet="../xslt/doctrine-classes/import.xsl" export-stylesheet="../xslt/doctrine-classes/export.xsl"
                limits-stylesheet="../xslt/doctrine-classes/limits.xsl"/>
            <import-export-format name="doctrine-attributes" caption="Doctrine PHP attributes" type="classes"
                syntax="php" extensions="php" default-path="src"
                import-stylesheet="../xslt/doctrine-classes/import.xsl" export-stylesheet="../xslt/doctrine-classes/export.xsl"
                limits-stylesheet="../xslt/doctrine-classes/limits.xsl"/>
        </import-export-formats>
    </orm-configuration>
</skipper-configuration>
