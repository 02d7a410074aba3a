// Release 0.1.0 wrote the files in fixtures/released/projects. Never write them anew: users have files like them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FIXTURES, fixtureWorkspace } from '../../support/workspace.js';

/** Each project file, and the fixture that it was imported from. */
const READ_ALIKE = {
  'doctrine-xml': 'doctrine/associations/xml',
  'doctrine-yaml': 'example',
  'doctrine-annotations': 'php/keeps-every-setting/before',
  'doctrine-attributes': 'php/keeps-every-setting/after',
  'doctrine-php': 'doctrine-php/builders',
  'gedmo-xml': 'doctrine/gedmo/xml',
  'gedmo-yaml': 'doctrine/gedmo/yaml',
  'gedmo-annotations': 'php/converts-gedmo/before',
  'gedmo-attributes': 'php/converts-gedmo/after',
  'doctrator-yaml': 'doctrator/blog',
  'doctrator-php': 'released/doctrator-php',
  skipper: 'skipper/version-3',
  'odm-xml': 'odm/every-setting-in-xml/before',
  'odm-yaml': 'odm/yaml-of-odm-1/before',
  'odm-annotations': 'odm/annotations-of-odm-1/before',
  'odm-attributes': 'odm/annotations-of-odm-1/after',
  'propel-xml': 'propel/every-setting',
  'propel-yaml': 'propel-yaml/tables',
  'doctrine1-yaml': 'doctrine1/shop',
  'cakephp-schema': 'cakephp/blog',
  sql: 'database',
  'stale-xml': 'safety/stale-xml-overwrites-live-attributes',
};

const READ_BETTER = {
  'column-index': 'safety/orm-xml-index-dropped',
  'id-position': 'safety/orm-xml-id-position-dropped',
  'new-arguments': 'safety/orm-new-attribute-arguments',
  latin1: 'safety/latin1-class-changes-values',
  'stray-tag': 'safety/test-group-tag-becomes-entity',
  'number-type': 'released/number-type',
};

function released(name) {
  const app = fixtureWorkspace(READ_ALIKE[name] ?? READ_BETTER[name]);
  app.write('ormshift.xml', readFileSync(join(FIXTURES, `released/projects/${name}.xml`)));
  return app;
}

async function outcome(app, command) {
  const { exitCode, diagnostics } = await app.json(command);
  const disagreements = diagnostics.filter(({ code }) => /^(OUT_OF_STEP|(DEFINITION|PROJECT)_CHANGED)$/.test(code));
  return [exitCode, ...new Set(disagreements.map(({ severity, code }) => `${severity} ${code}`))];
}

describe('a project file of release 0.1.0', () => {
  it.each(Object.keys(READ_ALIKE))('passes check, and neither export nor import changes a byte: %s', async (name) => {
    const app = released(name);
    const before = app.snapshot();
    // A database is never written.
    for (const command of name === 'sql' ? ['check', 'import'] : ['check', 'export', 'import']) {
      expect(await outcome(app, command), command).toEqual([0]);
      expect(app.snapshot(), command).toEqual(before);
    }
  });

  it.each(Object.keys(READ_BETTER))('only warns of what that release misread, until an import: %s', async (name) => {
    const app = released(name);
    const before = app.snapshot();
    expect(await outcome(app, 'check')).toEqual([0, 'warning OUT_OF_STEP']);
    expect(await outcome(app, 'export')).toEqual([0, 'warning DEFINITION_CHANGED']);
    expect(app.snapshot()).toEqual(before);
    expect(await outcome(app, 'import')).toEqual([0]);
    expect(await outcome(app, 'check')).toEqual([0]);
  });

  it('still fails where the definition has changed as well', async () => {
    const app = released('column-index');
    const [mapping] = Object.keys(app.snapshot()).filter((path) => /Book.*\.xml$/.test(path));
    app.edit(mapping, 'index="true"', 'index="true" length="9"');
    expect(await outcome(app, 'check')).toEqual([1, 'difference OUT_OF_STEP']);
    expect(await outcome(app, 'export')).toEqual([1, 'difference DEFINITION_CHANGED']);
  });

  it('does not export an edit over a setting that the project file lacks', async () => {
    const app = released('column-index');
    app.edit('ormshift.xml', 'name="title"', 'name="title" length="9"');
    const before = app.snapshot();
    expect(await outcome(app, 'export')).toEqual([1, 'difference DEFINITION_CHANGED']);
    expect(app.snapshot()).toEqual(before);
  });
});
