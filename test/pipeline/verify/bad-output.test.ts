import { expect, test } from 'vitest';
import { classFile, succeed, withCode } from '../../kit/php-classes/support.js';
import { BLOG } from '../../support/blog.js';
import { doctrineScript } from '../../support/configure.js';
import { workspace } from '../../support/workspace.js';

const writing = (name, path, text) =>
  doctrineScript(
    `export default { '${name}': (context) => context.write(context.root + '/${path}', ${JSON.stringify(text)}) };`,
  );

const BROKEN = [
  ['a.php', '<?php\n#[A]\nuse B\\C;\n', 'line 2 would hold: #[A]'],
  ['a.yml', 'a: 1\na: 2\n', 'line 2 would hold: a: 2'],
  ['a.xml', '<a>\n<b c="1" c="2"/></a>', 'line 2 would hold: <b c='],
];

test.each(BROKEN)('no flag writes a broken %s', async (path, text, quoted) => {
  const app = workspace({ ...BLOG, ...writing('zend-db.export', path, text) });
  app.edit('own.skipper.cfg.xml', 'name="Doctrine2"', 'name="ZendDb"');
  await succeed(app, 'import', '.');
  const before = app.snapshot();
  for (const flag of [[], ['--dry-run'], ['--remove-source']]) {
    const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'zend-db', '--allow-loss', ...flag);
    expect(withCode(diagnostics, 'BAD_OUTPUT')).toMatchObject([
      { file: path, message: expect.stringContaining(quoted) },
    ]);
    expect(exitCode).toBe(2);
    expect(app.snapshot()).toEqual(before);
  }
});

test.each(BROKEN)('a hook cannot write a broken %s', async (path, text) => {
  const app = workspace({ ...BLOG, ...writing('onStart.import', path, text) });
  const before = app.snapshot();
  expect(await app.json('import', '.')).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'BAD_OUTPUT' }] });
  expect(app.snapshot()).toEqual(before);
});

const FUTURE = 'public function run() { return $this->id <=|=> 1; }';
const FUTURE_CLASS = classFile(`/** @ORM\\Entity */\nclass A { /** @ORM\\Id @ORM\\Column */ private $id; ${FUTURE} }`);

test.each([[[]], [['--out', 'copy']]])('syntax that no parser knows yet stops no conversion with %j', async (flags) => {
  const app = workspace({ 'src/A.php': FUTURE_CLASS });
  await succeed(app, 'convert', 'src', '--to', 'doctrine-attributes', ...flags);
  expect(Object.values(app.snapshot(flags[1]))).toEqual([expect.stringMatching(/#\[ORM\\Entity][^]*<=\|=>/)]);
});

test('nor does it stop a renaming', async () => {
  const app = workspace({ 'src/A.php': FUTURE_CLASS });
  await succeed(app, 'import', '.');
  await succeed(app, 'rename', 'field', 'A', 'id', 'number');
  await succeed(app, 'export');
  expect(app.read('src/A.php')).toContain('return $this->number <=|=> 1;');
});
