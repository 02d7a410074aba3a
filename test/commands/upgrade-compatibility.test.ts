import { describe, expect, it } from 'vitest';
import { composerJson, libraryOnOrm2, phpClass } from '../support/library-on-orm-2.js';
import { workspace } from '../support/workspace.js';

const lineAt = (app, { file, line }) =>
  app
    .read(file)
    .split('\n')
    .slice(line - 2, line + 1)
    .join('\n');
const listed = ({ checklist }, rule) => checklist.filter((item) => item.rule === rule);

describe('the step compatibility', () => {
  it.each(['mysql', 'postgresql'])(
    'lists AUTO where each installation chooses the driver, with %s in .env',
    async (kind) => {
      const app = libraryOnOrm2();
      const settings = 'config/packages/doctrine.yaml';
      app.write(settings, app.read(settings).replace('pdo_pgsql', "'%env(DATABASE_DRIVER)%'"));
      app.write('.env', `DATABASE_URL=${kind}://localhost/library\n`);
      const result = await app.json('upgrade');

      expect(listed(result, 'changed-schema').filter(({ message }) => message.includes('AUTO'))).toHaveLength(1);
      expect(app.read('src/Book.php')).not.toContain('SEQUENCE');
    },
  );

  it('lists AUTO where the driver is a parameter that each installation sets', async () => {
    const app = libraryOnOrm2({ 'config/parameters.yml.dist': 'parameters:\n  database_driver: pdo_mysql\n' });
    const settings = 'config/packages/doctrine.yaml';
    const driver = app.read(settings).replace('pdo_pgsql', "'%database_driver%'");
    app.write(settings, `${driver}\nparameters:\n  database_driver: pdo_mysql\n`);

    expect(listed(await app.json('upgrade'), 'changed-schema')).toMatchObject([
      { message: expect.stringContaining('AUTO') },
    ]);
  });

  it('pins what ORM 2 and DBAL 3 left to defaults, and drops what had no effect', async () => {
    const app = libraryOnOrm2();
    const result = await app.json('upgrade');

    expect(result.exitCode).toBe(0);
    const book = app.read('src/Book.php');
    expect(book).toContain("type: 'decimal', precision: 10, scale: 2");
    expect(book).toMatch(/name: 'sha1sum', type: 'binary', length: 255/);
    expect(book).toContain("name: 'mp3sample_id'");
    expect(book).toContain("columnPrefix: 'volume1size_'");
    expect(book).toContain("name: 'book_label'");
    expect(book).toContain("cascade: ['persist']");
    expect(book).not.toContain('nullable');
    expect(app.read('src/Mp3Track.php')).toContain("#[ORM\\Table(name: 'mp3track')]");
    expect(app.read('src/Mp3Track.php')).toContain(
      "UniqueConstraint(name: 'slot_uniq', columns: ['slot_x', 'slot_y'])",
    );
    expect(app.read('src/Item.php')).toContain("strategy: 'SEQUENCE'");
    expect(app.read('src/Shelf.php')).not.toMatch(/JoinTable|inversedBy/);
    expect(app.read('src/Size.php')).not.toMatch(/PrePersist|HasLifecycleCallbacks/);
    expect([...listed(result, 'rejected-mapping'), ...listed(result, 'changed-schema')]).toEqual([]);
    expect(result.diagnostics.filter(({ code }) => code.startsWith('ORM3_'))).toEqual([]);
    expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, files: [] });
  });

  it('lists all of that when it is skipped', async () => {
    const app = libraryOnOrm2();
    const result = await app.json('upgrade', '--skip', 'compatibility');

    const table = listed(result, 'rejected-mapping').find(({ message }) => message.includes('join table'));
    expect(lineAt(app, table)).toContain('JoinTable');
    expect(app.read('src/Book.php')).not.toContain('precision');
  });

  it('lists the cascade merge that it removes beside the calls of merge()', async () => {
    const app = libraryOnOrm2({ 'src/Import.php': '<?php\nfunction import($em, $book) { $em->merge($book); }\n' });
    const [association, call] = listed(await app.json('upgrade'), 'merge');

    expect(app.read('src/Book.php')).toContain("cascade: ['persist']");
    expect(lineAt(app, association)).toContain('$mp3Sample');
    expect(call).toMatchObject({ file: 'src/Import.php', line: 2 });
  });

  describe('with a one-to-one that has both mappedBy and a join column', () => {
    const entity = (name, property, marks) =>
      phpClass(`/** @ORM\\Entity */
class ${name}
{
    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $id;

    /** ${marks} */
    private $${property};
}`);
    const application = (otherSide) =>
      workspace({
        'composer.json': composerJson(),
        'src/Card.php': entity(
          'Card',
          'reader',
          '@ORM\\OneToOne(targetEntity="Reader", mappedBy="card") @ORM\\JoinColumn(name="holder")',
        ),
        'src/Reader.php': entity('Reader', 'card', `@ORM\\OneToOne(targetEntity="Card", ${otherSide})`),
      });

    it('keeps both columns, and lists the side that still names the other', async () => {
      const app = application('inversedBy="reader"');
      const result = await app.json('upgrade');

      expect(result.exitCode).toBe(0);
      expect(app.read('src/Card.php')).toMatch(/OneToOne\(targetEntity: Reader::class\)\]\s+.*name: 'holder'/);
      expect(lineAt(app, listed(result, 'two-owning-sides')[0])).toContain("inversedBy: 'reader'");
      expect(listed(result, 'rejected-mapping')).toEqual([]);
      expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, files: [] });
    });

    it('makes it the only owner where the other side is an inverse one', async () => {
      const app = application('mappedBy="reader"');
      const result = await app.json('upgrade');

      expect(app.read('src/Card.php')).toContain("OneToOne(targetEntity: Reader::class, inversedBy: 'card')");
      expect(listed(result, 'two-owning-sides')).toEqual([]);
      expect(await app.run('validate', '.')).toMatchObject({ exitCode: 0 });
    });
  });

  it('keeps AUTO where the tests run on a database without sequences', async () => {
    const app = libraryOnOrm2({ '.env.test': 'DATABASE_URL="sqlite:///:memory:"\n' });
    const result = await app.json('upgrade');

    expect(app.read('src/Label.php')).not.toContain('SEQUENCE');
    expect(listed(result, 'changed-schema')).toMatchObject([{ message: expect.stringContaining('AUTO') }]);
  });

  it.each([
    ['pdo_sqlite', 0],
    ['pdo_pgsql', 1],
    ['', 1],
  ])('speaks of AUTO where the code names the database %j in %i items', async (driver, amount) => {
    const app = workspace({
      'composer.json': composerJson(),
      'src/Label.php': libraryOnOrm2().read('src/Label.php'),
      'settings.php': `<?php\nreturn ['kind' => '${driver}'];\n`,
    });

    expect(listed(await app.json('upgrade'), 'changed-schema')).toHaveLength(amount);
    expect(app.read('src/Label.php')).not.toContain('SEQUENCE');
  });

  it('lists each field of a removed type once, at its line after the upgrade', async () => {
    const app = libraryOnOrm2({
      'src/Note.php': phpClass(`/**
 * @ORM\\Entity
 */
class Note
{
    /**
     * @ORM\\Id
     * @ORM\\Column(type="integer")
     */
    private $id;

    /**
     * @ORM\\Column(type="array")
     */
    private $tags;

    /**
     * @ORM\\Column(type="array")
     */
    private $links;
}`),
    });
    const items = (await app.json('upgrade')).checklist.filter(({ file }) => file === 'src/Note.php');

    expect(items.map((item) => /\$\w+/.exec(lineAt(app, item))[0])).toEqual(['$tags', '$links']);
  });

  it('names the arguments whose order ORM 3 changed', async () => {
    const app = workspace({
      'composer.json': composerJson(),
      'src/Node.php': phpClass(`#[ORM\\Entity]
#[ORM\\Index(['id'], name: 'by_id')]
class Node
{
    #[ORM\\Id, ORM\\Column('id', 'integer')]
    private $id;

    #[ORM\\ManyToOne(Node::class, inversedBy: 'children')]
    private $parent;

    #[ORM\\OneToMany('parent', Node::class)]
    private $children;
}`),
    });
    const before = app.read('src/Node.php');

    expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, checklist: [] });
    expect(app.read('src/Node.php')).toBe(
      before
        .replace("Index(['id']", "Index(columns: ['id']")
        .replace("('parent', Node", "(mappedBy: 'parent', targetEntity: Node"),
    );
  });

  it('mends XML that is kept, and nothing else in it', async () => {
    const xml = `<?xml version="1.0"?>
<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
    <entity name="App\\Bill">
        <id name="id" type="integer"/>
        <!-- In euros. -->
        <field name="fee" type="decimal" scale="2"/>
        <many-to-one field="previous" target-entity="Bill">
            <join-column name="previous_id" on-delete="cascade"/>
        </many-to-one>
    </entity>
</doctrine-mapping>
`;
    const bill = '<?php\nnamespace App;\nclass Bill { private $id; private $fee; private $previous; }\n';
    const app = workspace({
      'composer.json': composerJson(),
      'config/doctrine/Bill.orm.xml': xml,
      'src/Bill.php': bill,
    });

    expect(await app.json('upgrade', '--keep-xml')).toMatchObject({ exitCode: 0, checklist: [] });
    const mended = app.read('config/doctrine/Bill.orm.xml');
    expect(mended).toContain(' precision="10"');
    expect(mended.replace(' precision="10"', '')).toBe(xml.replace('"cascade"', '"CASCADE"'));
    expect(app.read('src/Bill.php')).toBe(bill);
  });

  it('leaves a trait in vendor/ alone', async () => {
    const trait = `<?php\nnamespace Money;\nuse Doctrine\\ORM\\Mapping as ORM;\ntrait Priced\n{\n    #[ORM\\Column(type: 'decimal')]\n    private $price;\n}\n`;
    const app = workspace({
      'composer.json': composerJson(),
      'vendor/composer/installed.json': JSON.stringify({
        packages: [
          { name: 'money/money', 'install-path': '../money/money', autoload: { 'psr-4': { 'Money\\': 'src/' } } },
        ],
      }),
      'vendor/money/money/src/Priced.php': trait,
      'src/Bill.php': phpClass(`#[ORM\\Entity]
class Bill
{
    use \\Money\\Priced;

    #[ORM\\Id, ORM\\Column(type: 'decimal')]
    private $id;
}`),
    });

    expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, files: [{ path: 'src/Bill.php' }] });
    expect(app.read('src/Bill.php')).toContain('precision: 10, scale: 0');
  });

  it('pins the size of a custom type that takes its column from a built-in one', async () => {
    const type = (name, parent, body = '') =>
      phpClass(`class ${name} extends \\Doctrine\\DBAL\\Types\\${parent}\n{\n${body}\n}`);
    const declares = (body) => `public function getSQLDeclaration(array $column, $platform): string { ${body} }`;
    const app = workspace({
      'composer.json': composerJson(),
      'config/packages/doctrine.yaml':
        'doctrine:\n  dbal:\n    types:\n      email: App\\EmailType\n      code: App\\CodeType\n',
      'types.php': "<?php\nType::addType('slug', App\\SlugType::class);\n",
      'src/EmailType.php': type('EmailType', 'StringType'),
      'src/MoneyType.php': type('MoneyType', 'DecimalType', "const NAME = 'money';"),
      'src/SlugType.php': type('SlugType', 'Type', declares('return $platform->getStringTypeDeclarationSQL($column);')),
      'src/CodeType.php': type(
        'CodeType',
        'StringType',
        declares("$column['length'] ??= 8; return $platform->getStringTypeDeclarationSQL($column);"),
      ),
      'src/Bill.php': phpClass(`#[ORM\\Entity]
class Bill
{
    #[ORM\\Id, ORM\\Column(type: 'code')]
    private $id;
    #[ORM\\Column(type: 'email')]
    private $email;
    #[ORM\\Column(type: 'slug')]
    private $slug;
    #[ORM\\Column(type: 'money')]
    private $total;
}`),
    });

    expect((await app.json('upgrade')).exitCode).toBe(0);
    expect(app.read('src/Bill.php').match(/type: [^)]*/g)).toEqual([
      "type: 'code'",
      "type: 'email', length: 255",
      "type: 'slug', length: 255",
      "type: 'money', precision: 10, scale: 0",
    ]);
  });

  describe('with a property of a mapped superclass that an entity maps again', () => {
    const ID = '    /** @ORM\\Id @ORM\\Column(type="integer") @ORM\\GeneratedValue */\n    protected $id;\n';
    const title = (settings, more = '') => `    /** ${more}@ORM\\Column(${settings}) */\n    protected $title;\n`;
    async function upgraded(members) {
      const app = workspace({
        'composer.json': composerJson(),
        'src/Item.php': phpClass(`/** @ORM\\MappedSuperclass */\nclass Item\n{\n${ID}\n${title('length=20')}}`),
        'src/Book.php': phpClass(`/** @ORM\\Entity */\nclass Book extends Item\n{\n${members}\n    public $pages;\n}`),
      });
      const result = await app.json('upgrade');
      expect(result.exitCode).toBe(0);
      expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, files: [] });
      return { book: app.read('src/Book.php'), items: listed(result, 'redeclared-property') };
    }

    it('removes the same mapping, and turns another column into an override', async () => {
      const { book, items } = await upgraded(`${ID}\n${title('length=80, nullable=true')}`);

      expect(book).toContain('class Book extends Item\n{\n    public $pages;\n}');
      expect(book).toMatch(
        /AttributeOverride\(\s*name: 'title',\s*column: new ORM\\Column\(.*length: 80, nullable: true/,
      );
      expect(items).toEqual([]);
    });

    it.each([
      ['another type', title('type="text"')],
      ['a comment', title('length=20', 'As printed. ')],
      ['another default', title('length=20').replace(';', " = '';")],
    ])('lists one with %s', async (_, member) => {
      const { book, items } = await upgraded(`${ID}\n${member}`);

      expect(book).toContain('protected $title');
      expect(items).toMatchObject([{ message: expect.stringMatching(/^\$title /) }]);
    });
  });

  it('lists each class that maps an inherited property again through a trait, and not the trait', async () => {
    const child = (name) => phpClass(`#[ORM\\Entity]\nclass ${name} extends Base\n{\n    use HasId;\n}`);
    const app = workspace({
      'composer.json': composerJson(),
      'src/HasId.php': phpClass('trait HasId\n{\n    #[ORM\\Id, ORM\\Column]\n    protected int $id;\n}'),
      'src/Base.php': phpClass('#[ORM\\MappedSuperclass]\nclass Base\n{\n    use HasId;\n}'),
      'src/Book.php': child('Book'),
      'src/Film.php': child('Film'),
    });

    const items = listed(await app.json('upgrade'), 'redeclared-property');
    expect(items.map(({ file }) => file)).toEqual(['src/Book.php', 'src/Film.php']);
    expect(items[0].remedy).toContain('the trait App\\HasId');
  });
});
