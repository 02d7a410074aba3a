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
</skipper-configuration>
