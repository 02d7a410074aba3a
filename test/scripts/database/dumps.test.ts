import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { codesOf, sqlResult } from './support/commands.js';

const read = (content, dialect = 'mysql', name = 'dump.sql') => sqlResult(name, content, dialect);

const PHPMYADMIN = `-- phpMyAdmin SQL Dump
SET SQL_MODE = "NO_AUTO_VALUE_ON_ZERO";
START TRANSACTION;
/*!40101 SET NAMES utf8mb4 */;
DELIMITER $$
CREATE DEFINER=\`root\`@\`localhost\` PROCEDURE \`tidy\` () BEGIN
  DELETE FROM post; DROP TABLE post;
END$$
DELIMITER ;
CREATE TABLE \`post\` (
  \`id\` int(11) NOT NULL,
  \`title\` varchar(50) COLLATE utf8mb4_bin NOT NULL DEFAULT '' COMMENT 'Größe',
  \`parent_id\` int(11) DEFAULT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO \`post\` (\`id\`, \`title\`) VALUES
(1, 'It\\'s; CREATE TABLE no (a int);'), (2, "\\\\");
CREATE TABLE \`recent\` (\`id\` int(11));
DROP TABLE IF EXISTS \`recent\`;
CREATE ALGORITHM=UNDEFINED DEFINER=\`root\`@\`localhost\` SQL SECURITY DEFINER VIEW \`recent\` AS SELECT 1;
ALTER TABLE \`post\` ADD PRIMARY KEY (\`id\`), ADD UNIQUE KEY \`title\` (\`title\`) USING BTREE, ADD KEY \`up\` (\`parent_id\`);
ALTER TABLE \`post\` MODIFY \`id\` int(11) NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=3;
ALTER TABLE \`post\` ADD CONSTRAINT \`post_ibfk_1\` FOREIGN KEY (\`parent_id\`) REFERENCES \`post\` (\`id\`) ON DELETE CASCADE;
COMMIT;
`;

const POST = `-- Dialect: mysql

SET NAMES utf8mb4;

CREATE TABLE \`post\` (
  \`id\` INT NOT NULL AUTO_INCREMENT,
  \`title\` VARCHAR(50) COLLATE \`utf8mb4_bin\` DEFAULT '' NOT NULL COMMENT 'Größe',
  \`parent_id\` INT,
  PRIMARY KEY (\`id\`),
  UNIQUE INDEX \`title\` (\`title\`),
  INDEX \`up\` (\`parent_id\`)
) DEFAULT CHARACTER SET utf8mb4;

ALTER TABLE \`post\` ADD FOREIGN KEY (\`parent_id\`) REFERENCES \`post\` (\`id\`) ON DELETE CASCADE;
`;

describe("phpMyAdmin's dump", () => {
  const blob = Buffer.from("INSERT INTO post VALUES (3, _binary '\xff\x00\x81\xc3');", 'latin1');

  test.each([
    ['as it is', PHPMYADMIN],
    ['with Windows line ends and a byte-order mark', `\ufeff${PHPMYADMIN.replaceAll('\n', '\r\n')}`],
    ['with carriage returns alone', PHPMYADMIN.replaceAll('\n', '\r')],
    ['with no-break spaces', PHPMYADMIN.replaceAll('NOT NULL', 'NOT\xa0NULL')],
    ['in UTF-16, as PowerShell redirects it', Buffer.from(`\ufeff${PHPMYADMIN}`, 'utf16le')],
    ['with the bytes of a blob', Buffer.concat([Buffer.from(PHPMYADMIN), blob])],
    ["after MariaDB's line for its client", `/*!999999\\- enable the sandbox mode */\n${PHPMYADMIN}`],
    ["after Percona's set-up", `/*!50717 PREPARE s FROM @a */;\n/*!50717 EXECUTE s */;\n${PHPMYADMIN}`],
    ['packed', gzipSync(PHPMYADMIN), 'dump.sql.gz'],
  ])('is read %s', async (_, content, name) => {
    const result = await read(content, 'mysql', name);
    expect(result.sql).toBe(POST);
    expect(codesOf(result)).toEqual(['IGNORED_OBJECT', 'IGNORED_OBJECT']);
  });
});

test("MySQL 8's spellings are read", async () => {
  const { sql } = await read(`-- MySQL dump 10.13
    CREATE TABLE \`a\` (
      \`tags\` json DEFAULT (_utf8mb4'[]'),
      \`at\` datetime(3) DEFAULT CURRENT_TIMESTAMP(3),
      \`on\` tinyint(1) NOT NULL DEFAULT '0'
    ) ENGINE=InnoDB /*!80016 DEFAULT ENCRYPTION='N' */;`);
  expect(sql).toContain("`tags` JSON DEFAULT ('[]'),");
  expect(sql).toContain('`at` DATETIME(3) DEFAULT CURRENT_TIMESTAMP(3),');
  expect(sql).toContain('`on` TINYINT(1) DEFAULT 0 NOT NULL');
});

test('an old pg_dump, which names the schema by the search path, keeps its schemas apart', async () => {
  const { sql } = await read(
    `-- PostgreSQL database dump
    SET search_path = public, pg_catalog;
    CREATE TABLE users (id integer NOT NULL);
    SET search_path = audit, pg_catalog;
    CREATE TABLE users (id integer NOT NULL, seen_id integer);
    ALTER TABLE ONLY users ADD FOREIGN KEY (seen_id) REFERENCES public.users(id);`,
    'postgresql',
  );
  expect(sql).toContain('ALTER TABLE "audit"."users" ADD FOREIGN KEY ("seen_id") REFERENCES "users" ("id");');
});

test('a sequence that two tables share stays one', async () => {
  const column = "(id int DEFAULT nextval('a_id_seq'::regclass))";
  const { sql } = await read(
    `CREATE SEQUENCE a_id_seq; CREATE TABLE a ${column}; CREATE TABLE b ${column};`,
    'postgresql',
  );
  expect(sql.match(/CREATE SEQUENCE|nextval\('"a_id_seq"'\)|SERIAL/g)).toEqual([
    'CREATE SEQUENCE',
    ...Array(2).fill(`nextval('"a_id_seq"')`),
  ]);
});

test.each([
  ['a check', 'CREATE TABLE a (\nn int CHECK (n > 0));'],
  ['a computed column', 'CREATE TABLE a (n int,\nm int GENERATED ALWAYS AS (n + 1) STORED);'],
  ['an index on an expression', 'CREATE TABLE a (s text);\nCREATE INDEX i ON a (lower(s));'],
  ['the direction of an index', 'CREATE TABLE a (s text);\nCREATE INDEX i ON a (s DESC);'],
  ['the method of an index', 'CREATE TABLE a (s jsonb);\nCREATE INDEX i ON a USING gin (s);'],
  ['a deferred foreign key', 'CREATE TABLE a (id int PRIMARY KEY,\nup int REFERENCES a DEFERRABLE);'],
  ['a foreign key to a missing table', 'CREATE TABLE a (\nb int REFERENCES b (id));'],
])('%s is reported at its line', async (_, dump) => {
  expect(await read(dump, 'postgresql')).toMatchObject({ tables: 1, diagnostics: [{ code: 'LOST_SETTING', line: 2 }] });
});

test.each([
  ['an open quote', "CREATE TABLE a (\ns text DEFAULT 'x);", 'SYNTAX_ERROR'],
  ['an open bracket', '\nCREATE TABLE a (s text', 'SYNTAX_ERROR'],
  ['a missing semicolon', 'CREATE TABLE a (s text)\nCREATE TABLE b (s text);', 'SYNTAX_ERROR'],
  ['a missing semicolon after rows', 'INSERT INTO a VALUES (1)\nCREATE TABLE b (s text);', 'SYNTAX_ERROR'],
  ['other text', '\n<html></html>', 'SYNTAX_ERROR'],
  ['a table twice', 'CREATE TABLE a (s text);\nCREATE TABLE a (s text);', 'BAD_DEFINITION'],
  ['a key on a missing column', 'CREATE TABLE a (s text,\nPRIMARY KEY (id));', 'BAD_DEFINITION'],
  ['a change to a missing table', 'CREATE TABLE a (s text);\nALTER TABLE b ADD n int;', 'BAD_DEFINITION'],
  ['a migration', 'CREATE TABLE a (s text, n int);\nALTER TABLE a DROP COLUMN n;', 'UNSUPPORTED'],
  ['dynamic SQL', "CREATE TABLE a (s text);\nPREPARE s FROM 'DROP TABLE a';", 'UNSUPPORTED'],
  [
    'a dump of a cluster',
    '\\connect x\nCREATE TABLE a (s serial);\n\\connect y\nCREATE TABLE b (n int);',
    'UNSUPPORTED',
    4,
  ],
  ['two databases', 'USE x; CREATE TABLE a (s text);\nUSE y; DROP TABLE a; CREATE TABLE a (n int);', 'UNSUPPORTED'],
  [
    'a name in another encoding',
    Buffer.from('-- \xc3\xa9\nCREATE TABLE caf\xe9 (s text);', 'latin1'),
    'MIXED_ENCODING',
  ],
])('%s is refused at its line', async (_, dump, code, line = 2) => {
  const result = await read(dump);
  expect(result.exitCode).toBe(2);
  expect(result.diagnostics[0]).toMatchObject({ code, line });
  expect(result.sql).toBeUndefined();
});

test.each(['CREATE SEQUENCE spare;', 'CREATE TYPE pair AS (a int, b int);'])('%s is reported', async (statement) => {
  const { diagnostics } = await read(`CREATE TABLE a (id serial);\n${statement}`, 'postgresql');
  expect(diagnostics).toMatchObject([{ code: 'IGNORED_OBJECT', line: 2 }]);
});

test("pg_dump's archive gets a hint", async () => {
  const { diagnostics } = await read('PGDMP\x01\x0e', 'postgresql', 'shop.dump');
  expect(diagnostics).toMatchObject([{ code: 'CANNOT_READ', hint: expect.stringContaining('pg_restore') }]);
});

test('a missing comma does not make a column part of the type before it', async () => {
  const { diagnostics } = await read('CREATE TABLE `t` (\n  `a` int\n  `b` varchar(20)\n);');
  expect(diagnostics).toMatchObject([{ code: 'SYNTAX_ERROR', line: 3, message: expect.stringContaining('a comma') }]);
});
