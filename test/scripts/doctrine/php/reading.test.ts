import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../../support/workspace.js';
import { findingsOf, imported } from '../../support.js';

const mapping = (code) =>
  workspace({ 'config/App.Post.php': `<?php\n${code}\n$metadata->mapField(['fieldName' => 'id']);\n` });

const entity = (code, rest = '') =>
  workspace({
    'src/Post.php': `<?php namespace App;
use Doctrine\\ORM\\Mapping\\Builder\\ClassMetadataBuilder;
class Post { public static function loadMetadata($metadata) { $builder = new ClassMetadataBuilder($metadata);
${code}
} ${rest} }`,
  });

describe('reading PHP mappings', () => {
  it("follows an application's own builder and helpers", async () => {
    const project = await imported(fixtureWorkspace('doctrine-php/builders'));

    expect(project).toContain(
      '<field name="id" column="order_id" type="integer" primary="true" generator="IDENTITY"/>',
    );
    expect(project).toMatch(/<field name="state" type="string" length="191" default="open">/);
    expect(project).toContain('<constant name="Shop\\Order::OPEN" for="default"/>');
    expect(project).toContain('<field name="updated" column="updated_at" nullable="true" type="datetime"/>');
    expect(project).toContain('<attribute name="change-tracking-policy">DEFERRED_EXPLICIT</attribute>');
    expect(project).toContain('<attribute name="flags"><attribute>fulltext</attribute>');
  });

  it.each([
    [
      'a default beside the options',
      "$metadata->mapField(['fieldName' => 'a', 'default' => 'x']);",
      '<field name="a" default="x"/>',
    ],
    [
      'a quoted column',
      "$metadata->mapField(['fieldName' => 'a', 'columnName' => 'b', 'quoted' => true]);",
      'column="`b`"',
    ],
    [
      'named arguments',
      "$metadata->addLifecycleCallback(event: 'postLoad', callback: 'wake');",
      '<callback event="postLoad" method="wake"/>',
    ],
    [
      'the last of two settings',
      "$metadata->setTableName('a'); $metadata->setPrimaryTable(['name' => 'b']);",
      'table="b"',
    ],
    [
      'an array that is built up',
      "$m = ['fieldName' => 'a']; $m['options']['unsigned'] = true; $metadata->mapField($m);",
      '<field name="a" unsigned="true"/>',
    ],
    [
      'a number for a constant',
      "$metadata->mapManyToOne(['fieldName' => 'a', 'targetEntity' => 'Post', 'fetch' => 3]);",
      'fetch="EAGER"',
    ],
    ['a property', '$metadata->isMappedSuperclass = true;', 'kind="mapped-superclass"'],
    [
      'a constant without a value',
      "$metadata->mapField(['fieldName' => 'a', 'length' => \\Lib\\Size::BIG]);",
      '<field name="a"><constant name="Lib\\Size::BIG" for="length"/>',
    ],
    [
      'the order of setIdentifier',
      "$metadata->mapField(['fieldName' => 'a']); $metadata->setIdentifier(['id', 'a']);",
      '<field name="id" primary="true"/><field name="a" primary="true"/>',
    ],
  ])('reads %s', async (_what, code, expected) => {
    const app = mapping(code);

    expect(await imported(app)).toContain(expected);
    expect(findingsOf(await app.json('check'))).toEqual([]);
  });

  it.each([
    ['a function', "$builder->addField('a', strtolower('TEXT'));"],
    ['an unknown method', "$builder->addTimestamps()->addField('a', 'text');"],
    ['a condition that only PHP can decide', "if (PHP_OS === 'Linux') { $builder->addField('a', 'text'); }"],
    ['a loop of another kind', "while (true) { $builder->addField('a', 'text'); }"],
    ['an entry of an array', "$builder->addField('a', 'string', ['length' => $size]);"],
    ['a helper that is not there', 'Helper::addKey($builder);'],
    ["a write to Doctrine's own arrays", "$metadata->fieldMappings['a']['length'] = 3;"],
    ['a constant as a name', "$builder->addField(\\Lib\\Names::KEY, 'text');"],
    ['a call without its arguments', "$builder->createField('a')->build();"],
    ['a builder of another kind', '$other = new Helper($metadata); $other->addKey();'],
    ['a value that doubles', `$a = [1]; ${'$a = [$a, $a]; '.repeat(40)}`],
    ['a method that calls itself', 'self::loadMetadata($metadata);'],
  ])('reports %s, and converts only when told to', async (_what, code) => {
    const app = entity(code);

    const [read, converted] = [await app.json('check', '.'), await app.json('convert', '.', '--to', 'doctrine-xml')];

    expect(read.exitCode).toBe(0);
    expect(new Set(findingsOf(read).map((it) => it.replace(/ [34]$/, '')))).toEqual(new Set(['warning UNREAD_CODE']));
    expect(converted).toMatchObject({ exitCode: 1, files: [] });
  });

  it('forgets a variable that unread code may have changed', async () => {
    const app = entity(
      "$type = 'text';\nif (getenv('X')) { $type = 'json'; }\n$builder->addField('a', $type)->addField('b', 'text');",
    );

    expect((await imported(app)).match(/<field [^>]*>/g)).toEqual(['<field name="b" type="text"/>']);
  });

  it("reads a builder that was not found as Doctrine's own, and says so", async () => {
    const app = entity("$own = new \\Lib\\ClassMetadataBuilder($metadata);\n$own->addField('a', 'text');");

    expect(await imported(app)).toContain('<field name="a" type="text"/>');
    expect(findingsOf(await app.json('check'))).toEqual(['warning UNREAD_CODE 4']);
  });

  it.each([
    ["['fieldName' => 'a', 'lenght' => 3]", 'warning UNKNOWN_SETTING 2'],
    ["['fieldName' => 'a', 'id' => 1]", 'warning MISREAD_VALUE 2'],
    ["['fieldName' => 'id']", 'error BAD_DEFINITION 2'],
    ["['type' => 'text']", 'error BAD_DEFINITION 2'],
    ["['fieldName' => 'a'", 'error SYNTAX_ERROR 2'],
  ])('finds the flaw in %s', async (argument, finding) => {
    const result = await mapping(`$metadata->mapField(${argument});`).json('check', '.');

    expect(findingsOf(result).map((it) => it.replace(/ 1$/, ' 2'))).toEqual([finding]);
  });

  it('finds the class of a file that is named without its namespace', async () => {
    const app = workspace({
      'config/Post.orm.php': "<?php $metadata->mapField(['fieldName' => 'id', 'id' => true]);",
      'src/Entity/Post.php': '<?php namespace App\\Entity; class Post { private $id; }',
    });

    expect(await imported(app)).toContain('<entity name="App\\Entity\\Post"');
    expect(await app.run('check')).toMatchObject({ exitCode: 0, stderr: '' });
  });

  it('reads a mapping file that says nothing, beside others', async () => {
    const app = mapping('');
    app.write('config/App.Draft.php', '<?php\n');

    expect(await imported(app)).toContain('<entity name="App\\Draft"/>');
    expect(await app.run('check')).toMatchObject({ exitCode: 0, stderr: '' });
  });

  it('reads loadMetadata from a trait, with the constants of each class that uses it', async () => {
    const app = workspace({
      'src/Mapped.php': '<?php trait Mapped { static function loadMetadata($m) { $m->setTableName(static::TABLE); } }',
      'src/Entity/Post.php': "<?php class Post { use Mapped; const TABLE = 'posts'; }",
    });

    expect(await imported(app)).toContain('<entity name="Post" table="posts"');
  });

  it('passes over other code that has a $metadata', async () => {
    const app = workspace({
      'src/Listener.php':
        "<?php class Listener { function on($metadata) { $metadata->mapField(['fieldName' => 'a']); } }",
      'src/Form.php': '<?php class Form { static function loadMetadata($m) { $m->addConstraint(new Valid()); } }',
      'bin/tool.php': "<?php $metadata = $manager->getClassMetadata('A'); $metadata->setTableName('b');",
    });

    expect((await app.json('check', '.')).diagnostics).toMatchObject([{ code: 'NOTHING_FOUND' }]);
  });
});
