import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { succeed } from '../../kit/php-classes/support.js';
import { FIXTURES, fixtureWorkspace } from '../../support/workspace.js';
import { lossesOf } from './support.js';

// Each folder holds an application `before`, and its classes `after` the conversion to attributes.
describe.each(readdirSync(join(FIXTURES, 'odm')))('%s', (name) => {
  const before = () => fixtureWorkspace(`odm/${name}/before`);
  const after = () => fixtureWorkspace(`odm/${name}/after`);

  test.each([[[]], [['--xslt-engine', 'js']]])('converts to attributes in place %j', async (flags) => {
    const app = before();
    await succeed(app, 'convert', '.', '--to', 'odm-attributes', ...flags);
    expect(app.snapshot('src')).toEqual(after().snapshot('src'));
  });

  test.each([
    ['before', before],
    ['after', after],
  ])('%s the conversion, import, check and export change no byte', async (_, open) => {
    const app = open();
    const sources = app.snapshot();
    await succeed(app, 'import', '.');
    await succeed(app, 'check');
    await succeed(app, 'export');
    expect(app.snapshot()).toMatchObject(sources);
  });
});

test.each([
  ['every-setting-in-xml', 'odm-annotations', []],
  ['yaml-of-odm-1', 'odm-annotations', []],
  ['annotations-of-odm-1', 'odm-yaml', ['discriminator-value']],
  [
    'yaml-of-odm-1',
    'odm-xml',
    [
      'also-load-methods / rename / item',
      'association variants / criteria',
      'index search / options',
      'write-concern / type',
    ],
  ],
])('%s loses only what %s cannot say', async (name, format, losses) => {
  const result = await fixtureWorkspace(`odm/${name}/before`).json('check', '.', '--via', format);
  expect(lossesOf(result).sort()).toEqual(losses);
  expect(result.exitCode).toBe(losses.length > 0 ? 1 : 0);
});
