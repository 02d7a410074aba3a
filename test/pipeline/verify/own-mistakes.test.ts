import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listFormats } from '../../../src/index.js';
import { loadSyntax } from '../../../src/syntax/load-syntax.js';
import { Run } from '../../../src/pipeline/run/run.js';
import { BLOG, codesOf, entity, importedBlog, mapping, POST } from '../../support/blog.js';
import { FIXTURES, fixtureWorkspace, workspace } from '../../support/workspace.js';

const stylesheet = (base, rule) => `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="ormshift:/${base}"/>${rule}
</xsl:stylesheet>`;

/** Makes `rule` a part of a built-in format's export stylesheet, for the flag `--config custom`. */
function addRule(app, format, rule, attributes = '') {
  const orm = format.startsWith('odm') ? 'MongoDbOdm' : 'Doctrine2';
  app.write('custom/export.xsl', stylesheet(`${format.replace(/attributes|annotations/, 'classes')}/export.xsl`, rule));
  app.write(
    'custom/own.skipper.cfg.xml',
    `<skipper-configuration><orm-configuration name="${orm}"><import-export-formats>
      <import-export-format name="${format}" export-stylesheet="export.xsl" ${attributes}/>
    </import-export-formats></orm-configuration></skipper-configuration>`,
  );
  return app;
}

const summaryOf = ({ diagnostics }, code) =>
  diagnostics.filter((it) => it.code === code).map(({ entity, setting }) => `${entity} ${setting}`.trim());

async function expectRefusal(app, args, fault) {
  const before = app.snapshot();
  const result = await app.json(...args, '--allow-loss', '--accept-loss', 'BAD_OUTPUT');
  expect(summaryOf(result, 'BAD_OUTPUT')).toContain(fault);
  expect(result.exitCode).toBe(2);
  expect(app.snapshot()).toEqual(before);
}

const convertTo = (format) => ['convert', '.', '--to', format, '--remove-source', '--config', 'custom'];
const blog = () => workspace({ ...BLOG, 'composer.json': '{"autoload":{"psr-4":{"App\\\\":"src/"}}}' });

describe('a fault of an export stylesheet', () => {
  it.each(['doctrine-yaml', 'doctrine-attributes', 'doctrine-annotations', 'doctrine-php', 'doctrator-yaml'])(
    'that drops a field is not written as %s, and no source is removed',
    (format) =>
      expectRefusal(
        addRule(blog(), format, `<xsl:template match="field[@name = 'label']"/>`),
        convertTo(format),
        'App\\Tag field label',
      ),
  );

  it.each([
    ['a setting', '<xsl:template match="@length"/>', 'App\\Post field title / length'],
    ['an entity', `<xsl:template match="entity[@name = 'App\\Tag']"/>`, 'App\\Tag'],
    [
      'a value',
      '<xsl:template match="@fetch"><value key="fetch">EAGER</value></xsl:template>',
      'App\\User association posts / fetch',
    ],
    [
      'an invented setting',
      '<xsl:template match="@length"><xsl:apply-imports/><value key="unique" type="boolean">true</value></xsl:template>',
      'App\\Post field title / unique',
    ],
  ])('is found in %s', (_, rule, fault) =>
    expectRefusal(addRule(blog(), 'doctrine-yaml', rule), convertTo('doctrine-yaml'), fault),
  );

  it.each(['odm-xml', 'odm-yaml', 'odm-attributes'])('is not written as %s', (format) =>
    expectRefusal(
      addRule(
        fixtureWorkspace('safety/odm-same-key-indexes'),
        format,
        `<xsl:template match="field[@name = 'login']"/>`,
      ),
      convertTo(format),
      'App\\Document\\Acct field login',
    ),
  );

  it('is not hidden by a loss of the same setting in a translation', async () => {
    const app = workspace({
      'schema.xml': `<database name="a"><table name="post"><column name="id" type="INTEGER" primaryKey="true"/>
        <column name="state" type="ENUM" valueSet="a,b"/></table></database>`,
    });
    addRule(app, 'doctrine-yaml', `<xsl:template match="field[@name = 'state']/@type"/>`);
    await expectRefusal(app, convertTo('doctrine-yaml'), 'Post field state / type');
  });

  it('is a loss once a list of limits has it', async () => {
    const app = addRule(blog(), 'doctrine-yaml', '<xsl:template match="@length"/>', 'limits-stylesheet="limits.xsl"');
    const limit = '<xsl:template match="@length"><limit hint="Do without.">We have none.</limit></xsl:template>';
    app.write('custom/limits.xsl', stylesheet('doctrine-yaml/limits.xsl', limit));
    const { exitCode, diagnostics } = await app.json(...convertTo('doctrine-yaml'), '--allow-loss');
    expect(exitCode).toBe(0);
    expect(diagnostics).toContainEqual(
      expect.objectContaining({
        message: expect.stringMatching(/doctrine-yaml\. We have none\.$/),
        hint: 'Do without.',
      }),
    );
  });
});

describe('a merger that leaves a change out', () => {
  async function breakMerger() {
    const xml = await loadSyntax('xml');
    const { merge } = xml;
    const spy = vi.spyOn(xml, 'merge').mockImplementation((source, present, wanted, report) => {
      const isProject = wanted.name === 'ormshift';
      return merge(source, present, isProject ? wanted : present, report);
    });
    onTestFinished(() => spy.mockRestore());
  }

  async function importedOwnFormat() {
    const app = fixtureWorkspace('safety/custom-orm-add-association');
    cpSync(join(FIXTURES, 'atomix/orm'), app.root, { recursive: true });
    await app.run('import', 'models');
    return app;
  }

  it('is an error in a built-in format', async () => {
    const app = await importedBlog();
    app.edit('ormshift.xml', 'length="120"', 'length="90"');
    await breakMerger();
    await expectRefusal(app, ['export'], 'App\\Post field title / length');
  });

  it('is an error in a format that lists no limits', async () => {
    const app = await importedOwnFormat();
    app.edit('ormshift.xml', 'type="integer"', 'type="string"');
    await breakMerger();
    await expectRefusal(app, ['export'], 'Shelf field ID / type');
  });

  it('is told apart from what such a format does not carry', async () => {
    const app = await importedOwnFormat();
    app.edit('ormshift.xml', 'type="integer"', 'type="string" comment="a"');
    const result = await app.json('export', '--allow-loss');
    expect([result.exitCode, summaryOf(result, 'LOST_SETTING')]).toEqual([0, ['Shelf field ID / comment']]);
    expect(app.read('models/app.xml')).toContain('type="string"');
  });
});

describe('a true limit', () => {
  it('is listed by every built-in format that is read back', async () => {
    const { formats } = await Run.perform({ cwd: workspace().root }, async (run) => ({ formats: run.formats }));
    expect(formats).toHaveLength((await listFormats({ cwd: workspace().root })).formats.length);
    expect(formats.filter((it) => it.readable && it.writable && !it.limitsStylesheet)).toEqual([]);
  });

  it.each([
    ['<field name="b" primary="true" unique="true"/>', 'field b / unique', /XSD/],
    ['<field name="b" default-expression="NOW()"/>', 'field b / default-expression', /expression/],
    ['<index name="i"><index-column name="id" length="3"/></index>', 'index i / index-column / length', /no such/],
    ['<index><index-column name="id"/><index-field name="title"/></index>', 'index (id, title)', /either/],
  ])('such as %s is a loss, with its reason and a hint', async (member, setting, reason) => {
    const app = await importedBlog();
    app.edit('ormshift.xml', '<field name="title"', `${member}<field name="title"`);
    const { exitCode, diagnostics } = await app.json('export', '--allow-loss');
    expect(exitCode).toBe(0);
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ setting, message: expect.stringMatching(reason), hint: expect.any(String) }),
    );
  });

  it.each(['doctrine-xml', 'doctrine-yaml', 'doctrine-php'])('of %s is a constant that was not found', async (to) => {
    const app = workspace({
      'src/Post.php': `<?php
        use Doctrine\\ORM\\Mapping as ORM;
        #[ORM\\Entity, ORM\\InheritanceType('JOINED'), ORM\\DiscriminatorMap([Gone::A => Post::class])]
        class Post { #[ORM\\Id, ORM\\Column(length: Gone::C)] public string $id; }`,
    });
    const result = await app.json('convert', '.', '--to', to, '--dry-run');
    expect([result.exitCode, summaryOf(result, 'BAD_OUTPUT')]).toEqual([1, []]);
  });

  it.each([
    [['b', 'a'], 'Swap $a and $b in App\\Post, so that the key is declared as $b, $a, $id.'],
    [['id', 'a', 'b'], 'Swap $a and $id, then $b and $a in App\\Post, so that the key is declared as $id, $a, $b.'],
  ])('of the key %j names the properties to swap', async (key, hint) => {
    const ids = [...new Set([...key, 'id'])].map((name) => `<id name="${name}"/>`).join('');
    const classWith = (names) =>
      `<?php\nnamespace App;\nclass Post\n{\n${names.map((it) => `    public $${it};\n`).join('')}}\n`;
    const app = workspace({
      [POST]: mapping(entity('App\\Post').replace(/<id .*/, ids)),
      'src/Post.php': classWith(['a', 'b', 'id']),
    });
    const args = ['convert', '.', '--to', 'doctrine-attributes'];
    expect((await app.json(...args)).diagnostics).toContainEqual(expect.objectContaining({ hint }));
    app.write('src/Post.php', classWith([...new Set([...key, 'id'])]));
    expect(codesOf(await app.json(...args))).not.toContain('LOST_SETTING');
  });
});
