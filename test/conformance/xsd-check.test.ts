// Our check of a file against an XSD knows only the part of XSD that our schemas use. xmllint knows all of it.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { installedPath } from '../../src/files/installation.js';
import { Documents } from '../../src/syntax/documents.js';
import { xmlSyntax } from '../../src/syntax/xml/index.js';
import { filesIn } from '../support/fixtures.js';
import { FIXTURES } from '../support/workspace.js';
import { harness } from '../syntax/harness.js';
import { lacks } from './support/needs.js';
import { xmllint } from './support/xmllint.js';

const { read } = harness(xmlSyntax);
const FILES = [FIXTURES, installedPath('config')].flatMap((folder) => filesIn(folder, /\.xml$/));
const textsWithRoot = (name) =>
  FILES.map((path) => readFileSync(path, 'utf8')).filter(
    (text) => /<([\w-]+)/.exec(text.replace(/<!--[^]*?-->/g, ''))?.[1] === name,
  );

const escaped = (text) => text.replace(/[<&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function print({ name, attributes, children, text = '' }) {
  const written = Object.entries(attributes).filter(([key, value]) => !key.startsWith('_') && value !== undefined);
  const inner =
    escaped(text) +
    children
      .filter((node) => !node.name.startsWith('_'))
      .map(print)
      .join('');
  return `<${name}${written.map(([key, value]) => ` ${key}="${escaped(value)}"`).join('')}>${inner}</${name}>`;
}

/** Each slip that can be made in `node`, as a label and the nodes that stand in its place. */
function slipsIn(node) {
  const withAttribute = (name, value) => [{ ...node, attributes: { ...node.attributes, [name]: value } }];
  return [
    ['misspelled', [{ ...node, name: `${node.name}x` }]],
    ['twice', [node, node]],
    ['inside itself', [{ ...node, children: [node] }]],
    ['with text', [{ ...node, text: 'stray' }]],
    ['with an unknown attribute', withAttribute('stray', '1')],
    ...Object.keys(node.attributes)
      .filter((name) => !name.startsWith('_'))
      .flatMap((name) =>
        [undefined, '', 'no such value', '-1'].map((value) => [`${name}=${value}`, withAttribute(name, value)]),
      ),
  ];
}

/** By label, a small document for each slip in each kind of element: only that element, within its ancestors. */
function brokenVariants(roots) {
  const variants = new Map();
  const visit = (node, path, wrap) => {
    for (const [slip, nodes] of slipsIn({ ...node, children: [] })) {
      const [root, second] = wrap(nodes);
      if (!second && !variants.has(`${path} ${slip}`)) variants.set(`${path} ${slip}`, print(root));
    }
    for (const inner of node.children.filter(({ name }) => !name.startsWith('_')))
      visit(inner, `${node.name}/${inner.name}`, (children) => wrap([{ ...node, children }]));
  };
  for (const root of roots) visit(root, root.name, (nodes) => nodes);
  return variants;
}

/** Expects the same verdict on each of the labelled texts, and gives the number of valid ones. */
async function compare(xsd, labelled) {
  const { said } = xmllint([...labelled.values()], '--noout', '--schema', xsd);
  const theirs = [...labelled.keys()].map((label, index) => [label, said[index].at(-1).endsWith(' validates')]);
  const ours = [];
  for (const [label, text] of labelled)
    ours.push([label, await new Documents().validate(read(text), xsd, 'BAD', () => {})]);
  expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
  return ours.filter(([, isValid]) => isValid).length;
}

describe.skipIf(lacks('xmllint')).each([
  ['configuration.xsd', 'skipper-configuration'],
  ['project.xsd', 'ormshift'],
])('the check against %s agrees with xmllint', (name, root) => {
  const xsd = installedPath(`config/${name}`);
  const texts = textsWithRoot(root);

  it('on every such file among the fixtures and the configuration', async () => {
    expect(await compare(xsd, new Map(texts.entries()))).toBeGreaterThan(5);
  });

  it('on a slip in each of their elements and attributes', async () => {
    const variants = brokenVariants(texts.map(read));
    const valid = await compare(xsd, variants);
    expect(Math.min(valid, variants.size - valid)).toBeGreaterThan(50);
  });
});
