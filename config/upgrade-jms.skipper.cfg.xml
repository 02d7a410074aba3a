<?xml version="1.0" encoding="UTF-8"?>
<!-- The annotations of JMS Serializer, for `upgrade`. Its constructors start with an array for Doctrine's reader, so
     every argument is named. -->
<skipper-configuration>
    <orm-configuration name="Doctrine2">
        <annotation-libraries>
            <library name="JMS Serializer" namespace="JMS\Serializer\Annotation" alias="Serializer"
                package="jms/serializer" since="3.14" on="property method">
                <also-needs package="jms/serializer-bundle" since="3.10"/>
                <annotation name="AccessType" on="class property" default="type" parameters="type"/>
                <annotation name="Accessor" on="property" default="getter" parameters="getter setter"/>
                <annotation name="AccessorOrder" on="class" default="order" parameters="order custom:array"/>
                <annotation name="Discriminator" on="class" default="field"
                    parameters="field groups:list map:array disabled:bool"/>
                <annotation name="Exclude" on="class property method" default="if" parameters="if"/>
                <annotation name="ExclusionPolicy" on="class" default="policy" parameters="policy"/>
                <annotation name="Expose" default="if" parameters="if"/>
                <annotation name="Groups" default="groups" parameters="groups:list|array"/>
                <annotation name="Inline"/>
                <annotation name="MaxDepth" default="depth" parameters="depth:int"/>
                <annotation name="PostDeserialize" on="method"/>
                <annotation name="PostSerialize" on="method"/>
                <annotation name="PreSerialize" on="method"/>
                <annotation name="ReadOnly" becomes="ReadOnlyProperty" on="class property" default="readOnly"
                    parameters="readOnly:bool"/>
                <annotation name="ReadOnlyProperty" on="class property" default="readOnly" parameters="readOnly:bool"/>
                <annotation name="SerializedName" default="name" parameters="name"/>
                <annotation name="Since" default="version" parameters="version"/>
                <annotation name="SkipWhenEmpty"/>
                <annotation name="Type" default="name" parameters="name"/>
                <annotation name="UnionDiscriminator" on="property" default="field" parameters="field map:array"/>
                <annotation name="Until" default="version" parameters="version"/>
                <annotation name="VirtualProperty" on="class method" repeatable="true" default="name"
                    parameters="name exp options:pairs"/>
                <annotation name="XmlAttribute" default="namespace" parameters="namespace"/>
                <annotation name="XmlAttributeMap"/>
                <annotation name="XmlDiscriminator" on="class" default="attribute"
                    parameters="attribute:bool cdata:bool namespace"/>
                <annotation name="XmlElement" default="cdata" parameters="cdata:bool namespace"/>
                <annotation name="XmlKeyValuePairs"/>
                <annotation name="XmlList" default="entry" parameters="entry inline:bool namespace skipWhenEmpty:bool"/>
                <annotation name="XmlMap" default="keyAttribute"
                    parameters="keyAttribute entry inline:bool namespace skipWhenEmpty:bool"/>
                <annotation name="XmlNamespace" on="class" repeatable="true" default="uri" parameters="uri prefix"/>
                <annotation name="XmlRoot" on="class" default="name" parameters="name namespace prefix"/>
                <annotation name="XmlValue" default="cdata" parameters="cdata:bool"/>
            </library>
        </annotation-libraries>
    </orm-configuration>
</skipper-configuration>
