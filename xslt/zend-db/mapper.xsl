<?xml version="1.0" encoding="UTF-8"?>
<!-- An entity to the class that moves its model to and from the rows of its table. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="mapper">
    <xsl:variable name="model" select="concat($prefix, @name)"/>
    <class name="{$model}Mapper">
      <property name="_properties" visibility="protected">
        <doc>@var array By column.</doc>
        <default>
          <array _style="block">
            <xsl:for-each select="field"><value key="{@column}"><xsl:value-of select="@name"/></value></xsl:for-each>
          </array>
        </default>
      </property>
      <property name="_dbTable" visibility="protected"><doc>@var Zend_Db_Table_Abstract|null</doc></property>

      <method name="setDbTable">
        <parameter name="dbTable" type="Zend_Db_Table_Abstract"/>
        <code>$this->_dbTable = $dbTable;

return $this;</code>
      </method>

      <method name="getDbTable">
        <code>if ($this->_dbTable === null) {
    $this->_dbTable = new <xsl:value-of select="concat($prefix, 'DbTable_', @name)"/>();
}

return $this->_dbTable;</code>
      </method>

      <method name="find">
        <doc>Takes one argument for each column of the key.

@return <xsl:value-of select="$model"/>|null</doc>
        <code>$row = $this->_rowWith(func_get_args());

return $row ? $this->_fill(new <xsl:value-of select="$model"/>(), $row) : null;</code>
      </method>

      <method name="fetchAll">
        <doc>@return <xsl:value-of select="$model"/>[]</doc>
        <parameter name="where"><default><value type="null"/></default></parameter>
        <parameter name="order"><default><value type="null"/></default></parameter>
        <code>$models = array();
foreach ($this->getDbTable()->fetchAll($where, $order) as $row) {
    $models[] = $this->_fill(new <xsl:value-of select="$model"/>(), $row);
}

return $models;</code>
      </method>

      <method name="save">
        <doc>Inserts or updates the row. The model gets the key and the defaults that the database gave it.</doc>
        <parameter name="model" type="{$model}"/>
        <code>$stored = $this->_rowOf($model);
$row = $stored ? $stored : $this->getDbTable()->createRow();
foreach ($this->_properties as $column => $property) {
    $value = $model->{'get' . ucfirst($property)}();
    if ($stored || $value !== null) {
        $row->$column = is_bool($value) ? (int) $value : $value;
    }
}
$row->save();

return $this->_fill($model, $row);</code>
      </method>

      <method name="delete">
        <parameter name="model" type="{$model}"/>
        <code>$row = $this->_rowOf($model);

return $row ? $row->delete() : 0;</code>
      </method>

      <method name="_rowOf" visibility="protected">
        <parameter name="model" type="{$model}"/>
        <code>$key = array(<xsl:for-each select="field[@primary = 'true']">
          <xsl:if test="position() > 1">, </xsl:if>
          <xsl:value-of select="concat('$model->get', @_accessor, '()')"/>
        </xsl:for-each>);

return in_array(null, $key, true) ? null : $this->_rowWith($key);</code>
      </method>

      <!-- Zend counts each argument of find(), which PHP 8 allows only for an array. -->
      <method name="_rowWith" visibility="protected">
        <parameter name="key" type="array"/>
        <code>return call_user_func_array(array($this->getDbTable(), 'find'), array_chunk($key, 1))->current();</code>
      </method>

      <method name="_fill" visibility="protected">
        <parameter name="model" type="{$model}"/>
        <parameter name="row" type="Zend_Db_Table_Row_Abstract"/>
        <code>foreach ($this->_properties as $column => $property) {
    $model->{'set' . ucfirst($property)}($row->$column);
}

return $model;</code>
      </method>
    </class>
  </xsl:template>
</xsl:stylesheet>
