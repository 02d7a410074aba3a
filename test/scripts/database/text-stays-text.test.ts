import { expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { classes, sqlOf, sqlResult } from './support/commands.js';
import { describeEachDatabase, scratchDatabase } from './support/describe.js';

const NAMES = ['select', `a"b'c; --`, '<b>&amp; /* $$ \\', 'größe :x [y] %s #'];
const TEXTS = [`'); DROP TABLE t; --`, 'ends in \\', `\\' "a" \`b\` $$ */ :x`, 'two\n.lines;\n\\q\nGO\n<i>é€</i>'];

const php = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;

const MODEL = classes(
  NAMES.map(
    (name, n) => `#[ORM\\Entity, ORM\\Table(name: ${php(`\`${name}\``)}, options: ['comment' => ${php(TEXTS[n])}])]
    #[ORM\\Index(name: ${php(`i ${name}`)}, fields: ['text'])]
    class C${n} {
      #[ORM\\Id, ORM\\Column(name: ${php(`\`k ${name}\``)})] public int $id;
      #[ORM\\Column(name: ${php(`\`${name}\``)}, options: ['default' => ${php(TEXTS[n])}, 'comment' => ${php(TEXTS[n])}])]
      public string $text;
      #[ORM\\ManyToOne, ORM\\JoinColumn(name: 'up', referencedColumnName: ${php(`k ${name}`)})] public ?C${n} $up;
    }`,
  ).join('\n'),
);

describeEachDatabase('names and texts with quotes, markup and reserved words', (dialect) => {
  const mark = dialect === 'mysql' ? '`' : '"';
  const quote = (name) => mark + name.replaceAll(mark, mark + mark) + mark;

  test('reach the database as they are, and come back so', async () => {
    const app = workspace({ 'Model.php': MODEL });
    const sql = await sqlOf(app, dialect, 'Model.php');
    const database = scratchDatabase(dialect, sql);

    for (const [n, name] of NAMES.entries()) {
      const [table, key] = [quote(name), quote(`k ${name}`)];
      const stored = database.execute(`INSERT INTO ${table} (${key}) VALUES (1); SELECT ${table} FROM ${table};`);
      expect(stored).toBe(`${TEXTS[n]}\n`);
    }
    const columns = database.catalog().map((line) => JSON.parse(line));
    if (dialect !== 'sqlite')
      for (const [n, name] of NAMES.entries())
        expect(columns.find(([kind, , column]) => kind === 'column' && column === name).at(-1)).toBe(TEXTS[n]);

    expect(await app.run('import', database.source)).toMatchObject({ exitCode: 0 });
    const again = await sqlOf(app, dialect);
    expect(scratchDatabase(dialect, again).catalog()).toEqual(database.catalog());
    // SQLite's catalog has no comments.
    if (dialect === 'sqlite') expect(again.match(/ -- .*/g).sort()).toEqual(sql.match(/ -- .*/g).sort());
  });

  test('keep a backtick, which Doctrine cannot say', async () => {
    const app = workspace({ 'a.sql': '-- Dialect: sqlite\nCREATE TABLE "a`b" ("c`d" INT);' });
    const database = scratchDatabase(dialect, await sqlOf(app, dialect, 'a.sql'));
    expect(database.execute(`SELECT count(${quote('c`d')}) FROM ${quote('a`b')};`)).toBe('0\n');
  });
});

test('a foreign key action that is none is not copied into the statement', async () => {
  const model = classes(`#[ORM\\Entity] class A {
    #[ORM\\Id, ORM\\Column] public int $id;
    #[ORM\\ManyToOne, ORM\\JoinColumn(onDelete: 'CASCADE; DROP TABLE a')] public ?A $up;
  }`);
  const { sql, diagnostics } = await sqlResult('A.php', model, 'mysql');
  expect(sql).toContain('REFERENCES `A` (`id`);');
  expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'LEFT_OUT', line: 6 }));
});
