import { describe, expect, it } from 'vitest';
import { addEntity, initProject } from '../../../src/index.js';
import { workspace } from '../../support/workspace.js';
import { BLOG_COMMANDS, KEY, outline, projectWith, refusalOf, runAll } from './support.js';

describe('init', () => {
  it.each([
    ['Doctrine2', 'name="App" format="doctrine-attributes" path="src/Entity" entity-namespace="App\\Entity"'],
    ['Doctrine2 --mvc Symfony2', 'path="src/AppBundle/Entity" entity-namespace="AppBundle\\Entity"'],
    ['doctrine2 --format doctrine-xml', 'format="doctrine-xml" path="config/doctrine" entity-namespace="App\\Entity"'],
    ['Propel --namespace Shop', 'format="propel-xml" path="config/propel/schema.xml" namespace="Shop"'],
    ['Propel --mvc Symfony', 'format="propel-yaml" path="config/schema.yml"'],
  ])('--orm %s starts with its default module', async (flags, expected) => {
    const app = workspace();
    await runAll(app, `init --orm ${flags}`);
    expect(app.read('ormshift.xml')).toContain(expected);
  });

  it("takes the namespace from Composer's rules", async () => {
    const app = workspace({ 'composer.json': '{"autoload": {"psr-4": {"Acme\\\\Shop\\\\": "src/"}}}' });
    await initProject({ cwd: app.root, orm: 'Doctrine2' });
    expect((await addEntity({ cwd: app.root, name: 'Order' })).edits).toEqual([
      'Added the entity Acme\\Shop\\Entity\\Order.',
    ]);
  });

  it('refuses an unknown ORM, and to replace a project file', async () => {
    expect(await refusalOf(workspace(), 'init --orm Doctrin2')).toMatchObject({ hint: 'Did you mean "Doctrine2"?' });
    expect(await refusalOf(projectWith(''), 'init --orm Propel')).toMatchObject({ code: 'PROJECT_EXISTS' });
  });
});

describe('add', () => {
  it.each([
    ['Doctrine2', 'src/Entity/Post.php', "#[ORM\\JoinTable(name: 'post_tag')]"],
    ['Propel', 'config/propel/schema.xml', '<table name="post_tag" isCrossRef="true">'],
    ['Doctrine', 'config/doctrine/schema.yml', 'refClass: PostTag'],
    ['MongoDbOdm', 'src/Document/Post.php', 'ReferenceMany'],
    ['CakePHP', 'app/Config/Schema/schema.php', '$posts_tags'],
  ])('builds a model that %s can hold whole', async (orm, file, expected) => {
    const app = workspace();
    await runAll(app, `init --orm ${orm}`, ...BLOG_COMMANDS, 'export', 'check');
    expect(app.read(file)).toContain(expected);
  });

  it('changes nothing else in the project file, and nothing at all in a dry run', async () => {
    const app = projectWith(
      `    <!-- Ask first. -->\n    <entity name='Shop\\Order'>\n      ${KEY} <!-- ours -->\n    </entity>`,
    );
    const before = app.read('ormshift.xml');
    expect(await runAll(app, 'add field Order total decimal --precision 8 --dry-run')).toContain('+      <field');
    expect(app.read('ormshift.xml')).toBe(before);

    await runAll(app, 'add field Order total decimal --precision 8');
    const line = '      <field name="total" type="decimal" precision="8"/>\n';
    expect(app.read('ormshift.xml')).toBe(before.replace('    </entity>', `${line}    </entity>`));
  });

  it('refers to every column of a key, under its own name', async () => {
    const app =
      projectWith(`<entity name="Line"><field name="no" column="line_no" primary="true"/><field name="year" primary="true"/></entity>
      <entity name="Refund">${KEY}</entity>`);
    await runAll(app, 'add association Refund Line --kind one-to-one --on-delete set-null');
    expect(outline(app)).toContain(
      '<join-column name="line_line_no" references="line_no" on-delete="SET NULL"/>' +
        '<join-column name="line_year" references="year" on-delete="SET NULL"/><inverse name="refund"/>',
    );
  });

  it('tells apart the columns of a many-to-many with itself', async () => {
    const app = projectWith(`<entity name="User">${KEY}</entity>`);
    await runAll(app, 'add many-to-many User User --name follows --no-inverse');
    expect(outline(app)).toMatch(/join-column name="source_user_id".*inverse-join-column name="target_user_id"/);
  });

  it('keeps a module without entities through an import', async () => {
    const app = projectWith(`<entity name="Shop\\Order">${KEY}</entity>`);
    await runAll(app, 'add module Billing', 'export', 'import', 'add entity Invoice --module Billing');
    expect(outline(app)).toMatch(
      /name="Billing" format="doctrine-xml" path="config\/doctrine\/Billing".*"App\\Billing\\Entity\\Invoice"/,
    );
    expect(await refusalOf(app, 'add entity Refund')).toMatchObject({ hint: 'Use one of: Shop, Billing.' });
  });

  it('makes a class that exists extend its new parent', async () => {
    const app = workspace();
    await runAll(app, 'init --orm Doctrine2', 'add entity Post', 'add entity Video', 'add field Video url', 'export');
    await runAll(app, 'add inheritance Post Video --type joined', 'export', 'check');
    expect(app.read('src/Entity/Video.php')).toMatch(
      /class Video extends Post\n\{\n {4}#\[ORM\\Column\(type: 'string'/,
    );
    expect(app.read('src/Entity/Post.php')).toContain('protected ?int $id');
  });

  it.each([
    ['Propel', [], '<inheritance key="video" class="Video"/>', 'config/propel/schema.xml'],
    [
      'Doctrine',
      ['add entity Video'],
      /extends: Post[^]*keyField: kind[^]*keyValue: Video/,
      'config/doctrine/schema.yml',
    ],
  ])("writes %s's own kind of inheritance", async (orm, steps, expected, file) => {
    const app = workspace();
    const type = orm === 'Propel' ? 'SINGLE_TABLE' : 'column_aggregation';
    await runAll(
      app,
      `init --orm ${orm}`,
      'add entity Post',
      ...steps,
      `add inheritance Post Video --type ${type} --discriminator kind`,
      'export',
    );
    expect(app.read(file)).toMatch(expected);
  });

  it.each([
    ['add entity order', 'NAME_TAKEN', 'already has an entity Shop\\Order'],
    ['add entity List', 'BAD_USAGE', 'cannot be the name of a class'],
    ['add field Ordr total', 'NOT_IN_PROJECT', 'no entity "Ordr"'],
    ['add field Order a-b', 'BAD_USAGE', 'cannot be the name of a property'],
    ['add field Order total strng', 'UNKNOWN_TYPE', 'no type "strng"'],
    ['add field Order total --length many', 'BAD_USAGE', 'whole number'],
    ['add field User orders', 'NAME_TAKEN', 'already has a member "orders"'],
    ['add association Order User --name payer', 'NAME_TAKEN', 'already has a member "orders"'],
    ['add association User Order --references code', 'BAD_USAGE', 'not the primary key'],
    ['add index Order user nothing', 'NOT_IN_PROJECT', 'no field or column "nothing"'],
    ['add inheritance Order Order', 'BAD_USAGE', 'cannot extend itself'],
    ['add inheritance Order User --type NESTED', 'BAD_USAGE', 'no inheritance type "NESTED"'],
    ['add module Away --path ../elsewhere', 'BAD_USAGE', 'outside the application'],
  ])('refuses: %s', async (line, code, message) => {
    const app =
      projectWith(`<entity name="Shop\\User">${KEY}</entity><entity name="Shop\\Order">${KEY}<field name="code"/>
      <association name="user" kind="many-to-one" target="Shop\\User"><inverse name="orders"/></association></entity>`);
    expect(await refusalOf(app, line)).toMatchObject({ code, message: expect.stringContaining(message) });
  });
});

it("a new entity goes into the module's outermost namespace, however many are below it", async () => {
  const names = ['Shop\\Order', 'Shop\\Field\\Text', 'Shop\\Field\\Date'];
  const app = projectWith(names.map((name) => `<entity name="${name}">${KEY}</entity>`).join(''));
  expect(await runAll(app, 'add entity Invoice')).toContain('Added the entity Shop\\Invoice.');
});
