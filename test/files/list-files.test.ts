import { relative } from 'node:path';
import ignore from 'ignore';
import { expect, it } from 'vitest';
import { listFiles } from '../../src/files/list-files.js';
import { workspace } from '../support/workspace.js';

const FILES = ['a.php', 'b1.php', 'var/cache/x.yml', 'var/keep.yml', 'my file.xml', '#notes', 'été/x.php', 'src/a.php'];

it.each([
  '*',
  '*.php',
  '/a.php',
  '[ab]*.php',
  'b[0-9].php',
  '?.php',
  'var/*\n!var/keep.yml',
  '**/cache/\r\n# a.php\r\n',
  'my\\ file.xml',
  '\\#notes',
  'été',
])('leaves out what the pattern %j says, although it tests only the paths that have its longest word', (patterns) => {
  const root = workspace(Object.fromEntries(FILES.map((file) => [file, '']))).path('.');
  const listed = listFiles({ path: root, exclude: [patterns] }).map((file) => relative(root, file));
  expect(listed.toSorted()).toEqual(ignore().add(patterns).filter(FILES).toSorted());
  expect(listed.length).toBeLessThan(FILES.length);
});
