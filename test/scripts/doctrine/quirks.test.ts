import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { QUIRKS } from './driver-quirks.js';
import { convertEntity, convertFile, findings, xmlFile } from './mapping.js';

describe('what the drivers read', () => {
  it.each(QUIRKS)('$from: $title', async ({ from, body, has, lacks, warns = [] }) => {
    const result = await convertEntity(from, body.replaceAll('SELF', 'Thing'));

    expect(findings(result)).toEqual(warns);
    if (has) expect(result.text).toMatch(has);
    if (lacks) expect(result.text).not.toMatch(lacks);
  });

  it('takes a class without a backslash from the namespace of the entity, and keeps a global one global', async () => {
    const { text } = await convertEntity('yaml', 'embedded: { a: { class: Money }, b: { class: \\Money } }');

    expect(text).toContain('name="a" class="App\\Money"');
    expect(text).toContain('name="b" class="\\Money"');
  });

  it('reads one kind of class from an XML file', async () => {
    const result = await convertFile('xml', xmlFile('<embeddable name="App\\Part"/>\n<entity name="App\\Thing"/>'));

    expect(findings(result)).toEqual(['IGNORED_KEY 2']);
    expect(result.text).not.toContain('Part');
  });

  it('does not split a length off the type of an id', async () => {
    const { text } = await convertEntity('yaml', 'id: { id: { type: string(5) } }');

    expect(text).toContain('<id name="id" type="string(5)"/>');
  });

  it('moves a key under fields where the id block would drop a setting, with the keys after it', async () => {
    const result = await convertEntity('xml', '<id name="a"/><id name="b" enum-type="App\\Suit"/><id name="c"/>');

    expect(findings(result)).toEqual([]);
    expect(result.text).toContain('id: a: {} fields: b: id: true enumType: App\\Suit c: id: true');
  });

  it('treats constructor and __proto__ as ordinary names', async () => {
    const result = await convertEntity('yaml', 'fields: { constructor: { options: { __proto__: x } }, __proto__: ~ }');

    expect(findings(result)).toEqual([]);
    expect(result.text).toMatch(/<option name="__proto__">x<.*<field name="__proto__"\/>/);
  });
});

describe('what a format cannot hold', () => {
  const inversed = 'manyToMany: { tagGroups2: { targetEntity: Thing, inversedBy: b } }';

  it('is a loss for inversed-by while the name of the join table is unknown', async () => {
    const { exitCode, diagnostics, text } = await convertEntity('yaml', inversed);

    expect({ exitCode, text }).toEqual({ exitCode: 1, text: undefined });
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ line: 3, hint: expect.stringContaining('--naming-strategy') }),
    );
    expect(diagnostics).toContainEqual(expect.objectContaining({ setting: 'association tagGroups2 / inversed-by' }));
  });

  it.each([
    ['default', 'thing_mp3tag'],
    ['underscore', 'thing_mp3tag'],
    ['underscore-number-aware', 'thing_mp3_tag'],
  ])('names that table by the %s strategy', async (strategy, table) => {
    const body = inversed.replace('Thing', 'Mp3Tag');
    const { exitCode, text } = await convertEntity('yaml', body, '--naming-strategy', strategy);

    expect(exitCode).toBe(0);
    expect(text).toContain(`inversed-by="b"> <join-table name="${table}"/>`);
  });

  it.each([
    ['yaml', 'fields: { a: { length: MAX } }', 'field a / length'],
    ['yaml', 'fields: { a: { id: true, unique: true }, b: { id: true } }', 'field a / unique'],
    [
      'yaml',
      'indexes: { i: { columns: [a, b], options: { lengths: [~, 5] } } }',
      'index i / options / lengths / 0 / type',
    ],
    ['yaml', 'fields: { a: { search: { boost: 2 } } }', 'field a / yaml-extensions'],
    ['xml', '<field name="a"><acme:search boost="2"/></field>', 'field a / xml-extensions'],
    [
      'xml',
      '<many-to-many field="a" target-entity="Thing"><join-table name="t"><options><option name="x">y</option></options></join-table></many-to-many>',
      'association a / join-table / options',
    ],
  ])('is named exactly: %s %s', async (from, body, setting) => {
    const { exitCode, diagnostics } = await convertEntity(from, body);

    expect(exitCode).toBe(1);
    expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([
      { entity: 'App\\Thing', setting, line: 3 },
    ]);
  });

  it.each([
    [
      'yaml',
      'search: { index: things, boost: [1.5, true, ~] }',
      /search: index: things boost: \[1.5, true, (null|~)\]/,
    ],
    [
      'xml',
      '<field name="a" acme:rank="1"><acme:search on="x"><acme:word>a &amp; b</acme:word></acme:search></field>',
      /acme:rank="1"> <acme:search on="x"> <acme:word>a &amp; b</,
    ],
  ])('carries an extension through the project file, in %s', async (from, body, expected) => {
    const { app } = await convertEntity(from, body);
    await app.run('import', 'in');
    rmSync(app.path('in'), { recursive: true });

    expect(await app.json('export', '--force')).toMatchObject({ exitCode: 0 });

    expect(Object.values(app.snapshot('in'))[0].replace(/\s*\n\s*/g, ' ')).toMatch(expected);
  });
});

describe('what Doctrine would throw on', () => {
  it.each([
    ['xml', '<field type="string"/>', 'the field has no name'],
    ['xml', '<field name="a"/><many-to-one field="a" target-entity="Thing"/>', 'a is mapped twice', 2],
    ['xml', '<id name="a"><generator strategy="auto"/></id>', '"auto" is no valid generator'],
    ['xml', '<indexes><index columns="a" fields="a"/></indexes>', 'either columns or fields'],
    ['xml', '<many-to-many field="a" target-entity="Thing"><join-table/></many-to-many>', 'join table has no name'],
    ['yaml', 'manyToOne: { a: { targetEntity: Thing, fetch: lazy } }', '"lazy" is no valid fetch'],
    ['yaml', 'manyToOne: { a: { targetEntity: Thing, cascade: persist } }', '"cascade" must hold a list'],
    ['yaml', 'manyToOne: { a: { targetEntity: Thing, cascade: [save] } }', '"save" is no valid cascade'],
    ['yaml', 'oneToMany: { a: { mappedBy: b } }', 'a has no target entity'],
    ['yaml', 'fields: { a: string }', '"a" must hold a mapping'],
    ['xml', '<gedmo:reference field="a" reference="one"/>', 'needs a reference'],
    ['yaml', 'table: []', '"table" must hold a single value'],
    ['yaml', 'lifecycleCallbacks: { preSave: [go] }', '"preSave" is no valid event'],
    ['yaml', 'fields: { a: { length: !php/const App\\Thing::SIZE } }', '!php/const'],
  ])('is a located error: %s %s', async (from, body, message, line = 3) => {
    const { exitCode, diagnostics, text } = await convertEntity(from, body);

    expect({ exitCode, text }).toEqual({ exitCode: 2, text: undefined });
    expect(diagnostics).toMatchObject([{ code: 'BAD_DEFINITION', line, message: expect.stringContaining(message) }]);
  });
});
