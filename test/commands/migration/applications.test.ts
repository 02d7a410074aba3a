// What real applications have beside their mapping: a connection, types of their own, views, and a beginning.
import { describe, expect, it } from 'vitest';
import { workspace } from '../../support/workspace.js';
import { codesOf, commitAll, descriptionsOf, git, ID, LACKS_GIT, printed } from './support.js';

const mapping = (name, content) => ({
  [`config/doctrine/App.${name}.dcm.xml`]: `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
    <entity name="App\\${name}" table="${name.toLowerCase()}">${ID}${content}</entity>
  </doctrine-mapping>`,
});

const composer = (dbal, require = {}) => ({
  'composer.json': JSON.stringify({ require }),
  'composer.lock': JSON.stringify({
    packages: [
      { name: 'doctrine/dbal', version: dbal },
      { name: 'doctrine/orm', version: dbal.startsWith('3') ? '2.20.0' : '3.3.0' },
    ],
  }),
});

const symfony = (dbal) => ({ 'config/packages/doctrine.yaml': `doctrine:\n  dbal: ${JSON.stringify(dbal)}\n` });

/** Commits `before`, and then writes `after` over it. */
function changed(before, after) {
  const app = workspace(before);
  git(app, 'init');
  commitAll(app);
  for (const [path, text] of Object.entries(after)) app.write(path, text);
  return app;
}

const statementsOf = async (app, ...args) =>
  (await app.json('migration', ...args)).up.flatMap(({ statements }) => statements);

describe.skipIf(LACKS_GIT)("Doctrine's connection to MySQL", () => {
  it.each([
    ['3.9.0', { default_table_options: { charset: 'utf8mb4', collate: 'utf8mb4_bin' } }, 'utf8mb4 COLLATE utf8mb4_bin'],
    ['4.2.0', {}, 'utf8mb4 COLLATE utf8mb4_unicode_ci'],
    ['3.9.0', { charset: 'UTF8' }, 'utf8 COLLATE utf8_unicode_ci'],
    ['4.2.0', { url: 'mysql://127.0.0.1/shop?charset=utf8mb4' }, 'utf8mb4'],
  ])('gives a new table its options, with DBAL %s and %j', async (dbal, settings, options) => {
    const app = changed(
      { ...composer(dbal), ...mapping('Post', '<field name="title"/>') },
      { ...symfony({ driver: 'pdo_mysql', ...settings }), ...mapping('Tag', '') },
    );
    expect(await statementsOf(app, 'HEAD')).toEqual([
      expect.stringMatching(new RegExp(`^CREATE TABLE \`tag\`[^]*\\) DEFAULT CHARACTER SET ${options}$`)),
    ]);
  });

  it.each([
    ['3.6.1', '10.11.2-MariaDB', "LONGTEXT COMMENT '(DC2Type:json)'"],
    ['3.9.0', 'mariadb-10.11.2', "JSON COMMENT '(DC2Type:json)'"],
    ['4.2.0', '10.11.2-MariaDB', 'JSON'],
    ['3.9.0', '8.0.32', 'JSON'],
  ])('declares JSON for DBAL %s and the server %s, which only the working folder names', async (dbal, server, type) => {
    const field = (name) => `<field name="${name}" type="json" nullable="true"/>`;
    const app = changed(
      { ...composer(dbal), ...mapping('Post', field('a')) },
      {
        '.env.local': `DATABASE_URL=mysql://127.0.0.1/shop?serverVersion=${server}`,
        ...mapping('Post', field('a') + field('b')),
      },
    );
    expect(await statementsOf(app, 'HEAD')).toEqual([`ALTER TABLE \`post\` ADD \`b\` ${type}`]);
  });
});

describe.skipIf(LACKS_GIT)('a custom type', () => {
  const declaring = (body) =>
    `extends Type { public function getSQLDeclaration(array $column, $platform): string { ${body} } }`;
  const withType = (code, dbal = '4.2.0') =>
    changed(
      {
        ...composer(dbal),
        ...symfony({ types: { own: 'App\\OwnType' } }),
        'src/OwnType.php': `<?php namespace App; use Doctrine\\DBAL\\Types\\{Type, TextType}; class OwnType ${code}`,
        ...mapping('Post', ''),
      },
      mapping('Post', '<field name="a" type="own" nullable="true"/>'),
    );

  it.each([
    ['extends TextType {}', 'LONGTEXT'],
    [declaring('return $platform->getClobTypeDeclarationSQL($column);'), 'LONGTEXT'],
    [declaring('return $platform->getGuidTypeDeclarationSQL($column);'), 'CHAR(36)'],
    [declaring("$column['length'] = 12; return $platform->getStringTypeDeclarationSQL($column);"), 'VARCHAR(12)'],
    [declaring("return 'POINT';"), 'POINT'],
  ])('that %s is a %s', async (code, type) => {
    expect(await statementsOf(withType(code), 'HEAD', '--dialect', 'mysql')).toEqual([
      `ALTER TABLE \`post\` ADD \`a\` ${type}`,
    ]);
  });

  it('stays unknown if its class does more', async () => {
    const app = withType(declaring('$column = $this->own(); return $platform->getClobTypeDeclarationSQL($column);'));
    expect(codesOf(await app.json('migration', 'HEAD', '--dialect', 'mysql'))).toContain('UNKNOWN_TYPE');
  });

  it('is named in the comment where it asks DBAL 3 for that', async () => {
    const app = withType(
      'extends TextType { public function requiresSQLCommentHint($platform): bool { return true; } }',
      '3.9.0',
    );
    expect(await printed(app, 'migration', 'HEAD', '--dialect', 'mysql')).toContain("LONGTEXT COMMENT '(DC2Type:own)'");
  });

  it.each([
    ['postgresql', 'UUID'],
    ['mysql', 'BINARY(16)'],
  ])("of Symfony's is known on %s", async (dialect, type) => {
    const app = changed(
      { ...composer('4.2.0', { 'symfony/uid': '^7.0' }), ...mapping('Post', '') },
      mapping('Post', '<field name="a" type="ulid" nullable="true"/>'),
    );
    expect(await printed(app, 'migration', 'HEAD', '--dialect', dialect)).toContain(` ${type};`);
  });
});

describe('a dump as the first side', () => {
  const POST = 'CREATE TABLE `post` (`id` INT NOT NULL AUTO_INCREMENT, PRIMARY KEY (`id`)';
  const stepsFrom = async (dump, files) =>
    descriptionsOf(
      (await workspace({ 'dump.sql': `-- Dialect: mysql\n${dump}`, ...files }).json('migration', 'dump.sql')).up,
    );

  it('keeps the comments by which DBAL 3 knows a type', async () => {
    const dump = `${POST}, a JSON COMMENT '(DC2Type:json)', b POINT COMMENT 'Where(DC2Type:place)');`;
    const fields =
      '<field name="a" type="json" nullable="true"/><field name="b" type="place" nullable="true"><options><option name="comment">Where</option></options></field>';
    expect(await stepsFrom(dump, { ...composer('3.9.0'), ...mapping('Post', fields) })).toEqual([]);
  });

  it('needs no table for an entity that is mapped to a view, and no foreign key to that', async () => {
    const files = { ...mapping('Post', '<many-to-one field="top" target-entity="Top"/>'), ...mapping('Top', '') };
    expect(await stepsFrom(`${POST}); CREATE VIEW top AS SELECT id FROM post;`, files)).toEqual([
      'Add the column post.top_id',
      expect.stringContaining('Create the index'),
    ]);
  });

  it('lacks no foreign key where the engine has none', async () => {
    const schema = `<database name="shop"><table name="post">
      <column name="id" type="INTEGER" primaryKey="true" autoIncrement="true"/><column name="parent" type="INTEGER"/>
      <foreign-key name="fk_parent" foreignTable="post"><reference local="parent" foreign="id"/></foreign-key>
      <vendor type="mysql"><parameter name="Engine" value="MyISAM"/></vendor>
    </table></database>`;
    const dump = `${POST}, parent INT, KEY fi_parent (parent)) ENGINE=MyISAM;`;
    expect(await stepsFrom(dump, { 'schema.xml': schema })).toEqual([]);
  });

  it('may be empty, but the second side may not', async () => {
    expect(await stepsFrom('', mapping('Post', ''))).toEqual(['Create the table post']);
    const app = workspace({ 'dump.sql': '-- Dialect: mysql\n', ...mapping('Post', '') });
    expect((await app.run('migration', '.', 'dump.sql', '--allow-loss')).exitCode).toBe(2);
  });
});

it.skipIf(LACKS_GIT)('starts from a commit that has no mapping yet', async () => {
  const { up } = await changed(composer('4.2.0'), mapping('Post', '')).json('migration', 'HEAD', '--dialect', 'sqlite');
  expect(descriptionsOf(up)).toEqual(['Create the table post']);
});
