<?xml version="1.0" encoding="UTF-8"?>
<!-- What init and add create for every ORM. An ORM's own file may replace these templates. -->
<skipper-configuration>
    <global-configuration>
        <application-settings>
            <setting name="Edit/Generator" value="IDENTITY"/>
            <setting name="Edit/Relations" value="key-fields"/>
            <setting name="Edit/Lacks" value="cache order-by association/fetch association/cascade association/orphan-removal
                association/index-by association/primary association/php-type field/php-type field/version
                field/enum-type field/default-type entity/kind discriminator/enum-type"/>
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
</skipper-configuration>
