import { symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { applicationRoot } from '../../../src/files/application-root.js';
import { entity, mapping } from '../../support/blog.js';
import { workspace } from '../../support/workspace.js';

const xml = (name) => mapping(entity(name));
const modulesOf = async (app, ...args) =>
  (await app.json('check', ...args)).modules.map(({ name, format, path }) => `${name} ${format} ${path}`).sort();
const pathsOf = async (app, ...args) => (await app.json('check', ...args)).modules.map(({ path }) => path);

describe('scanning', () => {
  it('tells formats apart by content, and makes a module of each bundle or schema', async () => {
    const app = workspace({
      'src/Acme/BlogBundle/Resources/config/doctrine/Post.orm.xml': xml('Post'),
      'src/Acme/BlogBundle/Resources/config/services.xml': '<container><services/></container>',
      'src/Acme/ShopBundle/Resources/config/doctrine/Cart.orm.YAML':
        'Cart:\n  type: entity\n  id: { id: { type: integer } }\n',
      'src/Acme/ShopBundle/Resources/config/validation.yml': 'Cart:\n  properties:\n    id: [NotNull: ~]\n',
      'config/legacy.schema.xml': '<database name="a"><table name="t"><column name="id"/></table></database>',
      'phpunit.xml': '<phpunit>',
    });
    expect(await modulesOf(app, '.')).toEqual([
      'BlogBundle doctrine-xml src/Acme/BlogBundle/Resources/config/doctrine',
      'ShopBundle doctrine-yaml src/Acme/ShopBundle/Resources/config/doctrine',
      'legacy propel-xml config/legacy.schema.xml',
    ]);
    expect(await pathsOf(app, '.', '--from', 'propel-xml')).toEqual(['config/legacy.schema.xml']);
  });

  const TREE = {
    '.git/HEAD': '',
    '.gitignore': '/app/var/\n*.local.dcm.xml\n',
    'app/a/A.dcm.xml': xml('A'),
    'app/b/B.local.dcm.xml': xml('B'),
    'app/c/.gitignore': '!*.local.dcm.xml\n',
    'app/c/C.local.dcm.xml': xml('C'),
    'app/var/D.dcm.xml': xml('D'),
    'app/vendor/acme/E.dcm.xml': xml('E'),
  };

  it('skips vendor/ and what git ignores, unless it is named', async () => {
    const app = workspace(TREE);
    expect(await pathsOf(app, '.')).toEqual(['app/a', 'app/c']);
    expect(await pathsOf(app, 'app')).toEqual(['app/a', 'app/c']);
    expect(await pathsOf(app, 'app/var', 'app/vendor/acme')).toEqual(['app/var', 'app/vendor/acme']);
  });

  it.each(['c', 'c/', 'app/c', './app/c/', '**/C.*'])('takes --exclude %s', async (pattern) => {
    const app = workspace(TREE);
    expect(await pathsOf(app, '.', '--exclude', pattern)).toEqual(['app/a']);
    expect(await pathsOf(app, 'app', '--exclude', pattern)).toEqual(['app/a']);
  });

  it('remembers exclusions and earlier paths in the project file', async () => {
    const app = workspace({ ...TREE, 'lib/F.dcm.xml': xml('F') });
    await app.run('import', 'app', '--exclude', 'c');
    await app.run('import', 'lib');
    expect(await pathsOf(app)).toEqual(['app/a', 'lib']);
  });

  it('ends at a loop of links, and lists a file once', async () => {
    const app = workspace({ 'b/A.dcm.xml': xml('A') });
    symlinkSync(app.root, app.path('b/loop'));
    symlinkSync(app.path('b'), app.path('a'));
    symlinkSync(app.path('gone'), app.path('dangling.xml'));
    expect(await pathsOf(app, '.')).toEqual(['b']);
  });

  it('says what it looked for when it finds nothing', async () => {
    const app = workspace({ 'a.xml': '<a/>' });
    const { exitCode, stderr } = await app.run('import', '.');
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/NOTHING_FOUND.*doctrine-xml \(\*\.xml\).*propel-xml/);
    expect(Object.keys(app.snapshot())).toEqual(['a.xml']);
  });
});

describe("the application's root", () => {
  it.each([
    ['a/config/doctrine', ['a/composer.json'], 'a'],
    ['a/config/doctrine', ['a/src/x'], 'a'],
    ['a/src/Bundle/Resources/config', [], 'a'],
    ['copy', ['src/x', 'original/x'], 'copy'],
  ])('of %s beside %j is %s', (path, others, root) => {
    const app = workspace(Object.fromEntries([`${path}/x`, ...others].map((file) => [file, ''])));
    expect(applicationRoot([app.path(path)])).toBe(app.path(root));
  });
});
