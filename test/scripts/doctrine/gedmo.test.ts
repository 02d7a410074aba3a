import { describe, expect, it } from 'vitest';
import { convertEntity, findings } from './mapping.js';

const field = (content) => `<field name="a">${content}</field>`;
const convert = (from, body) => convertEntity(from, body, '--doctrine', '2');

describe('Gedmo', () => {
  it.each([
    ["spells out YAML's default separator", 'yaml', 'fields: { a: { gedmo: [treePath] } }', 'tree-path separator="|"'],
    ["spells out XML's default separator", 'xml', field('<gedmo:tree-path/>'), /separator: (''|"")/],
    [
      'writes an upload flag as XML reads it',
      'yaml',
      'gedmo: { uploadable: { allowOverwrite: false } }',
      'allow-overwrite="0"',
    ],
    [
      "puts an upload's role first",
      'xml',
      field('<gedmo:versioned/><gedmo:uploadable-file-size/>'),
      /uploadableFileSize,? (- )?versioned/,
    ],
    ['keeps a class without settings set', 'xml', '<gedmo:loggable/>', 'loggable: {}'],
    [
      'takes a list of one field for that field',
      'yaml',
      'fields: { a: { gedmo: { timestampable: { on: change, field: [b] } } } }',
      'field="b"',
    ],
  ])('%s', async (_title, from, body, expected) => {
    const result = await convert(from, body);

    expect(findings(result)).toEqual([]);
    expect(result.text).toMatch(expected);
  });

  it('reads allow-overwrite="false" as true, and says so', async () => {
    const result = await convert('xml', '<gedmo:uploadable allow-overwrite="false"/>');

    expect(findings(result)).toEqual(['MISREAD_VALUE 3']);
    expect(result.text).toContain('allowOverwrite: true');
  });

  it.each([
    ['xml', '<id name="a"><gedmo:timestampable on="create"/></id>'],
    ['xml', '<gedmo:tree/>'],
    ['yaml', 'gedmo: { softDeleteable: { fieldName: a } }'],
    ['yaml', 'gedmo: { loggable: ~ }'],
    ['yaml', 'fields: { a: { gedmo: { versioned: true } } }'],
    ['yaml', 'fields: { a: { gedmo: [{ timestampable: { on: create } }] } }'],
    ['yaml', 'oneToOne: { a: { targetEntity: Thing, gedmo: [treeParent] } }'],
  ])('warns of what its driver passes over: %s %s', async (from, body) => {
    const result = await convert(from, body);

    expect(findings(result)).toEqual(['IGNORED_KEY 3']);
    expect(result.text).not.toMatch(/gedmo:/);
  });

  it.each([
    ['xml', '<gedmo:auditable/>'],
    ['xml', field('<gedmo:encrypted/>')],
    ['xml', field('<gedmo:slug fields="a" max-words="3"/>')],
    ['yaml', 'gedmo: { auditable: true }'],
    ['yaml', 'fields: { a: { gedmo: [encrypted] } }'],
    ['yaml', 'fields: { a: { gedmo: { slug: { fields: [a], maxWords: 3 } } } }'],
  ])('stops at a word that is not one of its own: %s %s', async (from, body) => {
    const result = await convert(from, body);

    expect(findings(result)).toEqual(['UNKNOWN_SETTING 3']);
    expect(result.exitCode).toBe(1);
  });

  it.each([
    ['yaml', 'fields: { a: { gedmo: { timestampable: { on: change, field: [b, c] } } } }', 'timestampable / field'],
    ['yaml', 'fields: { a: { gedmo: { blameable: { on: change, field: b, value: true } } } }', 'blameable / value'],
    ['yaml', 'id: { a: { gedmo: [treePathSource] } }', 'tree-path-source'],
    ['xml', field('<gedmo:slug fields="b" uniqueOverTranslations="true"/>'), 'slug / uniqueOverTranslations'],
  ])('reports as a loss what the other driver cannot read: %s %s', async (from, body, setting) => {
    const { exitCode, diagnostics } = await convert(from, body);

    expect(exitCode).toBe(1);
    expect(diagnostics.find(({ severity }) => severity === 'loss').setting).toContain(`field a / behavior ${setting}`);
  });
});
