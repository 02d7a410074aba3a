import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../src/files/encoding.js';
import { codesOf } from '../support/blog.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { annotatedClass, TO_ATTRIBUTES } from '../support/classes.js';

// Texts here have one character for each byte.
const [LATIN1, UTF8] = ['Caf\xe9', 'Caf\xc3\xa9'];
const bytesOf = (app, path) => readFileSync(app.path(path), 'latin1');
const field = (name, value) => `\n    /** @ORM\\Column(options={"default"="${value}"}) */\n    private $${name};\n`;
const appWith = (members, start = '') =>
  workspace({ 'composer.json': '{}', 'src/T.php': Buffer.from(start + annotatedClass('T', members), 'latin1') });
const TO_XML = ['convert', '.', '--to', 'doctrine-xml'];

describe('latin1-class-changes-values', () => {
  it('a value from XML keeps its bytes beside a Latin-1 comment', async () => {
    const app = fixtureWorkspace('safety/latin1-class-changes-values/into-class');
    const result = await app.json(...TO_ATTRIBUTES);
    expect([result.exitCode, codesOf(result).includes('GUESSED_ENCODING')]).toEqual([0, false]);
    expect(bytesOf(app, 'src/T.php')).toMatch(new RegExp(`@author J\xf6rg[^]*'default' => '${UTF8}'`));
  });

  it('also where the comment has the same word', async () => {
    const app = fixtureWorkspace('safety/latin1-class-changes-values/into-class');
    const commented = bytesOf(app, 'src/T.php').replace('    private $title', `    /** ${LATIN1} */\n$&`);
    app.write('src/T.php', Buffer.from(commented, 'latin1'));
    await app.run('convert', '.', '--to', 'doctrine-annotations');
    expect(bytesOf(app, 'src/T.php')).toMatch(new RegExp(`\\* ${LATIN1}\n[^]*"${UTF8}"`));
  });

  it('a UTF-8 value reaches XML as it is', async () => {
    const app = fixtureWorkspace('safety/latin1-class-changes-values/out-of-class');
    const { exitCode, files } = await app.json(...TO_XML);
    expect([exitCode, bytesOf(app, files[0].path)]).toEqual([0, expect.stringContaining(`>${UTF8}<`)]);
    expect(bytesOf(app, 'src/T.php')).toContain('@author J\xf6rg');
  });

  it.each(['', '\xef\xbb\xbf'])('within a class, each value keeps its own bytes (start %j)', async (start) => {
    const app = appWith(field('a', LATIN1) + field('b', UTF8) + field('c', '\xcf\xf0\xe8 \x81\x98'), start);
    expect(await app.json(...TO_ATTRIBUTES)).toMatchObject({ exitCode: 0 });
    const text = bytesOf(app, 'src/T.php');
    expect(text.match(/(?<='default' => ')[^']*/g)).toEqual([LATIN1, UTF8, '\xcf\xf0\xe8 \x81\x98']);
    expect(text.startsWith(`${start}<?php`)).toBe(true);
  });

  it.each(['doctrine-xml', 'doctrine-yaml', 'propel-xml'])('a Latin-1 value is a loss in %s', async (format) => {
    const app = appWith(field('a', LATIN1));
    const { exitCode, diagnostics, files } = await app.json('convert', '.', '--to', format);
    expect([exitCode, files]).toEqual([1, []]);
    expect(diagnostics.filter(({ code }) => code === 'CHANGED_BYTES')).toMatchObject([
      { severity: 'loss', file: 'src/T.php', line: 13, message: expect.stringContaining('"Café"') },
    ]);
  });

  it('also by way of the project file, which itself may hold it', async () => {
    const app = appWith(field('a', LATIN1));
    expect(await app.json('import', '.')).toMatchObject({ exitCode: 0 });
    expect(app.read('ormshift.xml')).toContain('Café');
    expect(codesOf(await app.json('export', '--to', 'doctrine-xml'))).toContain('CHANGED_BYTES');
  });

  it('a Latin-1 string that is no mapping is no loss', async () => {
    const app = appWith(`${field('a', UTF8)}\n    private $label = 'Th\xe9';\n`);
    expect(await app.json(...TO_XML)).toMatchObject({ exitCode: 0 });
    expect(bytesOf(app, 'src/T.php')).toContain("$label = 'Th\xe9'");
  });
});

it('any bytes of a PHP file stay as they are around an edit', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60 }), (random) => {
      const bytes = Buffer.concat([Buffer.from('<?php '), random, Buffer.from(' \xff', 'latin1')]);
      const { text, encoding } = decode(bytes, { isPhp: true });
      expect(encode(`${text}\nnéw`, encoding)).toEqual(Buffer.concat([bytes, Buffer.from('\nnéw')]));
    }),
    { seed: 1, numRuns: 300 },
  );
});
