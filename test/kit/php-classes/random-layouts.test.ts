// php-parser always judges the result, and so do PHP and Doctrine where they are installed.
// A long run by hand: `RUNS=50 SEED=7 npx vitest run random-layouts`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import PhpParser from 'php-parser';
import { expect, test } from 'vitest';
import { loadMetadata } from '../../conformance/support/doctrine.js';
import { workspace } from '../../support/workspace.js';
import { randomLayouts } from './random-layouts.js';
import { succeed } from './support.js';

const FILES = 20;
const REFLECT = fileURLToPath(new URL('reflect-classes.php', import.meta.url));
const COMPOSER = { require: { php: '^8.2', 'doctrine/orm': '^2.14' }, autoload: { classmap: ['src/'] } };

const phpRuns = (code) => spawnSync('php', ['-r', code]).status === 0;
const hasPhp = phpRuns('exit(PHP_VERSION_ID >= 80100 ? 0 : 1);');
const hasDoctrine =
  hasPhp &&
  phpRuns(
    'require getenv("DOCTRINE_AUTOLOAD") ?: "Doctrine/ORM/autoload.php";' +
      'exit(class_exists("Doctrine\\ORM\\Mapping\\Driver\\AnnotationDriver") ? 0 : 1);',
  );

test.each([
  ['xml', ['attributes', 'annotations']],
  ['xml', ['annotations', 'attributes']],
  ['annotation', ['attributes', 'annotations']],
  ['attribute', ['annotations', 'attributes']],
])('classes in any layout go from %s to %j with their code, comments and mapping', (start, targets) => {
  const property = fc.asyncProperty(fc.gen(), async (draw) => {
    const roll = (sides) => draw(fc.nat, sides - 1);
    const dice = { roll, pick: (choices) => choices[roll(choices.length)] };
    const { classes, entities, xml } = randomLayouts(dice, start === 'xml' ? undefined : start, FILES);
    const app = workspace({ ...classes, 'composer.json': JSON.stringify(COMPOSER) });
    if (start === 'xml') for (const [name, text] of Object.entries(xml)) app.write(`config/doctrine/${name}`, text);
    const reference = workspace(xml);
    for (const target of targets) {
      const before = app.snapshot();
      const reflected = hasPhp && reflect(app, classes);
      const show = (path) => `${before[path]}\n\nbecame\n\n${app.read(path)}`;
      const diagnostics = await run(app, before, 'convert', '.', '--to', `doctrine-${target}`, '--remove-source');
      expect(Object.keys(app.snapshot())).toEqual(['composer.json', ...Object.keys(classes)].sort());
      for (const path of Object.keys(classes)) expectIntact(app, path, before[path], diagnostics);
      const { exitCode, stdout } = await app.run('diff', reference.root, '.');
      expect(exitCode, stdout).toBe(0);
      const showClass = (name) => `${name} in\n${show(`src/file${/Item(\d+)/.exec(name)[1]}.php`)}`;
      if (hasPhp) expectMarksInPlace(reflected, reflect(app, classes), entities, target, showClass);
      if (hasDoctrine) expectSameColumns(await loadMetadata(target, app.path('src')), entities, showClass);
    }
    await expectEditsToArrive(app, classes, dice);
  });
  return fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 1),
    unbiased: true,
    // A failure shows its file, which says more than thousands of shrunken dice would.
    endOnFailure: true,
    asyncReporter: async ({ failed, errorInstance }) => {
      if (failed) throw errorInstance;
    },
  });
});

/** A command that has to succeed. `files` are there to show the one that it fails on. */
async function run(app, files, ...args) {
  const { exitCode, diagnostics } = await app.json(...args);
  const faults = diagnostics.filter(({ severity }) => !/warning|notice/.test(severity));
  expect(faults, `${args.join(' ')}: ${files[faults[0]?.file]}`).toEqual([]);
  expect(exitCode).toBe(0);
  return diagnostics;
}

/** Removes, adds and changes arguments and whole mappings, by way of the project file. */
async function expectEditsToArrive(app, classes, { pick }) {
  await succeed(app, 'import', '.');
  const edited = app
    .read('ormshift.xml')
    .replace(/<field name="(title|two)".*\/>/g, (field) => pick([field, '']))
    .replace(/ (column|table)="\w+"/g, (old, name) => pick([old, '', ` ${name}="other_${old.slice(name.length + 3)}`]))
    .replace(/<(field|entity) name="[^"]+"/g, (start) => start + pick(['', ' comment="new"']));
  app.write('ormshift.xml', edited);
  const before = app.snapshot();
  const diagnostics = await run(app, before, 'export');
  for (const path of Object.keys(classes)) expectIntact(app, path, before[path], diagnostics);
  if (hasPhp) reflect(app, classes);
  await succeed(app, 'check');
}

const tokensOf = (text) => [...new Set(text.match(/\bk\d+\b/g))].sort();

function expectIntact(app, path, before, diagnostics) {
  const after = app.read(path);
  const shown = `${before}\n\nbecame\n\n${after}`;
  // php-parser does not know a `#` comment inside an attribute.
  const code = after.replaceAll('# k', '// k');
  expect(() => new PhpParser({ parser: { version: '8.4' } }).parseCode(code), shown).not.toThrow();
  const quoted = diagnostics
    .filter(({ code, file }) => code === 'DELETED_COMMENTS' && file === path)
    .map(({ message }) => message);
  expect(tokensOf([after, ...quoted].join(' ')), shown).toEqual(tokensOf(before));
  if (before.includes('\n')) expect(after, shown).not.toMatch(before.includes('\r') ? /(?<!\r)\n/ : /\r/);
}

function reflect(app, classes) {
  const { status, stdout, stderr } = spawnSync('php', [REFLECT, ...Object.keys(classes).map(app.path)]);
  expect(status, `${stdout}${stderr}`).toBe(0);
  return JSON.parse(stdout);
}

/** PHP has to find each mark, foreign attribute and docblock on the declaration that it belongs to. */
function expectMarksInPlace(before, after, entities, target, show) {
  const mapped = entities.flatMap(({ name, fields, hasCollection }) => [
    name,
    ...[...fields, ...(hasCollection ? ['friends'] : [])].map((field) => `${name}::${field}`),
  ]);
  expect([...mapped, ...Object.keys(before)].filter((name) => !after[name])).toEqual([]);
  const isOurs = ([mark]) => mark.startsWith('Doctrine\\ORM\\Mapping\\');
  const foreign = ({ doc = '', attributes = [] } = {}) => [tokensOf(doc), attributes.filter((it) => !isOurs(it))];
  for (const [name, { doc, attributes }] of Object.entries(after)) {
    expect(foreign(after[name]), show(name)).toEqual(foreign(before[name]));
    const found = { attributes: attributes.some(isOurs), annotations: /@[\w\\]*(Table|Column|ManyToMany)/.test(doc) };
    expect(found, show(name)).toEqual({ attributes: false, annotations: false, [target]: mapped.includes(name) });
  }
}

function expectSameColumns(metadata, entities, show) {
  for (const { name, table, fields } of entities) {
    expect(metadata[name]?.table.name, show(name)).toBe(table);
    const columns = Object.values(metadata[name].fieldMappings).map(({ columnName }) => columnName);
    expect(columns.sort(), show(name)).toEqual(fields.map((field) => `${field}_column`).sort());
  }
}
