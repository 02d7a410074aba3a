import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { randomApplication } from '../kit/php-classes/random-classes.js';
import { CASES, copyOf, mergedInto, succeed } from '../kit/php-classes/support.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';
import { describeWithDoctrine, loadMetadata, loadSchema } from './support/doctrine.js';
import { lacks } from './support/needs.js';

// Gedmo is not installed beside Doctrine.
const LOADABLE = CASES.filter(({ name }) => name !== 'converts-gedmo');

function sourceDriver({ before, target }) {
  if (existsSync(join(before, 'config'))) return 'xml';
  return target === 'doctrine-attributes' ? 'annotations' : 'attributes';
}

describeWithDoctrine('classes in real Doctrine', () => {
  test.concurrent.for(LOADABLE)('$name: the result has the metadata of the source', async (it, { expect, skip }) => {
    const [from, to] = [sourceDriver(it), it.target.replace('doctrine-', '')];
    skip(lacks(from, to));
    const classes = join(it.before, 'src');
    const source = await loadMetadata(from, from === 'xml' ? join(it.before, 'config') : classes, { classes });
    expect(Object.keys(source)).not.toEqual([]);
    expect(await loadMetadata(to, join(it.after, 'src'))).toEqual(source);
  });

  test.for(['attributes', 'annotations'])(
    'new classes with %s give the schema of the mapping files',
    async (driver, { skip }) => {
      skip(lacks(driver));
      const example = fixtureWorkspace('example');
      const mappings = Object.entries(example.snapshot()).filter(([path]) => !path.startsWith(join('src', 'Entity')));
      const app = workspace(Object.fromEntries(mappings));
      await succeed(app, 'convert', '.', '--to', `doctrine-${driver}`);
      await succeed(example, 'convert', '.', '--to', `doctrine-${driver}`);
      const schemaOf = (it) => loadSchema(driver, it.path('src'), { naming: 'underscore-number-aware' });
      expect(await schemaOf(app)).toEqual(await schemaOf(example));
    },
  );

  test.for(['attribute', 'annotation'])('random edits of %ss mean what they should', async (notation, { skip }) => {
    skip(lacks(`${notation}s`));
    const { before, wanted } = randomApplication(7, notation, 25);
    const app = await mergedInto(before, wanted);
    const expected = await loadMetadata(`${notation}s`, workspace(wanted).path('src'));
    expect(Object.keys(expected)).toHaveLength(25);
    expect(await loadMetadata(`${notation}s`, app.path('src'))).toEqual(expected);
  });
});

describe.skipIf(lacks('php'))('classes in real PHP', () => {
  test('Gedmo attributes are valid PHP', () => {
    const app = copyOf(CASES.find(({ name }) => name === 'converts-gedmo').after);
    expect(spawnSync('php', ['-l', app.path('src/Page.php')]).status).toBe(0);
  });
});
