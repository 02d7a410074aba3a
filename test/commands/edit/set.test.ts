import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { BLOG_COMMANDS, KEY, outline, projectWith, refusalOf, runAll } from './support.js';

const shop = (files = {}) =>
  projectWith(
    `    <entity name="Item">${KEY}
      <!-- fits a label -->
      <field name='title'   type="string" length="40"/>
      <association name="maker" kind="many-to-one" target="Maker"><inverse name="items"/></association>
      <index name="by_title"><index-column name="title"/></index>
    </entity>
    <entity name="Maker">${KEY}</entity>`,
    { files },
  );

describe('set', () => {
  it('changes one value and no other byte', async () => {
    const app = shop();
    const before = app.read('ormshift.xml');
    expect(await runAll(app, 'set field Item title length 200')).toContain('Set length of title in Item to 200.');
    expect(app.read('ormshift.xml')).toBe(before.replace('"40"', '"200"'));
  });

  it('changes the columns of an index, and keeps the settings of those that stay', async () => {
    const app = shop();
    await runAll(app, 'set index Item by_title index-column/length 9');
    await runAll(app, 'set index Item by_title columns maker,title');
    expect(outline(app)).toContain('<index-column name="maker_id"/><index-column name="title" length="9"/></index>');
    await runAll(app, 'set index Item by_title columns id');
    expect(outline(app)).toContain('<index name="by_title"><index-column name="id"/></index>');
  });

  it('gives no columns to an index that is declared on properties', async () => {
    const app = shop();
    app.edit('ormshift.xml', '<index-column', '<index-field');
    const before = app.read('ormshift.xml');
    expect((await app.run('set', 'index', 'Item', 'by_title', 'columns', 'id')).stderr).toContain('not a plain list');
    expect(app.read('ormshift.xml')).toBe(before);
  });

  it('removes a whole behavior, and leaves the others', async () => {
    const app = shop();
    const [slug, tree] = [
      '<behavior name="sluggable"><attribute name="a">b</attribute></behavior>',
      '<behavior name="tree"/>',
    ];
    app.edit('ormshift.xml', '</index>', `</index>${slug}${tree}`);
    const before = outline(app);
    expect(await runAll(app, 'unset entity Item behavior/sluggable')).toContain('Removed the behavior sluggable');
    expect(outline(app)).toBe(before.replace(slug, ''));
  });

  it.each([
    ['association Item maker join-column/on-delete', 'set-null', '<join-column on-delete="SET NULL"/>'],
    ['association Maker items cascade', 'persist,remove', '<inverse name="items" cascade="persist remove"/>'],
    ['association Maker items order-by/field', 'title', '<order-by field="title"/>'],
    ['entity Item repository-class', 'Items', '<attribute name="repository-class">Items</attribute>'],
    ['entity Item orm/options/collation', 'C', '<attribute name="options"><attribute name="collation">C</'],
    ['index Item by_title flags', 'fulltext', '<attribute name="flags"><attribute>fulltext</attribute>'],
    ['field Item title note', '<b>&', '<note>&lt;b&gt;&amp;</note>'],
    ['module Shop entity-namespace', 'App/Shop', 'entity-namespace="App\\Shop"'],
  ])('sets and unsets %s', async (setting, value, expected) => {
    const app = shop();
    const before = outline(app);
    await runAll(app, `set ${setting} ${value}`);
    expect(outline(app)).toContain(expected);
    await runAll(app, `unset ${setting}`);
    expect(outline(app)).toBe(before);
  });

  it.each([
    ['set field Item title lenght 3', 'BAD_USAGE', 'Did you mean "length"?'],
    ['set index Item by_title columns title,title', 'BAD_USAGE', 'once'],
    ['unset index Item by_title columns', 'BAD_USAGE', 'cannot be left out'],
    ['set field Item title length long', 'BAD_USAGE', 'a whole number'],
    ['set field Item title nullable maybe', 'BAD_USAGE', 'true or false'],
    ['set field Item title type strng', 'UNKNOWN_TYPE', 'Did you mean "string"?'],
    ['set field Item title name other', 'BAD_USAGE', 'ormshift rename'],
    ['set field Item title column id', 'NAME_TAKEN', 'has the column id'],
    ['set field Item title generated SOMETIMES', 'BAD_ATTRIBUTE', 'NEVER, INSERT, ALWAYS'],
    ['set entity Item orm/options/charsett x', 'BAD_USAGE', 'orm/options/charset'],
    ['set association Item maker kind many-to-many', 'BAD_USAGE', 'cannot become'],
    ['set module Shop path ../elsewhere', 'BAD_USAGE', 'outside the application'],
    ['unset module Shop format', 'BAD_USAGE', 'cannot be left out'],
  ])('refuses %s', async (line, code, words) => {
    const refusal = await refusalOf(shop(), line);
    expect(refusal.code).toBe(code);
    expect(`${refusal.message} ${refusal.hint}`).toContain(words);
  });

  it('lets an index follow its column', async () => {
    const app = shop();
    await runAll(app, 'set field Item title column label');
    expect(outline(app)).toContain('<index-column name="label"/>');
    await runAll(app, 'unset field Item title column');
    expect(outline(app)).toContain('<index-column name="title"/>');
  });

  it("goes by a user's own attribute types", async () => {
    const app = shop({
      'own.skipper.cfg.xml': `<skipper-configuration><orm-configuration name="Doctrine2"><attribute-types>
        <struct name="Entity"><attribute name="owner" type="enum" enum-values="billing|shop" export="false"/></struct>
      </attribute-types></orm-configuration></skipper-configuration>`,
    });
    expect((await refusalOf(app, 'set entity Item owner sales')).hint).toBe('Use one of: billing, shop.');
    await runAll(app, 'set entity Item owner shop');
    expect(outline(app)).toContain('<attribute name="owner">shop</attribute>');
  });

  it('gives a declared value its type in the mapping', async () => {
    const app = fixtureWorkspace('example');
    await runAll(app, 'import .', 'set field Post title updatable false', 'export', 'check');
    expect(app.read('config/doctrine/Post.orm.yml')).toContain('updatable: false');
  });
});

describe('regions, notes and positions', () => {
  it('stores a position from the corner of its region, and moves it with the region', async () => {
    const app = shop();
    await runAll(app, 'move entity Item --x 140 --y 260', 'add region Goods Item --x 100 --y 200');
    expect(outline(app)).toMatch(/<position ref="\w+" x="40" y="60"\/><position ref="\w+" x="100" y="200"\/>/);
    await runAll(app, 'move region Goods --x 0 --y 0', 'rename region Goods Wares', 'remove region Wares');
    expect(outline(app)).toMatch(/<layout><position ref="\w+" x="40" y="60"\/><\/layout>/);
    expect(outline(app)).not.toContain('region');
  });

  it('moves an entity and a note from one region to another', async () => {
    const app = shop();
    await runAll(app, 'add region A Item', 'add region B', 'add note Hello --region A');
    await runAll(app, 'move entity Item --region B', 'move note 1 --region B', 'set note 1 title Hi');
    expect(outline(app)).toMatch(
      /<region name="A"\/><region name="B"><note title="Hi">Hello<\/note><member ref="\w+"\/>/,
    );
    await runAll(app, 'move entity Item --no-region', 'remove note Hi');
    expect(outline(app)).toContain('<region name="A"/><region name="B"/>');
  });

  it.each([
    ['move region A --region A', 'inside itself'],
    ['move entity Item --x 3', 'both x and y'],
    ['move entity Item --x left --y 3', 'x needs a number'],
    ['add region A', 'exists already'],
    ['add note Hi --color url(x)', 'no colour'],
    ['remove note 4', 'no note'],
  ])('refuses %s', async (line, words) => {
    const app = shop();
    await runAll(app, 'add region A');
    expect((await refusalOf(app, line)).message).toContain(words);
  });
});

describe('remove inheritance', () => {
  it.each([
    ['Doctrine2', 'Video'],
    ['Doctrine2', 'Post'],
    ['MongoDbOdm', 'Video'],
    ['Doctrine', 'Video'],
    ['Propel', 'Video'],
  ])('ends a hierarchy of %s from %s, after an export', async (orm, name) => {
    const app = workspace();
    await runAll(
      app,
      `init --orm ${orm}`,
      ...BLOG_COMMANDS.slice(0, 1),
      ...(orm === 'Propel' ? [] : ['add entity Video']),
    );
    await runAll(app, 'add inheritance Post Video', 'export', `remove inheritance ${name}`, 'export', 'check');
    expect(Object.values(app.snapshot()).join()).not.toMatch(/extends.{1,3}(App|Post)|inheritance/i);
  });

  it('leaves the other children in the hierarchy', async () => {
    const app = workspace();
    await runAll(app, 'init --orm Doctrine2', 'add entity Post', 'add entity Video', 'add entity Poll');
    await runAll(app, 'add inheritance Post Video Poll', 'remove inheritance Video');
    expect(outline(app)).toMatch(/<subclass [^>]*Post"\/><subclass [^>]*Poll"\/><\/inheritance>/);
    expect(outline(app)).toMatch(/Video"[^>]*><field name="id"/);
  });
});

it("sets the ODM's own attributes so that they can be exported", async () => {
  const app = workspace();
  await runAll(
    app,
    'init --orm MongoDbOdm',
    'add entity Post',
    'add field Post title',
    'add association Post Post --name next',
  );
  await runAll(
    app,
    'set field Post title not-saved true',
    'set association Post next store-as id',
    'set association Post posts limit 5',
  );
  await runAll(app, 'export', 'check');
  expect(app.read('src/Document/Post.php')).toMatch(/notSaved: true[^]*storeAs: 'id'[^]*limit: 5/);
});
