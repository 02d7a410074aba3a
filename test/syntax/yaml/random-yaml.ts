import { element } from '../../../src/tree/element.js';
import { disturb } from '../harness.js';

const KEYS = ['type', 'name', 'length', 'a', 'b', 'constructor', '__proto__', 'two words', 'null', 'a: b', '7', '#'];
// prettier-ignore
const STRINGS = [
  'a', 'b', 'App\\Post', '', ' x ', 'true', '10', '0777', '1e3', '2020-01-02', '-', '- a', 'a: b', 'a #b', "it's",
  '"q"', '[a]', 'a,b', 'one\ntwo\n', '*a', '@a', '%a%', '~', 'é😀', 'yes', 'a:', 'a  b', '\t',
];
const TYPED = [
  ['integer', '10'],
  ['integer', '-3'],
  ['float', '1.5'],
  ['float', '2'],
  ['boolean', 'true'],
  ['null', ''],
];

export function randomTree(random, depth = 0, key = undefined) {
  const { roll, pick } = random;
  const name = depth ? pick(depth < 4 ? ['value', 'value', 'map', 'list'] : ['value']) : 'map';
  if (name === 'value') {
    const [type, text] = roll(3) ? [undefined, pick(STRINGS)] : pick(TYPED);
    return element(name, { key, type }, text);
  }
  const inner = Array.from({ length: roll(depth ? 4 : 6) }, () => randomEntry(random, name, depth + 1));
  return element(name, { key, _style: depth && roll(5) === 4 ? 'flow' : undefined }, unique(inner));
}

function randomEntry(random, parentName, depth) {
  return randomTree(random, depth, parentName === 'map' ? random.pick(KEYS) : undefined);
}

function unique(nodes) {
  return [...new Map(nodes.map((node, index) => [node.attributes.key ?? index, node])).values()];
}

export function edit(node, random, depth = 0) {
  const { key } = node.attributes;
  if (depth && (node.name === 'value' || random.roll(8) === 7)) return randomTree(random, 2, key);
  const rename = (it) =>
    node.name === 'map' && random.roll(5) === 4
      ? { ...it, attributes: { ...it.attributes, key: random.pick(KEYS) } }
      : edit(it, random, depth + 1);
  return { ...node, children: unique(disturb(node.children, random, () => randomEntry(random, node.name, 2), rename)) };
}

/** Writes a tree as some person might. */
export function format(tree, { roll, pick }) {
  const step = pick(['  ', '    ']);
  let comments = 0;
  const comment = () => `# note ${comments++}`;
  const trailing = () => (roll(5) === 4 ? ` ${comment()}` : '');
  const string = (text) => {
    if (/^[a-zA-Z_\\]+$/.test(text) && !/true|null/.test(text) && roll(4) < 3) return text;
    return /[\n\t]/.test(text) || roll(2) ? JSON.stringify(text) : `'${text.replaceAll("'", "''")}'`;
  };
  const inline = ({ name, attributes: { type }, children, text }, indent) => {
    if (type === 'null') return pick(['~', 'null']);
    if (name === 'value') return type === 'float' ? Number(text).toFixed(2) : type ? text : string(text);
    const [open, close] = name === 'map' ? '{}' : '[]';
    const items = children.map(
      (it) => (name === 'map' ? `${string(it.attributes.key)}: ` : '') + inline(it, indent + step),
    );
    const layout = items.length ? roll(6) : 0;
    if (layout === 5) return open + items.join(`,${trailing()}\n${indent}${step}`) + close;
    if (layout < 4) return open + pick(['', ' ']) + items.join(', ') + close;
    const lines = items.map(
      (it, at) => `${indent}${step}${it}${at < items.length - 1 || roll(2) ? ',' : ''}${trailing()}\n`,
    );
    return `${open}\n${lines.join('')}${indent}${close}`;
  };
  const entry = (node, inList, indent) => {
    const head = indent + (inList ? '-' : `${string(node.attributes.key)}:`);
    if (node.attributes.type === 'null' && roll(2)) return `${head}${trailing()}\n`;
    if (node.text === 'one\ntwo\n' && !inList && roll(2))
      return `${head} |${trailing()}\n${indent}  one\n${indent}  two\n`;
    if (!node.children.length || roll(4) === 3)
      return `${head} ${inline(node, indent + (inList ? '  ' : ''))}${trailing()}\n`;
    if (inList && node.name === 'map' && roll(3)) return `${head} ${block(node, `${indent}  `, true).trimStart()}`;
    return `${head}${trailing()}\n${block(node, !inList && node.name === 'list' && roll(2) ? indent : indent + step)}`;
  };
  const block = (node, indent, compact) =>
    node.children
      .map(
        (it, at) =>
          (compact && !at ? '' : pick(['', '', '', '', '\n', `${indent}${comment()}\n`])) +
          entry(it, node.name === 'list', indent),
      )
      .join('');
  const text = pick(['', '# header\n', '---\n']) + block(tree, '');
  return (roll(3) || text.endsWith('two\n') ? text : text.replace(/\n$/, '')).replaceAll('\n', pick(['\n', '\r\n']));
}
