import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { codesOf, entity, mapping } from '../support/blog.js';
import { workspace } from '../support/workspace.js';

const FILE = 'mes entités/Café.dcm.xml';
const CLEAN = mapping(
  entity(
    'Café',
    '\n        <field name="prix" length="20"><options><option name="comment">à 5 €</option></options></field>',
  ),
);
const declaring = (name) => (text) => text.replace('UTF-8', name);

const SAVED_AS = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => iconv.encode(`\ufeff${declaring('UTF-16')(text)}`, 'utf-16le'),
  'UTF-16 BE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  'UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16le'),
  'a declared code page': (text) => iconv.encode(declaring('ISO-8859-15')(text), 'iso-8859-15'),
  'an undeclared Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'mixed line ends': (text) => Buffer.from(text.replace('\n', '\r\n')),
  'a blank first line': (text) => Buffer.from(`\n${text}`),
};

describe('a file saved with', () => {
  it.each(Object.entries(SAVED_AS))('%s reads like the clean one, and stays that way', async (_, save) => {
    const [clean, app] = [workspace({ [FILE]: CLEAN }), workspace({ [FILE]: save(CLEAN) })];
    await clean.run('import', '.');
    await app.run('import', '.');
    expect(app.read('ormshift.xml')).toBe(clean.read('ormshift.xml'));
    app.edit('ormshift.xml', 'à 5 €', 'à 6 € près');
    await app.run('export');
    expect(readFileSync(app.path(FILE))).toEqual(save(CLEAN.replace('à 5 €', 'à 6 € près')));
  });

  it('two encodings at once is refused at the stray byte', async () => {
    const app = workspace({ [FILE]: Buffer.concat([Buffer.from(CLEAN), Buffer.from('<!-- \xe9 -->', 'latin1')]) });
    expect(await app.json('import', '.')).toMatchObject({
      exitCode: 2,
      diagnostics: [{ code: 'MIXED_ENCODING', line: 8, column: 6 }],
    });
  });

  it('a code page is read with a warning, and never garbled', async () => {
    const app = workspace({ [FILE]: iconv.encode(CLEAN, 'windows-1252') });
    expect((await app.json('import', '.')).diagnostics).toMatchObject([{ code: 'GUESSED_ENCODING', line: 3 }]);
    app.edit('ormshift.xml', 'à 5 €', 'пять');
    expect(codesOf(await app.json('export'))).toContain('CANNOT_WRITE');
    expect(readFileSync(app.path(FILE))).toEqual(iconv.encode(CLEAN, 'windows-1252'));
  });
});
