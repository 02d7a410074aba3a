import { chmodSync, readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { codesOf } from '../support/blog.js';
import { workspace } from '../support/workspace.js';
import { SAMPLES } from './samples.js';

const FOLDER = 'mes entités/модель 型';
const PROJECT = 'ormshift.xml';
const ANY = /./;
const XML = /\.xml$/;

const declaring = (name, text) => text.replace('UTF-8', name);
const prefixed = (text) => text.replace(/<(\/?)(?=\w)/g, '<$1o:').replace('xmlns=', 'xmlns:o=');

/** How a file is saved, and the files that can be saved so. */
const SAVED_AS = [
  ['UTF-8 with a byte-order mark', ANY, (text) => `\ufeff${text}`],
  ['UTF-16 LE', ANY, (text) => iconv.encode(`\ufeff${declaring('UTF-16', text)}`, 'utf-16le')],
  ['UTF-16 BE', ANY, (text) => iconv.encode(`\ufeff${text}`, 'utf-16be')],
  ['UTF-16 without a mark', ANY, (text) => iconv.encode(text, 'utf-16le')],
  ['an undeclared Windows-1252', ANY, (text) => iconv.encode(text, 'windows-1252')],
  ['a declared code page', XML, (text) => iconv.encode(declaring('ISO-8859-15', text), 'iso-8859-15')],
  ['CRLF', ANY, (text) => text.replaceAll('\n', '\r\n')],
  ['mixed line ends', ANY, (text) => text.replace(/(.*)\n(.*\n)/g, '$1\r\n$2')],
  ['no last line end', ANY, (text) => text.trimEnd()],
  ['a blank first line', ANY, (text) => `\n${text}`],
  ['tabs', /\.(xml|php)$/, (text) => text.replace(/^(?: {2})+/gm, (indent) => '\t'.repeat(indent.length / 2))],
  ['a namespace prefix', /dcm\.xml$/, prefixed],
];
const waysToSave = (name) => SAVED_AS.filter(([, files]) => files.test(name)).map(([way, , save]) => [way, save]);

const withConflict = (text, line) =>
  text
    .split('\n')
    .flatMap((it, index) => (index === line - 1 ? ['<<<<<<< HEAD', it, '=======', it, '>>>>>>> topic'] : it))
    .join('\n');
const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1;

async function imported(files) {
  const app = workspace(files);
  expect(await app.run('import', '.')).toMatchObject({ exitCode: 0 });
  return app;
}

describe.each(Object.entries(SAMPLES))('a file of %s', (_, [name, clean]) => {
  const file = `${FOLDER}/${name}`;
  const edited = clean.replace('à 5 €', 'à 6 € près');
  let cleanProject;
  const projectOfClean = async () => (cleanProject ??= (await imported({ [file]: clean })).read(PROJECT));

  it.each(waysToSave(name))('saved with %s reads like the clean one, and stays that way', async (_, save) => {
    const app = await imported({ [file]: save(clean) });
    chmodSync(app.path(file), 0o640);
    expect(app.read(PROJECT)).toBe(await projectOfClean());
    app.edit(PROJECT, 'à 5 €', 'à 6 € près');
    expect(await app.run('export')).toMatchObject({ exitCode: 0 });
    expect(readFileSync(app.path(file))).toEqual(Buffer.from(save(edited)));
    expect(statSync(app.path(file)).mode & 0o777).toBe(0o640);
  });

  const renamings = [file.replace(/\w+$/, (it) => it.toUpperCase()), file.replace(/yml$/, 'yaml')];
  it.each(renamings.filter((it) => it !== file))('is found and merged into as %s', async (path) => {
    const app = await imported({ [path]: clean });
    app.edit(PROJECT, 'à 5 €', 'à 6 € près');
    await app.run('export');
    expect(app.snapshot()).toEqual({ [path]: edited, [PROJECT]: expect.any(String) });
  });

  it.each(['Entity', 'entity', 'à 5 €'].filter((part) => clean.includes(part)))(
    'with conflict markers around "%s" is refused at the first',
    async (part) => {
      const line = lineOf(clean, part);
      const { exitCode, diagnostics } = await workspace({ [file]: withConflict(clean, line) }).json('import', '.');
      expect(diagnostics).toMatchObject([{ code: 'SYNTAX_ERROR', line, message: expect.stringMatching(/conflict/) }]);
      expect(exitCode).toBe(2);
    },
  );

  it('in a code page is read with a warning, and never garbled', async () => {
    const saved = iconv.encode(clean, 'windows-1252');
    const app = workspace({ [file]: saved });
    const { diagnostics } = await app.json('import', '.');
    expect(diagnostics).toMatchObject([{ code: 'GUESSED_ENCODING', line: lineOf(clean, 'afé') }]);
    app.edit(PROJECT, 'à 5 €', 'пять');
    expect(codesOf(await app.json('export'))).toContain('CANNOT_WRITE');
    expect(readFileSync(app.path(file))).toEqual(saved);
  });
});

it.each(['doctrine-xml', 'doctrine-attributes'])(
  'a renamed file of %s keeps its encoding and permissions',
  async (format) => {
    const [name, clean] = SAMPLES[format];
    const save = (text) => iconv.encode(text, 'windows-1252');
    const app = await imported({ [name]: save(clean) });
    chmodSync(app.path(name), 0o640);
    await app.run('rename', 'entity', 'Café', 'Thé');
    expect(await app.run('export')).toMatchObject({ exitCode: 0 });
    const moved = app.path(name.replace('Café', 'Thé'));
    expect([readFileSync(moved).includes(save('à 5 €')), statSync(moved).mode & 0o777]).toEqual([true, 0o640]);
  },
);

describe('the project file', () => {
  const [name, clean] = SAMPLES['doctrine-xml'];

  it.each(waysToSave(PROJECT))('saved with %s agrees with the definitions, and stays that way', async (_, save) => {
    const [app, reference] = [await imported({ [name]: clean }), await imported({ [name]: clean })];
    app.write(PROJECT, save(app.read(PROJECT)));
    expect(await app.run('check')).toMatchObject({ exitCode: 0 });
    for (const one of [app, reference]) {
      one.edit(name, 'à 5 €', 'à 6 € près');
      await one.run('import');
    }
    expect(readFileSync(app.path(PROJECT))).toEqual(Buffer.from(save(reference.read(PROJECT))));
  });

  it('with conflict markers is refused at the first', async () => {
    const app = await imported({ [name]: clean });
    app.write(PROJECT, withConflict(app.read(PROJECT), 4));
    const { diagnostics } = await app.json('export');
    expect(diagnostics).toMatchObject([{ code: 'SYNTAX_ERROR', line: 4, message: expect.stringMatching(/conflict/) }]);
  });
});

it('tabs for YAML indentation are refused at the first', async () => {
  const [name, clean] = SAMPLES['doctrine-yaml'];
  const { diagnostics } = await workspace({ [name]: clean.replaceAll('  ', '\t') }).json('import', '.');
  expect(diagnostics).toMatchObject([{ code: 'SYNTAX_ERROR', line: 2, message: expect.stringMatching(/tab/i) }]);
});

it('two encodings at once are refused at the stray byte', async () => {
  const [name, clean] = SAMPLES['doctrine-xml'];
  const app = workspace({ [name]: Buffer.concat([Buffer.from(clean), Buffer.from('<!-- \xe9 -->', 'latin1')]) });
  expect(await app.json('import', '.')).toMatchObject({
    exitCode: 2,
    diagnostics: [{ code: 'MIXED_ENCODING', line: 8, column: 6 }],
  });
});
