import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codesOf, importedBlog, TAG } from '../../support/blog.js';
import { FIXTURES, fixtureWorkspace } from '../../support/workspace.js';

describe('two unnamed indexes on one key', () => {
  it.each(['odm-xml', 'odm-yaml', 'odm-attributes'])('arrive in %s without a loss', async (to) => {
    const app = fixtureWorkspace('safety/odm-same-key-indexes');
    const { exitCode, files } = await app.json('convert', '.', '--to', to);
    expect(exitCode).toBe(0);
    expect(app.read(files[0].path).match(/partial-?filter-?expression(>\s*<field|:)/gi)).toHaveLength(1);
  });

  it('leave a second conversion nothing to change', async () => {
    const app = fixtureWorkspace('safety/odm-same-key-indexes');
    await app.run('convert', '.', '--to', 'odm-xml');
    expect(await app.json('convert', '.', '--to', 'odm-xml')).toMatchObject({ exitCode: 0, files: [] });
  });
});

describe('an association in a format without inverse sides', () => {
  async function exportAfterAdding(...flags) {
    const app = fixtureWorkspace('safety/custom-orm-add-association');
    cpSync(join(FIXTURES, 'atomix/orm'), app.root, { recursive: true });
    await app.run('import', 'models');
    await app.run('add', 'association', 'Note', 'Shelf', ...flags);
    return app.json('export');
  }

  it('gets a hint that names --no-inverse', async () => {
    expect(await exportAfterAdding()).toMatchObject({
      exitCode: 1,
      diagnostics: [{ code: 'LOST_SETTING', hint: expect.stringContaining('--no-inverse') }],
    });
  });

  it('is exported with that flag', async () => expect((await exportAfterAdding('--no-inverse')).exitCode).toBe(0));
});

describe('a replace-all in the project file', () => {
  it.each([
    ['the class name', () => {}],
    ['the file name too', (app) => app.edit('ormshift.xml', 'Shelf.php', 'Rack.php')],
  ])('that hits %s renames the class', async (_, edit) => {
    const app = fixtureWorkspace('safety/replace-all-rename');
    edit(app);
    expect((await app.json('check')).diagnostics[0].hint).toContain('The project file changed');
    expect(codesOf(await app.json('import'))).toContain('PROJECT_CHANGED');
    expect((await app.run('export')).exitCode).toBe(0);
    expect(Object.keys(app.snapshot('src'))).toEqual(['Note.php', 'Rack.php']);
    expect(app.read('src/Note.php')).toContain('targetEntity: Rack::class');
    expect(await app.json('check')).toMatchObject({ exitCode: 0, diagnostics: [] });
  });

  it('renames a mapping file', async () => {
    const app = await importedBlog();
    app.write('ormshift.xml', app.read('ormshift.xml').replaceAll('Tag', 'Topic'));
    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.snapshot()).not.toHaveProperty([TAG]);
    expect(app.read('config/App.Topic.dcm.xml')).toContain('name="App\\Topic"');
  });

  it('does not overwrite a class that has changed as well', async () => {
    const app = fixtureWorkspace('safety/replace-all-rename');
    app.edit('src/Shelf.php', 'ORM\\Column]', "ORM\\Column(name: 'no')]");
    expect(await app.json('export')).toMatchObject({ exitCode: 1, files: [] });
  });
});
