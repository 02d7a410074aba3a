import { describe, expect, it } from 'vitest';
import { BLOG, importedBlog, POST } from '../support/blog.js';
import { overriding } from '../support/configure.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';

const withRule = (direction, rule) => workspace({ ...BLOG, ...overriding(direction, rule) });

describe('check', () => {
  it('passes on definitions that round-trip, and writes nothing', async () => {
    const app = workspace(BLOG);
    const result = await app.run('check', '.', '--via', 'doctrine-yaml');
    expect(result).toEqual({
      exitCode: 0,
      stdout: 'Checked 3 entities in 1 module (doctrine-xml): no differences.\n',
      stderr: '',
    });
    expect(app.snapshot()).toEqual(BLOG);
  });

  it('fails on a definition that has drifted from the project file', async () => {
    const app = await importedBlog();
    app.edit(POST, '"120"', '"200"');
    expect(await app.json('check')).toMatchObject({
      exitCode: 1,
      diagnostics: [{ code: 'OUT_OF_STEP', file: POST, line: 6, entity: 'App\\Post', setting: 'field title / length' }],
    });
  });

  it('fails on an import stylesheet that drops a setting', async () => {
    const app = withRule(
      'import',
      `<xsl:template match="field[@name = 'title']"><field name="title" _at="{@_at}"/></xsl:template>`,
    );
    const result = await app.json('check', '.', '--config', 'custom');
    expect(result).toMatchObject({
      exitCode: 1,
      diagnostics: [{ code: 'UNREAD_INPUT', file: POST, line: 6, column: 30, entity: 'App\\Post' }],
    });
    expect(result.diagnostics[0].setting).toMatch(/title.*length/);
  });

  it('fails on an export stylesheet that drops a setting', async () => {
    const app = withRule('export', `<xsl:template match="field[@name = 'title']"><field name="title"/></xsl:template>`);
    const result = await app.json('check', '.', '--config', 'custom');
    expect(result.exitCode).toBe(1);
    expect(result.diagnostics).toContainEqual(
      expect.objectContaining({
        code: 'LOST_SETTING',
        file: POST,
        entity: 'App\\Post',
        setting: 'field title / length',
      }),
    );
  });

  it('stops a conversion whose import stylesheet drops a setting', async () => {
    const app = withRule('import', `<xsl:template match="field[@name = 'title']"/>`);
    const result = await app.json('convert', '.', '--to', 'doctrine-yaml', '--config', 'custom');
    expect(result).toMatchObject({ exitCode: 1, files: [] });
  });

  it('fails where the other format cannot hold a setting', async () => {
    const result = await workspace(BLOG).json('check', '.', '--via', 'propel-xml');
    expect(result.exitCode).toBe(1);
    expect(result.diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'loss', message: expect.stringContaining('fetch') }),
    );
  });

  it('needs a project file when it is given no path', async () => {
    expect(await workspace(BLOG).json('check')).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'NO_PROJECT' }] });
  });
});

it('takes an element of the project file that holds only white space for an empty one', async () => {
  const app = fixtureWorkspace('example');
  await app.run('import', '.');
  const edited = app.read('ormshift.xml').replace('length="120"/>', 'length="120">\n    </field>');
  expect(edited).toContain('</field>');
  app.write('ormshift.xml', edited);
  expect(await app.json('check')).toMatchObject({ exitCode: 0, diagnostics: [] });
});
