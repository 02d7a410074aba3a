import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { convertEntity, entityFile, findings } from './mapping.js';

const convertWith = async (files, body) => {
  const app = workspace({ 'composer.json': '{}', 'map/Thing.orm.yml': entityFile('yaml', body), ...files });
  return { ...(await app.json('convert', '.', '--to', 'doctrine-xml')), app };
};

describe('what the application says of itself', () => {
  const lock = (version) => JSON.stringify({ packages: [{ name: 'doctrine/orm', version }] }, null, 2);
  const manifest = (constraint) => JSON.stringify({ require: { 'doctrine/orm': constraint } });

  it.each([
    [3, {}],
    [2, { 'composer.json': manifest('~2.4') }],
    [3, { 'composer.json': manifest('^3.2') }],
    [2, { 'composer.json': manifest('^3.0 || ^2.13') }],
    [3, { 'composer.json': manifest('^2.13 || ^3.0'), 'composer.lock': lock('3.3.0') }],
    [2, { 'composer.lock': lock('v2.7.3') }],
  ])('means ORM %i with %j', async (version, files) => {
    const result = await convertWith(files, 'changeTrackingPolicy: NOTIFY');

    expect(findings(result)).toEqual(version === 3 ? ['ORM3_REJECTS 3'] : []);
  });

  const orm = (setting) => `doctrine:\n  dbal: ~\n\n  orm:\n    ${setting}\n`;

  it.each([
    ['thing_taggroup', 'config/packages/doctrine.yaml', orm('auto_mapping: true # naming_strategy: app.mine')],
    ['thing_tag_group', 'app/config/config.yml', orm('naming_strategy: doctrine.orm.naming_strategy.underscore')],
    [undefined, 'config/packages/doctrine.yaml', orm('naming_strategy: app.mine')],
    [undefined, 'app/config/config.yml', 'imports: [{ resource: orm.yml }]\n'],
  ])('names a join table %s after %s holding %j', async (table, path, text) => {
    const { app } = await convertWith({ [path]: text }, 'manyToMany: { a: { targetEntity: TagGroup, inversedBy: b } }');

    expect(/join-table name="(\w+)"/.exec(app.snapshot('map')['Thing.orm.xml'])?.[1]).toBe(table);
  });

  it('is told which driver to set', async () => {
    const { diagnostics } = await convertWith({}, 'id: { id: ~ }');

    expect(diagnostics).toMatchObject([{ code: 'NEXT_STEP', message: expect.stringContaining('"type: xml"') }]);
  });
});

describe('an ORM 3 target', () => {
  const toOne = (settings) => `manyToOne: { a: { targetEntity: Thing, ${settings} } }`;

  it.each([
    ['ORM3_REJECTS', 'namedQueries: { all: SELECT 1 }'],
    ['ORM3_REJECTS', 'id: { a: { generator: { strategy: UUID } } }'],
    ['ORM3_REJECTS', 'inheritanceType: TABLE_PER_CLASS'],
    ['ORM3_REJECTS', toOne('cascade: [persist, merge]')],
    ['ORM3_DIFFERS', 'oneToOne: { a: { targetEntity: Thing, joinColumns: { b: ~, c: ~ } } }'],
    ['INVALID_UNDER_XSD', toOne('joinColumn: { onDelete: NO ACTION }')],
    ['INVALID_UNDER_XSD', toOne("joinColumn: { name: '`key`' }")],
    ['INVALID_UNDER_XSD', "fields: { a: { column: 'a b' } }"],
    ['INVALID_UNDER_XSD', 'fields: { a: { id: true, enumType: App\\Suit } }'],
    ['INVALID_UNDER_XSD', "discriminatorMap: { 'a b': Thing }\ninheritanceType: JOINED"],
    ['INVALID_UNDER_XSD', 'attributeOverride: { a: { updatable: false } }'],
    ['INVALID_UNDER_XSD', 'fields: { a: { gedmo: [versioned] }, b: { gedmo: [versioned] } }'],
  ])('is written with the warning %s for %s', async (code, body) => {
    const result = await convertEntity('yaml', body);

    expect(result.exitCode).toBe(0);
    expect(findings(result)).toEqual([`${code} 3`]);
  });

  it('warns of what the classes show, which the project file holds', async () => {
    const app = workspace({
      'ormshift.xml': `<ormshift version="1"><module name="m" format="doctrine-yaml" path="map">
        <entity name="Top"><field name="a"/></entity>
        <entity name="Middle" kind="mapped-superclass" extends="Top"/>
        <entity name="Low" extends="Middle"><field-override name="a" column="b"/></entity>
        <entity name="Part" kind="embeddable"><callback event="postLoad" method="go"/></entity>
      </module></ormshift>`,
    });

    const { diagnostics } = await app.json('export', '--to', 'doctrine-xml', '--out', 'out');

    expect(diagnostics.filter(({ code }) => code === 'ORM3_REJECTS').map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Low: field-override a: .* overriding a member of a parent entity/),
      expect.stringMatching(/^Low: .* extending the entity Top without an inheritance type/),
      expect.stringMatching(/^Part: .* on an embeddable/),
    ]);
  });
});
