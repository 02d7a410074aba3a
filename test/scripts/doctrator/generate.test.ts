import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';
import { generate, withArticle } from './support.js';

describe('generate', () => {
  it('writes the bases on every run, and the own classes once', async () => {
    const app = withArticle('');
    await generate(app);
    expect(Object.keys(app.snapshot('src'))).toEqual(
      ['Article', 'ArticleRepository', 'Base/Article', 'Base/ArticleRepository'].map((name) => `Model/${name}.php`),
    );
    expect((await generate(app)).files).toEqual([]);
    app.edit('src/Model/ArticleRepository.php', '{\n}', '{\n    // Mine.\n}');
    app.edit('model/blog.yml', 'title: string', 'title: text');
    expect(await generate(app)).toMatchObject({
      diagnostics: [],
      files: [{ path: 'src/Model/Base/Article.php', action: 'update' }],
    });
  });

  it('shows a dry run as a diff', async () => {
    const app = withArticle('');
    const { stdout } = await app.run('generate', 'model', '--out', 'src', '--dry-run');
    expect(stdout).toContain('+abstract class Article');
    expect(existsSync(app.path('src'))).toBe(false);
  });

  it('does not take its earlier result for the model', async () => {
    const app = fixtureWorkspace('doctrator/from-xml');
    await app.run('generate', '.', '--out', 'src');
    expect(await app.json('generate', '.', '--out', 'src')).toMatchObject({ exitCode: 0, diagnostics: [], files: [] });
  });

  it("never overwrites a person's file", async () => {
    const app = withArticle('', { 'src/Model/Base/Article.php': '<?php // Mine.' });
    expect(await generate(app)).toMatchObject({ exitCode: 2, diagnostics: [{ code: 'FILE_CLASH' }] });
    expect(app.snapshot('src')).toEqual({ 'Model/Base/Article.php': '<?php // Mine.' });
  });

  it('says what an own class lacks', async () => {
    const app = fixtureWorkspace('doctrator/from-xml');
    await app.run('generate', '.', '--out', 'src');
    app.edit('Shop.Payment.dcm.xml', 'name="kind"', 'name="sort"');
    const { diagnostics, files } = await app.json('generate', '.', '--out', 'src');
    expect(diagnostics).toMatchObject([{ code: 'OWN_CLASS_DIFFERS', file: 'src/Shop/Payment.php' }]);
    expect(diagnostics[0].message).toContain('#[DiscriminatorColumn]');
    expect(files).toEqual([]);
  });

  it('names the classes that the model no longer gives', async () => {
    const app = withArticle('  behaviors: [{ class: Translatable, options: { columns: [title] } }]');
    await generate(app);
    app.edit('model/blog.yml', /behaviors.*/, 'table: articles');
    expect((await generate(app)).diagnostics.map(({ code, file }) => [code, file])).toEqual([
      ['STALE_CLASS', 'src/Model/Base/ArticleTranslation.php'],
      ['STALE_CLASS', 'src/Model/Base/ArticleTranslationRepository.php'],
    ]);
  });

  it("follows Composer's rules, and says which is missing", async () => {
    const app = withArticle('', { 'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'Model\\': 'src/' } } }) });
    const { diagnostics } = await generate(app, '--with', 'active-record');
    expect(Object.keys(app.snapshot('src'))).toEqual(
      expect.arrayContaining(['Base/Article.php', 'Doctrator/EntityManagerContainer.php']),
    );
    expect(diagnostics).toMatchObject([
      { code: 'NOT_AUTOLOADED', hint: 'Add "Doctrator\\\\": "src/Doctrator/" to its psr-4 rules.' },
    ]);
  });

  it('lists what Doctrine cannot say, and writes all the same', async () => {
    const result = await fixtureWorkspace('doctrator/from-propel').json('generate', '.', '--out', 'src');
    expect(result.exitCode).toBe(0);
    expect(result.diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'loss', setting: 'field title / primaryString' }),
    );
  });

  it('writes constraints as attributes', async () => {
    const app = withArticle(
      '    codes: { type: json, validation: [All: [NotBlank: ~, Min: { limit: 2, message: Low }], Choice: [a, b]] }\n  validation: [App\\Sane: ~]',
    );
    await generate(app, '--with', 'validation');
    const base = app.read('src/Model/Base/Article.php');
    expect(base).toContain("#[Assert\\All([new Assert\\NotBlank(), new Assert\\Range(min: 2, minMessage: 'Low')])]");
    expect(base).toContain("#[Assert\\Choice(['a', 'b'])]");
    expect(base).toMatch(/use App\\Sane;[^]*#\[Sane\]\nabstract class/);
  });
});

describe("a user's own scripts", () => {
  const files = {
    'own.skipper.cfg.xml': `<skipper-configuration><orm-configuration name="Doctrine2">
      <generator-extensions>
        <extension name="array-access" enabled="true"/>
        <extension name="forms" script="forms.mjs"><option name="suffix" value="Type"/></extension>
      </generator-extensions>
      <generator-behaviors><behavior name="App\\Archivable" script="archivable.mjs"/></generator-behaviors>
    </orm-configuration></skipper-configuration>`,
    'forms.mjs': `export default {
      options: { suffix: { type: 'string', default: 'Form' } },
      configure: ({ entity }) => { entity.addBehavior('Hashable', { column: 'token' }); },
      define({ entity, options, addClass, php }) {
        const names = entity.members.map(({ attributes }) => php.string(attributes.name));
        addClass(entity.name + options.suffix).addMethod({ name: 'fields', static: true, returns: 'array', code: \`return [\${names.join(', ')}];\` });
      },
    };`,
    'archivable.mjs': `export default {
      options: { column: { type: 'string', default: 'archived' } },
      configure: ({ entity, options }) => { entity.addField(options.column, { type: 'boolean' }); },
      define({ definitions, options, php }) {
        definitions.base.addTemplate(new URL('archivable.php', import.meta.url), { column: php.identifier(options.column) });
      },
    };`,
    'archivable.php': `<?php
use App\\Clock;

class Archivable
{
    /** @param list<Clock> $clocks */
    public function archive(?Clock $clock, array $clocks = [], string $why = 'a, b'): void
    {
        $this->__column__ = Clock::is('Clock');
    }
}`,
  };
  const application = () => withArticle('  behaviors: [{ class: App\\Archivable, options: { column: gone } }]', files);

  it('change the configuration, and add members and classes', async () => {
    const app = application();
    expect(await generate(app, '--with', 'forms')).toMatchObject({ exitCode: 0, diagnostics: [] });
    const base = app.read('src/Model/Base/Article.php');
    expect(base).toContain('use App\\Clock;');
    expect(base).toContain('abstract class Article implements \\ArrayAccess');
    expect(base).toContain(`    /** @param list<Clock> $clocks */
    public function archive(?Clock $clock, array $clocks = [], string $why = 'a, b'): void
    {
        $this->gone = Clock::is('Clock');
    }`);
    expect(app.read('src/Model/ArticleType.php')).toContain("return ['id', 'title', 'gone', 'token'];");
  });

  it('give their columns to other commands too', async () => {
    expect((await application().run('sql', 'model', '--dialect', 'sqlite')).stdout).toMatch(/gone"? BOOLEAN/);
  });

  it('are located when they fail, and can be turned off', async () => {
    const app = application();
    expect((await generate(app, '--no-scripts')).diagnostics).toMatchObject([{ code: 'UNSUPPORTED', line: 6 }]);
    app.edit('archivable.mjs', 'entity.addField', 'entity.addFeld');
    expect((await generate(app)).diagnostics).toMatchObject([
      { code: 'SCRIPT_ERROR', file: 'archivable.mjs', line: 3 },
    ]);
  });
});

it('lets other commands read the model alone where they also find its classes', async () => {
  const app = workspace({
    'schema.yml': 'Model\\Post:\n  columns: { id: { id: auto, type: integer } }\n  behaviors: [Taggable]\n',
    'src/Own.php':
      '<?php use Doctrine\\ORM\\Mapping as ORM; #[ORM\\Entity] class Own { #[ORM\\Id, ORM\\Column] public int $id; }',
  });
  await app.run('generate', 'schema.yml', '--out', 'src');
  const { exitCode, diagnostics, modules } = await app.json('validate', '.');
  expect([exitCode, diagnostics.map(({ code }) => code)]).toEqual([0, ['GENERATED_CLASSES']]);
  expect(modules.map(({ entities }) => entities)).toEqual([1, 1]);
  expect((await app.json('validate', 'src')).modules.map(({ entities }) => entities)).toEqual([6, 1]);
});
