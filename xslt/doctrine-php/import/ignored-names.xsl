<?xml version="1.0" encoding="UTF-8"?>
<!-- The keys that Doctrine, up to ORM 3.7, passes over wherever this stylesheet does not read them.
     A key that Doctrine reads and the model lacks, such as index or idPosition, must not be listed. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- First the keys that count elsewhere, then those that Doctrine derives and its exporter writes, then options. -->
  <xsl:variable name="ignored-keys" select="concat(
      ' cache cascade class columnDefinition columnName columnPrefix columns enumType fetch fieldName fields',
      ' flags id indexBy indexes inversedBy inverseJoinColumns joinColumns joinTable length mappedBy name',
      ' nullable onDelete options orderBy orphanRemoval precision quoted referencedColumnName scale schema',
      ' targetEntity type unique uniqueConstraints version column joinColumn onUpdate sourceEntity isOwningSide',
      ' isCascadeRemove isCascadePersist isCascadeRefresh isCascadeMerge isCascadeDetach default unsigned',
      ' comment fixed ')"/>
</xsl:stylesheet>
