import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { classFile, edited, succeed, withCode } from './support.js';

const ID = "    #[ORM\\Id, ORM\\Column(type: 'integer')]\n    private $id;\n";
const post = (members, head = '#[ORM\\Entity]') => classFile(`${head}\nclass Post\n{\n${ID}\n${members}\n}`);
const COMPOSER = '{ "autoload": { "psr-4": { "App\\\\": "lib/" } } }';

describe('a changed setting', () => {
  test.each([
    [
      'keeps the other arguments as they are spelled',
      'Column( length : 0x10,type:"string" /* why */ )',
      'length="16"',
      'length="20"',
      'Column( length : 20,type:"string" /* why */ )',
    ],
    [
      'edits an argument given by position',
      "Column('title', 'text', 16)",
      'length="16"',
      'length="20"',
      "Column('title', 'text', 20)",
    ],
    [
      'names the arguments after a removed one',
      "Column('t', 'text', 16)",
      ' type="text"',
      '',
      "Column('t', length: 16)",
    ],
    ['adds parentheses', 'Column', 'name="title"', 'name="title" unique="true"', 'Column(unique: true)'],
    ['takes empty parentheses away', 'Column(length: 16)', ' length="16"', '', 'Column'],
    [
      'uses the quotes of the file',
      'Column(name: "t")',
      'column="t"',
      'column="t" comment="$5"',
      'Column(name: "t", options: ["comment" => "\\$5"])',
    ],
    [
      'replaces a constant whose value no longer fits',
      'Column(length: Post::MAX)',
      'length="16"',
      'length="20"',
      'Column(length: 20)',
    ],
    [
      'leaves a constant beside it',
      'Column(length: Post::MAX, unique: true)',
      ' unique="true"',
      '',
      'Column(length: Post::MAX)',
    ],
    [
      'leaves an expression beside it',
      'Column(length: 2 * (4 + 4), unique: true)',
      ' unique="true"',
      '',
      'Column(length: 2 * (4 + 4))',
    ],
    [
      'leaves what is unknown to it',
      "Column(options: ['default' => new Now()], later: 1)",
      'name="title"',
      'name="title" comment="c"',
      "Column(options: ['default' => new Now(), 'comment' => 'c'], later: 1)",
    ],
    [
      'keeps one argument on each line',
      'Column(\n        length: 16, // enough\n    )',
      'length="16"',
      'length="16" unique="true"',
      'Column(\n        length: 16, // enough\n        unique: true,\n    )',
    ],
  ])('%s', async (_, before, from, to, after) => {
    const file = (mark) =>
      post(`    const MAX = 16;\n\n    #[ORM\\${mark}]\n    private $title;`).replace(
        "'integer'",
        before.includes('"') ? '"integer"' : '$&',
      );
    const { app } = await edited({ 'src/Post.php': file(before) }, [from, to]);
    expect(app.read('src/Post.php')).toBe(file(after));
  });

  test.each([
    ["['a'], null, 'old'", "['a'], null, 'new'"],
    ["'old', ['a']", "'new', ['a']"],
  ])('finds the name of Index(%s), whose parameters ORM 3 reordered', async (before, after) => {
    const file = (list) => post('', `#[ORM\\Entity]\n#[ORM\\Index(${list})]`);
    const { app } = await edited({ 'src/Post.php': file(before) }, ['name="old"', 'name="new"']);
    expect(app.read('src/Post.php')).toBe(file(after));
  });

  test('writes a type only once it differs from that of the property', async () => {
    const file = (mark) => post(`    #[ORM\\${mark}]\n    private int $views;`);
    const same = await edited({ 'src/Post.php': file('Column') }, ['name="views"', 'name="views" unique="true"']);
    expect(same.app.read('src/Post.php')).toBe(file('Column(unique: true)'));
    const other = await edited({ 'src/Post.php': file('Column') }, [
      'name="views" type="integer"',
      'name="views" type="smallint"',
    ]);
    expect(other.app.read('src/Post.php')).toBe(file("Column(type: 'smallint')"));
  });

  test('stays inside a join table that nests its columns', async () => {
    const file = (name) =>
      post(
        `    #[ORM\\ManyToMany(Post::class)]\n    #[ORM\\JoinTable('links', joinColumns: [new ORM\\JoinColumn('${name}')])]\n    private $links;`,
      );
    const { app } = await edited({ 'src/Post.php': file('a') }, ['name="a"', 'name="b"']);
    expect(app.read('src/Post.php')).toBe(file('b'));
  });

  test('follows annotations that need no import', async () => {
    const file = (marks) => `<?php\n/** @Entity */\nclass Post\n{\n    /** ${marks} */\n    private $id;\n}\n`;
    const { app } = await edited({ 'Post.php': file('@Id @Column') }, [
      'primary="true"',
      'primary="true" generator="AUTO"',
    ]);
    expect(app.read('Post.php')).toBe(file('@Id @GeneratedValue @Column'));
  });
});

describe('new and removed things', () => {
  const NEW_FIELD = ['</entity>', '<field name="born_on" type="date" nullable="true"/></entity>'];
  const PROPERTY = "    #[ORM\\Column(type: 'date', nullable: true)]\n    private ?\\DateTime $born_on = null;\n";

  test('a new field gets a typed property', async () => {
    const { app } = await edited({ 'src/Post.php': post('    // The end.') }, NEW_FIELD);
    expect(app.read('src/Post.php')).toBe(post(`${PROPERTY}\n    // The end.`));
  });

  test.each([
    ['type="integer" default="5"', 'int $n = 5;'],
    ['type="boolean" default="0"', 'bool $n = false;'],
    ['default="it\'s" nullable="true"', "?string $n = 'it\\'s';"],
    ['type="datetime" default="CURRENT_TIMESTAMP"', '\\DateTime $n;'],
  ])('that starts with the default of %s', async (settings, declaration) => {
    const { app } = await edited({ 'src/Post.php': post('') }, ['</entity>', `<field name="n" ${settings}/></entity>`]);
    expect(app.read('src/Post.php')).toContain(`private ${declaration}`);
  });

  test('and accessors, where the class has such', async () => {
    const getter = '    public function getId() { return $this->id; }';
    const { app } = await edited({ 'src/Post.php': post(getter) }, NEW_FIELD);
    expect(app.read('src/Post.php')).toBe(
      post(`${PROPERTY}\n${getter}

    public function getBornOn(): ?\\DateTime
    {
        return $this->born_on;
    }

    public function setBornOn(?\\DateTime $born_on): self
    {
        $this->born_on = $born_on;

        return $this;
    }`),
    );
  });

  test('a new collection is initialized in the constructor that the class has', async () => {
    const files = { 'src/Post.php': post('    public function __construct() {}') };
    const { app } = await edited(files, [
      '</entity>',
      '<association name="links" kind="many-to-many" target="App\\Post"/></entity>',
    ]);
    expect(app.read('src/Post.php')).toBe(
      post(`    /** @var Collection<int, Post> */
    #[ORM\\ManyToMany(targetEntity: Post::class)]
    private Collection $links;

    public function __construct() {
        $this->links = new ArrayCollection();
    }`).replace(
        'use ',
        'use Doctrine\\Common\\Collections\\ArrayCollection;\nuse Doctrine\\Common\\Collections\\Collection;\nuse ',
      ),
    );
  });

  test('a removed field loses its mapping and its import, and keeps its code', async () => {
    const file = (use, mark) =>
      `<?php\nuse Doctrine\\ORM\\Mapping\\{Column, Entity, ${use}Table};\n#[Entity] class Post {\n    #[Column] public $a;\n${mark}    public $b; // stays\n}\n`;
    const files = { 'Post.php': file('ManyToOne, ', '    #[ManyToOne(Post::class)]\n') };
    const { app, diagnostics } = await edited(files, [/<association .*\/>/, '']);
    expect(app.read('Post.php')).toBe(file('', ''));
    expect(withCode(diagnostics, 'UNMAPPED_MEMBER')).toMatchObject([{ severity: 'notice', line: 6 }]);
  });

  test('a pruned entity loses its mapping, and its file stays', async () => {
    const app = workspace({ 'src/Post.php': post('    public $a;'), 'src/Tag.php': post('').replace('Post', 'Tag') });
    await succeed(app, 'import', '.');
    app.edit('ormshift.xml', /<entity name="App\\Post"[^]*?<\/entity>/, '');
    await succeed(app, 'export', '--prune');
    expect(app.read('src/Post.php')).toBe(
      '<?php\n\nnamespace App;\n\nclass Post\n{\n    private $id;\n\n    public $a;\n}\n',
    );
  });

  test('a new entity gets a class at its PSR-4 path', async () => {
    const entity = `<entity name="App\\Blog\\Shelf">
      <field name="id" type="integer" primary="true" generator="AUTO"/>
      <association name="entries" kind="many-to-many" target="App\\Post"/>
    </entity></module>`;
    const { app } = await edited({ 'composer.json': COMPOSER, 'lib/Post.php': post('') }, ['</module>', entity]);
    expect(app.read('lib/Blog/Shelf.php')).toBe(`<?php

declare(strict_types=1);

namespace App\\Blog;

use App\\Post;
use Doctrine\\Common\\Collections\\ArrayCollection;
use Doctrine\\Common\\Collections\\Collection;
use Doctrine\\ORM\\Mapping as ORM;

#[ORM\\Entity]
class Shelf
{
    #[ORM\\Id]
    #[ORM\\GeneratedValue]
    #[ORM\\Column(type: 'integer')]
    private ?int $id = null;

    /** @var Collection<int, Post> */
    #[ORM\\ManyToMany(targetEntity: Post::class)]
    private Collection $entries;

    public function __construct()
    {
        $this->entries = new ArrayCollection();
    }

    public function getId(): ?int
    {
        return $this->id;
    }

    /** @return Collection<int, Post> */
    public function getEntries(): Collection
    {
        return $this->entries;
    }

    public function addEntry(Post $entry): self
    {
        if (!$this->entries->contains($entry)) {
            $this->entries->add($entry);
        }

        return $this;
    }

    public function removeEntry(Post $entry): self
    {
        $this->entries->removeElement($entry);

        return $this;
    }
}
`);
  });

  test('the adder and remover of an inverse collection tell a new owning side', async () => {
    const entities = `<entity name="App\\Shelf"><field name="id" primary="true"/>
      <association name="books" kind="one-to-many" target="App\\Book" mapped-by="shelf"/>
      <association name="loans" kind="many-to-many" target="App\\Book" mapped-by="lenders"/>
    </entity><entity name="App\\Book"><field name="id" primary="true"/>
      <association name="shelf" kind="many-to-one" target="App\\Shelf" inversed-by="books"/>
      <association name="lenders" kind="many-to-many" target="App\\Shelf" inversed-by="loans"/>
    </entity></module>`;
    const { app } = await edited({ 'composer.json': COMPOSER, 'lib/Post.php': post('') }, ['</module>', entities]);
    const calls = app.read('lib/Shelf.php').match(/(?<=\$(book|loan)->)\w+\([^)]*\)/g);
    expect(calls).toEqual([
      'setShelf($this)',
      'getShelf()',
      'setShelf(null)',
      'addLender($this)',
      'removeLender($this)',
    ]);
    for (const call of calls) expect(app.read('lib/Book.php')).toContain(`function ${call.split('(')[0]}(`);
  });

  test('a new subclass that repeats the map of its root does not become its parent', async () => {
    const map = '<subclass value="a" class="App\\Animal"/><subclass value="c" class="App\\Cat"/>';
    const key = '<field name="id" primary="true"/>';
    const entities = ['Animal', 'Cat'].map(
      (name) =>
        `<entity name="App\\${name}">${name === 'Animal' ? key : ''}<inheritance type="JOINED">${map}</inheritance></entity>`,
    );
    const files = { 'composer.json': COMPOSER, 'lib/Post.php': post('') };
    const { app } = await edited(files, ['</module>', `${entities.join('')}</module>`]);
    expect(app.read('lib/Animal.php')).toContain('class Animal\n');
    expect(app.read('lib/Cat.php')).toContain('class Cat extends Animal\n');
  });
});

describe('text stays text', () => {
  async function exportAfter(file, from, to) {
    const app = workspace({ 'src/Post.php': file });
    await succeed(app, 'import', '.');
    app.edit('ormshift.xml', from, to);
    return { app, ...(await app.json('export')) };
  }

  test('in an attribute', async () => {
    const { app } = await exportAfter(post(''), 'name="id"', `name="id" comment="'] ?> \\&#10;{$x} */"`);
    expect(app.read('src/Post.php')).toContain(String.raw`['comment' => "'] ?> \\\n{\$x} */"]`);
  });

  test('an annotation cannot hold the end of a comment, which is a loss', async () => {
    const file = classFile('/** @ORM\\Entity */\nclass Post\n{\n    /** @ORM\\Column */\n    private $id;\n}');
    const { app, exitCode, diagnostics } = await exportAfter(file, 'name="id"', 'name="id" comment="*/ exit;"');
    expect([exitCode, app.read('src/Post.php')]).toEqual([1, file]);
    expect(withCode(diagnostics, 'LOST_SETTING')).toMatchObject([{ setting: 'field id / comment' }]);
  });

  test.each([
    ['a property name', '<field name="a; exit"/></entity>'],
    ['a type', '<field name="a" php-type="int $b; int"/></entity>'],
    ['a constant', '<field name="a"><constant for="length" name="exit(1)"/></field></entity>'],
    ['a reserved class name', '</entity><entity name="App\\List"><field name="a"/></entity>'],
  ])('%s that is not one is refused', async (_, xml) => {
    const { app, exitCode, diagnostics } = await exportAfter(post(''), '</entity>', xml);
    expect([exitCode, app.snapshot('src')]).toEqual([2, { 'Post.php': post('') }]);
    expect(withCode(diagnostics, 'BAD_DEFINITION')).toHaveLength(1);
  });
});
