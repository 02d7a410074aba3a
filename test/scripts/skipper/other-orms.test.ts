// A Skipper project for Laravel, the ODM or Doctrine 1 gives its model.
import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';

const KEY = 'name="id" required="true" unique="true" primary="true" auto-increment="true"';
const setting = (name, value) => `<orm-attributes><attribute name="${name}">${value}</attribute></orm-attributes>`;

const LARAVEL = `<skipper version="3.2.24.1651" mvc="Laravel" orm="Laravel" name="Zoo">
  <module name="\\Zoo" export-format="Laravel" export-path=".">
    <region caption="Staff">
      <entity name="\\App\\Models\\Person">
        <field ${KEY} type="bigInteger" unsigned="true"/>
        <field name="shift" type="enum" required="true" enum-values="&quot;early, weekdays&quot;, &quot;late&quot;" default="'late'"/>
        <field name="on_leave" type="boolean" default="False">${setting('isFillable', 'true')}</field>
        <field name="created_at" type="timestamp"/><field name="updated_at" type="timestamp"/>
      </entity>
    </region>
    <entity name="\\App\\Models\\Animal">
      <field ${KEY} type="bigInteger" unsigned="true"/>
      <field name="keeper" type="bigInteger" unsigned="true"/>
      ${setting('table', 'beasts')}
    </entity>
    <entity name="\\App\\Models\\Photo">
      <field ${KEY} type="bigInteger" unsigned="true"/>
      <field name="subject_id" type="bigInteger"/><field name="subject_type" type="string"/>
    </entity>
    <entity name="\\App\\Models\\Feeding">
      <field name="person_id" type="bigInteger" unsigned="true"/><field name="animal_id" type="bigInteger" unsigned="true"/>
      ${setting('model-disabled', 'true')}
    </entity>
    <association from="\\App\\Models\\Animal" to="\\App\\Models\\Person" owner-alias="animals" inverse-alias="main Keeper" many-owner="true">
      <association-field from="keeper" to="id"/>
    </association>
    ${['Animal', 'Person']
      .map(
        (
          to,
        ) => `<association from="\\App\\Models\\Photo" to="\\App\\Models\\${to}" owner-alias="photos" many-owner="true">
          <association-polymorph id-field="subject_id" type-field="subject_type" name="subject"/></association>`,
      )
      .join('')}
    <many-to-many mn-entity="\\App\\Models\\Feeding">
      <many-to-many-entity name="\\App\\Models\\Person" owning-side="true" alias="feeders"><many-to-many-field from="person_id" to="id"/></many-to-many-entity>
      <many-to-many-entity name="\\App\\Models\\Animal" alias="fed"><many-to-many-field from="animal_id" to="id"/></many-to-many-entity>
    </many-to-many>
    <migrations version="1.0"><revision/></migrations>
  </module>
</skipper>`;

const ODM = `<skipper version="3.0.2.1162" orm="MongoDbOdm">
  <module name="Zoo" import-format="MongoDbOdmXml" import-path="mapping">
    <entity name="Keeper"><field ${KEY} type="id"/><field name="badge" type="string" unique="true"/></entity>
    <entity name="Animal"><field ${KEY} type="id"/></entity>
    <association from="Animal" to="Keeper" owner-alias="animals" inverse-alias="keeper" many-owner="true" many-inverse="false"/>
    ${setting('namespace', 'Zoo')}
  </module>
</skipper>`;

const properties = (content) => `<orm-properties>${content}</orm-properties>`;
const DOCTRINE_1 = {
  'Zoo.ormdesigner': `<orm-designer version="1.4.3.454"><include name="xml\\zoo.module.xml"/><project name="Zoo" orm="Doctrine"/></orm-designer>`,
  'xml/zoo.module.xml': `<orm-designer version="1.4.3.454"><module name="Zoo" import-format="DoctrineYml" import-path="..\\zoo.yml">
    <table name="Keeper">
      <column name="id" type="integer" primary="true" auto-increment="true"/>
      <column name="shift" type="enum" values="early,late" default="late" required="true"/>
      <column name="mail" type="string" size="80" default="null">${properties('<attribute name="email">true</attribute>')}</column>
      ${properties('<attribute name="tableName">staff</attribute><attribute name="actAs"><attribute name="Timestampable"/></attribute>')}
    </table>
    <table name="Animal"><column name="keeper_id" type="integer"/></table>
    <foreign-key name="FK" from="Animal" to="Keeper"><foreign-key-column from="keeper_id" to="id"/>
      ${properties('<attribute name="onDelete">CASCADE</attribute>')}</foreign-key>
  </module></orm-designer>`,
};

const DOCTRINE_1_SCHEMA = `Keeper:
  tableName: staff
  actAs: [Timestampable]
  columns:
    id: { type: integer, primary: true, autoincrement: true }
    shift: { type: enum, values: [early, late], default: late, notnull: true }
    mail: { type: string(80), email: true }
Animal:
  columns: { keeper_id: integer }
  relations:
    Keeper: { local: keeper_id, foreign: id, onDelete: CASCADE }
`;

describe('a Skipper project for Laravel', () => {
  it.each([[[]], [['--from', 'skipper']]])('gives its tables, with the flags %j', async (flags) => {
    const { stdout, exitCode } = await workspace({ 'Zoo.skipper': LARAVEL }).run(
      'sql',
      '.',
      '--dialect',
      'mysql',
      ...flags,
    );
    expect(exitCode).toBe(0);
    expect(stdout.match(/(?<=CREATE TABLE `)\w+/g).toSorted()).toEqual(['beasts', 'feedings', 'people', 'photos']);
    expect(stdout).toMatch(/`shift` ENUM\('early, weekdays', 'late'\).* DEFAULT 'late'/i);
    expect(stdout.match(/(?<=CONSTRAINT `)\w+_foreign/g).toSorted()).toEqual([
      'beasts_keeper_foreign',
      'feedings_animal_id_foreign',
      'feedings_person_id_foreign',
    ]);
  });

  it('becomes an application with models and migrations', async () => {
    const app = workspace({ 'Zoo.skipper': LARAVEL });
    expect(await app.json('convert', 'Zoo.skipper', '--to', 'eloquent')).toMatchObject({ exitCode: 0 });

    expect(Object.keys(app.snapshot('app/Models'))).toEqual(['Animal.php', 'Person.php', 'Photo.php']);
    expect(Object.keys(app.snapshot('database/migrations'))).toHaveLength(4);
    expect(app.read('app/Models/Person.php')).toContain("return $this->hasMany(Animal::class, 'keeper');");
  });

  it('gives its relations, casts and regions', async () => {
    const app = workspace({ 'Zoo.skipper': LARAVEL });
    expect(await app.json('import', '.')).toMatchObject({ exitCode: 0, diagnostics: [] });
    expect(await app.json('validate')).toMatchObject({ exitCode: 0, diagnostics: [] });
    const project = app.read('ormshift.xml');
    expect(
      project
        .match(/(?<=<(association|inverse) name=")\w+/g)
        .toSorted()
        .join(' '),
    ).toBe('animal_idKey animals fed feeders mainKeeper person_idKey photos photos subject');
    expect(project).toMatch(/"on_leave"[^>]* default="0"[^]*?"cast">boolean<[^]*?"fillable"/);
    expect(project).toMatch(/<behavior name="timestamps">[^]*<region name="Staff"/);
  });

  it('reports a setting whose meaning is not known', async () => {
    const app = workspace({ 'Zoo.skipper': LARAVEL.replace('isFillable', 'isSparkling') });
    const { diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml', '--dry-run');
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'loss', code: 'UNKNOWN_SETTING', file: 'Zoo.skipper', line: 7 }),
    );
  });
});

it('a Skipper project for the ODM converts to where Skipper exports it', async () => {
  const app = workspace({ 'Zoo.skipper': ODM });
  expect(await app.run('convert', '.', '--to', 'odm-xml')).toMatchObject({ exitCode: 0 });
  const mapping = Object.entries(app.snapshot()).flatMap(([path, text]) => (path.startsWith('mapping/') ? text : []));
  expect(mapping).toHaveLength(2);
  expect(mapping.join()).toMatch(/<reference-one field="keeper" target-document="Zoo\\Keeper" inversed-by="animals"/);
  expect(mapping.join()).toMatch(/<reference-many field="animals"[^>]* mapped-by="keeper"[^]*unique="true"[^]*"badge"/);
});

describe('an ORM Designer project for Doctrine 1', () => {
  it.each(Object.keys(DOCTRINE_1))('means the same as its schema, when read from %s', async (path) => {
    const app = workspace({ ...DOCTRINE_1, 'config/doctrine/schema.yml': DOCTRINE_1_SCHEMA });
    expect(await app.json('diff', path, 'config/doctrine/schema.yml')).toMatchObject({ exitCode: 0, changes: [] });
  });

  it('gives way to the schema beside it', async () => {
    const app = workspace({ ...DOCTRINE_1, 'config/doctrine/schema.yml': DOCTRINE_1_SCHEMA });
    const { modules, diagnostics } = await app.json('import', '.');
    expect(modules.map(({ format }) => format)).toEqual(['doctrine1-yaml']);
    expect(diagnostics).toMatchObject([{ severity: 'notice', code: 'DESIGN_SET_ASIDE' }]);
  });
});

it('a project file that holds no such project does not look changed beside one', async () => {
  const app = workspace({ 'config/doctrine/schema.yml': DOCTRINE_1_SCHEMA });
  await app.run('import', '.');
  app.write('Zoo.skipper', ODM);
  expect(await app.json('check')).toMatchObject({ exitCode: 0, diagnostics: [] });

  await app.run('import');
  app.write('Zoo.skipper', ODM.replace('badge', 'tag'));
  expect(await app.json('check')).toMatchObject({ exitCode: 1 });
});
