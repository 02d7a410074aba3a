// Each case states what Gedmo 3.22.1 made of the source, and of a word-for-word copy in the target format.
import { describe, expect, it } from 'vitest';
import { application, column, convert, embeddable, embedded, entity, mapping, plain, superclass } from './support.js';

const SLUG = "Slug(fields: ['title'])";
const title = column('title', 'string');
const logged = entity('Shop', ['Loggable'], embedded('address', 'Address', 'Versioned'));
const street = column('street', 'string', 'Versioned');

describe.each(['xml', 'yaml'])('from classes to %s', (to) => {
  it.each([
    [
      'a slug made of an immutable date, whose type is "not valid" there',
      [entity('Post', [], '#[ORM\\Column]\nprotected \\DateTimeImmutable $title;', column('slug', 'string', SLUG))],
      'Post: field slug / behavior slug',
    ],
    [
      'a slug made of a date in an embeddable',
      [
        entity('Post', [], embedded('at', 'Day'), column('slug', 'string', "Slug(fields: ['at.day'])")),
        embeddable('Day', column('day', 'date')),
      ],
      'Post: field slug / behavior slug',
    ],
    [
      'a blameable ascii_string',
      [entity('Post', [], column('by', 'ascii_string', 'Blameable'))],
      'Post: field by / behavior blameable',
    ],
    [
      'a slug in a superclass that is "unable to find" the field of the entity',
      [superclass('Base', column('slug', 'string', SLUG)), entity('Post extends Base', [], title)],
      'Base: field slug / behavior slug',
    ],
    [
      'a translatable field that an embeddable inherits',
      [
        entity('Post', [], embedded('head', 'Head')),
        superclass('Base', column('title', 'string', 'Translatable')),
        embeddable('Head extends Base', column('size', 'integer')),
      ],
      'Base: field title / behavior translatable',
    ],
    [
      'the field of an upload in a parent, which gives fileMimeTypeField: false',
      [
        superclass('Base', column('type', 'string', 'UploadableFileMimeType')),
        entity('File extends Base', ['Uploadable']),
      ],
      'Base: field type / behavior uploadable-file-mime-type',
    ],
  ])('loses %s', async (_title, classes, setting) => {
    const { said, gedmo } = await convert(application(...classes), to);

    expect(said).toEqual([`loss ${setting}`]);
    expect(gedmo.filter((name) => name !== 'uploadable')).toEqual([]);
  });

  it('loses the second role of a field in a tree', async () => {
    const app = application(entity('Node', [], column('name', 'string', 'TreePathSource', 'TreeRoot')));

    expect((await convert(app, to)).said).toEqual(['loss Node: field name / behavior tree-path-source']);
  });

  it('loses the second role of a field in an upload', async () => {
    const app = application(
      entity('File', ['Uploadable'], column('path', 'string', 'UploadableFilePath', 'UploadableFileName')),
    );

    expect((await convert(app, to)).said).toEqual(['loss File: field path / behavior uploadable-file-path']);
  });

  it('reports a behavior that a second declaration hid', async () => {
    const base = superclass('Base', column('at', 'datetime', 'Timestampable'));

    expect((await convert(application(base, entity('Post extends Base', [], 'protected $at;')), to)).said).toEqual([
      'loss Base: field at / behavior timestampable',
    ]);
  });

  it('keeps a slug whose superclass has all that it needs', async () => {
    const app = application(superclass('Base', title, column('slug', 'string', SLUG)), entity('Post extends Base', []));

    expect(await convert(app, to)).toMatchObject({ said: [], gedmo: ['slug'] });
  });

  it('leaves out a versioned embedded object of which nothing was logged', async () => {
    expect(await convert(application(logged, embeddable('Address', column('street', 'string'))), to)).toMatchObject({
      said: ['ignored Shop: embedded address / behavior versioned'],
      gedmo: ['loggable'],
    });
  });
});

describe('from classes to one of the file formats', () => {
  it('keeps in YAML an embeddable whose fields are all versioned, by the mark on the embedded object alone', async () => {
    expect(await convert(application(logged, embeddable('Address', street)), 'yaml')).toMatchObject({
      said: [],
      gedmo: ['versioned', 'loggable'],
    });
  });

  it('loses in YAML the versioned field of a nested embeddable', async () => {
    const address = embeddable('Address', embedded('line', 'Line', 'Versioned'));

    expect((await convert(application(logged, address, embeddable('Line', street)), 'yaml')).said).toEqual([
      'loss Line: field street / behavior versioned',
    ]);
  });

  it('gives a ReferenceMany the identifier that only XML demands', async () => {
    const orders =
      "#[Gedmo\\ReferenceMany(type: 'document', class: 'App\\Order', mappedBy: 'shop')]\nprotected $orders;";

    const { said, text } = await convert(application(entity('Shop', [], orders)), 'xml');

    expect(said).toEqual([]);
    expect(text).toContain('identifier=""');
  });

  it.each([
    ['xml', ['loss User: association card / behavior versioned']],
    ['yaml', []],
  ])('knows whether %s can version an inverse side', async (to, said) => {
    const app = application(
      entity(
        'User',
        ['Loggable'],
        "#[ORM\\OneToOne(targetEntity: Card::class, mappedBy: 'user')]\n#[Gedmo\\Versioned]\nprotected $card;",
      ),
      entity('Card', [], "#[ORM\\OneToOne(targetEntity: User::class, inversedBy: 'card')]\nprotected $user;"),
    );

    expect((await convert(app, to)).said).toEqual(said);
  });
});

describe('from mapping files to classes', () => {
  const slug = (source) => `{ gedmo: { slug: { fields: [${source}] } } }`;

  it('leaves out what Gedmo ignored in an embeddable, and would follow now', async () => {
    const fields = `fields: { title: { gedmo: [translatable] }, slug: ${slug('title')} }`;

    expect(await convert(application(mapping('yaml', 'Head', fields, 'embeddable')), 'attributes')).toMatchObject({
      said: ['ignored Head: field title / behavior translatable', 'ignored Head: field slug / behavior slug'],
      gedmo: [],
    });
  });

  it('keeps the translatable field of an embeddable in XML', async () => {
    const head = mapping('xml', 'Head', '<field name="title"><gedmo:translatable/></field>', 'embeddable');

    expect(await convert(application(head), 'attributes')).toMatchObject({ said: [], gedmo: ['Translatable'] });
  });

  it.each([
    [
      'an embedded object that XML logged as one value',
      [
        mapping('xml', 'Shop', '<embedded name="address" class="App\\Address"><gedmo:versioned/></embedded>'),
        mapping('xml', 'Address', '<field name="street"/>', 'embeddable'),
      ],
      'Shop: embedded address / behavior versioned',
    ],
    [
      'an address in an association, which is "unable to find" as a field',
      [mapping('yaml', 'Post', 'manyToOne: { ip: { targetEntity: Post, gedmo: { ipTraceable: { on: create } } } }')],
      'Post: association ip / behavior ip-traceable',
    ],
    [
      'a behavior that a second declaration would hide',
      [
        mapping('yaml', 'Base', 'fields: { title: { gedmo: [translatable] } }', 'mapped-superclass'),
        mapping('yaml', 'Post', 'table: post'),
        plain('class Base', 'protected $title;'),
        plain('class Post extends Base', 'protected $id;', "protected $title = '';"),
      ],
      'Base: field title / behavior translatable',
    ],
    [
      'a private slug of a superclass, made of a protected field',
      [
        mapping('yaml', 'Base', `fields: { title: ~, slug: ${slug('title')} }`, 'mapped-superclass'),
        plain('class Base', 'protected $title;', 'private $slug;'),
      ],
      'Base: field slug / behavior slug',
    ],
    [
      'the order of two slugs, one made of the other',
      [
        mapping('yaml', 'Post', `fields: { title: ~, slug: ${slug('title')}, path: ${slug('slug')} }`),
        plain('class Post', 'private $id;', 'private $title;', 'private $path;', 'private $slug;'),
      ],
      'Post: field path / behavior slug',
    ],
  ])('loses %s', async (_title, parts, setting) => {
    expect((await convert(application(...parts), 'attributes')).said).toEqual([`loss ${setting}`]);
  });
});

it("states a tree's type, without which the attribute's constructor fails", async () => {
  const app = application(plain('/**\n * @ORM\\MappedSuperclass\n * @Gedmo\\Tree\n */\nclass Node'));

  expect((await convert(app, 'attributes')).text).toContain("#[Gedmo\\Tree(type: 'nested')]");
});

describe('a behavior on an override', () => {
  const base = (format, fields) => mapping(format, 'Base', fields, 'mapped-superclass');
  const classes = [plain('class Base', 'protected $title;'), plain('class Post extends Base', 'protected $id;')];
  const inYaml = () =>
    application(
      ...classes,
      base('yaml', 'fields: { title: { type: string } }'),
      mapping('yaml', 'Post', 'attributeOverride: { title: { type: string, gedmo: [versioned] } }'),
    );

  it('names its field in XML, where Gedmo would otherwise version the field ""', async () => {
    const { said, text } = await convert(inYaml(), 'xml');

    expect(said).toEqual([]);
    expect(text).toMatch(/<attribute-override name="title">\s*<field name="title"/);
  });

  it('is not versioned in XML without that name', async () => {
    const override =
      '<attribute-override name="title"><field type="string"><gedmo:versioned/></field></attribute-override>';
    const app = application(
      ...classes,
      base('xml', '<field name="title"/>'),
      mapping('xml', 'Post', `<attribute-overrides>${override}</attribute-overrides>`),
    );

    expect(await convert(app, 'yaml')).toMatchObject({ said: [expect.stringMatching(/^ignored/)], gedmo: [] });
  });

  it('is a loss in classes', async () => {
    expect((await convert(inYaml(), 'attributes')).said).toEqual([
      'loss Post: field-override title / behavior versioned',
    ]);
  });
});

it('leaves out the second role of an upload that XML ignored, and YAML cannot hold', async () => {
  const field = '<field name="path"><gedmo:uploadable-file-path/><gedmo:uploadable-file-name/></field>';

  const { said, text } = await convert(application(mapping('xml', 'File', `<gedmo:uploadable/>${field}`)), 'yaml');

  expect(said).toEqual(['ignored File: field path / behavior uploadable-file-path']);
  expect(text.match(/uploadableFile\w+/g)).toEqual(['uploadableFileName']);
});

it("does not write mapping files without the columns of Gedmo's trait, where vendor/ is missing", async () => {
  const app = application(entity('Post', [], 'use \\Gedmo\\Timestampable\\Traits\\TimestampableEntity;'));

  const { exitCode, diagnostics } = await app.json('convert', '.', '--to', 'doctrine-xml');

  expect(exitCode).toBe(1);
  expect(diagnostics.filter(({ severity }) => severity === 'loss')).toMatchObject([
    { code: 'UNKNOWN_CLASS', hint: expect.stringContaining('composer install') },
  ]);
});
