<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns associations and their overrides into YAML. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="associations">
    <xsl:if test="association/@kind = 'one-to-one'">
      <map key="oneToOne"><xsl:apply-templates select="association[@kind = 'one-to-one']"/></map>
    </xsl:if>
    <xsl:if test="association/@kind = 'many-to-one'">
      <map key="manyToOne"><xsl:apply-templates select="association[@kind = 'many-to-one']"/></map>
    </xsl:if>
    <xsl:if test="association/@kind = 'one-to-many'">
      <map key="oneToMany"><xsl:apply-templates select="association[@kind = 'one-to-many']"/></map>
    </xsl:if>
    <xsl:if test="association/@kind = 'many-to-many'">
      <map key="manyToMany"><xsl:apply-templates select="association[@kind = 'many-to-many']"/></map>
    </xsl:if>
  </xsl:template>

  <xsl:template match="association">
    <map key="{@name}">
      <xsl:apply-templates select="@target"/>
      <!-- Even an empty mappedBy would hide the join columns. A one-to-many cannot load without one. -->
      <xsl:apply-templates select="@mapped-by[. != '']"/>
      <xsl:if test="@kind = 'one-to-many' and not(@mapped-by != '')"><value key="mappedBy"/></xsl:if>
      <xsl:apply-templates select="@inversed-by"/>
      <xsl:apply-templates select="@fetch"/>
      <xsl:if test="normalize-space(@cascade)">
        <list key="cascade" _style="flow">
          <xsl:call-template name="cascades">
            <xsl:with-param name="list" select="normalize-space(@cascade)"/>
          </xsl:call-template>
        </list>
      </xsl:if>
      <xsl:apply-templates select="@orphan-removal[../@kind != 'many-to-one']"/>
      <xsl:apply-templates select="@index-by"/>
      <xsl:if test="order-by"><map key="orderBy"><xsl:apply-templates select="order-by"/></map></xsl:if>
      <xsl:choose>
        <xsl:when test="join-column[2] or @_wrapped">
          <xsl:call-template name="entries">
            <xsl:with-param name="key" select="'joinColumns'"/>
            <xsl:with-param name="entries" select="join-column"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="join-column">
          <map key="joinColumn">
            <xsl:apply-templates select="join-column/@name"/>
            <xsl:apply-templates select="join-column" mode="settings">
              <xsl:with-param name="named" select="false()"/>
            </xsl:apply-templates>
          </map>
        </xsl:when>
      </xsl:choose>
      <xsl:apply-templates select="join-table"/>
      <xsl:apply-templates select="cache"/>
      <xsl:call-template name="extensions"/>
    </map>
  </xsl:template>

  <xsl:template name="cascades">
    <xsl:param name="list"/>
    <value><xsl:value-of select="substring-before(concat($list, ' '), ' ')"/></value>
    <xsl:if test="contains($list, ' ')">
      <xsl:call-template name="cascades">
        <xsl:with-param name="list" select="substring-after($list, ' ')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="order-by">
    <value key="{@field}">
      <xsl:value-of select="@direction"/>
      <xsl:if test="not(@direction)">ASC</xsl:if>
    </value>
  </xsl:template>

  <xsl:template match="association-override">
    <map key="{@name}">
      <xsl:apply-templates select="@inversed-by"/>
      <xsl:apply-templates select="@fetch"/>
      <xsl:call-template name="entries">
        <xsl:with-param name="key" select="'joinColumn'"/>
        <xsl:with-param name="entries" select="join-column"/>
      </xsl:call-template>
      <xsl:apply-templates select="join-table"/>
      <xsl:apply-templates select="orm-attributes"/>
    </map>
  </xsl:template>

  <!-- The driver raises a PHP warning where the name is missing, or in an override the columns, so those stay, empty. -->
  <xsl:template match="join-table">
    <map key="joinTable">
      <xsl:apply-templates select="@name"/>
      <xsl:if test="not(@name)"><value key="name" type="null"/></xsl:if>
      <xsl:apply-templates select="@schema"/>
      <xsl:call-template name="entries">
        <xsl:with-param name="key" select="'joinColumns'"/>
        <xsl:with-param name="entries" select="join-column"/>
      </xsl:call-template>
      <xsl:if test="parent::association-override and not(join-column)"><list key="joinColumns"/></xsl:if>
      <xsl:call-template name="entries">
        <xsl:with-param name="key" select="'inverseJoinColumns'"/>
        <xsl:with-param name="entries" select="inverse-join-column"/>
      </xsl:call-template>
      <xsl:if test="parent::association-override and not(inverse-join-column)"><list key="inverseJoinColumns"/></xsl:if>
      <xsl:apply-templates select="orm-attributes"/>
    </map>
  </xsl:template>

  <xsl:template match="join-column | inverse-join-column" mode="settings">
    <xsl:param name="named"/>
    <!-- Without a name, the driver would name each entry after the first by its position in the list. -->
    <xsl:if test="$named and (@name or preceding-sibling::*[name() = name(current())])">
      <value key="name"><xsl:value-of select="@name"/></value>
    </xsl:if>
    <xsl:apply-templates select="@references"/>
    <xsl:apply-templates select="@nullable"/>
    <xsl:apply-templates select="@unique"/>
    <xsl:apply-templates select="@on-delete"/>
    <xsl:apply-templates select="@column-definition"/>
    <xsl:call-template name="listed"/>
    <xsl:apply-templates select="orm-attributes"/>
  </xsl:template>
</xsl:stylesheet>
