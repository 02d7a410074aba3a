import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { phpSyntax } from '../../../src/syntax/php/index.js';
import { filesIn, FIXTURES } from '../../support/fixtures.js';
import { forAll, harness, mutate } from '../harness.js';

const shortcut = vi.hoisted(() => ({ isOn: true, membersRead: 0 }));
vi.mock('../../../src/syntax/php/plain-members.js', async (importOriginal) => {
  const { readPlainMembers } = await importOriginal();
  return {
    readPlainMembers(...args) {
      const run = shortcut.isOn ? readPlainMembers(...args) : { members: [] };
      shortcut.membersRead += run.members.length;
      return run;
    },
  };
});

const SAMPLE = String.raw`<?php
namespace App;

use Doctrine\ORM\Mapping as ORM;

class Parcel
{
    /** @ORM\Column(length=8) */
    private $code;
    #[ORM\Column(name: 'a\b', length: 10, options: ['default' => self::NONE, "fixed" => true, 3],)]
    #[\App\Audited]
    protected ?\App\Size $size = null;
    public const NONE = 0;
    /** Tags. */
    #[ORM\OneToMany(Tag::class, cascade: [])]
    public static int|string $tags = [1 => 'x'];
    // A remark.
    private readonly int $weight;
    #[ORM\PrePersist]
    public function stamp(?int $at = 0): static { return $this; }
    /** @ORM\PostLoad */
    private static function wake() { if ("}") { /* } */ } }
}
`;
const SPLINTERS = [...'@"\'(){}[],;=:*\\$#?|\n 0.a', '/*', '/** ', '*/', '#[', '//', '?>', '=>', '::', ' static '];

function readWith(isOn, text) {
  shortcut.isOn = isOn;
  const { tree } = harness(phpSyntax).attempt(text);
  return JSON.stringify(tree, (_, value) => (value === '<doc>' ? undefined : value), 1);
}

test('plain members are read as php-parser reads them, ranges included', () => {
  expect(readWith(true, SAMPLE)).toBe(readWith(false, SAMPLE));
  expect(shortcut.membersRead).toBe(5);
  forAll(1000, (dice) => {
    const text = mutate(SAMPLE, dice, SPLINTERS);
    const expected = readWith(false, text);
    if (expected) expect(readWith(true, text), text).toBe(expected);
  });
});

test('every PHP fixture is read alike with and without the shortcut', () => {
  shortcut.membersRead = 0;
  for (const path of filesIn(FIXTURES, /\.php$/)) {
    const text = readFileSync(path, 'utf8');
    expect(readWith(true, text), path).toBe(readWith(false, text));
  }
  expect(shortcut.membersRead).toBeGreaterThan(100);
});
