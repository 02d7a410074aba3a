<?xml version="1.0" encoding="UTF-8"?>
<!-- What the orm-attributes of the built-in ORMs may hold. Those that are not listed are left to the format. -->
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <attribute-types>
            <struct name="Entity">
                <attribute name="repository-class" type="string"/>
                <attribute name="change-tracking-policy" type="enum" enum-values="DEFERRED_IMPLICIT|DEFERRED_EXPLICIT|NOTIFY"/>
                <indexed name="named-queries" type="string"/>
                <struct name="named-native-queries"/>
                <struct name="sql-result-set-mappings"/>
                <struct name="options">
                    <attribute name="charset" type="string"/>
                    <attribute name="engine" type="string"/>
                    <attribute name="temporary" type="flag"/>
                </struct>
            </struct>
            <struct name="Field">
                <attribute name="insertable" type="bool"/>
                <attribute name="updatable" type="bool"/>
                <attribute name="generated" type="enum" enum-values="NEVER|INSERT|ALWAYS"/>
                <attribute name="custom-generator" type="string"/>
                <attribute name="index" type="bool"/>
                <attribute name="key-position" type="integer"/>
                <struct name="options">
                    <attribute name="charset" type="string"/>
                    <attribute name="fixed" type="flag"/>
                    <attribute name="jsonb" type="flag"/>
                    <attribute name="autoincrement" type="flag"/>
                </struct>
            </struct>
            <struct name="Index">
                <unordered name="flags" type="string"/>
                <struct name="options">
                    <attribute name="where" type="string"/>
                </struct>
            </struct>
            <struct name="ManyToMany">
                <struct name="options"/>
            </struct>
        </attribute-types>
    </orm-configuration>

    <orm-configuration name="Propel">
        <attribute-types>
            <struct name="Module">
                <attribute name="name" type="string"/>
                <attribute name="package" type="string"/>
                <attribute name="tablePrefix" type="string"/>
                <attribute name="baseClass" type="string"/>
                <attribute name="defaultIdMethod" type="enum" enum-values="native|none"/>
                <attribute name="defaultPhpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"/>
                <attribute name="defaultAccessorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="defaultMutatorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="heavyIndexing" type="flag"/>
                <attribute name="identifierQuoting" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Entity">
                <attribute name="package" type="string"/>
                <attribute name="baseClass" type="string"/>
                <attribute name="idMethod" type="enum" enum-values="native|none|autoincrement|sequence"/>
                <attribute name="phpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"/>
                <attribute name="defaultAccessorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="defaultMutatorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="allowPkInsert" type="flag"/>
                <attribute name="heavyIndexing" type="flag"/>
                <attribute name="identifierQuoting" type="flag"/>
                <attribute name="isCrossRef" type="flag"/>
                <attribute name="reloadOnInsert" type="flag"/>
                <attribute name="reloadOnUpdate" type="flag"/>
                <attribute name="skipSql" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Field">
                <attribute name="phpType" type="string"/>
                <attribute name="sqlType" type="string"/>
                <attribute name="phpNamingMethod" type="enum" enum-values="underscore|phpname|nochange|clean"/>
                <attribute name="accessorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="mutatorVisibility" type="enum" enum-values="public|protected|private"/>
                <attribute name="lazyLoad" type="flag"/>
                <attribute name="primaryString" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Association">
                <attribute name="defaultJoin" type="enumEditable" enum-values="INNER JOIN|LEFT JOIN"/>
                <attribute name="skipSql" type="flag"/>
                <struct name="vendor"/>
            </struct>
            <struct name="Index">
                <struct name="vendor"/>
            </struct>
        </attribute-types>
    </orm-configuration>
</skipper-configuration>
