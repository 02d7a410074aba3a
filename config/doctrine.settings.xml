<?xml version="1.0" encoding="UTF-8"?>
<!--
    The settings of Doctrine ORM that ormshift keeps in <orm-attributes>. A setting that only passes through needs a row
    here and nothing else: stylesheets, scripts and the configuration all read this table.

    A <group> is for the elements of the model in "of", whose settings a class has in the annotations or attributes in
    "classes". "id" is any field or association that is part of the key. "struct" is its place in <attribute-types>.

    name         Its name in the project file.
    type         string, integer, bool, or enum with enum-values.
    default      The value that means the same as leaving it out.
    help-text    What the editor says of it.
    since        The first release that reads it. From 3.0 on, it is written only where the application has that release.
    xml, yaml, annotation, attribute, php
                 Its name in each format that has it. In the others, and in Skipper's and Doctrator's files, it is a loss.
    php-negated  The key of the PHP mapping says the opposite, and counts as soon as it is there.
    builder      The method of Doctrine's FieldBuilder that sets it.
    after        The parameter that it follows in the attribute's constructor. Without this, it comes last.
    what, instead, misplaced
                 For the messages about a setting of ORM 3: what it is, what to do where it cannot be written, and why
                 it has no effect on another element.

    A row without a name in any format has templates of its own in the stylesheets.
-->
<settings>
    <group of="entity" classes="Entity" struct="Entity">
        <setting name="repository-class" type="string" help-text="The class that holds the queries for this entity."/>
        <setting name="change-tracking-policy" type="enum" enum-values="DEFERRED_IMPLICIT|DEFERRED_EXPLICIT|NOTIFY"
            help-text="How Doctrine finds out that an object has changed."/>
    </group>

    <group of="field field-override" classes="Column" struct="Field">
        <setting name="insertable" type="bool" default="true" since="2.11"
            help-text="Whether Doctrine writes the column when it inserts a row."
            xml="insertable" yaml="insertable" annotation="insertable" attribute="insertable" after="nullable"
            php="notInsertable" php-negated="true" builder="insertable"/>
        <setting name="updatable" type="bool" default="true" since="2.11"
            help-text="Whether Doctrine writes the column when it updates a row."
            xml="updatable" yaml="updatable" annotation="updatable" attribute="updatable" after="insertable"
            php="notUpdatable" php-negated="true" builder="updatable"/>
        <setting name="generated" type="enum" enum-values="NEVER|INSERT|ALWAYS" default="NEVER" since="2.11"
            help-text="When the database makes the value, so that Doctrine has to read it back."
            xml="generated" yaml="generated" annotation="generated" attribute="generated" php="generated"/>
        <setting name="custom-generator" type="string"
            help-text="The class that makes the keys if the generator is CUSTOM."/>
        <setting name="index" type="bool" default="false" since="3.5" xml="index" attribute="index"
            help-text="Gives the column an index. It needs ORM 3.5."
            what="An index on a column" instead="Declare an index on the entity instead"
            misplaced="Only a field has an index, and only a part of the key a position."/>
    </group>

    <group of="id" classes="Id" struct="Field">
        <setting name="key-position" type="integer" default="0" since="3.7" xml="position" attribute="position"
            help-text="Its place in a key of several columns. It needs ORM 3.7."
            what="A position in the key" instead="Declare the key's members in its order instead"
            misplaced="Only a field has an index, and only a part of the key a position."/>
    </group>

    <group of="association" classes="OneToOne ManyToOne OneToMany ManyToMany" struct="Association"/>

    <group of="join-table" classes="JoinTable" struct="ManyToMany">
        <setting name="foreign-key-name" type="string" since="3.7"
            help-text="The name of the foreign key in the database. It needs ORM 3.7."
            xml="foreign-key-name" attribute="foreignKeyName" php="foreignKeyName"
            what="The name of a foreign key" instead="Rename the key in a migration"/>
        <setting name="inverse-foreign-key-name" type="string" since="3.7"
            help-text="The name of the foreign key to the target. It needs ORM 3.7."
            xml="inverse-foreign-key-name" attribute="inverseForeignKeyName" php="inverseForeignKeyName"
            what="The name of a foreign key" instead="Rename the key in a migration"/>
    </group>

    <group of="join-column inverse-join-column" classes="JoinColumn InverseJoinColumn">
        <setting name="field-name" type="string" since="2.0"
            yaml="fieldName" annotation="fieldName" attribute="fieldName" after="columnDefinition" php="fieldName"/>
        <setting name="deferrable" type="bool" default="false" since="3.4" attribute="deferrable" php="deferrable"
            what="A deferrable foreign key" instead="Make the key deferrable in a migration"/>
        <setting name="foreign-key-name" type="string" since="3.7"
            help-text="The name of the foreign key in the database. It needs ORM 3.7."
            xml="foreign-key-name" attribute="foreignKeyName" php="foreignKeyName"
            what="The name of a foreign key" instead="Rename the key in a migration"/>
    </group>

    <group of="discriminator" classes="DiscriminatorColumn"/>
</settings>
