import { describe, expect, it } from 'vitest';
import { configuration, forDoctrine } from '../../support/configure.js';
import { workspace } from '../../support/workspace.js';
import { KEY, outline, projectWith, refusalOf, runAll } from './support.js';

const templates = (body) => ({ 'own.skipper.cfg.xml': forDoctrine(`<element-templates>${body}</element-templates>`) });

// One of each construct that Skipper's manual shows.
const HOUSE_RULES = configuration(`
<global-configuration/>
<orm-configuration name="Doctrine2" image="orm.png" caption="Doctrine2">
  <application-settings><setting name="Model/Association/AllowAssociationToNonPk" value="true"/></application-settings>
  <script-settings><script-file name="House.import.osc"/><function type="import-function" name="HouseImport"/></script-settings>
  <attribute-types>
    <struct name="Entity"><struct name="options"><attribute name="row_format" type="enum" enum-values="DYNAMIC|FIXED"/></struct></struct>
  </attribute-types>
  <inheritances-types>
    <inheritance-type name="JOINED" caption="Split" discriminator-column-type="text"/>
  </inheritances-types>
  <element-templates>
    <template element='entity' use-case='user-create'>
      <entity name='Unnamed'>
        <field name="no" type="integer" required="true" unique="true" primary="true"/>
        <field name="label" type="string" size="60"/>
        <orm-attributes><attribute name="table">shop_{entityName#UL}</attribute></orm-attributes>
      </entity>
    </template>
    <template element='field' use-case='wizard-create' selector='association-field'>
      <field name="fk_{inverseEntityName#UL}__{inverseFieldName#UL}"/>
    </template>
  </element-templates>
</orm-configuration>
<mvc-configuration name="Symfony2" caption="Symfony2" image="mvc.png">
  <dynamic-words><dynamic-word name='module' value='package'/></dynamic-words>
</mvc-configuration>
<mvc-support-orm mvc-name="Symfony2" orm-name="Doctrine2">
  <data-types><data-type name="money" unified-name="@MONEY,@DECIMAL"/></data-types>
</mvc-support-orm>
<extension-configuration name="GedmoExtension" caption="Gedmo"/>
<orm-support-extension orm-name="Doctrine2" extension-name="GedmoExtension"/>`);

describe('a configuration written for Skipper', () => {
  it('has an effect in every section', async () => {
    const app = workspace({ 'house.skipper.cfg.xml': HOUSE_RULES });
    const output = await runAll(
      app,
      'init --orm Doctrine2 --mvc Symfony2 --format doctrine-xml',
      'add entity SalesOrder',
      'add entity OrderLine',
      'add entity RushOrder',
      'add field OrderLine price @MONEY',
      'add association OrderLine SalesOrder --references label',
      'add inheritance SalesOrder RushOrder --type JOINED',
      'export',
    );
    expect(output).toContain('Added the package AppBundle');
    expect(output).toContain('SKIPPER_SCRIPT');
    const files = Object.values(app.snapshot('src/AppBundle/Resources/config/doctrine')).join();
    expect(files).toContain('<entity name="AppBundle\\Entity\\OrderLine" table="shop_order_line">');
    expect(files).toContain('<id name="no" type="integer"/>');
    expect(files).toMatch(/<field name="label" type="string" length="60" nullable="true"\/>/);
    expect(files).toContain('<field name="price" type="money"/>');
    expect(files).toContain('<join-column name="fk_sales_order__label" referenced-column-name="label"/>');
    expect(files).toMatch(/<discriminator-column name="discriminator" type="text"\/>/);

    const options = '<attribute name="options"><attribute name="row_format">LOOSE</attribute></attribute>';
    app.edit('ormshift.xml', '</entity>', `<orm-attributes>${options}</orm-attributes></entity>`);
    expect(await refusalOf(app, 'export')).toMatchObject({ code: 'BAD_ATTRIBUTE' });
  });

  it('keeps a type to the pair of frameworks that has it', async () => {
    const app = projectWith(`<entity name="Line">${KEY}</entity>`, { files: { 'house.skipper.cfg.xml': HOUSE_RULES } });
    expect(await refusalOf(app, 'add field Line price money')).toMatchObject({ code: 'UNKNOWN_TYPE' });
  });
});

describe('element templates', () => {
  it.each([
    ['{entity#UL}', 'http_log_entry'],
    ['{entity#UU}', 'HTTP_LOG_ENTRY'],
    ['{module#CFL}{entity#CFU#PL}', 'shopHttpLogEntries'],
    ['{module#U}_{entity#L}', 'SHOP_httplogentry'],
  ])('turn %s into %s', async (pattern, table) => {
    const app = projectWith('', {
      files: templates(`<template element="entity"><entity table="${pattern}"/></template>`),
    });
    await runAll(app, 'add entity HTTPLogEntry');
    expect(outline(app)).toContain(
      `table="${table}"><field name="id" type="integer" primary="true" generator="AUTO"/>`,
    );
  });

  it('apply a preset over create over update, and flags over all', async () => {
    const app = projectWith('', {
      files: templates(`
        <template element="field" use-case="update"><field><orm-attributes><attribute name="column">{field#UU}</attribute></orm-attributes></field></template>
        <template element="field" use-case="create"><field type="string" size="40" description="By {module}"/></template>
        <template element="field" use-case="template" name="money"><field type="decimal" precision="12" scale="2" required="true"/></template>`),
    });
    await runAll(app, 'add entity Order', 'add field Order netTotal --template money --scale 4');
    expect(outline(app)).toContain('column="ID"');
    expect(outline(app)).toContain(
      '<field name="netTotal" type="decimal" precision="12" scale="4" nullable="false" column="NET_TOTAL"><note>By Shop</note></field>',
    );
    expect(await refusalOf(app, 'add field Order tax --template mony')).toMatchObject({
      hint: 'Did you mean "money"?',
    });
  });

  it('make a whole first project, and name the parts of a many-to-many', async () => {
    const app = workspace(
      templates(`
        <template element="project" selector="project_new"><project>
          <module name="Core" export-format="Doctrine2Xml" export-path="mapping" namespace="Acme\\{module}">
            <entity name="Account"><index name="{entity#UL}_key"><index-field name="id"/></index></entity>
            <comment caption="Start" description="Begin here."/>
          </module>
        </project></template>
        <template element="many-to-many"><many-to-many mn-entity="{entity-inverse}2{entity-owner}">
          <many-to-many-entity owning-side="true" alias="of{entity-owner}"/><many-to-many-entity alias="to{entity-inverse}"/>
        </many-to-many></template>
        <template element="entity" selector="many-to-many"><entity table="x_{entity#L}"/></template>
        <template element="field" selector="many-to-many-field"><field name="{entity-inverse#UU}"/></template>`),
    );
    await runAll(app, 'init --orm Doctrine2', 'add entity Role', 'add many-to-many Account Role', 'export');
    expect(outline(app)).toContain('<note title="Start">Begin here.</note>');
    expect(app.read('mapping/Acme.Core.Account.dcm.xml')).toMatch(
      /name="account_key"[^]*field="toRole"[^]*inversed-by="ofAccount"[^]*"x_role2account"[^]*"ACCOUNT"[^]*"ROLE"/,
    );
  });

  it.each([
    ['<entity table="{entty}"/>', 'The placeholder {entty} has no value'],
    ['<entity table="{entity#XY}"/>', 'no modifier #XY'],
    ['<entity><field name="a" type="strng"/></entity>', 'no type "strng"'],
    ['<entity><field name="a" lenght="3"/></entity>', 'no attribute "lenght"'],
  ])('that hold %s are refused at their line', async (body, message) => {
    const app = projectWith('', { files: templates(`<template element="entity">${body}</template>`) });
    expect(await refusalOf(app, 'add entity Order')).toMatchObject({
      file: 'own.skipper.cfg.xml',
      line: 3,
      message: expect.stringContaining(message),
    });
  });
});

describe('the built-in attribute types', () => {
  const PROPEL = { format: 'propel-xml', path: 'schema.xml' };
  const attribute = (name, value) =>
    `\n<orm-attributes><attribute name="${name}">${value}</attribute></orm-attributes>`;

  it.each([
    ['change-tracking-policy', attribute('change-tracking-policy', 'DEFERED_EXPLICIT'), undefined],
    ['insertable', `<field name="a">${attribute('insertable', 'nope')}</field>`, undefined],
    ['generated', `<field name="a">${attribute('generated', 'SOMETIMES')}</field>`, undefined],
    ['idMethod', attribute('idMethod', 'nativ'), PROPEL],
    ['lazyLoad', `<field name="a">${attribute('lazyLoad', 'ture')}</field>`, PROPEL],
  ])('catch a wrong %s', async (name, content, settings) => {
    const app = projectWith(`<entity name="Order" table="o">${KEY}${content}</entity>`, settings);
    expect(await refusalOf(app, 'export')).toMatchObject({
      code: 'BAD_ATTRIBUTE',
      line: 5,
      message: expect.stringContaining(name),
    });
  });

  it('warn of a name that is nearly one of theirs', async () => {
    const app = projectWith(`<entity name="Order" table="o">${KEY}${attribute('isCrosRef', 'true')}</entity>`, PROPEL);
    expect(await runAll(app, 'export')).toContain('Did you mean "isCrossRef"?');
  });

  it('only warn of what the definitions hold themselves', async () => {
    const app = workspace({
      'schema.xml': '<database name="a"><table name="b" idMethod="own"><column name="c"/></table></database>',
    });
    expect(await runAll(app, 'import .', 'check')).toContain('warning BAD_ATTRIBUTE');
  });
});
