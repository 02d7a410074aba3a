// Gedmo 3.22.1 reads annotations beside the ORM's annotation, attribute and PHP drivers, and never beside XML or YAML.
import { describe, expect, it } from 'vitest';
import { application, column, convert, entity, mapping, plain } from './support.js';

const STAMP = '/** @Gedmo\\Timestampable(on="create") */';
const ID = '/** @ORM\\Id @ORM\\Column(type="integer") */\nprivate $id;';
const annotated = (...members) => plain('/** @ORM\\Entity */\nclass Post', ID, ...members);
const SLUG = '/** @Gedmo\\Slug(fields={"title"}, handlers={@Gedmo\\SlugHandler(class="App\\Handler")}) */';

describe('a class that is mapped in XML', () => {
  const xml = (gedmo = '') => mapping('xml', 'Post', `<field name="at" type="datetime">${gedmo}</field>`);

  it.each([
    ['attributes', STAMP],
    ['annotations', STAMP],
    ['attributes', "#[Gedmo\\Timestampable(on: 'create')]"],
  ])('does not get %s in silence, where they would wake %s', async (to, mark) => {
    const app = application(xml(), plain('class Post', 'private $id;', `${mark}\nprivate $at;`));

    const { said, text } = await convert(app, to);

    expect(said).toEqual(['loss Post: field at / behavior timestampable']);
    expect(text.match(/Timestampable/g)).toHaveLength(1);
  });

  it.each(['/** @Gedmo\\Loggable */', '#[Gedmo\\Loggable]'])('says the same of %s on the class', async (mark) => {
    const { said, text } = await convert(
      application(xml(), plain(`${mark}\nclass Post`, 'private $id, $at;')),
      'attributes',
    );

    expect(said).toEqual(['loss Post: behavior loggable']);
    expect(text.match(/Loggable/g)).toHaveLength(1);
  });

  it("gets the file's behavior as an attribute, which Gedmo prefers to the annotation", async () => {
    const app = application(
      xml('<gedmo:timestampable on="update"/>'),
      plain('class Post', 'private $id;', `${STAMP}\nprivate $at;`),
    );

    const { said, text } = await convert(app, 'attributes');

    expect(said).toEqual([]);
    expect(text).toContain("#[Gedmo\\Timestampable(on: 'update')]");
  });
});

describe('a class with a PHP mapping', () => {
  const post = plain(
    '/** @Gedmo\\Loggable */\nclass Post',
    'private $id, $title;',
    `${SLUG}\nprivate $slug;`,
    `public static function loadMetadata(ORM\\ClassMetadata $metadata)
{
    $metadata->mapField(['id' => true, 'fieldName' => 'id', 'type' => 'integer']);
    $metadata->mapField(['fieldName' => 'title']);
    $metadata->mapField(['fieldName' => 'slug']);
}`,
  );

  it.each([
    ['xml', ['handler', 'loggable', 'slug']],
    ['attributes', ['Loggable', 'Slug', 'SlugHandler']],
    ['annotations', ['Loggable', 'Slug', 'SlugHandler']],
  ])("takes Gedmo's annotations along to %s", async (to, names) => {
    const { said, gedmo } = await convert(application(post), to);

    expect(said).toEqual([]);
    expect(gedmo.sort()).toEqual(names);
  });

  it('goes on using them when it comes from annotations', async () => {
    const app = application(annotated('/**\n * @ORM\\Column\n * @Gedmo\\Translatable\n */\nprivate $title;'));

    const { said, gedmo, diagnostics } = await convert(app, 'php');

    expect({ said, gedmo }).toEqual({ said: [], gedmo: ['Translatable'] });
    expect(diagnostics.map(({ hint }) => hint)).toContain("Keep Gedmo's annotations when you remove Doctrine's.");
  });
});

describe('a class with both notations', () => {
  it('has each annotation that no attribute of the same name replaces, when it is mapped by attributes', async () => {
    const title = `/**\n * @Gedmo\\Translatable\n * @Gedmo\\Versioned\n */\n${column('title', 'string', 'Versioned')}`;

    const { said, gedmo } = await convert(application(entity('Post', [], title)), 'xml');

    expect(said).toEqual([]);
    expect(gedmo.sort()).toEqual(['translatable', 'versioned']);
  });

  it('does not have the handlers inside an annotation then', async () => {
    const app = application(entity('Post', [], column('title', 'string'), `${SLUG}\n${column('slug', 'string')}`));

    expect(await convert(app, 'xml')).toMatchObject({
      said: ['ignored Post: field slug / behavior slug'],
      gedmo: ['slug'],
    });
  });

  it.each([
    ['xml', 'ignored', []],
    ['attributes', 'loss', ['Translatable']],
  ])("does not have Gedmo's attributes when it is mapped by annotations: to %s", async (to, verdict, gedmo) => {
    const app = application(annotated('/** @ORM\\Column */\n#[Gedmo\\Translatable]\nprivate $title;'));

    expect(await convert(app, to)).toMatchObject({
      said: [`${verdict} Post: field title / behavior translatable`],
      gedmo,
    });
  });

  it('has a handler once that is written in both', async () => {
    const slug = `${SLUG.replace('/**', '/** @ORM\\Column')}
#[Gedmo\\Slug(fields: ['title'])]
#[Gedmo\\SlugHandler(class: Handler::class)]
private $slug;`;

    expect(await convert(application(annotated(slug)), 'xml')).toMatchObject({ said: [], gedmo: ['slug', 'handler'] });
  });
});
