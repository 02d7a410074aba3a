<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns an entity into a plain class with a property, a getter and a setter for each column. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="model">
    <class name="{$prefix}{@name}">
      <xsl:for-each select="field">
        <property name="_{@name}" visibility="protected">
          <doc><xsl:value-of select="concat('@var ', @type, '|null')"/></doc>
          <xsl:apply-templates select="@default" mode="initial"/>
        </property>
      </xsl:for-each>
      <method name="__construct">
        <doc>@param array $values By property name.</doc>
        <parameter name="values" type="array"><default><array/></default></parameter>
        <code>foreach ($values as $name => $value) {
    $this->{'set' . ucfirst($name)}($value);
}</code>
      </method>
      <xsl:for-each select="field">
        <method name="get{@_accessor}"><code>return $this->_<xsl:value-of select="@name"/>;</code></method>
        <method name="set{@_accessor}">
          <parameter name="value"/>
          <code>$this->_<xsl:value-of select="@name"/> = $value;

return $this;</code>
        </method>
      </xsl:for-each>
    </class>
  </xsl:template>

  <xsl:template match="@default" mode="initial">
    <default>
      <xsl:choose>
        <xsl:when test="../@type = 'bool'"><value type="boolean"><xsl:value-of select=". = '1'"/></value></xsl:when>
        <xsl:when test="../@type = 'int'"><value type="integer"><xsl:value-of select="."/></value></xsl:when>
        <xsl:otherwise><value><xsl:value-of select="."/></value></xsl:otherwise>
      </xsl:choose>
    </default>
  </xsl:template>
</xsl:stylesheet>
