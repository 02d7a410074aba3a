import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { generate, withArticle } from './support.js';

const EVERY_KEY = String.raw`\Model\Ticket:
  table_name: tickets
  output: lib
  change_tracking: implicit
  columns:
    id: { id: { strategy: sequence, sequence: { name: ticket_seq, allocationSize: 10, initialValue: 5 } }, type: bigint }
    price: { type: decimal, precision: 6, scale: 2, unique: false, options: { default: 0, unsigned: true, check: x } }
    code: { type: string, name: ref, columnDefinition: CHAR(4), default: none }
  oneToOne:
    twin: { class: \Model\Ticket, fetch: EAGER, cascade: [] }
  many_to_many:
    links: { class: Model\Ticket, join_table: true }
  events:
    postLoad: wake
    prePersist: [one, two]
`;

describe('doctrator-yaml', () => {
  it.each(['blog', 'behaviors'])('round-trips the fixture %s', async (name) => {
    const result = await fixtureWorkspace(`doctrator/${name}`).json('check', '.');
    expect(result).toMatchObject({ exitCode: 0, diagnostics: [], modules: [{ format: 'doctrator-yaml' }] });
  });

  it('reads every key, and writes it back', async () => {
    const app = workspace({ 'tickets.yml': EVERY_KEY });
    expect(await app.json('check', '.')).toMatchObject({ exitCode: 0, diagnostics: [] });
    await app.run('convert', '.', '--to', 'doctrine-xml', '--out', 'xml', '--allow-loss');
    const [xml] = Object.values(app.snapshot('xml'));
    expect(xml).toContain('<sequence-generator sequence-name="ticket_seq" allocation-size="10" initial-value="5"/>');
    expect(xml).toContain('<lifecycle-callback type="prePersist" method="two"/>');
    expect(xml).toMatch(/<one-to-one field="twin" target-entity="Model\\Ticket" fetch="EAGER"\/>/);
    expect(xml).toMatch(/field="links"[^]*cascade-persist[^]*cascade-remove/);
    expect(xml).not.toContain('change-tracking-policy');
  });

  it('changes only what the project file changed', async () => {
    const app = fixtureWorkspace('doctrator/blog');
    const before = app.read('schema.yml');
    await app.run('import', '.');
    app.edit('ormshift.xml', 'table="articles"', 'table="posts"');
    app.edit('ormshift.xml', 'length="50"', 'length="60"');
    app.edit('ormshift.xml', /name="name" type="string"/, 'name="name" type="text"');
    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.read('schema.yml')).toBe(
      before
        .replace('table_name: articles', 'table_name: posts')
        .replace('length: 50', 'length: 60')
        .replace('name: string', 'name: text'),
    );
  });

  it('merges the options of a behavior, and generates from the project file', async () => {
    const app = fixtureWorkspace('doctrator/behaviors');
    const before = app.read('schema.yml');
    await app.run('import', '.');
    app.edit('ormshift.xml', '>token<', '>secret<');
    expect((await app.run('export')).exitCode).toBe(0);
    expect(app.read('schema.yml')).toBe(before.replace('column: token', 'column: secret'));
    expect((await app.run('generate', '--out', 'src')).exitCode).toBe(0);
    expect(app.read('src/Model/Base/Edition.php')).toContain('function getSecret()');
  });

  it('brings the columns and tables of behaviors to other formats, and names their logic as lost', async () => {
    const app = withArticle(
      '    text: string\n  behaviors: [Timestampable, Taggable, { class: Translatable, options: { columns: [text] } }]',
    );
    const refused = await app.json('convert', 'model', '--to', 'doctrine-xml', '--out', 'xml');
    expect(refused.exitCode).toBe(1);
    expect(
      refused.diagnostics
        .filter(({ severity }) => severity !== 'notice')
        .map(({ severity, setting, line }) => [severity, setting, line]),
    ).toEqual(['Timestampable', 'Taggable', 'Translatable'].map((name) => ['loss', `behavior ${name}`, 6]));
    await app.run('convert', 'model', '--to', 'doctrine-xml', '--out', 'xml', '--allow-loss');
    const xml = Object.values(app.snapshot('xml')).join('');
    expect(xml.match(/(?<=<entity name="Model\\)\w+/g)).toEqual([
      'Article',
      'ArticleTag',
      'ArticleTagging',
      'ArticleTranslation',
    ]);
    expect(xml).toContain('<field name="created_at" type="datetime" nullable="true"/>');
    expect(xml).not.toContain('lifecycle-callback');

    await app.run('convert', 'model', '--to', 'propel-xml', '--out', 'propel', '--allow-loss');
    expect(Object.values(app.snapshot('propel')).join('')).toMatch(/name="updated_at"[^]*name="ArticleTranslation"/);
    expect((await app.run('sql', 'model', '--dialect', 'sqlite')).stdout).toMatch(
      /CREATE TABLE "?ArticleTranslation"? \([^;]*\btext\b/,
    );
  });

  it('is written from a Doctrine mapping without gaining its own defaults', async () => {
    const app = workspace({
      'A.Node.dcm.yml':
        'A\\Node:\n  type: entity\n  id: { id: { type: integer } }\n  manyToOne: { up: { targetEntity: Node } }\n',
    });
    expect(await app.json('convert', '.', '--to', 'doctrator-yaml')).toMatchObject({ exitCode: 0, diagnostics: [] });
    expect(app.read('config/doctrator/schema.yml')).toMatch(
      /change_tracking: implicit[^]*up: { class: A\\Node, cascade: \[\] }/,
    );
  });

  it('leaves Doctrine 1 schemas and other YAML alone', async () => {
    const app = workspace({
      'schema.yml': 'User:\n  columns:\n    name: string(20)\n',
      'grid.yml': 'App\\Grid:\n  columns: [id, name]\n',
    });
    expect((await app.json('check', '.')).modules.map(({ format }) => format)).toEqual(['doctrine1-yaml']);
  });
});

describe('doctrator-php', () => {
  const array = String.raw`array(
    'Model\Article' => array(
        'columns' => array('id' => array('id' => 'auto', 'type' => 'integer'), 'title' => 'string'),
        'behaviors' => [['class' => \Doctrator\Behavior\Sluggable::class, 'options' => ['from_column' => 'title']]],
    ),
)`;

  it.each([
    `return ${array};`,
    `${array};`,
    `$classes = ${array};\nreturn $classes;`,
    `require 'a.php';\n$classes = ${array};\n$mondator->setConfigClasses($classes);`,
  ])('gives what the YAML gives: %#', async (code) => {
    const yaml = withArticle('  behaviors: [{ class: Sluggable, options: { from_column: title } }]');
    const php = workspace({ 'model/blog.php': `<?php\n\n${code}\n` });
    await generate(yaml);
    expect(await generate(php)).toMatchObject({ exitCode: 0, diagnostics: [] });
    expect(php.snapshot('src')).toEqual(yaml.snapshot('src'));
  });

  it('keeps its behaviors on the way to YAML', async () => {
    const app = workspace({ 'blog.php': `<?php return ${array};` });
    expect((await app.run('convert', '.', '--to', 'doctrator-yaml')).exitCode).toBe(0);
    expect(app.read('config/doctrator/schema.yml')).toContain('options: { from_column: title }');
  });

  it.each([
    [`return ${array.replace("'string'", 'typeOf(1)')};`, 3],
    [`$classes = ${array};\n$classes['Model\\Article']['table'] = 'posts';`, 7],
    [`return array_merge(${array}, $more);`, 1],
  ])('refuses what it would have to run: %#', async (code, line) => {
    const result = await generate(workspace({ 'model/blog.php': `<?php ${code}` }));
    expect(result).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'BAD_DEFINITION', line }] });
  });
});
