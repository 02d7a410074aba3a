<?xml version="1.0" encoding="UTF-8"?>
<!-- What init and add create. See docs/templates.md. -->
<skipper-configuration>
    <global-configuration>
        <application-settings>
            <setting name="Edit/Generator" value="IDENTITY"/>
            <setting name="Edit/Relations" value="key-fields"/>
        </application-settings>
        <element-templates>
            <template element="field" use-case="create" selector="primary-field">
                <field name="id" primary="true" auto-increment="true"/>
            </template>
            <template element="field" use-case="create">
                <field type="@VARCHAR" size="255"/>
            </template>
            <template element="field" use-case="create" selector="association-field">
                <field name="{association#UL}_{field-inverse#UL}"/>
            </template>
            <template element="field" use-case="create" selector="many-to-many-field">
                <field name="{entity-inverse#UL}_{field-inverse#UL}"/>
            </template>
            <template element="field" use-case="create" selector="discriminator-field">
                <field name="discriminator" type="@VARCHAR" size="255"/>
            </template>
            <template element="entity" use-case="create" selector="many-to-many">
                <entity table="{entity#UL}"/>
            </template>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse#CFL}" owner-alias="{entity-owner#CFL#PL}"/>
            </template>
            <template element="many-to-many" use-case="create">
                <many-to-many mn-entity="{entity-owner}{entity-inverse}">
                    <many-to-many-entity owning-side="true" alias="{entity-owner#CFL#PL}"/>
                    <many-to-many-entity owning-side="false" alias="{entity-inverse#CFL#PL}"/>
                </many-to-many>
            </template>
            <template element="many-to-many-entity" use-case="create">
                <many-to-many-entity on-delete="CASCADE"/>
            </template>
            <template element="index" use-case="create">
                <index name="{entity#UL}_{fields#UL}_idx"/>
            </template>
            <template element="inheritance-child" use-case="create">
                <inheritance-child discriminator-value="{entity#UL}"/>
            </template>
        </element-templates>
    </global-configuration>

    <orm-configuration name="Doctrine2">
        <application-settings>
            <setting name="Edit/Generator" value="AUTO"/>
            <setting name="Edit/Relations" value="join-columns"/>
            <setting name="Edit/RenamesCode" value="true"/>
            <setting name="Edit/BehaviorMembers" value="field fields fieldName unique_base relationField parentRelationField"/>
        </application-settings>
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="App" format="doctrine-attributes" path="src/Entity" namespace="App\Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-attributes" path="src/{module#CFU}/Entity" namespace="App\{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </orm-configuration>
    <mvc-support-orm mvc-name="Symfony2" orm-name="Doctrine2">
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="AppBundle" format="doctrine-annotations" path="src/AppBundle/Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-annotations" path="src/{module#CFU}/Entity" namespace="{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </mvc-support-orm>
    <mvc-support-orm mvc-name="SymfonyFlex" orm-name="Doctrine2">
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="App" format="doctrine-attributes" path="src/Entity" namespace="App\Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-attributes" path="src/{module#CFU}/Entity" namespace="App\{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </mvc-support-orm>
    <mvc-support-orm mvc-name="Zend" orm-name="Doctrine2">
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="Application" format="doctrine-annotations" path="library/Application/Entity"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="doctrine-annotations" path="library/{module#CFU}/Entity" namespace="{module#CFU}\Entity"/>
            </template>
        </element-templates>
    </mvc-support-orm>

    <orm-configuration name="MongoDbOdm">
        <application-settings>
            <setting name="Edit/Generator" value="AUTO"/>
            <setting name="Edit/Relations" value="references"/>
            <setting name="Edit/UniqueAsIndex" value="true"/>
            <setting name="Edit/RenamesCode" value="true"/>
            <setting name="Edit/BehaviorMembers" value="field fields fieldName unique_base relationField parentRelationField"/>
        </application-settings>
        <element-templates>
            <template element="project" use-case="create" selector="new-project">
                <project><module name="App" format="odm-attributes" path="src/Document" namespace="App\Document"/></project>
            </template>
            <template element="module" use-case="create">
                <module format="odm-attributes" path="src/{module#CFU}/Document" namespace="App\{module#CFU}\Document"/>
            </template>
            <template element="field" use-case="create">
                <field type="string"/>
            </template>
            <template element="field" use-case="create" selector="primary-field">
                <field name="id" type="id" primary="true" auto-increment="true"/>
            </template>
            <template element="field" use-case="create" selector="discriminator-field">
                <field name="type"/>
            </template>
        </element-templates>
    </orm-configuration>

    <orm-configuration name="Propel">
        <application-settings>
            <setting name="Edit/ModuleHasNamespace" value="true"/>
            <setting name="Edit/UniqueAsIndex" value="true"/>
            <setting name="Edit/Inheritance" value="classes"/>
            <setting name="Edit/BehaviorColumns" value="column scope_column create_column update_column slug_column rank_column"/>
        </application-settings>
        <element-templates>
            <template element="module" use-case="create">
                <module format="propel-xml">
                    <orm-attributes>
                        <attribute name="name">default</attribute>
                        <attribute name="defaultIdMethod">native</attribute>
                    </orm-attributes>
                </module>
            </template>
            <template element="entity" use-case="update">
                <entity table="{entity#UL}"/>
            </template>
            <template element="entity" use-case="create" selector="many-to-many">
                <entity>
                    <orm-attributes><attribute name="isCrossRef">true</attribute></orm-attributes>
                </entity>
            </template>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}" owner-alias="{entity-owner}"/>
            </template>
        </element-templates>
    </orm-configuration>
    <mvc-support-orm mvc-name="Symfony" orm-name="Propel">
        <element-templates>
            <template element="module" use-case="create">
                <module format="propel-yaml">
                    <orm-attributes>
                        <attribute name="name">propel</attribute>
                        <attribute name="package">lib.model</attribute>
                    </orm-attributes>
                </module>
            </template>
        </element-templates>
    </mvc-support-orm>

    <orm-configuration name="CakePHP">
        <application-settings>
            <setting name="Edit/NamesReferencedColumn" value="false"/>
            <setting name="Edit/UniqueAsIndex" value="true"/>
        </application-settings>
        <element-templates>
            <template element="entity" use-case="update">
                <entity table="{entity#UL#PL}"/>
            </template>
            <template element="entity" use-case="create" selector="many-to-many">
                <entity table="{entity-owner#UL#PL}_{entity-inverse#UL#PL}"/>
            </template>
            <template element="many-to-many-entity" use-case="create"/>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}"/>
            </template>
        </element-templates>
    </orm-configuration>

    <orm-configuration name="ZendDb">
        <element-templates>
            <template element="entity" use-case="update">
                <entity table="{entity#UL}"/>
            </template>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}"/>
            </template>
        </element-templates>
    </orm-configuration>

    <orm-configuration name="Doctrine">
        <application-settings>
            <setting name="Edit/ManyToManySide" value="true"/>
            <setting name="Edit/Inheritance" value="on-children"/>
            <setting name="Edit/BehaviorMembers" value="fields uniqueBy"/>
        </application-settings>
        <inheritances-types>
            <inheritance-type name="column_aggregation" discriminator-column-type="string" discriminator-column-size="255"/>
        </inheritances-types>
        <element-templates>
            <template element="association" use-case="create">
                <association inverse-alias="{entity-inverse}" owner-alias="{entity-owner#PL}"/>
            </template>
            <template element="many-to-many" use-case="create">
                <many-to-many mn-entity="{entity-owner}{entity-inverse}">
                    <many-to-many-entity owning-side="true" alias="{entity-owner#PL}"/>
                    <many-to-many-entity owning-side="false" alias="{entity-inverse#PL}"/>
                    <orm-attributes><attribute name="refClass"/></orm-attributes>
                </many-to-many>
            </template>
            <!-- Doctrine adds _idx itself. -->
            <template element="index" use-case="create">
                <index name="{entity#UL}_{fields#UL}"/>
            </template>
            <template element="inheritance-child" use-case="create">
                <inheritance-child>
                    <orm-attributes>
                        <attribute name="inheritance">
                            <attribute name="type">{type}</attribute>
                            <attribute name="keyField">{discriminator}</attribute>
                            <attribute name="keyValue">{value}</attribute>
                        </attribute>
                    </orm-attributes>
                </inheritance-child>
            </template>
        </element-templates>
    </orm-configuration>
</skipper-configuration>
