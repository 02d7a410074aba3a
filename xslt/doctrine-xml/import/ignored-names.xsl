<?xml version="1.0" encoding="UTF-8"?>
<!-- The names that the XmlDriver, up to ORM 3.7, passes over wherever this stylesheet does not read them.
     A name that Doctrine reads and the model lacks, such as foreign-key-name or object, must not be listed. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ormshift="urn:ormshift"
    exclude-result-prefixes="ormshift">
  <!-- Those that count in another place; then those that only the XSD or ORM 2.0 had, options out of <options>,
       and the two that Skipper writes on the root without their prefixes. -->
  <xsl:variable name="ignored-attributes" select="concat(
      ' allocation-size association-key change-tracking-policy class column column-definition column-prefix',
      ' columns direction discriminator-column entity-class enum-type fetch field fields flags',
      ' index-by inheritance-type initial-value inversed-by length mapped-by method name nullable on-',
      ' delete orphan-removal precision query read-only referenced-column-name region repository-class',
      ' result-class result-set-mapping scale schema sequence-name strategy table target-entity type unique',
      ' usage use-column-prefix value version cascade generator order-by field-name on-update',
      ' updateable default unsigned comment fixed',
      ' xsi schemaLocation ', ormshift:setting-names('doctrine', '*', 'xml'))"/>

  <xsl:variable name="ignored-elements" select="concat(
      ' association-override association-overrides attribute-override attribute-overrides cache cascade cascade-',
      ' all cascade-detach cascade-merge cascade-persist cascade-refresh cascade-remove column-result custom-id-',
      ' generator discriminator-column discriminator-map discriminator-mapping embeddable embedded entity',
      ' entity-listener entity-listeners entity-result field field-result generator id index indexes inverse-',
      ' join-columns inversed-by join-column join-columns join-table lifecycle-callback lifecycle-callbacks',
      ' many-to-many many-to-one mapped-superclass named-native-queries named-native-query named-queries named-',
      ' query one-to-many one-to-one option options order-by order-by-field query sequence-generator sql-result-',
      ' set-mapping sql-result-set-mappings unique-constraint unique-constraints change-tracking-policy on-',
      ' delete orphan-removal ')"/>
</xsl:stylesheet>
