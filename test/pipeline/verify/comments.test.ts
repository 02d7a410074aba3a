import { expect, test } from 'vitest';
import { xmlSyntax } from '../../../src/syntax/xml/index.js';
import { yamlSyntax } from '../../../src/syntax/yaml/index.js';
import { succeed, withCode } from '../../kit/php-classes/support.js';
import { fixtureWorkspace } from '../../support/workspace.js';
import { harness } from '../../syntax/harness.js';

test('an export names the comment above a field that it removes', async () => {
  const app = fixtureWorkspace('safety/orphan-comment');
  expect(withCode(await succeed(app, 'export'), 'ORPHANED_COMMENT')).toMatchObject([
    { file: 'config/doctrine/App.Note.dcm.yml', line: 6, message: expect.stringContaining('# Hidden until read.') },
  ]);
});

const [xml, yaml] = [harness(xmlSyntax), harness(yamlSyntax)];
const [left, gone] = ['ORPHANED_COMMENT', 'DELETED_COMMENTS'].map((code) => (comment) => `${code} ${comment}`);

// The file, what is wanted, and what is said.
test.each([
  [yaml, 'a: 1\n# x\n# y\nb: 2\n# z\nc: 3\n', 'a: 1\nc: 3', [left('# x # y')]],
  [yaml, 'a: 1\n# heading\n\nb: 2\nc: 3\n', 'a: 1\nc: 3', []],
  [yaml, 'a: 1 # of a\nb: 2\n', 'a: 1', []],
  [yaml, '# x\na: 1\nb: 2\nc: 3\n', 'b: 2\nc: 3\na: 1', [left('# x')]],
  [yaml, 'a:\r\n  # x\r\n  b: 1\r\n', 'a: {}', [left('# x')]],
  [yaml, 'a:\n  # x\n  b: 1 # y\nc: 2\n', 'c: 2', [gone('# x'), gone('# y')]],
  [yaml, 'a: [\n  x, # y\n  z\n]\n', 'a: 1', [gone('# y')]],
  [yaml, 'a: "# text"\nb: |\n  # text\nc: 1\n', 'c: 1', []],
  [yaml, '# x\na: 1 # y\n', 'a: 2', []],
  [xml, '<a>\n <!-- x -->\n <b/>\n <!-- y -->\n <c/>\n</a>', '<a><c/></a>', [left('<!-- x -->')]],
  [xml, '<a>\n <!-- x --> <b/>\n</a>', '<a/>', [left('<!-- x -->')]],
  [xml, '<a>\n <b/> <!-- of b -->\n <c/>\n</a>', '<a><b/></a>', []],
  [xml, '<a>\n <b><!-- x --></b> <!-- y -->\n <c/>\n</a>', '<a><c/></a>', [gone('<!-- x -->'), gone('<!-- y -->')]],
  [xml, '<a><b><![CDATA[<!-- text -->]]></b><c/></a>', '<a><c/></a>', []],
])('%# a merge says what becomes of comments', ({ merge }, text, wanted, expected) => {
  const said = [];
  merge(text, wanted, text, ({ code, message }) => said.push(`${code} ${message.replace(/^.*?: /, '')}`));
  expect(said).toEqual(expected);
});
