import { describe, expect, test } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const [NOTE, TAG] = ['src/Document/Note.php', 'src/Document/Tag.php'];
const notes = () => fixtureWorkspace('safety/odm-attribute-namespace');
const losses = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'loss');
const convert = (app, target) => app.json('convert', '.', '--remove-source', '--to', target);

describe("the ODM's two namespaces", () => {
  test('are both read', async () => {
    const app = notes();

    expect((await convert(app, 'odm-xml')).exitCode).toBe(0);
    expect(app.read('config/mongodb/App.Document.Note.dcm.xml')).toContain('collection="notes"');
    expect(app.read('config/mongodb/App.Document.Tag.dcm.xml')).toContain('collection="tags"');
  });

  test('are each kept in an edit', async () => {
    const app = notes();
    const before = app.snapshot();
    await app.run('import', '.');
    const added = '<field name="size" type="int" nullable="true"/></entity>';
    app.write(
      'ormshift.xml',
      app
        .read('ormshift.xml')
        .replace(/<\/entity>/g, added)
        .replace(/table="(\w+)"/g, 'table="all_$1"'),
    );

    expect([(await app.run('export')).exitCode, (await app.run('check')).exitCode]).toEqual([0, 0]);
    for (const path of [NOTE, TAG]) {
      expect(app.read(path).match(/Doctrine\\.*/g)).toEqual(before[path].match(/Doctrine\\.*/g));
      expect(app.read(path)).toContain("#[ODM\\Document(collection: 'all_");
      expect(app.read(path)).toContain("#[ODM\\Field(type: 'int', nullable: true)]");
    }
  });

  test('may be mixed in a class', async () => {
    const app = notes();
    app.edit(NOTE, '#[ODM\\Field]', "#[\\Doctrine\\ODM\\MongoDB\\Mapping\\Annotations\\Field(name: 'old')]");
    const before = app.read(NOTE);
    await app.run('import', '.');
    app.edit('ormshift.xml', '"old"', '"new"');

    expect([(await app.run('export')).exitCode, (await app.run('check')).exitCode]).toEqual([0, 0]);
    expect(app.read(NOTE)).toBe(before.replace("'old'", "'new'"));
  });

  test.each([
    ['^2.16', 'Attribute'],
    ['^2.9', 'Annotations'],
  ])('give a class on ODM %s the namespace %s', async (constraint, namespace) => {
    const app = notes();
    await convert(app, 'odm-xml');
    for (const path of [NOTE, TAG]) app.edit(path, /^ *(#\[|use ).*\n/gm, '');
    app.write('composer.json', app.read('composer.json').replace('^2.16', constraint));

    expect((await convert(app, 'odm-attributes')).exitCode).toBe(0);
    expect(app.read(TAG)).toContain(`use Doctrine\\ODM\\MongoDB\\Mapping\\${namespace} as ODM;`);
  });

  test('give annotations the older one', async () => {
    const app = notes();

    expect((await convert(app, 'odm-annotations')).exitCode).toBe(0);
    expect(app.read(NOTE)).toContain('Mapping\\Annotations');
    expect(app.read(NOTE)).not.toMatch(/#\[|Mapping\\Attribute/);
  });
});

describe('a mark that is not known', () => {
  test.each([
    ['makes a document', 'Mapping\\Attribute as', 'Mapping\\Next as', 7],
    ['is on a property', '#[ODM\\Field]', '#[\\Doctrine\\ODM\\MongoDB\\Mapping\\Next\\Field]', 13],
    ['is in the new namespace', '#[ODM\\Field]', '#[ODM\\Field, ODM\\Compress]', 13],
    ['extends a known one', '#[ODM\\Field]', '#[Money]', 13],
  ])('is a loss where it %s', async (_, from, to, line) => {
    const app = notes();
    app.write(
      'src/Document/Money.php',
      '<?php\nnamespace App\\Document;\n#[\\Attribute]\nclass Money extends \\Doctrine\\ODM\\MongoDB\\Mapping\\Attribute\\AbstractField {}\n',
    );
    app.edit(NOTE, from, to);

    expect(losses(await convert(app, 'odm-xml'))).toMatchObject([{ code: 'UNKNOWN_SETTING', file: NOTE, line }]);
    expect((await app.run('check', '.')).exitCode).toBe(0);
  });

  const book = (body, namespace = 'Mapping') => ({
    'Book.php': `<?php\nuse Doctrine\\ORM\\${namespace} as ORM;\n#[ORM\\Entity]\nclass Book {\n#[ORM\\Id, ORM\\Column] public int $id;\n${body}\n}\n`,
  });

  test.each(['Mapping\\Attribute', 'Attributes'])(
    'in Doctrine\\ORM\\%s explains why nothing was found',
    async (namespace) => {
      const { diagnostics } = await convert(workspace(book('', namespace)), 'doctrine-xml');

      expect(diagnostics).toMatchObject([{ code: 'UNKNOWN_SETTING', line: 3 }, { code: 'NOTHING_FOUND' }]);
    },
  );

  test.each([
    ['#[ORM\\Colum] public $a;', 'Did you mean "Column"?'],
    ['#[ORM\\Column(lenght: 3)] public $a;', 'Did you mean "length"?'],
    ['#[ORM\\Column, ORM\\Version(3)] public $a;', 'by hand'],
  ])('such as %s is a loss with a hint', async (body, hint) => {
    expect(losses(await convert(workspace(book(body)), 'doctrine-xml'))).toMatchObject([
      { line: 6, hint: expect.stringContaining(hint) },
    ]);
  });
});
