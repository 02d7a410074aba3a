import { expect, test } from 'vitest';
import { convert, ID_LINES, KEY, lines, mapped, tablesIn } from './support.js';

async function toPropel(files, ...flags) {
  const result = await convert(files, 'propel-xml', ...flags);
  return { ...result, tables: tablesIn(result.text) };
}

const php = (name, declaration) => ({ [`src/${name}.php`]: `<?php\nnamespace App;\n${declaration}` });

test.each([
  ['name="a"', 'a VARCHAR(255) required'],
  ['name="a" nullable="true" type="decimal"', 'a DECIMAL(10,0)'],
  ['name="a" type="text" length="65535"', 'a LONGVARCHAR required'],
  ['name="a" type="binary" length="16"', 'a VARBINARY(16) required'],
  ['name="a" column="`order`" type="datetime_immutable"', 'order DATETIME required'],
  [`name="a" column-definition="ENUM('x','y') DEFAULT 'x'"`, "a ENUM('x','y') =x"],
])('<field %s> is %s', async (attributes, line) => {
  const { tables, losses } = await toPropel(mapped('Post', `${KEY}<field ${attributes}/>`));
  expect(tables.Post).toEqual(lines(...ID_LINES, line));
  expect(losses).toEqual([]);
});

test.each([
  ['default', ['Mp3Post', 'mp3post_mp3post'], 'utf8Title', 'basedOn_id', 'mp3post_source,mp3post_target'],
  ['underscore', ['mp3post', 'mp3post_mp3post'], 'utf8title', 'based_on_id', 'mp3post_source,mp3post_target'],
  [
    'underscore-number-aware',
    ['mp3_post', 'mp3_post_mp3_post'],
    'utf8_title',
    'based_on_id',
    'mp3_post_source,mp3_post_target',
  ],
])('the naming strategy %s', async (strategy, [name, joinTable], column, joinColumn, key) => {
  const content = `${KEY}<field name="utf8Title"/><many-to-one field="basedOn" target-entity="Mp3Post"/><many-to-many field="links" target-entity="Mp3Post"/>`;
  const { tables } = await toPropel(mapped('Mp3Post', content), '--naming-strategy', strategy);
  expect(tables[name]).toEqual(
    lines(...ID_LINES, `${column} VARCHAR(255) required`, `${joinColumn} INTEGER`, `${joinColumn} -> ${name}(id)`),
  );
  expect(tables[joinTable]).toEqual(
    expect.arrayContaining([`key ${key}`, `${key.split(',')[0]} -> ${name}(id) CASCADE`]),
  );
});

test('join columns are typed like what they reference, through association keys', async () => {
  const { tables } = await toPropel({
    ...mapped('Land', '<id name="code" length="2"><options><option name="fixed">true</option></options></id>'),
    ...mapped(
      'Flag',
      `<id name="land" association-key="true"/>
      <one-to-one field="land" target-entity="Land"><join-column name="land" referenced-column-name="code"/></one-to-one>`,
    ),
    ...mapped(
      'Ship',
      `${KEY}<one-to-one field="flag" target-entity="Flag"><join-column name="flag" referenced-column-name="land" nullable="false"/></one-to-one>`,
    ),
  });
  expect(tables.Flag).toEqual(lines('land CHAR(2) required', 'key land', 'land -> Land(code)'));
  expect(tables.Ship).toEqual(lines(...ID_LINES, 'flag CHAR(2) required', 'flag -> Flag(land)', 'unique flag'));
});

test('a many-to-many keeps the names of its sides, and written join columns do not cascade', async () => {
  const joinTable = `<join-table name="likes"><join-columns><join-column name="p"/></join-columns>
    <inverse-join-columns><join-column name="u"/></inverse-join-columns></join-table>`;
  const { text, tables } = await toPropel({
    ...mapped(
      'Post',
      `${KEY}<many-to-many field="fans" target-entity="User" inversed-by="favourites">${joinTable}</many-to-many>`,
    ),
    ...mapped('User', `${KEY}<many-to-many field="favourites" target-entity="Post" mapped-by="fans"/>`),
  });
  expect(tables.likes).toEqual(
    lines('p INTEGER required', 'u INTEGER required', 'key p,u', 'p -> Post(id)', 'u -> User(id)'),
  );
  expect(text).toMatch(
    /isCrossRef="true"[^]*foreignTable="Post".*phpName="Favourite"[^]*foreignTable="User".*phpName="Fan"/,
  );
});

test('parents, interfaces and property types are read from the classes', async () => {
  const override =
    '<attribute-overrides><attribute-override name="name"><field column="label" length="7"/></attribute-override></attribute-overrides>';
  const { tables, losses } = await toPropel({
    ...mapped('Base', `${KEY}<field name="name"/><field name="age"/>`, '', 'mapped-superclass'),
    ...mapped('Pet', `<many-to-one field="friend" target-entity="App\\Kind\\Tame"/>${override}`),
    ...php('Base', 'abstract class Base { protected ?int $age; }'),
    ...php('Middle', '// class Middle extends Nothing\nclass Middle extends Base {}'),
    ...php('Pet', 'use App\\Kind\\{Tame as Friendly};\nclass Pet extends Middle implements Friendly {}'),
  });
  expect(tables).toEqual({
    Pet: lines(
      ...ID_LINES,
      'label VARCHAR(7) required',
      'age INTEGER required',
      'friend_id INTEGER',
      'friend_id -> Pet(id)',
    ),
  });
  expect(losses).toEqual([]);
});

test('a superclass whose children are unknown, and an interface of two entities, are losses', async () => {
  const { tables, losses } = await toPropel({
    ...mapped('Base', '<field name="name"/>', '', 'mapped-superclass'),
    ...mapped('Cat', `${KEY}<many-to-one field="friend" target-entity="Pet"/>`),
    ...mapped('Dog'),
    ...php('Cat', 'class Cat implements Pet {}'),
    ...php('Dog', 'class Dog implements Pet {}'),
  });
  expect(tables.Cat).toEqual(lines(...ID_LINES, 'friend_id INTEGER', 'index friend_id'));
  expect(losses).toEqual(['UNUSED_SUPERCLASS Base:', 'LOST_SETTING Cat: association friend']);
});

test('embeddables give their columns', async () => {
  const { tables, losses } = await toPropel({
    ...mapped('Point', '<field name="x" type="float"/>', '', 'embeddable'),
    ...mapped('Place', '<embedded name="at" class="Point"/>', '', 'embeddable'),
    ...mapped(
      'Shop',
      `${KEY}<embedded name="site" class="Place" column-prefix="s_"/><embedded name="door" class="Point" use-column-prefix="false"/>`,
    ),
  });
  expect(tables).toEqual({ Shop: lines(...ID_LINES, 's_at_x DOUBLE required', 'x DOUBLE required') });
  expect(losses).toEqual(['LOST_SETTING Shop: embedded site', 'LOST_SETTING Shop: embedded door']);
});

const hierarchy = (type) => ({
  ...mapped(
    'Pet',
    `<discriminator-map><discriminator-mapping value="p" class="Pet"/><discriminator-mapping value="d" class="Dog"/></discriminator-map>${KEY}`,
    `inheritance-type="${type}"`,
  ),
  ...mapped('Dog', '<field name="tricks" type="integer"/>'),
  ...mapped('Leash', `${KEY}<many-to-one field="dog" target-entity="Dog"/>`),
});

test('a single-table subclass adds nullable columns to its root', async () => {
  const { tables, text, losses } = await toPropel(hierarchy('SINGLE_TABLE'));
  expect(tables.Pet).toEqual(lines(...ID_LINES, 'dtype VARCHAR(255) required', 'tricks INTEGER'));
  expect(tables.Leash).toContain('dog_id -> Pet(id)');
  expect(text).toContain('<inheritance key="d" class="Dog" extends="Pet"/>');
  expect(losses).toEqual([]);
});

test('a joined subclass has a table that hangs on its root', async () => {
  const { tables, losses } = await toPropel(hierarchy('JOINED'));
  expect(tables.Dog).toEqual(
    lines('id INTEGER required', 'key id', 'tricks INTEGER required', 'id -> Pet(id) CASCADE'),
  );
  expect(tables.Leash).toContain('dog_id -> Dog(id)');
  expect(losses).toEqual(['LOST_SETTING Dog: extends', 'LOST_SETTING Pet: inheritance']);
});

test('what Propel lacks is named on the class that has it', async () => {
  const content = `<lifecycle-callbacks><lifecycle-callback type="prePersist" method="m"/></lifecycle-callbacks>${KEY}<field name="cash" type="money"/>
    <one-to-many field="posts" target-entity="Post" mapped-by="user"><cascade><cascade-remove/></cascade></one-to-many>`;
  const { losses } = await toPropel({
    ...mapped('User', content, 'repository-class="Users"'),
    ...mapped(
      'Post',
      `${KEY}<many-to-one field="user" target-entity="User" inversed-by="posts"><cascade><cascade-persist/></cascade></many-to-one>`,
    ),
  });
  expect(losses.sort()).toEqual([
    'LOST_SETTING User: association posts / cascade',
    'LOST_SETTING User: callback prePersist',
    'LOST_SETTING User: repository-class',
    'UNKNOWN_TYPE User: field cash / type',
  ]);
});

test('a configured type is translated', async () => {
  const configuration = `<skipper-configuration><orm-configuration name="Doctrine2">
    <data-types><data-type name="money" unified-name="@BIGINT"/></data-types></orm-configuration></skipper-configuration>`;
  const files = {
    ...mapped('User', `${KEY}<field name="cash" type="money"/>`),
    'types.skipper.cfg.xml': configuration,
  };
  const { tables, losses } = await toPropel(files, '--config', 'types.skipper.cfg.xml');
  expect(tables.User).toContain('cash BIGINT required');
  expect(losses).toEqual([]);
});

test('related classes with one short name are told apart', async () => {
  const { text, warnings } = await toPropel({
    ...mapped('Mail\\Queue', `${KEY}<many-to-one field="next" target-entity="App\\Phone\\Queue"/>`, 'table="a"'),
    ...mapped('Phone\\Queue', KEY, 'table="b"'),
  });
  expect(text).toContain('<table name="b" phpName="PhoneQueue"');
  expect(warnings).toEqual(['NAME_CLASH Phone\\Queue:']);
});

test('a name that depends on an unknown naming strategy is warned of once', async () => {
  const files = { ...mapped('Post'), ...mapped('User') };
  expect((await toPropel(files)).warnings).toEqual(['ASSUMED_NAMING :']);
  expect((await toPropel(files, '--naming-strategy', 'default')).warnings).toEqual([]);
});

test('a parent is found in a file of any name, beside other classes', async () => {
  const { tables } = await toPropel({
    ...mapped('Base', KEY, '', 'mapped-superclass'),
    ...mapped('Post', '<field name="a"/>'),
    ...php('all', 'class Helper {}\nclass Post extends Middle {}\nclass Middle extends Base {}\nclass Base {}'),
  });
  expect(tables.Post).toEqual(lines(...ID_LINES, 'a VARCHAR(255) required'));
});
