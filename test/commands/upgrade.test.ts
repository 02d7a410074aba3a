import { describe, expect, it } from 'vitest';
import { upgrade } from '../../src/index.js';
import { composerJson, libraryOnOrm2, phpClass } from '../support/library-on-orm-2.js';
import { fixtureWorkspace, workspace } from '../support/workspace.js';

const tag = (column = 'type="string"') =>
  phpClass(`/** @ORM\\Entity */\nclass Tag\n{\n    /** @ORM\\Id @ORM\\Column(${column}) */\n    private $name;\n}`);

describe('upgrade', () => {
  it('converts the mapping, deletes its files, and names the Composer command that comes next', async () => {
    const app = fixtureWorkspace('example');
    const { exitCode, stdout } = await app.run('upgrade');

    expect(exitCode).toBe(0);
    expect(app.read('src/Entity/Tag.php')).toContain('#[ORM\\Entity]');
    expect(Object.keys(app.snapshot()).filter((path) => path.endsWith('.orm.yml'))).toEqual([]);
    expect(stdout).toContain('Next, run: composer require --with-all-dependencies "doctrine/orm:^3.0"');
    expect(await app.json('upgrade')).toMatchObject({ exitCode: 0, files: [] });
  });

  it('writes nothing in a dry run, not even the report', async () => {
    const app = fixtureWorkspace('example');
    const before = app.snapshot();
    const { exitCode, files } = await upgrade({ cwd: app.root, dryRun: true, report: 'TODO.md' });

    expect(exitCode).toBe(0);
    expect(files).toContainEqual({ path: app.path('TODO.md'), action: 'create', diff: expect.any(String) });
    expect(app.snapshot()).toEqual(before);
  });

  it('lists the driver to switch only if the configuration is skipped', async () => {
    const app = fixtureWorkspace('example');
    const rulesOf = async (...flags) =>
      (await app.json('upgrade', '--dry-run', ...flags)).checklist.map((it) => it.rule);

    expect(await rulesOf()).not.toContain('next-step');
    expect(await rulesOf('--skip', 'configuration')).toContain('next-step');
  });

  it('writes the checklist as Markdown', async () => {
    const app = workspace({ 'composer.json': composerJson(), 'src/Tag.php': tag('type="json_array"') });
    await app.run('upgrade', '--report', 'TODO.md');

    expect(app.read('TODO.md')).toMatch(/^- \[ \] src\/Tag\.php:\d+: App\\\\Tag: field name: .*"json\\_array"/m);
    expect(app.read('TODO.md')).toContain('    composer require');
  });

  it.each([
    [['--skip', 'maping'], 'Did you mean "mapping"?'],
    [['--doctrine', '2'], 'writes for ORM 3'],
    [['--report', 'composer.json'], 'is not a checklist'],
  ])('refuses %j', async (flags, text) => {
    const app = fixtureWorkspace('example');
    const before = app.snapshot();

    expect(await app.run('upgrade', ...flags)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(text) });
    expect(app.snapshot()).toEqual(before);
  });

  it('stops at a loss of the mapping, and then writes nothing of any step', async () => {
    const app = libraryOnOrm2();
    app.edit(
      'src/Label.php',
      '@ORM\\Entity',
      '@ORM\\Entity @ORM\\NamedQueries({@ORM\\NamedQuery(name="a", query="b")})',
    );
    const before = app.snapshot();

    expect(await app.run('upgrade')).toMatchObject({ exitCode: 1 });
    expect(app.snapshot()).toEqual(before);
  });

  it('gives each application of a tree its own command', async () => {
    const files = Object.entries(libraryOnOrm2().snapshot());
    const app = workspace(
      Object.fromEntries(['a', 'b'].flatMap((it) => files.map(([path, text]) => [`${it}/${path}`, text]))),
    );
    const { exitCode, commands } = await app.json('upgrade');

    expect(exitCode).toBe(0);
    expect(commands.map((it) => it.slice(0, 10))).toEqual(['(cd "a" &&', '(cd "b" &&']);
    expect(app.read('a/src/Book.php')).toContain('precision: 10');
    expect(app.snapshot('b')).toEqual(app.snapshot('a'));
  });
});

describe('the calls of addEntityNamespace()', () => {
  const CALL = "$config->addEntityNamespace('Shop', 'App');\n";
  const upgraded = async (code) => {
    const app = workspace({
      'composer.json': composerJson(),
      'src/Tag.php': tag(),
      'setup.php': `<?php\n$a = 1;\n${code}`,
    });
    await app.run('upgrade');
    return app.read('setup.php');
  };

  it('go with the last alias', async () => {
    expect(await upgraded(CALL)).toBe('<?php\n$a = 1;\n');
  });

  it.each([`${CALL}$em->getRepository('Shop:' . $name);\n`, `if ($a)\n${CALL}run();\n`, `/*\n${CALL}*/\n`])(
    'stay in %j',
    async (code) => expect(await upgraded(code)).toContain(code),
  );
});

describe('packages that are too old for an upgrade', () => {
  const OLD = {
    php: '^7.4 || ^8.0',
    'symfony/framework-bundle': '4.4.*',
    'symfony/form': '4.4.*',
    'symfony/flex': '^1',
  };

  it('stop it with one loss and one command', async () => {
    const app = workspace({ 'composer.json': composerJson(OLD), 'src/Tag.php': tag() });
    const { exitCode, diagnostics } = await app.json('upgrade');

    expect(exitCode).toBe(1);
    expect(diagnostics).toMatchObject([{ severity: 'loss', code: 'OLD_PACKAGE', file: 'composer.json', line: 4 }]);
    expect(diagnostics[0].hint).toMatch(/ "php:>=8\.1" "symfony\/framework-bundle:\^5\.4" "symfony\/form:\^5\.4"$/);
    expect(app.read('src/Tag.php')).toBe(tag());
  });

  it('join the closing command once the loss is accepted', async () => {
    const app = workspace({ 'composer.json': composerJson(OLD), 'src/Tag.php': tag() });
    const { exitCode, commands } = await app.json('upgrade', '--accept-loss', 'OLD_PACKAGE');

    expect(exitCode).toBe(0);
    expect(commands).toEqual([expect.stringMatching(/php:>=8\.1.*doctrine\/orm:\^3\.0/)]);
  });

  it.each([
    ['5.4.29', 'symfony/doctrine-bridge:^5.4.30'],
    ['5.4.30', undefined],
    ['6.2.13', 'symfony/doctrine-bridge:^6.3'],
    ['6.3.5', 'symfony/doctrine-bridge:^6.3.6'],
    ['6.4.0', undefined],
  ])("go by the branch of Symfony's bridge, as for %s", async (version, needed) => {
    const app = workspace({
      'composer.json': composerJson(),
      'composer.lock': JSON.stringify({ packages: [{ name: 'symfony/doctrine-bridge', version }] }),
      'src/Tag.php': tag(),
    });
    const { diagnostics } = await app.json('upgrade', '--dry-run');
    expect(diagnostics.map(({ hint }) => /dependencies "(.*)"$/.exec(hint)[1])).toEqual(needed ? [needed] : []);
  });

  it.each([
    ['5.4.*', ' "symfony/var-exporter:^6.3"'],
    ['6.4.*', ''],
  ])('include the component that Flex would keep on %s', async (branch, component) => {
    const manifest = JSON.parse(composerJson({ 'symfony/framework-bundle': branch }));
    const app = workspace({
      'composer.json': JSON.stringify({ ...manifest, extra: { symfony: { require: branch } } }),
      'src/Tag.php': tag(),
    });
    expect(await app.json('upgrade')).toMatchObject({
      exitCode: 0,
      commands: [`composer require --with-all-dependencies "doctrine/orm:^3.0"${component}`],
    });
  });

  it('do not include a component that Symfony has given up, which is listed', async () => {
    const app = workspace({
      'composer.json': composerJson({ ...OLD, 'symfony/debug': '4.4.*' }),
      'src/Tag.php': tag(),
    });
    const { commands, checklist } = await app.json('upgrade', '--allow-loss');

    expect(commands[0]).not.toContain('symfony/debug');
    expect(checklist).toContainEqual(expect.objectContaining({ message: 'Symfony 5.4 has no symfony/debug.' }));
  });

  it('are listed if they hold the ORM back, unless the closing command updates them', async () => {
    const locked = (name, constraint, of = 'doctrine/orm') => ({
      name,
      version: '1.5.0',
      require: { [of]: constraint },
    });
    const packages = [
      locked('laravel-doctrine/orm', '^2.6|^2.7'),
      locked('acme/audit', '~2.4'),
      locked('acme/range', '>=2.4 <3.0'),
      locked('acme/migrations', '^2.10', 'doctrine/dbal'),
      locked('doctrine/annotations', '^1 || ^2', 'doctrine/lexer'),
      locked('doctrine/common', '^2.0', 'doctrine/persistence'),
      { name: 'doctrine/orm', version: '2.14.0', require: { 'doctrine/common': '^3.0' } },
      locked('acme/both', '^2.14 || ^3.0'),
      locked('acme/open', '>=2.4'),
      locked('acme/store', '^3.1', 'doctrine/dbal'),
    ];
    const app = workspace({
      'composer.json': composerJson({ 'laravel-doctrine/orm': '1.5.*', 'acme/audit': '^1' }),
      'composer.lock': JSON.stringify({ packages }),
      'src/Tag.php': tag(),
    });
    const { checklist, commands } = await app.json('upgrade');

    expect(commands).toEqual([expect.stringContaining('"laravel-doctrine/orm:^3.0"')]);
    const blockers = checklist.filter(({ rule }) => rule === 'blocking-package');
    expect(blockers.map(({ message }) => message.split(' ')[0]).sort()).toEqual([
      'acme/audit',
      'acme/migrations',
      'acme/range',
      'doctrine/annotations',
    ]);
    expect(blockers).toContainEqual(expect.objectContaining({ file: 'composer.json', line: 5 }));
  });

  it('are judged by the lock file, and a branch is taken on trust', async () => {
    const require = { 'gedmo/doctrine-extensions': '^3.0', 'doctrine/doctrine-bundle': 'dev-main' };
    const lock = (version) => JSON.stringify({ packages: [{ name: 'gedmo/doctrine-extensions', version }] });
    const app = workspace({
      'composer.json': composerJson(require),
      'composer.lock': lock('v3.17.1'),
      'src/Tag.php': tag(),
    });
    expect(await app.run('upgrade', '--dry-run')).toMatchObject({ exitCode: 0 });

    app.write('composer.lock', lock('v3.9.0'));
    expect(await app.run('upgrade')).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('is 3.9.0') });
  });
});
