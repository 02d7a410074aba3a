<?xml version="1.0" encoding="UTF-8"?>
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <application-settings>
            <setting name="Diagram/View" value="classes"/>
        </application-settings>
    </orm-configuration>
    <orm-configuration name="Propel">
        <application-settings>
            <!-- Nothing can add a type to Propel. -->
            <setting name="Validate/UNKNOWN_TYPE" value="error"/>
        </application-settings>
    </orm-configuration>
    <orm-configuration name="Database">
        <application-settings>
            <!-- The database knows its own types. -->
            <setting name="Validate/UNKNOWN_TYPE" value="off"/>
        </application-settings>
    </orm-configuration>
</skipper-configuration>
