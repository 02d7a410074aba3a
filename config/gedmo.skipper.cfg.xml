<?xml version="1.0" encoding="UTF-8"?>
<!-- Gedmo's behaviors are read and written by xslt/gedmo/, which Doctrine's stylesheets import. -->
<skipper-configuration>
    <extension-configuration name="GedmoExtension" caption="Gedmo Doctrine extensions"/>
    <orm-support-extension orm-name="Doctrine2" extension-name="GedmoExtension"/>
    <orm-configuration name="Doctrine2">
        <script-settings>
            <script-file name="../scripts/gedmo.js"/>
        </script-settings>
    </orm-configuration>
</skipper-configuration>
