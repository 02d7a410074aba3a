import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { configurationFilesIn } from '../../src/config/load-configuration.js';
import { installedPath } from '../../src/files/installation.js';
import { BLOG, codesOf, importedBlog, POST } from '../support/blog.js';
import { configuration, doctrineScript, forDoctrine } from '../support/configure.js';
import { workspace } from '../support/workspace.js';

const setting = (name, value) =>
  `<application-settings><setting name="${name}" value="${value}"/></application-settings>`;

async function valueOf(app, name, ...args) {
  const { configuration } = await app.json('config', '--orm', 'Doctrine2', ...args);
  return configuration.orms[0].entries.find((entry) => entry.name === name)?.values.value;
}

afterEach(() => vi.unstubAllEnvs());

describe('configuration', () => {
  it("loads the user's folder, the project's folder and --config, each over the one before", async () => {
    const layers = ['home/a.skipper.cfg.xml', 'b.skipper.cfg.xml', 'extra/c.skipper.cfg.xml'];
    for (const count of [1, 2, 3]) {
      const app = workspace({
        'extra/.keep': '',
        ...Object.fromEntries(layers.slice(0, count).map((path) => [path, forDoctrine(setting('Who', path))])),
      });
      vi.stubEnv('ORMSHIFT_HOME', app.path('home'));
      expect(await valueOf(app, 'Who', '--config', 'extra')).toEqual({
        value: layers[count - 1],
        file: layers[count - 1],
        line: 3,
        scope: 'Doctrine2',
      });
    }
  });

  const SCOPES = [
    ['global-configuration', ''],
    ['mvc-configuration', 'name="Symfony2"'],
    ['orm-configuration', 'name="Doctrine2"'],
    ['mvc-support-orm', 'mvc-name="Symfony2" orm-name="Doctrine2"'],
    ['extension-configuration', 'name="GedmoExtension"'],
    ['orm-support-extension', 'orm-name="Doctrine2" extension-name="GedmoExtension"'],
  ];

  it.each(SCOPES.map(([name], index) => [name, index]))(
    'lets %s win over weaker scopes that come later',
    async (name, index) => {
      const scopes = SCOPES.slice(0, index + 1).map(
        ([tag, attributes]) => `<${tag} ${attributes}>${setting('Who', tag)}</${tag}>`,
      );
      const app = workspace({ 'a.skipper.cfg.xml': configuration(scopes.reverse().join('\n')) });
      expect((await valueOf(app, 'Who', '--mvc', 'SymfonyFlex')).value).toBe(name);
    },
  );

  it('shows where a value came from', async () => {
    const app = workspace({
      'a.skipper.cfg.xml': forDoctrine('<data-types><data-type name="money" unified-name="@DECIMAL"/></data-types>'),
    });
    expect((await app.run('config')).stdout).toContain(
      '    money unified-name="@DECIMAL"  (a.skipper.cfg.xml:3, Doctrine2)\n',
    );
  });

  it.each([
    ['<data-typs/>', 'Did you mean "data-types"?'],
    ['<data-types><data-type unified-name="@INT"/></data-types>', 'needs the attribute "name"'],
    ['<script-settings><script-file name="gone.mjs"/></script-settings>', 'gone.mjs'],
    ['<script-settings><function type="import-function" name="gone"/></script-settings>', '"gone"'],
  ])('refuses %s at its line', async (section, mention) => {
    const { exitCode, stderr } = await workspace({ ...BLOG, 'a.skipper.cfg.xml': forDoctrine(section) }).run(
      'import',
      '.',
    );
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/^a\.skipper\.cfg\.xml:3:\d+: error BAD_CONFIGURATION/);
    expect(stderr).toContain(mention);
  });

  it('takes a file written for Skipper, and says that its scripts do not run', async () => {
    const sections = `<script-settings><script-file name="Mine.import.osc"/><function type="import-function" name="MineImport"/></script-settings>
      <import-export-formats><import-export-format name="Doctrine2Xml" type="file" caption="XML"/></import-export-formats>`;
    const app = workspace({
      ...BLOG,
      'a.skipper.cfg.xml': forDoctrine(sections).replaceAll('skipper-configuration', 'ormd2-configuration'),
    });
    expect(await app.json('import', '.')).toMatchObject({ exitCode: 0, diagnostics: [{ code: 'SKIPPER_SCRIPT' }] });
  });

  it('is not loaded from a scanned tree', async () => {
    const hostile = doctrineScript('throw new Error("it ran");');
    const nested = Object.fromEntries(Object.entries(hostile).map(([path, text]) => [`config/${path}`, text]));
    expect(await workspace({ ...BLOG, ...nested }).json('import', '.')).toMatchObject({ exitCode: 0, diagnostics: [] });
    expect(await workspace({ ...BLOG, ...hostile }).json('check', '.')).toMatchObject({
      exitCode: 0,
      diagnostics: [{ code: 'UNTRUSTED_CONFIGURATION' }],
    });
  });

  it.each(configurationFilesIn(installedPath('config')))('in %s follows the schema', async (file) => {
    const text = readFileSync(file, 'utf8').replaceAll('"../', `"${installedPath('')}`);
    expect((await workspace({ 'copy.skipper.cfg.xml': text }).json('formats')).diagnostics).toEqual([]);
  });
});

describe('attribute types', () => {
  const TYPES = forDoctrine(`<attribute-types><struct name="Entity">
    <attribute name="team" type="enum" enum-values="billing|shop" export="false"/>
    <ordered name="search" type="field" export="false"/>
    <struct name="options"><attribute name="auto_increment" type="integer"/></struct>
  </struct></attribute-types>`);

  async function withAttributes(attributes) {
    const app = await importedBlog({ 'a.skipper.cfg.xml': TYPES });
    app.edit(
      'ormshift.xml',
      '<field name="title"',
      `<orm-attributes>${attributes}</orm-attributes>\n<field name="title"`,
    );
    return app;
  }

  it('give a value its type', async () => {
    const app = await withAttributes(
      '<attribute name="options"><attribute name="auto_increment">500</attribute></attribute>',
    );
    await app.run('export', '--to', 'doctrine-yaml');
    expect(app.read('config/App.Post.dcm.yml')).toContain('auto_increment: 500\n');
  });

  it.each([
    '<attribute name="team">shipping</attribute>',
    '<attribute name="search"><attribute>titel</attribute></attribute>',
    '<attribute name="options"><attribute name="auto_increment">many</attribute></attribute>',
    '<attribute name="options">flat</attribute>',
  ])('refuse %s', async (attributes) => {
    expect(await (await withAttributes(attributes)).json('export')).toMatchObject({
      exitCode: 2,
      diagnostics: [{ code: 'BAD_ATTRIBUTE', file: 'ormshift.xml' }],
    });
  });

  it('keep what is not exported in the project file', async () => {
    const attributes =
      '<attribute name="team">shop</attribute><attribute name="search"><attribute>title</attribute></attribute>';
    const app = await withAttributes(attributes);
    expect(await app.json('export')).toMatchObject({ exitCode: 0, files: [] });
    app.edit(POST, '"120"', '"90"');
    expect((await app.run('import')).exitCode).toBe(0);
    expect(app.read('ormshift.xml')).toContain(attributes);
  });

  it('leave an undeclared attribute to the format, which reports it', async () => {
    expect(codesOf(await (await withAttributes('<attribute name="colour">red</attribute>')).json('export'))).toEqual([
      'LOST_SETTING',
    ]);
  });
});

describe('an MVC layout', () => {
  const SCHEMA =
    '<database name="a" namespace="Acme"><table name="post"><column name="id" type="INTEGER" primaryKey="true"/></table></database>';
  const targetsOf = async (app, ...args) =>
    (await app.json('convert', '.', '--to', 'doctrine-xml', ...args)).files.map(({ path }) => path);

  it('skips caches, and keeps a module in its bundle', async () => {
    const app = workspace({
      'app/AppKernel.php': '',
      'src/BlogBundle/Resources/config/schema.xml': SCHEMA,
      'app/cache/dev/schema.xml': SCHEMA,
    });
    expect(await targetsOf(app)).toEqual(['src/BlogBundle/Resources/config/doctrine/Acme.Post.dcm.xml']);
  });

  it('gives the default path', async () => {
    expect(await targetsOf(workspace({ 'schema.xml': SCHEMA }), '--mvc', 'Zend')).toEqual([
      'application/configs/mappings/Acme.Post.dcm.xml',
    ]);
    expect(await targetsOf(workspace({ 'schema.xml': SCHEMA }))).toEqual(['config/doctrine/Acme.Post.dcm.xml']);
  });
});
