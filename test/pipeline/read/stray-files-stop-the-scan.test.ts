import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { MAX_FILE_BYTES } from '../../../src/files/disk.js';
import { Documents } from '../../../src/syntax/documents.js';
import { entity, mapping } from '../../support/blog.js';
import { interceptFs } from '../../support/intercept-fs.js';
import { workspace } from '../../support/workspace.js';
import { annotatedApp, annotatedClass, TO_ATTRIBUTES } from '../../support/classes.js';

// Root may read anything, so a file is made unreadable by its name.
interceptFs(['readFileSync', 'readdirSync'], (_, path) => {
  if (/Forbidden[^/]*$/.test(String(path)))
    throw Object.assign(new Error(`EACCES: permission denied, open '${path}'`), { code: 'EACCES' });
});

const BINARY = Buffer.from('\0\x05\x16\x07\0\x02\0\0Mac OS X        \0\x02\0\0\0\t\0\0\x0e\xb0', 'latin1');

/** The exit code, and what is said of files other than the one entity. */
async function convertBeside(files, prepare = () => {}, ...flags) {
  const app = workspace({ ...annotatedApp('Post'), ...files });
  prepare(app);
  const { exitCode, diagnostics } = await app.json(...TO_ATTRIBUTES, ...flags);
  expect(app.read('src/Post.php').includes('#[ORM\\Entity]')).toBe(exitCode === 0);
  return [exitCode, diagnostics.filter(({ file }) => file && file !== 'src/Post.php')];
}
const said = (code, reason) => [
  { code, message: expect.stringContaining(reason), hint: expect.stringContaining('--exclude') },
];

describe('stray-files-stop-the-scan', () => {
  it.each([
    ['data/._Post.orm.yml', BINARY],
    ['src/._Post.php', BINARY],
    ['data/binary.xml', BINARY],
    ['data/binary.yml', BINARY],
    ['data/binary.php', BINARY],
    ['data/broken.xml', '<feed><item></feed>'],
    ['data/comments.xml', `${'<!-- a -->'.repeat(60)}<list><skipper/> <skipper></skipper></list>`],
    ['data/mixed.xml', Buffer.from('<a>\xc3\xa9 \xe9</a>', 'latin1')],
    ['data/broken.yml', 'grid:\n\tcolumns: [a\n  relations: {{ x }}\n'],
    ['data/broken.php', '<?php class { function ('],
  ])('%s is passed over', async (path, content) => {
    expect(await convertBeside({ [path]: content })).toEqual([0, []]);
  });

  it('data/schema.xml is passed over, with a line, since it is named like a definition', async () => {
    const file = 'data/schema.xml';
    expect(await convertBeside({ [file]: '<schema name="solr"><field name="id"></schema>' })).toEqual([
      0,
      [{ severity: 'notice', code: 'SKIPPED_FILE', file, message: expect.stringContaining('the content is not') }],
    ]);
  });

  it.each([
    ['skeleton/Entity.php', annotatedClass('{{ name }}')],
    [
      'maker/Fields.php',
      annotatedClass('Fields', '{% for field in fields %}\n    private ${{ field }};\n{% endfor %}\n'),
    ],
    ['maker/schema.php', '<?php\nclass AppSchema extends CakeSchema {\n  public ${{ table }} = [];\n}\n'],
    ['skeleton/Entity.orm.xml', mapping(entity('{{ namespace }}\\{{ name }}'))],
    ['templates/Entity.orm.yml', '{{ class }}:\n  type: entity\n  {% if table %}\n'],
  ])('the template %s is skipped, with a line', async (file, content) => {
    expect(await convertBeside({ [file]: content })).toMatchObject([0, [{ code: 'CLASS_TEMPLATE', file }]]);
  });

  it.each([
    ['src/Broken.php', annotatedClass('Broken', '    /** @Assert\\Length(message="{{ limit }}") */\n    private $;\n')],
    ['config/Tag.orm.yml', BINARY],
    ['config/Tag.orm.xml', '<doctrine-mapping><entity name="Tag"></doctrine-mapping>'],
  ])('the broken definition %s stops the run, with a hint', async (path, content) => {
    expect(await convertBeside({ [path]: content })).toMatchObject([2, said('SYNTAX_ERROR', '')]);
  });

  it('an unrelated file past the size limit is skipped', async () => {
    const grow = (app) => truncateSync(app.path('data/feed.xml'), MAX_FILE_BYTES + 1);
    const files = { 'data/feed.xml': '<feed><item/>' };
    expect(await convertBeside(files, grow)).toMatchObject([0, said('SKIPPED_FILE', '128 MB')]);
    expect(await convertBeside(files, grow, '--exclude', 'data')).toEqual([0, []]);
  });

  it.each([
    ['data/Forbidden.php', 0, 'SKIPPED_FILE'],
    ['docker/Forbidden/ibdata', 0, 'SKIPPED_FILE'],
    ['src/Forbidden.php', 2, 'CANNOT_READ'],
    ['src/Forbidden/Tag.php', 2, 'CANNOT_READ'],
    ['config/Forbidden.orm.xml', 2, 'CANNOT_READ'],
  ])('the unreadable %s gives exit %i', async (path, exitCode, code) => {
    expect(await convertBeside({ [path]: 'text' })).toMatchObject([exitCode, said(code, 'permission denied')]);
  });

  it.runIf(process.platform === 'linux').each([
    ['data/r\xe9sum\xe9.xml', 0, said('SKIPPED_FILE', 'name is not UTF-8')],
    ['data/r\xe9sum\xe9.pdf', 0, []],
    ['src/Caf\xe9.php', 2, said('CANNOT_READ', 'name is not UTF-8')],
  ])('the Latin-1 name %s gives exit %i', async (name, ...expected) => {
    const make = (app) =>
      writeFileSync(Buffer.concat([Buffer.from(`${app.root}/`), Buffer.from(name, 'latin1')]), '<a/>');
    expect(await convertBeside({ 'data/keep': '' }, make)).toMatchObject(expected);
  });

  it
    .runIf(process.platform !== 'win32')
    .each([
      ['a dangling link', (app) => symlinkSync('gone', app.path('Tag.orm.xml')), 'leads nowhere'],
      ['a link to itself', (app) => symlinkSync('Tag.php', app.path('src/Tag.php')), 'leads nowhere'],
      ...(spawnSync('mkfifo').error
        ? []
        : [
            [
              'a named pipe',
              (app) => execFileSync('mkfifo', [app.path('pipe.yml'), app.path('.gitignore')]),
              'not a regular',
            ],
          ]),
    ])('%s is skipped, with a line', async (_, make, reason) => {
    expect(await convertBeside({}, make)).toMatchObject([0, said('SKIPPED_FILE', reason)]);
  });
});

describe('unrelated-yaml-memory', () => {
  const rows = (row) => Array.from({ length: 8000 }, (_, index) => row(index)).join('');

  it.each([
    ['data/fixtures.yml', `App\\W:\n${rows((n) => `  w${n}:\n    type: "a"\n    columns: [1, 2]\n`)}`],
    ['data/inline.yml', `[${rows((n) => `{ id: ${n}, columns: [varchar] }, `)}]`],
    ['data/fixtures.php', `<?php return [${rows((n) => `'w${n}' => ['columns' => [1, 2]],\n`)}];`],
  ])('%s is told from its start', async (path, content) => {
    const parse = vi.spyOn(Documents.prototype, 'parse');
    expect(await convertBeside({ [path]: content })).toEqual([0, []]);
    expect(parse.mock.calls.filter(([, { text }]) => text === content)).toEqual([]);
    parse.mockRestore();
  });

  it('a large schema is still found, and read whole', async () => {
    const classes = Array.from(
      { length: 100 },
      (_, n) => `# ${'-'.repeat(900)}\nT${n}:\n  columns:\n    a: string(5)\n`,
    );
    const { modules } = await workspace({ 'model.yml': classes.join('') }).json('validate', '.');
    expect(modules).toMatchObject([{ format: 'doctrine1-yaml', entities: 100 }]);
  });
});
