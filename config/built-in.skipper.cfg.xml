<?xml version="1.0" encoding="UTF-8"?>
<!-- The order in which the built-in ORMs are listed and tried. Files are loaded by name, so this one comes first. -->
<skipper-configuration>
    <orm-configuration name="Doctrine2"/>
    <orm-configuration name="Propel"/>
    <orm-configuration name="CakePHP"/>
    <orm-configuration name="Database"/>
    <orm-configuration name="Doctrine"/>
    <orm-configuration name="MongoDbOdm"/>
    <orm-configuration name="ZendDb"/>
    <orm-configuration name="Eloquent"/>
</skipper-configuration>
