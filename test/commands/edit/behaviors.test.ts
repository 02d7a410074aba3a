import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { refusalOf, runAll } from './support.js';

const GEDMO = {
  'entity Post': ['loggable', 'soft-deleteable'],
  'field Post title': [
    'timestampable',
    'blameable',
    'ip-traceable',
    'translatable',
    'versioned',
    'sortable-position',
    'sortable-group',
  ],
  'association Post parent': ['blameable', 'versioned', 'sortable-group'],
};

async function blog(options) {
  const app = workspace();
  await runAll(app, `init ${options}`, 'add entity Post', 'add field Post title');
  return app;
}

const definitionsOf = (app) =>
  Object.entries(app.snapshot())
    .flatMap(([path, text]) => (path === 'ormshift.xml' ? [] : text))
    .join('\n');

describe('adding a behavior with set', () => {
  it.each([
    ['doctrine-attributes', /Gedmo\\Slug\(fields: \['title'\]/],
    ['doctrine-xml', /<gedmo:slug fields="title"/],
    ['doctrine-yaml', /slug:\s+fields:\W+title/],
  ])('writes those of Gedmo as %s', async (format, slug) => {
    const app = await blog(`--orm Doctrine2 --format ${format}`);
    const additions = Object.entries(GEDMO).flatMap(([element, names]) =>
      names.map((name) => `set ${element} behavior ${name}`),
    );
    await runAll(app, 'add association Post Post --name parent', 'add field Post slug', ...additions);
    await runAll(
      app,
      'set field Post slug behavior slug',
      'set field Post slug behavior/slug/fields title',
      'export',
      'check',
    );
    expect(definitionsOf(app)).toMatch(slug);
  });

  it.each([
    ['Propel', ['timestampable', 'sluggable', 'sortable', 'nested_set', 'versionable', 'archivable']],
    ['Doctrine', ['Timestampable', 'SoftDelete', 'Sluggable', 'NestedSet', 'Versionable']],
  ])('writes those of %s', async (orm, names) => {
    const app = await blog(`--orm ${orm}`);
    await runAll(app, ...names.map((name) => `set entity Post behavior ${name}`), 'export', 'check');
    expect(names.filter((name) => !definitionsOf(app).includes(name))).toEqual([]);
  });

  it('refuses an unknown one, one for another kind of element, and a second of the same name', async () => {
    const app = await blog('--orm Doctrine2');
    await runAll(app, 'set entity Post behavior loggable');
    expect((await refusalOf(app, 'set field Post title behavior timestampabel')).hint).toContain('timestampable');
    expect((await refusalOf(app, 'set entity Post behavior slug')).code).toBe('BAD_USAGE');
    expect((await refusalOf(app, 'set entity Post behavior loggable')).code).toBe('NAME_TAKEN');
  });
});
