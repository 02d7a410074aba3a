<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <global-configuration>
        <script-settings>
            <script-file name="../scripts/global/index.ts"/>
        </script-settings>
    </global-configuration>
</skipper-configuration>
