// Where the ODM's drivers and versions differ, or read a mapping otherwise than it looks.
import { describe, expect, test } from 'vitest';
import { plainFile, succeed } from '../../kit/php-classes/support.js';
import { workspace } from '../../support/workspace.js';
import { classFile, codesOf, composer, lossesOf, noteInXml, xmlMapping } from './support.js';

async function converted(files, format, ...flags) {
  const app = workspace(files);
  const result = await app.json('convert', '.', '--to', format, ...flags);
  return { app, result };
}

describe('versions', () => {
  const note = {
    ...noteInXml('<id/><field name="rank"/><reference-one field="next" target-document="App\\Note"/>'),
    'src/Note.php': plainFile('class Note { public $id; public int $rank; public $next; }'),
  };

  test.each([
    ['^1.3', "Field(type: 'string')]", "ReferenceOne(targetDocument: Note::class, storeAs: 'dbRefWithDb')]"],
    ['^2.3', 'Field]', 'ReferenceOne(targetDocument: Note::class)]'],
  ])('the defaults of ODM %s arrive in attributes', async (version, field, reference) => {
    const { app } = await converted({ ...note, 'composer.json': composer(version) }, 'odm-attributes');
    expect(app.read('src/Note.php')).toContain(field);
    expect(app.read('src/Note.php')).toContain(reference);
  });

  test('YAML states what ODM 2 assumed', async () => {
    const { app } = await converted(note, 'odm-yaml');
    expect(app.read('config/Note.mongodb.yml')).toMatch(/rank:\s+type: int\n[^]*storeAs: dbRef\n/);
  });

  test.each([
    ['^1.3', []],
    ['^2.0', ['callback preFlush', 'field at / behavior timestampable']],
  ])('XML for ODM %s gets only what it would load', async (version, losses) => {
    const code = `/** @ODM\\Document @ODM\\HasLifecycleCallbacks */ class Note {
      /** @ODM\\Field(type="date") @\\Gedmo\\Mapping\\Annotation\\Timestampable(on="create") */ public $at;
      /** @ODM\\PreFlush */ public function touch() {} }`;
    const { result } = await converted(
      { 'composer.json': composer(version), 'src/Note.php': classFile(code) },
      'odm-xml',
    );
    expect(lossesOf(result).sort()).toEqual(losses);
  });
});

describe('reading', () => {
  test.each([
    ['version="false"', '<field name="a" version="false"/>', 'MISREAD_VALUE', 'version="true"'],
    ['index="false"', '<field name="a" index="false"/>', 'MISREAD_VALUE', '<index-field name="a"'],
    ['a property mapped twice', '<embed-one field="a"/><field name="a"/>', 'IGNORED_KEY', '<embedded name="a"'],
    ['an unknown attribute', '<field name="a" lenght="3"/>', 'UNKNOWN_SETTING', '<field name="a"/>'],
  ])('follows the XML driver on %s', async (_, content, code, model) => {
    const app = workspace(noteInXml(content));
    expect((await succeed(app, 'import', '.')).map((it) => it.code)).toEqual([code]);
    expect(app.read('ormshift.xml')).toContain(model);
    await succeed(app, 'check');
  });

  test.each(['^1.3', '^2.3'])('an export leaves typed properties of ODM %s as they are', async (version) => {
    const code = `/** @ODM\\Document */ class Note { /** @ODM\\Id */ public string $id; /** @ODM\\Field */ public int $a; }
      /** @ODM\\Document */ class Tag { /** @ODM\\Id(strategy="NONE") */ public int $id; /** @ODM\\NotSaved */ public int $a; }`;
    const files = { 'composer.json': composer(version), 'src/Note.php': classFile(code) };
    const app = workspace(files);
    await succeed(app, 'import', '.');
    await succeed(app, 'export');
    expect(app.snapshot()).toMatchObject(files);
  });

  test('an export keeps the mark of an overridden callback', async () => {
    const document = (name) =>
      `#[ODM\\Document, ODM\\HasLifecycleCallbacks] class ${name} { #[ODM\\PrePersist] public function touch() {} }`;
    const files = { 'src/Note.php': classFile(`${document('Base')}\n${document('Note extends Base')}`) };
    const app = workspace(files);
    await succeed(app, 'import', '.');
    await succeed(app, 'export');
    expect(app.snapshot()).toMatchObject(files);
  });

  test("takes the last of a property's mappings", async () => {
    const code =
      '/** @ODM\\Document */ class Note { /** @ODM\\Field(type="int") @ODM\\Field(type="date") */ public $a; }';
    const app = workspace({ 'src/Note.php': classFile(code) });
    await succeed(app, 'import', '.');
    await succeed(app, 'check');
    expect(app.read('ormshift.xml')).toContain('<field name="a" type="date"/>');
  });

  test.each([
    ['a field without a name', noteInXml('<field type="int"/>'), 'BAD_DEFINITION'],
    ['broken XML', { 'Note.mongodb.xml': '<doctrine-mongo-mapping><document name="A">' }, 'SYNTAX_ERROR'],
    [
      'an index without keys',
      { 'Note.mongodb.yml': 'App\\Note:\n  indexes:\n    a: { options: {} }\n' },
      'BAD_DEFINITION',
    ],
  ])('refuses %s, and says where', async (_, files, code) => {
    const result = await workspace(files).json('import', '.');
    expect(result.exitCode).toBe(2);
    expect(result.diagnostics).toMatchObject([{ code, file: Object.keys(files)[0], line: expect.any(Number) }]);
  });

  test('validate reports what the ODM would throw on', async () => {
    const app = workspace(noteInXml('<id/><reference-one field="next" store-as="id"/>'));
    expect(codesOf(await app.json('validate', '.'), 'error')).toEqual(['BAD_DEFINITION']);
  });
});

describe('from a mapping file into classes', () => {
  const family = (parent, child) => ({
    'config/Family.mongodb.xml': xmlMapping(`${parent}<document name="App\\Note">${child}</document>`),
    'src/Base.php': plainFile('class Base { protected $id; public function touch() {} }'),
    'src/Note.php': plainFile('class Note extends Base {}'),
  });
  const callback = '<lifecycle-callbacks><lifecycle-callback type="prePersist" method="touch"/></lifecycle-callbacks>';

  test('a mapped superclass that holds the collection becomes a document, as a loss', async () => {
    const files = family(
      '<mapped-superclass name="App\\Base" collection="all" inheritance-type="SINGLE_COLLECTION" repository-class="App\\All"><id/></mapped-superclass>',
      '',
    );
    expect((await converted(files, 'odm-attributes')).result.exitCode).toBe(1);
    const { app, result } = await converted(files, 'odm-attributes', '--allow-loss');
    expect(lossesOf(result)).toEqual(['kind']);
    expect(app.read('src/Base.php')).toContain("#[ODM\\Document(collection: 'all', repositoryClass: All::class)]");
    expect(app.read('src/Note.php')).toContain('#[ODM\\Document(repositoryClass: All::class)]');
  });

  test.each([
    ['is a loss', '', ['CANNOT_PLACE']],
    ['is inherited where the parent has it too', callback, []],
  ])("a callback on a parent's method %s", async (_, inParent, losses) => {
    const files = family(`<mapped-superclass name="App\\Base"><id/>${inParent}</mapped-superclass>`, callback);
    expect(lossesOf((await converted(files, 'odm-attributes')).result)).toEqual(losses);
  });

  test("a property's type does not become its target", async () => {
    const files = {
      ...noteInXml('<embed-one field="next"/>'),
      'src/Note.php': plainFile('class Note { public ?Note $next; }'),
    };
    expect((await converted(files, 'odm-attributes')).app.read('src/Note.php')).toContain('#[ODM\\EmbedOne]');
  });
});
