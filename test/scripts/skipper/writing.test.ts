import { describe, expect, it } from 'vitest';
import { outline, refusalOf, runAll } from '../../commands/edit/support.js';
import { BLOG, entity, mapping } from '../../support/blog.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const PROJECT = 'design/Library.skipper';

describe('a new Skipper project', () => {
  it('spells out the columns that Doctrine would derive, and exports to where it came from', async () => {
    const app = workspace({
      ...BLOG,
      'config/App.Shelf.dcm.xml': mapping(
        entity('App\\Shelf', '<many-to-many field="topPosts" target-entity="Post"/>'),
      ),
    });
    await runAll(app, 'convert . --to skipper --naming-strategy underscore', 'check . --via skipper');
    const text = app
      .read('skipper/model.skipper')
      .replace(/ uuid="[\da-f-]{36}"/g, '')
      .replace(/>\s+</g, '><');
    expect(text).toContain('export-format="Doctrine2Xml" export-path="../config"');
    expect(text).toContain(
      '<association from="\\App\\Post" to="\\App\\User" owner-alias="posts" inverse-alias="author" many-owner="true" many-inverse="false">' +
        '<association-field from="author_id" to="id"/>',
    );
    expect(text).toMatch(
      /local-name="ShelfPost".*name="shelf_id".*>shelf_post<.*owning-side="true"><many-to-many-field from="shelf_id" to="id"\/>.*?CASCADE/,
    );
    const uuids = app
      .read('skipper/model.skipper')
      .split('<visual-data>')[0]
      .match(/uuid="[^"]*"/g);
    expect(new Set(uuids).size).toBe(uuids.length);
  });

  it("carries the project file's drawing there and back", async () => {
    const app = fixtureWorkspace('skipper/version-3');
    await runAll(app, 'import .', 'export --to skipper --out copy');
    const copy = workspace({ 'model.skipper': app.read('copy/skipper/model.skipper') });
    await runAll(copy, 'import .');
    const drawingOf = (one) =>
      outline(one)
        .match(/<note.*?<\/note>|<region name="\w+"|x="\d+" y="25"[^>]*/g)
        .sort();
    expect(drawingOf(copy)).toEqual(drawingOf(app));
    expect(drawingOf(copy)).toHaveLength(8);
  });

  it('has an external module for each of several', async () => {
    const app = workspace({
      'blog/App.Post.dcm.xml': BLOG['config/App.Post.dcm.xml'],
      'people/App.User.dcm.xml': BLOG['config/App.User.dcm.xml'],
    });
    await runAll(app, 'convert . --to skipper');
    expect(Object.keys(app.snapshot('skipper'))).toEqual(['blog.module.xml', 'model.skipper', 'people.module.xml']);
    expect(await runAll(app, 'check skipper/model.skipper')).toContain('2 entities in 2 modules');
  });

  it('names what it cannot hold', async () => {
    const app = workspace({ 'App.Post.dcm.xml': mapping(entity('App\\Post', '<embedded name="size" class="Size"/>')) });
    const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'skipper');
    expect(exitCode).toBe(1);
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'LOST_SETTING', setting: 'embedded size' }));
  });

  it('is what an older one converts to, which is itself never written', async () => {
    const app = fixtureWorkspace('skipper/version-2');
    await runAll(app, 'convert garden.ormdesigner --to skipper');
    expect(app.read('skipper/model.skipper')).toMatch(
      /version="3\.[^]*export-path="..\/mapping"[^]*caption="Outside"[^>]*>\s+<entity name="\\Garden\\Bed"/,
    );
    await runAll(app, 'import garden.ormdesigner', 'add field Bed soil');
    expect(await refusalOf(app, 'export')).toMatchObject({ code: 'CANNOT_MERGE', file: 'garden.ormdesigner' });
  });
});

describe('a Skipper project that exists', () => {
  it('changes only where the model does', async () => {
    const app = fixtureWorkspace('skipper/version-3');
    const before = app.read(PROJECT);
    await runAll(app, `import ${PROJECT}`);
    app.edit('ormshift.xml', 'length="90"', 'length="200"');
    app.edit('ormshift.xml', 'on-delete="SET NULL"', 'on-delete="CASCADE"');
    await runAll(app, 'rename association Item holder borrower', 'export');
    expect(app.read(PROJECT)).toBe(
      before.replace('"90"', '"200"').replace('SET NULL', 'CASCADE').replace('"holder"', '"borrower"'),
    );
  });

  it('keeps the ids of what is renamed, and drops the layout of what is removed', async () => {
    const app = fixtureWorkspace('skipper/version-3');
    await runAll(
      app,
      `import ${PROJECT}`,
      'rename entity Reader Member',
      'remove entity Book',
      'add entity Shelf --module Library',
      'export --prune',
      'check',
    );
    expect(app.read('design/People.module.xml')).toContain(
      '<entity name="\\Lib\\Member" local-name="Member" namespace="\\Lib" uuid="e5">',
    );
    expect(app.read(PROJECT)).toContain('to="\\Lib\\Member" caption="loan"');
    expect(app.read(PROJECT)).not.toContain('uuid="e2"');
    expect(app.read(PROJECT)).toMatch(/local-name="Shelf"[^]*<module name="\\Sketches"/);
  });

  it('takes the changes of its mapping', async () => {
    const app = workspace(BLOG);
    await runAll(app, 'convert . --to skipper');
    const before = app.read('skipper/model.skipper');
    app.edit('config/App.Post.dcm.xml', '"120"', '"80"');
    await runAll(app, 'convert . --to skipper --accept-loss OVERWRITTEN');
    expect(app.read('skipper/model.skipper')).toBe(before.replace('size="120"', 'size="80"'));
  });
});
