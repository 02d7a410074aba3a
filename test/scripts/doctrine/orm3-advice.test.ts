// What a conversion says of ORM 3 is what validate says of its result.
import { describe, expect, it } from 'vitest';
import { classFile, succeed } from '../../kit/php-classes/support.js';
import { fixtureWorkspace, workspace } from '../../support/workspace.js';

const adviceIn = (diagnostics) =>
  diagnostics
    .filter(({ code }) => /^(ORM3_|INVALID_UNDER_XSD|NEEDS_NEWER_ORM)/.test(code))
    .map(({ code, message }) => `${code} ${message}`)
    .sort();

/** The inheritance of the fixture, with more that ORM 3 rejects or reads otherwise, in the format `source`. */
async function applicationIn(source) {
  const app = fixtureWorkspace('safety/yaml-orm3-warnings-missing');
  app.edit('composer.json', '{', '{"require":{"php":">=7.4","doctrine/orm":"^2.20"},');
  app.edit('config/doctrine/Doc.orm.yml', '{targetEntity: Owner}', '{targetEntity: Owner, cascade: [merge]}');
  app.edit('config/doctrine/Doc.orm.yml', '{type: integer}', '{type: integer, generator: {strategy: AUTO}}');
  app.edit('config/doctrine/Owner.orm.yml', '  id:', "  fields:\n    tags: {type: array, column: 'a b'}\n  id:");
  app.edit('src/Entity/Owner.php', 'protected $id;', 'protected $id;\n    protected $tags;');
  if (source !== 'doctrine-yaml') await succeed(app, 'convert', '.', '--to', source, '--remove-source');
  return app;
}

describe.each(['doctrine-attributes', 'doctrine-xml'])('a conversion to %s', (target) => {
  it('warns of what only the classes show', async () => {
    const app = fixtureWorkspace('safety/yaml-orm3-warnings-missing');

    const diagnostics = await succeed(app, 'convert', '.', '--to', target, '--doctrine', '3');

    expect(diagnostics.filter(({ severity }) => severity === 'warning')).toMatchObject([
      { code: 'ORM3_REJECTS', entity: 'App\\Entity\\Boss', file: 'config/doctrine/Boss.orm.yml' },
      { code: 'ORM3_REJECTS', entity: 'App\\Entity\\Memo', file: 'config/doctrine/Memo.orm.yml', line: 4 },
    ]);
  });

  const sources = ['doctrine-yaml', 'doctrine-xml', 'doctrine-annotations', 'doctrine-attributes', 'doctrine-php'];
  it.each(sources.filter((source) => source !== target))('from %s agrees with validate', async (source) => {
    const app = await applicationIn(source);

    const advice = adviceIn(await succeed(app, 'convert', '.', '--from', source, '--to', target, '--doctrine', '3'));

    expect(advice).toEqual(
      adviceIn((await app.json('validate', '.', '--from', target, '--doctrine', '3')).diagnostics),
    );
    expect(advice.map((line) => line.split(' ')[0])).toEqual([
      target === 'doctrine-xml' ? 'INVALID_UNDER_XSD' : 'NEEDS_NEWER_ORM',
      'ORM3_DIFFERS',
      ...Array(4).fill('ORM3_REJECTS'),
    ]);
  });
});

it('says of a mapped superclass what validate says', async () => {
  const app = workspace({
    'src/Base.php': classFile(`/** @ORM\\MappedSuperclass */
      class Base { /** @ORM\\Id @ORM\\Column */ protected $id; /** @ORM\\ManyToMany(targetEntity="Post") */ protected $a; }`),
    'src/Post.php': classFile('/** @ORM\\Entity */\nclass Post extends Base {}'),
  });

  const advice = adviceIn(await succeed(app, 'convert', '.', '--to', 'doctrine-attributes'));

  expect(advice).toEqual([expect.stringMatching(/^ORM3_DIFFERS App\\Base: association a/)]);
  expect(adviceIn((await app.json('validate', '.')).diagnostics)).toEqual(advice);
});
