import { readdirSync, symlinkSync, truncateSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { runCli } from '../../src/cli/run-cli.js';
import { MAX_FILE_BYTES } from '../../src/files/disk.js';
import { workspace } from '../support/workspace.js';
import { SAMPLES } from './samples.js';

const nested = (open, close, core = '') => open.repeat(5000) + core + close.repeat(5000);
const sampleWith = (format, from, to) => ({ [SAMPLES[format][0]]: SAMPLES[format][1].replace(from, () => to) });
const levels = (count, line) => Array.from({ length: count }, (_, level) => line(level + 1, level)).join('');

describe('past a limit comes a located refusal', () => {
  const aliases = `[&a0 x${levels(12, (n, below) => `, &a${n} [${Array(9).fill(`*a${below}`).join(', ')}]`)}]`;
  const entities = levels(12, (n, below) => `<!ENTITY e${n} "${`&e${below};`.repeat(9)}">`);
  const [xmlName, xml] = SAMPLES['doctrine-xml'];
  it.each([
    ['nested elements', sampleWith('doctrine-xml', 'à 5 €', nested('<option>', '</option>'))],
    ['nested Propel elements', sampleWith('propel-xml', '</table>', `${nested('<a>', '</a>')}</table>`)],
    ['nested YAML', sampleWith('doctrine-yaml', 'à 5 €', nested('[', ']'))],
    ['YAML aliases', sampleWith('doctrine-yaml', 'à 5 €', aliases)],
    [
      'XML entities',
      { [xmlName]: xml.replace('?>', `?><!DOCTYPE a [<!ENTITY e0 "x">${entities}]>`).replace('à 5 €', '&e12;') },
    ],
  ])('of %s', async (_, files) => {
    expect(await workspace(files).json('import', '.')).toMatchObject({
      exitCode: 2,
      diagnostics: [{ code: 'LIMIT_EXCEEDED', line: expect.any(Number) }],
    });
  });

  it.each([
    ['a nested annotation', 14, sampleWith('doctrine-annotations', '"à 5 €"', nested('{', '}', '1'))],
    ['a nested attribute', 13, sampleWith('doctrine-attributes', "'à 5 €'", nested('[', ']'))],
  ])('of %s', async (_, line, files) => {
    expect(await workspace(files).json('import', '.')).toMatchObject({
      exitCode: 2,
      diagnostics: [{ line, message: expect.stringContaining('limit of 64 levels') }],
    });
  });

  it.each(Object.entries(SAMPLES))('of the size of a file of %s', async (_, [name, text]) => {
    const app = workspace({ [name]: text });
    truncateSync(app.path(name), MAX_FILE_BYTES + 1);
    const { exitCode, stderr } = await app.run('import', '.');
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/CANNOT_READ.*limit of 128 MB/)]);
  });
});

it.each(['doctrine-xml', 'propel-xml'])('an external entity in %s is never loaded', async (format) => {
  const [name, text] = SAMPLES[format];
  const app = workspace({ 'private.txt': 'not for the model' });
  const doctype = `<!DOCTYPE a [<!ENTITY e SYSTEM "${pathToFileURL(app.path('private.txt'))}">]>`;
  app.write(name, text.replace('?>', `?>${doctype}`).replace('à 5 €', '&e;'));
  const { exitCode, stdout, stderr } = await app.run('import', '.', '--dry-run');
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/external/i)]);
  expect(stdout + stderr).not.toContain('not for the model');
});

it.each(Object.entries(SAMPLES))('links that go round in a circle end beside %s', async (format, [name, text]) => {
  const app = workspace({ [`model/${name}`]: text });
  symlinkSync('..', app.path('model/up'));
  symlinkSync(`self.${name}`, app.path(`model/self.${name}`));
  expect(await app.json('check', '.')).toMatchObject({ exitCode: 0, modules: [{ format }] });
});

describe('no name leads a write out of the root', async () => {
  let listing = '';
  await runCli(['formats'], { cwd: '.', stdout: (text) => (listing += text), stderr: () => {} });
  const writable = [...listing.matchAll(/^(\S+) +\w+ +yes/gm)].map(([, name]) => name);

  const composer = JSON.stringify({ autoload: { 'psr-4': { '': 'src/' } } });
  const sources = (up) => [
    sampleWith('doctrine-xml', 'name="App\\Café"', `name="${up}Out" table="${up}out"`),
    sampleWith('doctrine-xml', 'App\\Café', `${up.replaceAll('/', '\\')}Out`),
    sampleWith('propel-xml', 'name="menu"', `name="${up}out" package="${up}out" namespace="${up}out"`),
    sampleWith('propel-xml', 'name="café"', `name="${up}out" phpName="${up}Out"`),
  ];

  it.each(writable)('in %s', async (format) => {
    for (const files of sources('../'.repeat(5))) {
      const deep = 'a/b/c/d/e/app';
      const app = workspace({ [`${deep}/composer.json`]: composer });
      for (const [name, text] of Object.entries(files)) app.write(`${deep}/${name}`, text);
      const result = await app.json('convert', deep, '--to', format, '--allow-loss');
      expect(result.diagnostics.filter(({ code }) => /INTERNAL|SCRIPT|STYLESHEET|BAD_OUTPUT/.test(code))).toEqual([]);
      const outside = readdirSync(app.root, { recursive: true }).filter(
        (path) => !path.startsWith(deep) && !deep.startsWith(path),
      );
      expect(outside).toEqual([]);
    }
  });
});
