import { describe, expect, it } from 'vitest';
import { importedBlog, POST, USER } from '../../support/blog.js';
import { workspace } from '../../support/workspace.js';
import { KEY, outline, projectWith, refusalOf, runAll } from './support.js';

const php = (body, namespace = 'App') =>
  `<?php\n\nnamespace ${namespace};\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n${body}\n`;
const ID = '#[ORM\\Id, ORM\\Column]\n    private int $id;';

async function importedClasses(files) {
  const app = workspace(files);
  await runAll(app, 'import . --naming-strategy underscore');
  return app;
}

describe('rename in the project file', () => {
  const SHOP = `
    <entity name="Shop\\Order">${KEY}
      <field name="placedAt" type="datetime"/>
      <field name="slug"><behavior name="slug" extension="Gedmo"><attribute name="fields"><attribute>placedAt</attribute></attribute></behavior></field>
      <association name="buyer" kind="many-to-one" target="Shop\\User">
        <inverse name="orders" index-by="placedAt"><order-by field="placedAt"/></inverse>
      </association>
      <association name="tags" kind="many-to-many" target="Shop\\Tag"/>
      <index><index-field name="placedAt"/></index><index><index-column name="placed_at"/></index>
      <inheritance type="SINGLE_TABLE"/>
    </entity>
    <entity name="Shop\\Rush" extends="Shop\\Order"><field-override name="placedAt" nullable="true"/></entity>
    <entity name="Shop\\User">${KEY}<field name="placedAt"/></entity>
    <entity name="Shop\\Tag">${KEY}<association name="orders" kind="many-to-many" target="Shop\\Order" mapped-by="tags"/></entity>`;
  const shop = () => projectWith(SHOP, { rest: '<option name="naming-strategy" value="underscore"/>' });

  it('follows every reference to a field, and keeps its column', async () => {
    const app = shop();
    await runAll(app, 'rename field Order placedAt madeAt');
    expect(outline(app).match(/madeAt/g)).toHaveLength(6);
    expect(outline(app).match(/placedAt/g)).toHaveLength(1);
    expect(outline(app)).toContain('<field name="madeAt" type="datetime" column="placed_at"/>');
    expect(outline(app)).toContain('<field-override name="madeAt" nullable="true" column="placed_at"/>');
  });

  it('lets the column follow on request', async () => {
    const app = shop();
    await runAll(app, 'rename field Order placedAt madeAt --rename-column');
    expect(outline(app)).not.toContain('placed_at');
    expect(outline(app)).toContain('<index-column name="made_at"/>');
  });

  it('keeps the join column of an association, and tells its other side', async () => {
    const app = shop();
    await runAll(
      app,
      'rename association Order buyer customer',
      'rename association Order tags labels',
      'rename association User orders purchases',
    );
    expect(outline(app)).toMatch(
      /name="customer"[^>]*><join-column name="buyer_id" references="id"\/><inverse name="purchases"/,
    );
    expect(outline(app)).toContain('mapped-by="labels"');
  });

  it("keeps all that the database has from an entity's name", async () => {
    const app = shop();
    await runAll(app, 'rename entity Order Purchase');
    expect(outline(app)).not.toContain('Shop\\Order');
    expect(outline(app)).toContain('<entity name="Shop\\Purchase" table="order">');
    expect(outline(app)).toContain(
      '<join-table name="order_tag"><join-column name="order_id" references="id" on-delete="CASCADE"/>',
    );
    expect(outline(app)).toContain(
      '<subclass value="order" class="Shop\\Purchase"/><subclass value="rush" class="Shop\\Rush"/>',
    );
  });

  it.each([
    ['rename field Order placedAt slug', 'NAME_TAKEN'],
    ['rename field Rush placedAt madeAt', 'BAD_USAGE'],
    ['rename field Order buyer customer', 'BAD_USAGE'],
    ['rename entity Order user', 'NAME_TAKEN'],
    ['rename index Order nothing something', 'NOT_IN_PROJECT'],
  ])('refuses: %s', async (line, code) => {
    expect(await refusalOf(shop(), line)).toMatchObject({ code });
  });
});

describe('an export after a rename', () => {
  it('renames in a mapping file and in its class', async () => {
    const app = await importedBlog({ 'src/Post.php': php('class Post\n{\n    private $id, $title, $author;\n}') });
    await runAll(app, 'rename field Post title draft', 'rename field Post draft headline', 'export', 'check');
    expect(app.read(POST)).toMatch(/<!-- Shown in lists. -->\s+<field name='headline' .*column=.title./);
    expect(app.read(POST)).not.toContain("name='title'");
    expect(app.read('src/Post.php')).toContain('private $id, $headline, $author;');
    expect(app.read('ormshift.xml')).not.toContain('renamed-from');
  });

  it("moves an entity's mapping file, with its comments", async () => {
    const app = await importedBlog();
    await runAll(app, 'rename entity Post Article', 'export', 'check');
    expect(Object.keys(app.snapshot('config'))).toEqual(['App.Article.dcm.xml', 'App.Tag.dcm.xml', 'App.User.dcm.xml']);
    expect(app.read('config/App.Article.dcm.xml')).toMatch(
      /name="App\\Article" table="Post"[^]*<!-- Shown in lists. -->/,
    );
    expect(app.read(USER)).toContain('Article');
  });

  it('keeps the column of a Propel field', async () => {
    const app = workspace({
      'schema.xml': '<database name="a">\n<table name="book">\n<column name="title"/>\n</table>\n</database>\n',
    });
    await runAll(app, 'import .', 'rename field Book title Headline', 'rename entity Book Volume', 'export', 'check');
    expect(app.read('schema.xml')).toContain(
      '<table name="book" phpName="Volume">\n<column name="title" phpName="Headline"/>\n</table>',
    );
  });

  const POST_CLASS = php(`#[ORM\\Entity]
class Post
{
    ${ID}

    /** Shown in lists. */
    #[ORM\\Column]
    protected string $subTitle;

    public function getSubTitle(string $subTitle = '', $form = null): string
    {
        return "$this->subTitle {$this?->subTitle} subTitle" . $subTitle . $form->subTitle . $this->subTitle();
    }

    public function equals(self $other): bool
    {
        return $other->subTitle === $this->subTitle;
    }
}`);
  const RENAMED = POST_CLASS.replace(
    'Column]\n    protected string $subTitle',
    "Column(name: 'sub_title')]\n    protected string $lead",
  ).replace(/(\$this\??|\$other)->subTitle(?!\()/g, '$1->lead');

  it('renames a property and its uses, in subclasses too', async () => {
    const draft = php('class Draft extends Post\n{\n    function clear() { $this->subTitle = ""; }\n}');
    const app = await importedClasses({ 'src/Post.php': POST_CLASS, 'src/Draft.php': draft });
    const output = await runAll(app, 'rename field Post subTitle lead', 'export', 'check');
    expect(app.read('src/Post.php')).toBe(RENAMED);
    expect(app.read('src/Draft.php')).toBe(draft.replace('subTitle', 'lead'));
    expect(output).toMatch(/src\/Post.php:19:\d+: warning STALE_REFERENCE/);
  });

  it('does the same for a field that was renamed by hand and kept its column', async () => {
    const app = await importedClasses({
      'src/Post.php': POST_CLASS.replace('Column]\n    protected', "Column(name: 'sub_title')]\n    protected"),
    });
    app.edit('ormshift.xml', 'name="subTitle"', 'name="lead"');
    await runAll(app, 'export');
    expect(app.read('src/Post.php')).toBe(RENAMED);
  });

  it('refuses a property that a class outside the application declares', async () => {
    const app = await importedBlog({ 'src/Post.php': php('class Post extends \\Vendor\\Text {}') });
    await runAll(app, 'rename field Post title headline');
    expect(await refusalOf(app, 'export')).toMatchObject({
      code: 'CANNOT_RENAME',
      message: expect.stringContaining('Vendor\\Text'),
    });
  });

  it('waits while it is sent elsewhere, or its entity is held back', async () => {
    const app = await importedClasses({ 'src/Post.php': POST_CLASS });
    await runAll(app, 'rename field Post subTitle lead', 'export --out copy');
    expect([app.read('src/Post.php'), app.read('copy/src/Post.php')]).toEqual([POST_CLASS, RENAMED]);
    app.edit('src/Post.php', '#[ORM\\Entity]', '#[ORM\\Entity(readOnly: true)]');
    app.write('.gitignore', 'copy');
    await runAll(app, 'export --skip-changed', 'import --skip-changed');
    expect(app.read('ormshift.xml')).toContain('renamed-from="subTitle"');
    expect(app.read('src/Post.php')).toContain('$subTitle;');
  });

  it('renames a promoted parameter', async () => {
    const body = (name, column) => `#[ORM\\Entity]\nclass Post\n{\n    ${ID}\n\n    /** @param string $${name} */
    function __construct(#[ORM\\Column${column}] private string $${name}) { assert($${name} !== ''); }\n}`;
    const app = await importedClasses({ 'src/Post.php': php(body('title', '')) });
    await runAll(app, 'rename field Post title name', 'export');
    expect(app.read('src/Post.php')).toBe(php(body('name', "(name: 'title')")));
  });

  it('renames in a trait only once all its entities agree', async () => {
    const user = (name) => php(`#[ORM\\Entity]\nclass ${name}\n{\n    use Named;\n\n    ${ID}\n}`);
    const app = await importedClasses({
      'src/Named.php': php('trait Named\n{\n    #[ORM\\Column]\n    private string $name;\n}'),
      'src/Tag.php': user('Tag'),
      'src/Team.php': user('Team'),
    });
    await runAll(app, 'rename field Tag name label');
    expect(await refusalOf(app, 'export')).toMatchObject({ code: 'CANNOT_RENAME', file: 'src/Named.php' });
    await runAll(app, 'rename field Team name label', 'export', 'check');
    expect(app.read('src/Named.php')).toContain("#[ORM\\Column(name: 'name')]\n    private string $label;");
    expect(app.read('src/Tag.php')).toBe(user('Tag'));
  });

  it('renames a class wherever the application means it', async () => {
    const service = (name) => `<?php
namespace App\\Web;
use App\\{${name}, Comment};
use App\\${name} as Entry;
use Other\\Post as Letter;
class Page {
    const Post = 1;
    /** Shows a Post.
     * @return array<int, ${name}>|\\App\\${name}[] One Post each */
    function Post(${name} $a, Entry $b, Letter $c): ?${name} { return self::Post ? new ${name}(Post: \\App\\${name}::class) : \\Other\\Post::make(); }
}`;
    const comment = (name) =>
      php(
        `#[ORM\\Entity]\nclass Comment\n{\n    ${ID}\n\n    #[ORM\\ManyToOne(targetEntity: ${name}::class)]\n    private ${name} $post;\n}`,
      );
    const app = await importedClasses({
      'src/Post.php': POST_CLASS,
      'src/Comment.php': comment('Post'),
      'src/Web/Page.php': service('Post'),
    });
    await runAll(app, 'rename entity Post Article', 'export', 'check');
    expect(app.snapshot('src')).toEqual({
      'Article.php': POST_CLASS.replace('class Post', "#[ORM\\Table(name: 'post')]\nclass Article"),
      'Comment.php': comment('Article'),
      'Web/Page.php': service('Article'),
    });
  });

  it('leaves a move to another namespace to the user, and goes on after it', async () => {
    const app = await importedClasses({ 'src/Entity/Post.php': POST_CLASS });
    await runAll(app, 'rename entity Post App/Blog/Post');
    expect(await refusalOf(app, 'export')).toMatchObject({ code: 'CANNOT_RENAME' });
    app.edit('src/Entity/Post.php', 'namespace App;', 'namespace App\\Blog;');
    await runAll(app, 'export --force', 'check');
    expect(Object.keys(app.snapshot('src'))).toEqual(['Entity/Post.php']);
  });
});

it("a renamed property is left alone in anonymous classes, and is pointed out in other libraries' marks", async () => {
  const code = (name, column) => `#[ORM\\Entity]
#[\\Lib\\UniqueEntity('title')]
class Post
{
    ${ID}
    public function __construct(#[ORM\\Column${column}] private string $${name}) { echo "\${${name}}"; }
    public function other() { return new class (function () {}) { public $title; function f() { return $this->title; } }; }
    public function own() { return [self::class, $this->${name}]; }
    public static function make() { return new self(title: 'a'); }
}`;
  const app = await importedClasses({ 'src/Post.php': php(code('title', '')) });
  await runAll(app, 'rename field Post title headline');
  const { diagnostics } = await app.json('export');
  expect(app.read('src/Post.php')).toBe(php(code('headline', "(name: 'title')")));
  expect(diagnostics.filter(({ code }) => code === 'STALE_REFERENCE').map(({ line }) => line)).toEqual([8, 14, 16]);
});
