// Takes every row of config/doctrine.settings.xml through every format, so that a new row needs no test of its own.
import { describe, expect, test } from 'vitest';
import { settingsOf } from '../../../src/config/setting-table.js';
import { workspace } from '../../support/workspace.js';

// Each way starts and ends in attributes.
const COLUMN_OF_FORMAT = {
  'doctrine-xml': 'xml',
  'doctrine-yaml': 'yaml',
  'doctrine-annotations': 'annotation',
  'doctrine-php': 'php',
  skipper: 'skipper',
  'doctrator-yaml': 'doctrator',
};

// The other rows have templates of their own, which the fixtures test.
const ROWS = settingsOf('doctrine', '*').filter(({ attribute }) => attribute);

/** A value that is not the default, as PHP spells it. */
function sampleOf({ type, default: usual, 'enum-values': values }) {
  if (type === 'bool') return String(usual !== 'true');
  if (type === 'integer') return String(Number(usual ?? 0) + 2);
  return `'${values?.split('|').find((value) => value !== usual) ?? 'sample'}'`;
}

/** A class with a place for each owner, and with the setting `row`. */
function classWith(row, value) {
  const own = (owner) => (row.of.split(' ')[0] === owner ? `${row.attribute}: ${value}` : '');
  const inheritance = `#[ORM\\InheritanceType('SINGLE_TABLE')]
#[ORM\\DiscriminatorColumn(name: 'kind', type: 'string', ${own('discriminator')})]
#[ORM\\DiscriminatorMap(['post' => Post::class])]`;
  return `<?php
namespace App;

use Doctrine\\ORM\\Mapping as ORM;

#[ORM\\Entity(${own('entity')})]
${own('discriminator') && inheritance}
class Post
{
    #[ORM\\Id(${own('id')})]
    #[ORM\\Column(type: 'integer')]
    private $id;

    #[ORM\\Column(type: 'string', ${own('field')})]
    private $title;

    #[ORM\\ManyToOne(targetEntity: Post::class, ${own('association')})]
    #[ORM\\JoinColumn(name: 'parent_id', referencedColumnName: 'id', ${own('join-column')})]
    private $parent;

    #[ORM\\ManyToMany(targetEntity: Post::class)]
    #[ORM\\JoinTable(name: 'links', ${own('join-table')})]
    #[ORM\\JoinColumn(name: 'from_id', referencedColumnName: 'id')]
    #[ORM\\InverseJoinColumn(name: 'to_id', referencedColumnName: 'id')]
    private $links;
}
`;
}

async function convert(files, from, to, release = '99.0') {
  const composer = JSON.stringify({ require: { 'doctrine/orm': `^${release}` } });
  const app = workspace({ ...files, 'composer.json': composer });
  const doctrine = /yaml|annotations/.test(to) ? '2' : '3';
  const flags = ['--from', from, '--to', to, '--doctrine', doctrine, '--out', 'out', '--allow-loss'];
  const { diagnostics } = await app.json('convert', '.', ...flags);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const written = app.snapshot('out');
  const losses = diagnostics.filter(({ severity }) => severity === 'loss').map(({ message }) => message);
  return { files: written, text: Object.values(written).join(''), losses };
}

describe.each(ROWS)('$name of $of', (row) => {
  const source = { 'src/Post.php': classWith(row, sampleOf(row)) };
  const mentions = (losses) => losses.filter((message) => message.includes(row.name));

  test.each(Object.entries(COLUMN_OF_FORMAT))('comes back from %s, or is a reported loss', async (format, column) => {
    const there = await convert(source, 'doctrine-attributes', format);
    // Doctrator loses these elements whole.
    const [wholeLoss] = (format === 'doctrator-yaml' && /join-\w+|discriminator/.exec(row.of)) || [];
    if (wholeLoss) return expect(there.losses).toContainEqual(expect.stringContaining(wholeLoss));
    if (!row[column]) return expect(mentions(there.losses)).toHaveLength(1);
    expect(mentions(there.losses)).toEqual([]);
    expect(there.text).toMatch(new RegExp(`\\b${row[column]}\\b`));
    const back = await convert(there.files, format, 'doctrine-attributes');
    expect(back.text).toContain(`${row.attribute}: ${sampleOf(row)}`);
  });

  if (row.default) {
    test('is no loss when it restates the default', async () => {
      const value = ['bool', 'integer'].includes(row.type) ? row.default : `'${row.default}'`;
      const { losses } = await convert({ 'src/Post.php': classWith(row, value) }, 'doctrine-attributes', 'skipper');
      expect(mentions(losses)).toEqual([]);
    });
  }

  if (Number(row.since) > 3 && row.xml) {
    test(`is written from ORM ${row.since} on`, async () => {
      const [older, first] = [
        await convert(source, 'doctrine-attributes', 'doctrine-xml', '3.0'),
        await convert(source, 'doctrine-attributes', 'doctrine-xml', row.since),
      ];
      expect(older.text).not.toContain(` ${row.xml}="`);
      expect(older.losses).toEqual([expect.stringContaining(`${row.what} is written in`)]);
      expect(first.text).toContain(` ${row.xml}="`);
    });
  }
});
