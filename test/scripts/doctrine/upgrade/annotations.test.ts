import { describe, expect, test } from 'vitest';
import { workspace } from '../../../support/workspace.js';

const ASSERT = 'use Symfony\\Component\\Validator\\Constraints as Assert;';
const JMS = 'use JMS\\Serializer\\Annotation as JMS;';
const VICH = 'use Vich\\UploaderBundle\\Mapping\\Annotation as Vich;';
const API = 'use ApiPlatform\\Core\\Annotation as Api;';
const POST = 'src/Entity/Post.php';

const docblock = (tags, margin) =>
  tags.length === 0 ? '' : ['/**', ...tags.map((tag) => ` * ${tag}`), ' */'].map((it) => `${margin}${it}\n`).join('');

function application({ use = ASSERT, onClass = [], tags = [], attribute = '', require = {}, files = {} }) {
  return workspace({
    'composer.json': JSON.stringify({
      require: { php: '>=8.1', 'doctrine/orm': '^2.14', ...require },
      autoload: { 'psr-4': { 'App\\': 'src/' } },
    }),
    [POST]: `<?php

namespace App\\Entity;

use Doctrine\\ORM\\Mapping as ORM;
${use}

${docblock(['@ORM\\Entity', ...onClass], '')}class Post
{
    public const GROUP = 'a';

    /** @ORM\\Id @ORM\\Column(type="integer") */
    private $id;

${docblock(tags, '    ')}${attribute && `    ${attribute}\n`}    private $title;
}
`,
    ...files,
  });
}

/** Upgrades, and gives the lines of the checklist with the text that each points at. */
async function upgrade(app, ...flags) {
  const { exitCode, diagnostics, checklist } = await app.json('upgrade', ...flags);
  expect(exitCode, JSON.stringify(diagnostics)).toBe(0);
  return checklist
    .filter(({ rule }) => /annotation/.test(rule))
    .map((it) => ({ ...it, text: it.line && app.read(it.file).split('\n')[it.line - 1] }));
}

const ownClass = (head, body = '') => ({
  'src/Slug.php': `<?php\nnamespace App;\n${head}\nclass Slug extends \\Symfony\\Component\\Validator\\Constraint\n{\n${body}\n}\n`,
});

describe('an annotation of a known library', () => {
  test.each([
    [ASSERT, '@Assert\\NotBlank(groups="a")', "#[Assert\\NotBlank(groups: ['a'])]"],
    [ASSERT, '@Assert\\NotBlank(groups=Post::GROUP)', '#[Assert\\NotBlank(groups: [self::GROUP])]'],
    [ASSERT, '@Assert\\Length(min="2")', '#[Assert\\Length(min: 2)]'],
    [ASSERT, '@Assert\\Length(min=2, allowEmptyString=false)', '#[Assert\\Length(min: 2)]'],
    [ASSERT, '@Assert\\Length(allowEmptyString=true, max="30")', '#[Assert\\Length(max: 30)]'],
    [ASSERT, '@Assert\\Email(strict=true)', "#[Assert\\Email(mode: 'strict')]"],
    [ASSERT, '@Assert\\Regex(value="/\\d/")', "#[Assert\\Regex(pattern: '/\\d/')]"],
    [ASSERT, '@Assert\\Choice({"x"="a"})', "#[Assert\\Choice(choices: ['x' => 'a'])]"],
    [ASSERT, '@Assert\\All({@Assert\\NotNull})', '#[Assert\\All([new Assert\\NotNull()])]'],
    [ASSERT, '@Assert\\DateTime(DateTime::ATOM)', '#[Assert\\DateTime(\\DateTime::ATOM)]'],
    [JMS, '@JMS\\Groups({"value"="a"})', "#[JMS\\Groups(groups: ['value' => 'a'])]"],
    ['use Symfony\\Component\\Serializer\\Attribute\\Groups;', '@Groups("a")', "#[Groups(['a'])]"],
    [JMS, '@JMS\\ReadOnly', '#[JMS\\ReadOnlyProperty]'],
    [API, '@Api\\ApiFilter(\\App\\Near::class, strategy="a")', "#[Api\\ApiFilter(Near::class, strategy: 'a')]"],
  ])('on a property: %s %s', async (use, tag, attribute) => {
    const app = application({ use, tags: [tag] });
    expect(await upgrade(app)).toEqual([]);
    expect(app.read(POST).replace('\\App\\Near::', 'Near::')).toContain(`\n\n    ${attribute}\n    private $title;`);
  });

  test.each([
    [JMS, '@JMS\\AccessorOrder("custom", custom={"id"})', "#[JMS\\AccessorOrder(order: 'custom', custom: ['id'])]"],
    [
      JMS,
      '@JMS\\VirtualProperty("n", exp="1", options={@JMS\\Type("int")})',
      "#[JMS\\VirtualProperty(name: 'n', exp: '1', options: [[JMS\\Type::class, ['name' => 'int']]])]",
    ],
    [API, '@Api\\ApiResource(accessControl="true")', "#[Api\\ApiResource(security: 'true')]"],
  ])('on a class: %s %s', async (use, tag, attribute) => {
    const app = application({ use, onClass: [tag] });
    expect(await upgrade(app)).toEqual([]);
    expect(app.read(POST)).toContain(`\n\n#[ORM\\Entity]\n${attribute}\nclass Post`);
  });

  test('keeps its order, leaves prose and other tags, and is converted once', async () => {
    const tags = ['The title.', '', '@Assert\\NotNull', '@var string', '@Assert\\Email'];
    const app = application({ tags, attribute: '#[Assert\\Url]' });
    await upgrade(app);
    const attributes = ['Url', 'NotNull', 'Email'].map((name) => `    #[Assert\\${name}]\n`).join('');
    expect(app.read(POST)).toContain(docblock(['The title.', '', '@var string'], '    ') + attributes);
    const once = app.snapshot();
    await upgrade(app);
    expect(app.snapshot()).toEqual(once);
  });

  test('only goes where the same attribute is there', async () => {
    const app = application({ tags: ['@Assert\\Length(max=3)'], attribute: '#[Assert\\Length(max: 3)]' });
    await upgrade(app);
    expect(app.read(POST).match(/Length/g)).toHaveLength(1);
  });

  test.each([
    [ASSERT, ['@Assert\\Regex("/a/", match="false")'], 'takes true or false without quotes for $match'],
    [ASSERT, ['@Assert\\Length(4, allowEmptyString=true)'], 'has no parameter $allowEmptyString'],
    [ASSERT, ['@Assert\\Length(min=1, allowEmptyString=true)'], 'has no parameter $allowEmptyString'],
    [ASSERT, ['@Assert\\NotBlank("Empty.")'], 'which parameter its unnamed value is for'],
    [ASSERT, ['@Assert\\NotBlank(groups=\\Acme\\Groups::ALL)'], 'takes a list for $groups'],
    [ASSERT, ['@Assert\\EqualTo({1, 2})'], 'takes a single value for $value'],
    [ASSERT, ['@Assert\\EqualTo(Gone::A)'], 'the class Gone, which was not found'],
    [ASSERT, ['@Assert\\All({@\\Acme\\Phone})'], 'whether Acme\\Phone can be an attribute'],
    [ASSERT, ['@Assert\\Length(min=1 max=2)'], 'it cannot be read'],
    [ASSERT, ['@Assert\\Cascade'], 'not allowed on a property'],
    [JMS, ['@JMS\\Type("a")', '@JMS\\Type("b")'], 'more than once'],
  ])('stays and is listed: %s %s', async (use, tags, reason) => {
    const app = application({ use, tags });
    const listed = await upgrade(app);
    expect(app.read(POST)).toContain(`${docblock(tags, '    ')}    private $title;`);
    expect(listed.map(({ text }) => text)).toEqual(tags.map((tag) => `     * ${tag}`));
    expect(listed[0].message).toContain(reason);
  });

  test('stays with --skip annotations', async () => {
    const app = application({ tags: ['@Assert\\NotNull'] });
    await upgrade(app, '--skip', 'annotations');
    expect(app.read(POST)).toContain('@Assert\\NotNull');
  });

  test('stays in a class that is not mapped, which is listed', async () => {
    const form = `<?php\nnamespace App;\n${ASSERT}\nclass Form\n{\n    /** @Assert\\NotNull */\n    public $a;\n}\n`;
    const app = application({ tags: ['@Assert\\NotNull'], files: { 'src/Form.php': form } });
    expect(await upgrade(app)).toMatchObject([{ rule: 'annotations-outside-mapping', line: 6 }]);
    expect(app.read('src/Form.php')).toBe(form);
  });

  test('stops the run if its library is too old for attributes', async () => {
    const app = application({ use: JMS, tags: ['@JMS\\Expose'], require: { 'jms/serializer': '^3.10' } });
    const before = app.snapshot();
    const { diagnostics } = await app.json('upgrade');
    expect(diagnostics.find(({ code }) => code === 'OLD_PACKAGE').message).toContain('3.14');
    expect(app.snapshot()).toEqual(before);
  });

  test('stays if its library no longer has the class', async () => {
    const app = application({ use: API, onClass: ['@Api\\ApiResource'], require: { 'api-platform/core': '^3.1' } });
    expect(await upgrade(app)).toMatchObject([{ rule: 'annotation-kept', text: ' * @Api\\ApiResource' }]);
  });

  test('may be of a library that the user describes', async () => {
    const configuration = `<skipper-configuration><orm-configuration name="Doctrine2"><annotation-libraries>
      <library name="Acme Search" namespace="Acme\\Search">
        <annotation name="Indexed" on="property" default="analyzer" parameters="analyzer boost:number indexes:list"/>
      </library></annotation-libraries></orm-configuration></skipper-configuration>`;
    const app = application({
      use: 'use Acme\\Search;',
      tags: ['@Search\\Indexed("english", indexes="posts")'],
      files: { 'search.skipper.cfg.xml': configuration },
    });
    await upgrade(app, '--config', 'search.skipper.cfg.xml');
    expect(app.read(POST)).toContain("#[Search\\Indexed(analyzer: 'english', indexes: ['posts'])]");
  });
});

describe("an application's own annotation", () => {
  const use = 'use App\\Slug;';
  const ATTRIBUTE = '/** @Annotation */\n#[\\Attribute]';

  test.each([
    [ATTRIBUTE, '', '@Slug(groups="a")', "#[Slug(groups: ['a'])]"],
    [ATTRIBUTE, 'function __construct($options = null, ?int $max = null) {}', '@Slug(max=3)', '#[Slug(max: 3)]'],
    [
      '/** @Annotation @NamedArgumentConstructor */\n#[\\Attribute]',
      'function __construct(string $from, int $max) {}',
      '@Slug("title", 3)',
      "#[Slug('title', max: 3)]",
    ],
  ])(
    'is converted if its class is an attribute that takes the arguments: %s %s %s',
    async (head, body, tag, wanted) => {
      const app = application({ use, tags: [tag], files: ownClass(head, body) });
      expect(await upgrade(app)).toEqual([]);
      expect(app.read(POST)).toContain(wanted);
    },
  );

  test.each([
    ['/** @Annotation */', '', '@Slug', 'has no #[\\Attribute]'],
    [ATTRIBUTE, 'public $max;', '@Slug(max=3)', 'has no parameter $max'],
    [ATTRIBUTE, 'function __construct(array $options) {}', '@Slug', 'requires $options'],
    ['#[\\Attribute(\\Attribute::TARGET_CLASS)]', '', '@Slug', 'not allowed on a property'],
  ])('stays and is listed otherwise: %s %s %s', async (head, body, tag, reason) => {
    const app = application({ use, tags: [tag], files: ownClass(head, body) });
    const message = expect.stringContaining(reason);
    expect(await upgrade(app)).toMatchObject([{ rule: 'other-annotation', text: `     * ${tag}`, message }]);
  });

  test("stays if the application reads it with Doctrine's reader alone", async () => {
    const listener = '<?php\nnamespace App;\n$reader->getPropertyAnnotation($property, Slug::class);\n';
    const app = application({ use, tags: ['@Slug'], files: { ...ownClass(ATTRIBUTE), 'src/listen.php': listener } });
    expect((await upgrade(app))[0].message).toContain('src/listen.php reads it only as an annotation');
  });
});

describe('the settings of readers', () => {
  const SETTINGS = 'config/packages/vich_uploader.yaml';
  const GROUPED = 'use Vich\\UploaderBundle\\Mapping\\{Annotation as Vich};';
  const avatar = (tag) => `<?php\nnamespace App;\n${GROUPED}\n/** ${tag} */\nclass Avatar {}\n`;
  const withVich = (files, release = '^1.19') =>
    application({
      use: VICH,
      onClass: ['@Vich\\Uploadable'],
      require: { 'vich/uploader-bundle': release },
      files: { [SETTINGS]: 'vich_uploader:\n    db_driver: orm\n', ...files },
    });

  test('Vich is switched, with the classes that are not mapped', async () => {
    const app = withVich({ 'src/Avatar.php': avatar('@Vich\\Uploadable') });
    expect(await upgrade(app)).toEqual([]);
    expect(app.read(SETTINGS)).toMatch(/metadata:\s+type: attribute/);
    for (const file of [POST, 'src/Avatar.php']) expect(app.read(file)).toContain('#[Vich\\Uploadable]');
  });

  test('Vich stays whole if one of its annotations has to', async () => {
    const app = withVich({ 'src/Avatar.php': avatar('@Vich\\Uploadable(odd=1)') });
    expect(await upgrade(app)).toHaveLength(2);
    expect(app.read(SETTINGS)).not.toContain('attribute');
    expect(app.read(POST)).toContain('@Vich\\Uploadable');
  });

  test('Vich 2 needs no setting', async () => {
    const app = withVich({}, '^2.0');
    await upgrade(app);
    expect(app.read(SETTINGS)).not.toContain('attribute');
  });

  test('a setting that cannot be made is listed', async () => {
    expect(await upgrade(withVich({ [SETTINGS]: '' }))).toMatchObject([{ rule: 'annotation-reader-setting' }]);
  });

  test("Symfony's enable_annotations gets its new name", async () => {
    const file = 'config/packages/validator.yaml';
    const app = application({
      tags: ['@Assert\\NotNull'],
      require: { 'symfony/framework-bundle': '^6.4' },
      files: { [file]: 'framework:\n    validation: { enable_annotations: true }\n' },
    });
    await upgrade(app);
    expect(app.read(file)).toBe('framework:\n    validation: { enable_attributes: true }\n');
  });
});

test("a trait's property that a class declares again for its mapping keeps its constraints", async () => {
  const entity = (name, length) => ({
    [`src/Entity/${name}.php`]: `<?php\n\nnamespace App\\Entity;\n\nclass ${name}\n{\n    use Named;\n\n    private $id;\n}\n`,
    [`config/doctrine/${name}.orm.yml`]: `App\\Entity\\${name}:
  type: entity
  id: { id: { type: integer } }
  fields: { name: { type: string, length: ${length} } }
`,
  });
  const tags = docblock(['@Assert\\NotBlank', '@\\Acme\\Polite'], '    ');
  const app = workspace({
    ...entity('Shop', 10),
    ...entity('Town', 20),
    'src/Entity/Named.php': `<?php\n\nnamespace App\\Entity;\n\n${ASSERT}\n\ntrait Named\n{\n${tags}    protected $name;\n}\n`,
  });
  const listed = await upgrade(app);
  const declaring = Object.values(app.snapshot('src')).filter((text) => text.includes('protected $name'));
  expect(declaring.length).toBeGreaterThan(1);
  for (const text of declaring) expect(text).toContain('#[Assert\\NotBlank]\n    protected $name;');
  expect(listed).toContainEqual(expect.objectContaining({ rule: 'annotation-of-trait', text: '    protected $name;' }));
});
