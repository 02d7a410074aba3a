import { expect, test } from 'vitest';
import { edited, plainFile, succeed, withCode, xmlMapping } from './support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const COMPOSER = '{"autoload":{"psr-4":{"App\\\\":"src/"}}}';
const shop = (code, composer = COMPOSER) => ({
  'composer.json': composer,
  'config/App.Shop.dcm.xml': xmlMapping('<entity name="App\\Shop"><id name="id" type="integer"/></entity>'),
  'src/Shop.php': plainFile(code),
});
const SHOP =
  'class Shop\n{\n    private $id;\n\n    public function getId()\n    {\n        return $this->id;\n    }\n}';
const adding = (members) => ['</entity>', `${members}</entity>`];
const addingEntity = (name) => [
  '</entity>',
  `</entity><entity name="${name}"><field name="id" primary="true" type="integer"/></entity>`,
];

/** Each method of a class with the property that it touches, such as `getId:id`. */
const accessorsIn = (text) =>
  [...text.matchAll(/function (\w+)\([^{]*\{[^}]*?\$this->(\w+)/g)].map(([, method, name]) => `${method}:${name}`);

test('a field that is added for YAML gets its property', async () => {
  const app = fixtureWorkspace('safety/new-field-no-property');
  const before = app.read('src/Note.php');
  await succeed(app, 'export');
  expect(app.read('src/Note.php')).toBe(before.replace('$title;\n', '$title;\n\n    private string $colour;\n'));
  expect(withCode(await succeed(app, 'validate'), 'MISSING_PROPERTY')).toEqual([]);
});

test('associations, embeddeds, callbacks and new classes are declared for XML, with no marks', async () => {
  const { app } = await edited(
    shop(SHOP),
    addingEntity('App\\Tag'),
    [
      '</entity>',
      '</entity><entity name="App\\Address" kind="embeddable"><field name="street" type="string"/></entity>',
    ],
    adding(`<association name="tags" kind="many-to-many" target="App\\Tag"/>
      <embedded name="address" class="App\\Address"/><callback event="prePersist" method="stamp"/>`),
  );
  const classes = app.snapshot('src');
  expect(Object.keys(classes)).toEqual(['Address.php', 'Shop.php', 'Tag.php']);
  for (const code of [
    'private Collection $tags;',
    'tags = new ArrayCollection();',
    'Address $address;',
    'function stamp(',
  ])
    expect(classes['Shop.php']).toContain(code);
  expect(classes['Address.php']).toContain('private string $street;');
  expect(Object.values(classes).join()).not.toContain('ORM');
  expect(await succeed(app, 'validate')).toEqual([]);
});

test('a new property has only the types that the oldest PHP can parse', async () => {
  const composer = COMPOSER.replace('{', '{"require":{"php":">=7.1"},');
  const { app } = await edited(shop(SHOP, composer), adding('<field name="name" type="string"/>'));
  expect(app.read('src/Shop.php')).toContain('/** @var string */\n    private $name;');
});

test.each([
  ['it has already', 'class Shop { private $id; private $name; }', []],
  ['its trait has', 'trait Named { private $name; }\nclass Shop { use Named; private $id; }', []],
  ['a missing parent may have', 'class Shop extends \\Acme\\Shop { private $id; }', ['MISSING_PROPERTY']],
])('a class does not get a property that %s', async (_, code, codes) => {
  const { app, diagnostics } = await edited(shop(code), adding('<field name="name" type="string"/>'));
  expect(app.read('src/Shop.php')).toBe(plainFile(code));
  expect([...new Set(diagnostics.map(({ code }) => code))]).toEqual(codes);
});

test('a new entity outside the namespaces of the application gets no class', async () => {
  const { app, diagnostics } = await edited(shop(SHOP), addingEntity('Acme\\User'));
  expect(Object.keys(app.snapshot()).filter((path) => path.endsWith('.php'))).toEqual(['src/Shop.php']);
  expect(withCode(diagnostics, 'NOT_AUTOLOADED')).toMatchObject([{ entity: 'Acme\\User' }]);
});

test('columns whose getters would share a name each get one', async () => {
  const app = fixtureWorkspace('safety/getter-missing');
  await succeed(app, 'convert', 'dump.sql', '--to', 'doctrine-attributes');
  expect(accessorsIn(app.read('src/Entity/Shop.php')).filter((it) => /active/i.test(it))).toEqual([
    'isActive:active',
    'setActive:active',
    'getIsActive:isActive',
    'setIsActive:isActive',
  ]);
});

const field = (name, type = 'string') => `<field name="${name}" type="${type}"/>`;
const many = (name) => `<many-to-many field="${name}" target-entity="Shop"><join-table name="${name}"/></many-to-many>`;

test.each([
  [field('isOpen', 'boolean') + field('open', 'boolean'), 'isOpen:isOpen setIsOpen:isOpen getOpen:open setOpen:open'],
  [
    field('zipCode') + field('zip_code'),
    'getZipCode:zipCode setZipCode:zipCode getZip_code:zip_code setZip_code:zip_code',
  ],
  [
    field('userName') + field('username'),
    'getUserName:userName setUserName:userName getUsername2:username setUsername2:username',
  ],
  [many('tags') + many('tag'), 'getTags:tags addTag:tags removeTag:tags getTag:tag addToTag:tag removeFromTag:tag'],
])('every property of a new class has accessors of its own: %s', async (members, expected) => {
  const app = workspace({ 'Shop.orm.xml': xmlMapping(`<entity name="App\\Shop"><id name="id"/>${members}</entity>`) });
  await succeed(app, 'convert', '.', '--to', 'doctrine-attributes');
  const accessors = accessorsIn(app.read('src/Shop.php')).filter((it) => !/:id$|^__/.test(it));
  expect(accessors.join(' ')).toBe(expected);
});

test("a new property leaves another's getter alone, and takes one that was written for it", async () => {
  const methods = 'function isOpen() { return $this->open; }\nfunction getName() { return $this->name; }';
  const { app } = await edited(
    shop(SHOP.replace('private $id;', `private $id;\nprivate $open;\n${methods}`)),
    adding(field('isOpen', 'boolean') + field('name')),
  );
  expect(accessorsIn(app.read('src/Shop.php')).join(' ')).toBe(
    'isOpen:open getName:name getId:id getIsOpen:isOpen setIsOpen:isOpen setName:name',
  );
});

test('an added field gets its property when the export changes the format', async () => {
  const app = fixtureWorkspace('safety/new-field-no-property');
  const before = app.read('src/Note.php');
  await succeed(app, 'export', '--to', 'doctrine-xml');
  expect(app.read('src/Note.php')).toBe(before.replace('$title;\n', '$title;\n\n    private string $colour;\n'));
});
