import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { outline, refusalOf, runAll } from '../../commands/edit/support.js';
import { codesOf } from '../../support/blog.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const PROJECT = 'design/Library.skipper';
const library = () => fixtureWorkspace('skipper/version-3');

function withoutMapping(app) {
  rmSync(app.path('mapping'), { recursive: true });
  return app;
}

describe('a Skipper project', () => {
  it.each([
    ['version-1', ['MISSING_MODULE'], 'js'],
    ['version-2', ['IGNORED_KEY'], 'libxslt'],
    ['version-3', ['NOT_EXPORTED'], 'libxslt'],
    ['version-3', ['NOT_EXPORTED'], 'js'],
  ])('of %s converts to its mapping, at its export path', async (version, warnings, engine) => {
    const app = fixtureWorkspace(`skipper/${version}`);
    const expected = app.snapshot('mapping');
    const { diagnostics } = await withoutMapping(app).json(
      'convert',
      '.',
      '--to',
      'doctrine-xml',
      '--remove-source',
      '--xslt-engine',
      engine,
    );
    expect(codesOf({ diagnostics: diagnostics.filter(({ severity }) => severity !== 'notice') })).toEqual(warnings);
    expect(app.snapshot('mapping')).toEqual(expected);
    expect(app.snapshot()).toEqual(fixtureWorkspace(`skipper/${version}`).snapshot());
  });

  it('brings its regions, comments, descriptions and layout to the project file', async () => {
    const app = library();
    await runAll(app, `import ${PROJECT}`, 'check');
    const text = app.read('ormshift.xml');
    const idOf = (name) => new RegExp(`(?:name|title)="[^"]*${name}"[^>]* id="(\\w+)"`).exec(text)[1];
    expect(text).toContain('<module name="People" format="skipper" path="design/People.module.xml"');
    expect(outline(app)).toContain(
      `<region name="Stock"><note title="Shelves">Not modelled yet</note><member ref="${idOf('Item')}"/><member ref="${idOf('Book')}"/></region>`,
    );
    expect(outline(app)).toMatch(/<field name="title"[^>]*><note>As on the spine<\/note>/);
    expect(text).toContain(`<position ref="${idOf('Stock')}" x="30" y="30" width="400" height="300" color="#E4F3E8"/>`);
    expect(text).toContain(`<position ref="${idOf('People')}" x="700" y="20" width="300" height="200"/>`);
  });

  it.each([
    ['version-1', 'x="12" y="14" width="500" height="300"'],
    ['version-2', 'x="5" y="5" width="200" height="100" color="#EFD1B4"'],
  ])('of %s does too', async (version, position) => {
    const app = fixtureWorkspace(`skipper/${version}`);
    await runAll(app, 'import .');
    expect(outline(app)).toMatch(/<region name="Outside"><member ref="\w+"\/><\/region>/);
    expect(outline(app)).toContain(position);
  });

  it.each([
    ['<field name="loans"', '<embedded to="\\Lib\\Size"/><field name="loans"', 'element embedded'],
    ['name="loans"', 'name="loans" enum-values="1,2"', 'attribute enum-values'],
    ['<attribute name="fetch">', '<attribute name="gedmo">', 'ORM attribute gedmo'],
  ])('with something unknown (%#) is not converted in silence', async (from, to, message) => {
    const app = withoutMapping(library());
    app.edit(PROJECT, from, to);
    const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml');
    expect(exitCode).toBe(1);
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'loss', file: PROJECT, message: expect.stringContaining(message) }),
    );
  });

  it.each([
    ['derived-from="\\Lib\\Item"', 'derived-from="\\Lib\\Book"', 'inherits from itself'],
    ['inverse-alias="holder"', 'inverse-alias="title"', 'two members called title'],
    ['from="\\Lib\\Item" ', '', 'does not name its entities'],
  ])('that cannot be right (%#) is refused', async (from, to, message) => {
    const app = withoutMapping(library());
    app.edit(PROJECT, from, to);
    expect(await refusalOf(app, 'import .')).toMatchObject({
      code: 'BAD_DEFINITION',
      file: PROJECT,
      message: expect.stringContaining(message),
    });
  });

  it('for another ORM gives its drawing only', async () => {
    const app = workspace({
      'schema.xml': '<database name="a"><table name="bed"><column name="id"/></table></database>',
      'a.skipper': `<skipper version="3.2.1.1" orm="Propel"><module name="A"><region caption="Outside"><entity name="\\Bed"/></region></module></skipper>`,
    });
    expect(await runAll(app, 'import .')).toContain('warning UNSUPPORTED');
    expect(outline(app)).toMatch(/format="propel-xml".*<region name="Outside"><member/);
    expect(outline(app)).not.toContain('format="skipper"');
  });
});

describe('a Skipper project beside its mapping', () => {
  it('gives way to it, and says where the two differ', async () => {
    const app = library();
    app.edit('mapping/Lib.Item.dcm.xml', '"90"', '"200"');
    const before = app.snapshot();
    expect(await runAll(app, 'convert . --to doctrine-xml')).toMatch(
      /warning DESIGN_SET_ASIDE: .* differs from them in Lib\\Item\./,
    );
    expect(app.snapshot()).toEqual(before);

    await runAll(app, 'convert . --from skipper --to doctrine-xml --accept-loss OVERWRITTEN');
    expect(app.read('mapping/Lib.Item.dcm.xml')).toContain('"90"');
  });

  it('gives its drawing once, so that later changes to it stay', async () => {
    const app = library();
    await runAll(app, 'import .');
    expect(outline(app)).toMatch(/format="doctrine-xml".*<region name="Catalog"><region name="Stock">/);
    expect(outline(app)).not.toContain('format="skipper"');
    app.edit('ormshift.xml', /<note title="Shelves".*/, '');
    app.edit('ormshift.xml', 'x="15" y="25"', 'x="16" y="26"');
    const edited = app.read('ormshift.xml');
    await runAll(app, 'import', 'check');
    expect(app.read('ormshift.xml')).toBe(edited);
  });
});
