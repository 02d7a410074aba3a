<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <script-settings>
            <script-file name="../scripts/doctrine-php.js"/>
        </script-settings>
        <import-export-formats>
            <!-- Its files may be the classes themselves, which must never be deleted as a folder's mapping files are. -->
            <import-export-format name="doctrine-php" caption="Doctrine PHP mapping" type="classes" syntax="php-code"
                extensions="php" default-path="config/doctrine"
                import-stylesheet="../xslt/doctrine-php/import.xsl" export-stylesheet="../xslt/doctrine-php/export.xsl"
                limits-stylesheet="../xslt/doctrine-php/limits.xsl"/>
        </import-export-formats>
    </orm-configuration>
</skipper-configuration>
