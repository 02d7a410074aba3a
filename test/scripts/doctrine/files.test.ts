import { describe, expect, it } from 'vitest';
import { isXmlMapping, isYamlMapping } from '../../../scripts/doctrine/files/recognize.js';
import { workspace } from '../../support/workspace.js';
import { entityFile, findings, xmlFile } from './mapping.js';

const entity = (name, body = 'fields: { a: ~ }') => entityFile('yaml', body, name);

describe('recognizing', () => {
  it.each([
    [
      true,
      'any.xml',
      '<?xml version="1.0"?>\n<!-- <container> -->\n<doctrine-mapping><entity name="A"/></doctrine-mapping>',
    ],
    [true, 'any.xml', '<orm:doctrine-mapping xmlns:orm="urn:x"/>'],
    [true, 'A.orm.xml', 'no markup at all'],
    [true, 'A.dcm.xml', '<doctrine-maping><entity name="A"/>'],
    [false, 'services.orm.xml', '<container><services/></container>'],
    [
      false,
      'A.dcm.xml',
      '<doctrine-mongo-mapping><mapped-superclass name="A"/><document name="B"/></doctrine-mongo-mapping>',
    ],
    [false, 'A.phpcr.xml', '<doctrine-mapping><document name="A"/></doctrine-mapping>'],
    [false, 'manual.xml', '<book><doctrine-mapping><entity name="A"/></doctrine-mapping></book>'],
    [false, 'validation.xml', '<constraint-mapping><class name="A"/></constraint-mapping>'],
  ])('XML: %s for %s holding %s', (expected, path, text) => {
    expect(isXmlMapping(text, path)).toBe(expected);
  });

  it.each([
    [true, 'any.yaml', '---\n# A\n"App\\\\A":\r\n    table: a\r\n    type: "mappedSuperclass"\r\n'],
    [true, 'any.yml', 'A: { type: entity }'],
    [true, 'A.orm.yml', 'App\\A:\n  table: [broken'],
    [false, 'services.orm.yml', 'services:\n  a:\n    type: x'],
    [false, 'A.dcm.yml', 'App\\A:\n  type: document'],
    [false, 'A.mongodb.yml', 'App\\A:\n  type: mappedSuperclass'],
    [false, 'serializer.yml', 'App\\A:\n  properties:\n    b:\n      type: entity'],
    [false, 'security.yml', 'provider:\n  type: entity'],
    [false, 'schema.yml', 'User:\n  columns:\n    type: entity'],
  ])('YAML: %s for %s holding %s', (expected, path, text) => {
    expect(isYamlMapping(text, path)).toBe(expected);
  });

  it('warns once of a target that many associations share', async () => {
    const body = 'manyToOne:\n  a: { targetEntity: Other }\n  b: { targetEntity: Other }\n  c: { targetEntity: A }';
    const app = workspace({ 'A.orm.yml': entity('App\\A', body) });

    expect(findings(await app.json('check', '.'))).toEqual(['UNKNOWN_TARGET 4']);
  });
});

describe('naming files', () => {
  const converted = async (files, ...flags) => {
    const app = workspace(files);
    expect(await app.run('convert', '.', '--to', 'doctrine-xml', '--remove-source', ...flags)).toMatchObject({
      exitCode: 0,
    });
    return Object.keys(app.snapshot());
  };
  const files = { 'a/Sub.A.orm.yaml': entity('App\\Sub\\A'), 'b/App.B.dcm.yml': entity('App\\B') };

  it('keeps the folder, the stem and the suffix', async () => {
    expect(await converted(files)).toEqual(['a/Sub.A.orm.xml', 'b/App.B.dcm.xml']);
  });

  it('names them for the other driver on request', async () => {
    expect(await converted(files, '--file-suffix', 'dcm')).toEqual(['a/App.Sub.A.dcm.xml', 'b/App.B.dcm.xml']);
    expect(await converted(files, '--file-suffix', 'orm')).toEqual(['a/Sub.A.orm.xml', 'b/B.orm.xml']);
  });

  it('gives another kind of class a file of its own', async () => {
    const both = `App\\Part:\n  type: embeddable\n${entity('App\\A')}`;

    expect(await converted({ 'map/A.orm.yml': both })).toEqual(['map/A.orm.xml', 'map/Part.orm.xml']);
  });

  it.each([
    ['App\\Entity\\Shop\\Cart', 'Shop.Cart.orm.xml'],
    ['App\\Entity\\../../Out', '______Out.orm.xml'],
  ])('names a new entity %s as its siblings are named', async (name, file) => {
    const app = workspace({ 'map/A.orm.xml': xmlFile('<entity name="App\\Entity\\A"/>') });
    await app.run('import', 'map');

    app.edit('ormshift.xml', '</module>', `<entity name="${name}"><field name="id" primary="true"/></entity></module>`);
    await app.run('export');

    expect(Object.keys(app.snapshot('map')).sort()).toEqual(['A.orm.xml', file].sort());
  });
});
