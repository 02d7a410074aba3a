<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <script-settings>
            <script-file name="../scripts/skipper/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="skipper" caption="Skipper or ORM Designer project" type="file" design="true"
                syntax="xml" extensions="skipper,ormdesigner,ormdesigner2,ormdes,module,xml" default-path="skipper/model.skipper"
                import-stylesheet="../xslt/skipper/import.xsl" export-stylesheet="../xslt/skipper/export.xsl"
                limits-stylesheet="../xslt/skipper/limits.xsl"/>
        </import-export-formats>
    </orm-configuration>
    <orm-configuration name="Eloquent">
        <script-settings>
            <script-file name="../scripts/skipper/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="skipper-eloquent" caption="Skipper project for Laravel" type="file" design="true"
                variant-of="skipper" needs-import="true" access="read" syntax="xml"
                extensions="skipper,ormdesigner,ormdesigner2,ormdes,module,xml"
                import-stylesheet="../xslt/skipper/eloquent/import.xsl"/>
        </import-export-formats>
    </orm-configuration>
    <orm-configuration name="MongoDbOdm">
        <script-settings>
            <script-file name="../scripts/skipper/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="skipper-odm" caption="Skipper project for MongoDB ODM" type="file" design="true"
                variant-of="skipper" needs-import="true" access="read" syntax="xml"
                extensions="skipper,ormdesigner,ormdesigner2,ormdes,module,xml"
                import-stylesheet="../xslt/skipper/odm/import.xsl"/>
        </import-export-formats>
    </orm-configuration>
    <orm-configuration name="Doctrine">
        <script-settings>
            <script-file name="../scripts/skipper/index.ts"/>
        </script-settings>
        <import-export-formats>
            <import-export-format name="skipper-doctrine1" caption="Skipper project for Doctrine 1" type="file" design="true"
                variant-of="skipper" needs-import="true" access="read" syntax="xml"
                extensions="skipper,ormdesigner,ormdesigner2,ormdes,module,xml"
                import-stylesheet="../xslt/skipper/doctrine1/import.xsl"/>
        </import-export-formats>
    </orm-configuration>
</skipper-configuration>
