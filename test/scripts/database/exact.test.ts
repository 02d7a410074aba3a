// A false difference would become a harmful statement of a migration, and a missed one would be missing from it.
import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { classes, codesOf, sqlOf, sqlResult } from './support/commands.js';
import { describeEachDatabase, scratchDatabase } from './support/describe.js';

const COMPOSER = { 'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src/"}}}' };
const dump = (dialect, sql) => `-- Dialect: ${dialect}\n${sql}\n`;
const entity = (members, name = 'Book') =>
  classes(`#[ORM\\Entity]\nclass ${name} {\n#[ORM\\Id, ORM\\Column] public int $id;\n${members}\n}`);

async function expectNoDifferences(app, ...sides) {
  const { exitCode, stdout, stderr } = await app.run('diff', ...sides);
  expect(exitCode, stdout + stderr).toBe(0);
}

const COLUMNS = {
  mysql: `id mediumint unsigned NOT NULL AUTO_INCREMENT PRIMARY KEY, area enum('Süd','it''s') NOT NULL DEFAULT 'Süd',
    bin int(5) unsigned zerofill NOT NULL, memo text NOT NULL DEFAULT '', flag tinyint(1) DEFAULT 1, small tinyint DEFAULT -1,
    price decimal(8,2) DEFAULT 1.5, ratio float DEFAULT 0.5, big double, code char(2) CHARACTER SET latin1, tags set('a','b'),
    seen timestamp NOT NULL DEFAULT now() ON UPDATE now(), exact datetime(6) DEFAULT current_timestamp(6), born year,
    sorted varchar(9) COLLATE utf8mb4_bin COMMENT 'why', bits bit(3) DEFAULT b'101', hash binary(16), doc json,
    noted mediumint COMMENT 'it''s', body mediumtext, kind enum('x') CHARACTER SET latin1`,
  postgresql: `id bigserial PRIMARY KEY, "Name" varchar NOT NULL DEFAULT 'it''s', tags text[] DEFAULT '{}', price numeric DEFAULT 1.50,
    seen timestamptz DEFAULT now(), made timestamp(0) DEFAULT now(), flag boolean DEFAULT false, ratio real, code char(2),
    token uuid DEFAULT gen_random_uuid(), doc jsonb DEFAULT '{}', span interval DEFAULT '1 day', sorted text COLLATE "C",
    grid int[][], net inet, due date DEFAULT (CURRENT_DATE + 1), data bytea, clock time(3) with time zone, low int DEFAULT -1`,
  sqlite: `id integer PRIMARY KEY, day date DEFAULT (date('now')), name text COLLATE NOCASE, price numeric DEFAULT 1.50,
    flag boolean DEFAULT true, seen timestamp DEFAULT CURRENT_TIMESTAMP, ratio real, code char(2), data blob, big unsigned big int`,
};

describeEachDatabase('a database', (dialect) => {
  test.each(['doctrine-attributes', 'doctrine-xml'])('does not differ from the %s made from it', async (format) => {
    const sql = `CREATE TABLE stock (${COLUMNS[dialect]});`;
    const database = scratchDatabase(dialect, sql);
    for (const text of [dump(dialect, sql), database.dump()]) {
      const app = workspace({ ...COMPOSER, 'dump.sql': text });
      expect(await app.json('convert', 'dump.sql', '--to', format, '--allow-loss')).toMatchObject({ exitCode: 0 });
      await expectNoDifferences(app, 'dump.sql', '.');
      if (typeof text !== 'string') await expectNoDifferences(app, database.source, '.');
    }
  });

  test.each([
    [
      'Doctrine',
      {
        'src/Book.php': entity(`#[ORM\\Column(options: ['default' => true])] public bool $isSigned;
      #[ORM\\Column(type: 'decimal', precision: 8, scale: 2, options: ['default' => 0])] public $price;
      #[ORM\\Column] public array $tags; #[ORM\\Column(type: 'guid')] public $token; #[ORM\\Column] public float $ratio;
      #[ORM\\Column(type: 'text', length: 1000)] public $body; #[ORM\\Column(type: 'binary', length: 9)] public $hash;
      #[ORM\\Column(type: 'datetimetz_immutable')] public $seenAt; #[ORM\\Column(options: ['unsigned' => true])] public int $pages;
      #[ORM\\ManyToOne] public ?Book $sequelOf;`),
      },
    ],
    [
      'Propel',
      {
        'schema.xml': `<database name="d"><table name="item"><column name="id" type="INTEGER" primaryKey="true" autoIncrement="true"/>
      ${'DECIMAL VARCHAR UUID TINYINT BOOLEAN FLOAT REAL LONGVARCHAR CLOB BLOB TIMESTAMP ARRAY OBJECT CHAR'.replace(/\w+/g, '<column name="a_$&" type="$&"/>')}
      <column name="state" type="ENUM" valueSet="a, b"/></table></database>`,
      },
    ],
    [
      'Doctrine 1',
      {
        'schema.yml':
          'Stock:\n  columns:\n    amount: integer(3)\n    tiny: integer(1)\n    body: clob\n    list: array\n    price: decimal\n',
      },
    ],
  ])('does not differ from the %s model that made it', async (_, files) => {
    const app = workspace({ ...COMPOSER, ...files });
    await expectNoDifferences(app, scratchDatabase(dialect, await sqlOf(app, dialect, '.')).source, '.');
  });
});

describe('a column of a dump', () => {
  const differs = async (dialect, column, mapping) => {
    const table = `CREATE TABLE Book (id INT PRIMARY KEY, a ${column});`;
    const app = workspace({
      ...COMPOSER,
      'dump.sql': dump(dialect, table),
      'src/Book.php': entity(`#[ORM\\Column(${mapping})] public $a;`),
    });
    return (await app.run('diff', 'dump.sql', 'src', '--naming-strategy', 'default')).exitCode;
  };

  test.each([
    ['mysql', 'tinyint(4) NOT NULL', "type: 'boolean'"],
    ['mysql', 'int(10) unsigned NOT NULL', "columnDefinition: 'INTEGER UNSIGNED NOT NULL'"],
    [
      'mysql',
      'varchar(255) CHARACTER SET utf8mb3 COLLATE utf8mb3_general_ci NOT NULL',
      "options: ['charset' => 'utf8']",
    ],
    ['mysql', "longtext NOT NULL COMMENT '(DC2Type:json)'", "type: 'json'"],
    ['mysql', "binary(16) NOT NULL COMMENT '(DC2Type:ulid)'", "type: 'ulid'"],
    [
      'postgresql',
      'timestamp(6) without time zone DEFAULT now()',
      "columnDefinition: 'TIMESTAMP DEFAULT CURRENT_TIMESTAMP'",
    ],
  ])('in %s, %s, equals %s', async (...row) => expect(await differs(...row)).toBe(0));

  test.each([
    ['mysql', 'tinyint unsigned NOT NULL', "type: 'boolean'"],
    ['mysql', 'char(2) NOT NULL', 'length: 2'],
    ['mysql', "enum('a') NOT NULL", `columnDefinition: "ENUM('A') NOT NULL"`],
    ['mysql', 'int NOT NULL', `columnDefinition: "INT DEFAULT 1 NOT NULL COMMENT ''"`],
    ['mysql', 'int NOT NULL', `columnDefinition: "INT COMMENT ''"`],
    ['mysql', 'varchar(255) COLLATE utf8mb4_bin NOT NULL', "options: ['charset' => 'utf8mb4']"],
    ['mysql', "varchar(255) DEFAULT '1.0' NOT NULL", "options: ['default' => '1']"],
    ['postgresql', 'timestamp NOT NULL', "type: 'datetime'"],
    ['postgresql', 'integer[] NOT NULL', "type: 'integer'"],
  ])('in %s, %s, differs from %s', async (...row) => expect(await differs(...row)).toBe(1));
});

describe('a dump', () => {
  test.each([
    [
      'Workbench',
      "-- MySQL Workbench Forward Engineering\nCREATE SCHEMA `mydb`; USE `mydb`;\nCREATE TABLE `mydb`.`farm` (id INT NOT NULL, PRIMARY KEY (id) COMMENT '', UNIQUE INDEX u (id ASC) VISIBLE) PACK_KEYS = DEFAULT;",
    ],
    [
      'pgAdmin',
      dump(
        'postgresql',
        'CREATE TABLE farm (id text COLLATE pg_catalog."default" PRIMARY KEY) WITH (OIDS=FALSE);\nCREATE INDEX i ON farm USING btree (id COLLATE pg_catalog."default" ASC NULLS LAST);',
      ),
    ],
    [
      'Adminer',
      '-- Adminer 4.8.1 PostgreSQL 15.4 dump\nCREATE TABLE "public"."farm" ("id" integer NOT NULL, CONSTRAINT "k" PRIMARY KEY ("id")) WITH (oids = false);',
    ],
  ])('of %s loses nothing, and has no schema', async (_, sql) => {
    const app = workspace({ ...COMPOSER, 'dump.sql': sql });
    expect(codesOf(await app.json('convert', 'dump.sql', '--to', 'doctrine-attributes'))).toEqual(['NEXT_STEP']);
    expect(app.read('src/Entity/Farm.php')).not.toContain('schema');
  });

  test('loses an invisible index', async () => {
    const sql = dump('mysql', 'CREATE TABLE a (id INT, INDEX i (id) INVISIBLE);');
    expect(codesOf(await sqlResult('a.sql', sql, 'mysql'))).toEqual(['LOST_SETTING']);
  });

  test('of PostgreSQL 18 may state NOT NULL as a constraint', async () => {
    const sql = dump(
      'postgresql',
      'CREATE TABLE post (title text);\nALTER TABLE public.post ADD CONSTRAINT n NOT NULL title NOT VALID;',
    );
    expect((await sqlResult('a.sql', sql, 'postgresql')).sql).toContain('"title" TEXT NOT NULL');
  });

  test('may quote the name of an enum type after its schema', async () => {
    const sql = dump(
      'postgresql',
      `CREATE TYPE public."Mood" AS ENUM ('up', 'down');\nCREATE TABLE diary (mood public."Mood");`,
    );
    expect((await sqlResult('a.sql', sql, 'postgresql')).sql).toContain('CREATE TYPE "Mood"');
    expect((await sqlResult('a.sql', sql, 'mysql')).sql).toContain("ENUM('up', 'down')");
  });

  test('of sqlite3 has a virtual table as a row of the catalog', async () => {
    const sql = `PRAGMA foreign_keys=OFF;\nCREATE TABLE post(id integer primary key);
INSERT INTO sqlite_schema(type,name,tbl_name,rootpage,sql)VALUES('table','search','search',0,'CREATE VIRTUAL TABLE search using fts5(body)');
CREATE TABLE IF NOT EXISTS 'search_config'(k PRIMARY KEY, v) WITHOUT ROWID;`;
    expect(await sqlResult('a.sql', sql, 'sqlite')).toMatchObject({
      tables: 1,
      diagnostics: [{ code: 'IGNORED_OBJECT' }],
    });
  });

  test('of SQL Server is refused as such', async () => {
    const { diagnostics } = await sqlResult(
      'a.sql',
      'USE [shop]\nGO\nCREATE TABLE [dbo].[Item]([Id] [int])\nGO\n',
      'mysql',
    );
    expect(diagnostics).toMatchObject([{ code: 'UNSUPPORTED', message: expect.stringContaining('SQL Server') }]);
  });

  test('that is read again keeps the names given since', async () => {
    const sql = `CREATE TABLE team (id int PRIMARY KEY, nm varchar(9) NOT NULL);
      CREATE TABLE usr (id int PRIMARY KEY, tm_id int, FOREIGN KEY (tm_id) REFERENCES team (id));`;
    const first = workspace({ ...COMPOSER, 'dump.sql': dump('mysql', sql) });
    await first.run('convert', 'dump.sql', '--to', 'doctrine-attributes');
    const renamed = (path) =>
      first
        .read(path)
        .replaceAll('Usr', 'Player')
        .replaceAll('usrs', 'players')
        .replace(/(?<=\$|>|By: ')tm\b/g, 'club')
        .replace(/(?<=\$|>)nm\b/g, 'name')
        .replace("(type: 'string'", "(name: 'nm', type: 'string'");
    const files = {
      'src/Entity/Team.php': renamed('src/Entity/Team.php'),
      'src/Entity/Player.php': renamed('src/Entity/Usr.php'),
    };
    const app = workspace({ ...COMPOSER, 'dump.sql': first.read('dump.sql'), ...files });
    const before = app.snapshot();
    const { exitCode, stderr } = await app.run('convert', 'dump.sql', '--to', 'doctrine-attributes');
    expect(exitCode, stderr).toBe(0);
    expect(app.snapshot()).toEqual(before);
  });
});

describe('sql prints what the ORM makes', () => {
  test('for an index that a class and its superclass both declare', async () => {
    const code = `#[ORM\\MappedSuperclass, ORM\\Index(columns: ['genus'])] abstract class Plant { #[ORM\\Id, ORM\\Column] public int $id; #[ORM\\Column] public string $genus; }
      #[ORM\\Entity, ORM\\Index(columns: ['genus'])] class Fern extends Plant {}`;
    const result = await sqlResult('Fern.php', classes(code), 'mysql', '--naming-strategy', 'default');
    expect(result.sql.match(/INDEX \S+/g)).toEqual(['INDEX `IDX_6624861D38C5106E`']);
    expect(codesOf(result)).toEqual([]);
  });

  test.each([
    ['^3.8', /TINYINT\(1\) [^]*DC2Type/],
    ['^4.3', /TINYINT\(1\) (?![^]*DC2Type)/],
    ['^4.4', /TINYINT NOT NULL/],
  ])('for ORM 3 on DBAL %s', async (release, expected) => {
    const app = workspace({
      'composer.json': JSON.stringify({ require: { 'doctrine/orm': '^3.3', 'doctrine/dbal': release } }),
      'src/Book.php': entity('#[ORM\\Column] public bool $signed; #[ORM\\Column] public \\DateTimeImmutable $day;'),
    });
    expect(await sqlOf(app, 'mysql', 'src')).toMatch(expected);
  });

  test('for a three-byte integer of Doctrine 1', async () => {
    expect((await sqlResult('schema.yml', 'Stock:\n  columns:\n    amount: integer(3)\n', 'mysql')).sql).toContain(
      'MEDIUMINT',
    );
  });

  test('for the counters and unnamed keys of Doctrine 1', async () => {
    const schema =
      'Author:\n  columns:\n    name: string(9)\nBook:\n  columns:\n    author_id: integer\n  relations:\n    Author: ~\n';
    expect((await sqlResult('schema.yml', schema, 'postgresql')).sql).toMatch(
      /BIGSERIAL[^]*"book_author_id_author_id"/,
    );
  });

  test("for Propel's unsized columns and unnamed keys", async () => {
    const id = '<column name="id" type="INTEGER" primaryKey="true" autoIncrement="true"/>';
    const app = workspace({
      ...COMPOSER,
      'schema.xml': `<database name="d"><table name="author">${id}</table><table name="book">${id}
        <column name="price" type="DECIMAL"/><column name="label" type="VARCHAR"/><column name="token" type="UUID"/>
        <column name="author_id" type="INTEGER"/><foreign-key foreignTable="author"><reference local="author_id" foreign="id"/></foreign-key>
        </table></database>`,
    });
    expect(await sqlOf(app, 'postgresql', '.')).toMatch(
      /"id" SERIAL[^]*"price" NUMERIC,\s+"label" VARCHAR,[^]*"book_fk_ea464c"/,
    );
    expect(await sqlOf(app, 'mysql', '.')).toMatch(/`token` BINARY\(16\)[^]*INDEX `book_fi_ea464c`/);
    const codes = codesOf(await app.json('convert', '.', '--to', 'doctrine-attributes'));
    expect(codes.filter((code) => code === 'DATA_MIGRATION')).toHaveLength(3);
  });
});

describe('the type of a column', () => {
  const read = (dialect, column) =>
    workspace({ 'dump.sql': dump(dialect, `CREATE TABLE t (id int PRIMARY KEY,\n${column});`) }).json(
      'import',
      'dump.sql',
    );

  test.each([
    ['mysql', 'a int b int', 'b'],
    ['mysql', 'a varchar(9) NOTNULL', 'NOTNULL'],
    ['postgresql', 'a timestamp with time zone b text', 'b'],
    ['postgresql', 'a text[] defualt 1', 'defualt'],
  ])('is not followed by stray words on %s: %s', async (dialect, column, word) => {
    const { diagnostics } = await read(dialect, column);
    expect(diagnostics).toMatchObject([
      { severity: 'error', line: 3, message: expect.stringContaining(`found ${word}.`) },
    ]);
  });

  test.each([
    ['mysql', 'a national char varying(9) binary, b double precision, c point /*!80003 SRID 4326 */, d long varbinary'],
    [
      'postgresql',
      'a interval day to second(3), b character varying(9)[3][], c int ARRAY, d "my type"[], e bit varying',
    ],
    ['sqlite', 'a unsigned big int, b native character(70)'],
  ])('may have several words on %s', async (dialect, columns) => {
    expect(await read(dialect, columns)).toMatchObject({ exitCode: 0 });
  });
});

test('what only a partition has is no loss of its own', async () => {
  const sql = `CREATE TABLE public.log (id int PRIMARY KEY) PARTITION BY RANGE (id);
    CREATE TABLE public.log_1 (id int, CONSTRAINT low CHECK (id < 9));
    ALTER TABLE ONLY public.log ATTACH PARTITION public.log_1 FOR VALUES FROM (0) TO (9);`;
  const { diagnostics } = await workspace({ 'dump.sql': dump('postgresql', sql) }).json('import', 'dump.sql');
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('its partitions')]);
});

test.each([
  ['sqlite', /"day" DATETIME,\s+"body" MEDIUMTEXT,\s+"seen" TIMESTAMP/],
  ['postgresql', /"day" DATE,\s+"body" TEXT,\s+"seen" TIMESTAMP\n/],
])("sql prints Propel's own types on %s", async (dialect, expected) => {
  const schema = `<database name="d"><table name="t"><column name="day" type="DATE"/>
    <column name="body" type="LONGVARCHAR"/><column name="seen" type="TIMESTAMP"/></table></database>`;
  expect(await sqlOf(workspace({ 'schema.xml': schema }), dialect, '.')).toMatch(expected);
});

test('sql prints the index that Doctrine 1 gives a foreign key on MySQL alone', async () => {
  const app = workspace({
    'schema.yml': `Shelf:\n  columns:\n    code: string(9)\nBook:\n  columns:\n    shelf_id: integer\n  relations:\n    Shelf: { local: shelf_id, foreign: id }\n`,
  });
  expect(await sqlOf(app, 'mysql', '.')).toContain('INDEX `shelf_id_idx` (`shelf_id`)');
  expect(await sqlOf(app, 'postgresql', '.')).not.toContain('shelf_id_idx');
});

test('sql prints the numbered names of Propel 1 where Composer requires that', async () => {
  const app = workspace({
    'composer.json': '{"require":{"propel/propel1":"^1.7"}}',
    'schema.xml': `<database name="d"><table name="book"><column name="id" type="INTEGER" primaryKey="true"/>
      <column name="sequel_id" type="INTEGER"/><column name="isbn" size="13"/><unique><unique-column name="isbn"/></unique>
      <foreign-key foreignTable="book"><reference local="sequel_id" foreign="id"/></foreign-key></table></database>`,
  });
  expect((await sqlOf(app, 'mysql', '.')).match(/book_\w+/g).sort()).toEqual(['book_FI_1', 'book_FK_1', 'book_U_1']);
});
