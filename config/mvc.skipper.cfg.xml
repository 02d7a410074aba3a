<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder layouts of MVC frameworks. The first one that has a marker file in the application applies. -->
<skipper-configuration>
    <mvc-configuration name="Symfony" caption="symfony 1">
        <application-settings>
            <setting name="Layout/Markers" value="config/ProjectConfiguration.class.php"/>
            <setting name="Layout/Exclude" value="/cache/ /log/ generated-*schema.xml"/>
            <setting name="Layout/BundleSuffix" value="Plugin"/>
        </application-settings>
        <dynamic-words>
            <dynamic-word name="module" value="plugin"/>
        </dynamic-words>
    </mvc-configuration>
    <mvc-support-orm mvc-name="Symfony" orm-name="Propel">
        <import-export-formats>
            <import-export-format name="propel-xml" default-path="config/schema.xml" bundle-path="config"/>
            <import-export-format name="propel-yaml" default-path="config/schema.yml" bundle-path="config"/>
        </import-export-formats>
    </mvc-support-orm>
    <mvc-support-orm mvc-name="Symfony" orm-name="Doctrine">
        <import-export-formats>
            <import-export-format name="doctrine1-yaml" bundle-path="config/doctrine"/>
        </import-export-formats>
    </mvc-support-orm>

    <mvc-configuration name="Symfony2" caption="Symfony with bundles">
        <application-settings>
            <setting name="Layout/Markers" value="app/AppKernel.php"/>
            <setting name="Layout/Exclude" value="/var/ /app/cache/ /app/logs/"/>
            <setting name="Layout/BundleSuffix" value="Bundle"/>
        </application-settings>
        <dynamic-words>
            <dynamic-word name="module" value="bundle"/>
        </dynamic-words>
    </mvc-configuration>
    <mvc-support-orm mvc-name="Symfony2" orm-name="Doctrine2">
        <import-export-formats>
            <import-export-format name="doctrine-xml" bundle-path="Resources/config/doctrine"/>
            <import-export-format name="doctrine-yaml" bundle-path="Resources/config/doctrine"/>
            <import-export-format name="doctrine-php" bundle-path="Resources/config/doctrine"/>
        </import-export-formats>
    </mvc-support-orm>
    <mvc-support-orm mvc-name="Symfony2" orm-name="MongoDbOdm">
        <import-export-formats>
            <import-export-format name="odm-xml" bundle-path="Resources/config/doctrine"/>
            <import-export-format name="odm-yaml" bundle-path="Resources/config/doctrine"/>
        </import-export-formats>
    </mvc-support-orm>
    <mvc-support-orm mvc-name="Symfony2" orm-name="Propel">
        <import-export-formats>
            <import-export-format name="propel-xml" bundle-path="Resources/config"/>
        </import-export-formats>
    </mvc-support-orm>

    <mvc-configuration name="SymfonyFlex" caption="Symfony with a flat src/" extends="Symfony2">
        <application-settings>
            <setting name="Layout/Markers" value="config/bundles.php symfony.lock"/>
        </application-settings>
        <dynamic-words>
            <dynamic-word name="module" value="module"/>
        </dynamic-words>
    </mvc-configuration>

    <mvc-configuration name="CakePHP" caption="CakePHP 2">
        <application-settings>
            <setting name="Layout/Markers" value="app/Config/core.php app/Controller/AppController.php"/>
            <setting name="Layout/Exclude" value="/app/tmp/ /tmp/ /lib/Cake/ /cake/ Vendor/ vendors/ test_app/"/>
        </application-settings>
        <dynamic-words>
            <dynamic-word name="module" value="plugin"/>
        </dynamic-words>
    </mvc-configuration>

    <mvc-configuration name="CakePHPApp" caption="CakePHP 2's app/ alone" extends="CakePHP">
        <application-settings>
            <setting name="Layout/Markers" value="Config/core.php Controller/AppController.php"/>
        </application-settings>
    </mvc-configuration>
    <mvc-support-orm mvc-name="CakePHPApp" orm-name="CakePHP">
        <import-export-formats>
            <import-export-format name="cakephp-schema" default-path="Config/Schema/schema.php"/>
        </import-export-formats>
    </mvc-support-orm>

    <mvc-configuration name="CakePHP1" caption="CakePHP 1" extends="CakePHP">
        <application-settings>
            <setting name="Layout/Markers" value="app/config/core.php app/app_controller.php"/>
        </application-settings>
    </mvc-configuration>
    <mvc-support-orm mvc-name="CakePHP1" orm-name="CakePHP">
        <import-export-formats>
            <import-export-format name="cakephp-schema" default-path="app/config/schema/schema.php"/>
        </import-export-formats>
    </mvc-support-orm>

    <mvc-configuration name="CakePHP1App" caption="CakePHP 1's app/ alone" extends="CakePHP">
        <application-settings>
            <setting name="Layout/Markers" value="app_controller.php app_model.php"/>
        </application-settings>
    </mvc-configuration>
    <mvc-support-orm mvc-name="CakePHP1App" orm-name="CakePHP">
        <import-export-formats>
            <import-export-format name="cakephp-schema" default-path="config/schema/schema.php"/>
        </import-export-formats>
    </mvc-support-orm>

    <mvc-configuration name="Zend" caption="Zend Framework 1">
        <application-settings>
            <setting name="Layout/Markers" value="application/Bootstrap.php .zfproject.xml"/>
            <setting name="Layout/Exclude" value="/library/Zend/ /library/Doctrine/ /data/cache/"/>
        </application-settings>
    </mvc-configuration>
    <mvc-support-orm mvc-name="Zend" orm-name="Doctrine2">
        <import-export-formats>
            <import-export-format name="doctrine-xml" default-path="application/configs/mappings"/>
            <import-export-format name="doctrine-yaml" default-path="application/configs/mappings"/>
            <import-export-format name="doctrine-php" default-path="application/configs/mappings"/>
        </import-export-formats>
    </mvc-support-orm>
    <mvc-support-orm mvc-name="Zend" orm-name="Doctrine">
        <import-export-formats>
            <import-export-format name="doctrine1-yaml" default-path="application/configs/schema.yml"/>
        </import-export-formats>
    </mvc-support-orm>
    <mvc-support-orm mvc-name="Zend" orm-name="Propel">
        <import-export-formats>
            <import-export-format name="propel-xml" default-path="application/configs/schema.xml"/>
        </import-export-formats>
    </mvc-support-orm>

    <mvc-configuration name="None" caption="Without MVC"/>
</skipper-configuration>
