// Random mappings, written into classes in random styles by code that shares nothing with the product.

export function randomSource(seed) {
  let state = seed * 2654435761 + 1;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const some = (object) => Object.fromEntries(Object.entries(object).filter(() => next() < 0.5));
  return { next, pick, shuffled, some };
}

const mark = (name, args = {}) => ({ mark: name, args });
const PROPERTIES = ['a', 'b', 'c', 'd', 'e'];
const TEXTS = ['plain', "it's", 'say "hi"', 'back\\slash\\', '$cost', 'a, b) {c}', 'é ✓', '#[x] // y'];

function memberMarks({ pick, some }, name, self) {
  const kind = pick('column', 'column', 'column', 'to-one', 'to-many', 'none');
  const joinColumn = (column) => ({ name: column, ...some({ onDelete: pick('CASCADE', 'SET NULL'), unique: true }) });
  const relation = {
    targetEntity: `App\\${self}`,
    ...some({ fetch: 'EAGER', cascade: pick(['persist'], ['remove', 'persist']) }),
  };
  if (kind === 'none') return [];
  if (kind === 'to-one')
    return [mark('ManyToOne', relation), ...pick([], [mark('JoinColumn', joinColumn(`${name}_id`))])];
  if (kind === 'to-many') {
    const table = mark('JoinTable', {
      name: `${self}_${name}`,
      own: joinColumn('source'),
      inverse: joinColumn('target'),
    });
    const order = mark('OrderBy', { value: pick({ id: 'ASC' }, { id: 'DESC', a: 'ASC' }, { a: 'ASC', id: 'DESC' }) });
    return [mark('ManyToMany', relation), table, ...pick([], [order])];
  }
  const options = some({ default: pick(...TEXTS, 0, 5, false), comment: pick(...TEXTS), fixed: true });
  const settings = {
    name: `${name}_${pick(1, 2)}`,
    type: pick('string', 'text'),
    length: pick(10, 20),
    nullable: true,
  };
  return [mark('Column', { ...some(settings), ...(Object.keys(options).length > 0 && { options }) })];
}

function classMarks({ pick, some }, name) {
  const indexes = Object.entries(some({ one: ['id'], two: ['id', pick('x', 'y')], three: ['z'] }));
  return [
    mark('Entity', some({ readOnly: true })),
    mark('Table', {
      name: `${name}_${pick(1, 2)}`,
      indexes: indexes.map(([index, columns]) => mark('Index', { name: index, columns })),
    }),
  ];
}

function randomMapping(random, name) {
  return {
    own: classMarks(random, name),
    ...Object.fromEntries(PROPERTIES.map((it) => [it, memberMarks(random, it, name)])),
  };
}

/** Join tables and indexes are nested in annotations, and flat in attributes. */
function inNotation(marks, notation) {
  return marks.flatMap(({ mark: name, args: { own, inverse, indexes = [], ...args } }) => {
    if (notation === 'attribute') {
      return [
        mark(name, args),
        ...indexes,
        ...(own ? [mark('JoinColumn', own), mark('InverseJoinColumn', inverse)] : []),
      ];
    }
    const columns = own && {
      joinColumns: [mark('JoinColumn', own)],
      inverseJoinColumns: [mark('JoinColumn', inverse)],
    };
    return [mark(name, { ...args, ...columns, ...(indexes.length > 0 && { indexes }) })];
  });
}

function write(value, style, margin) {
  const { random, isAnnotation, eol, indent } = style;
  const list = (entries) => {
    if (entries.length === 0 || random.next() < 0.7)
      return entries.map((entry) => entry(margin)).join(random.pick(', ', ','));
    const inner = margin + indent;
    return entries.map((entry) => eol + inner + entry(inner)).join(',') + random.pick('', ',') + eol + margin;
  };
  if (typeof value === 'string')
    return isAnnotation ? `"${value.replaceAll('"', '""')}"` : `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (typeof value !== 'object') return String(value);
  if (value.mark) {
    const names = Object.keys(value.args);
    const positional =
      /^(name|value)$/.test(names[0]) && value.mark !== 'Index' && random.next() < 0.4 ? names.splice(0, 1) : [];
    const label = (name) => (positional.includes(name) ? '' : name + (isAnnotation ? random.pick('=', ' = ') : ': '));
    const entries = [...positional, ...random.shuffled(names)].map(
      (name) => (at) => label(name) + write(value.args[name], style, at),
    );
    return `${isAnnotation ? '@' : ''}ORM\\${value.mark}${entries.length > 0 ? `(${list(entries)})` : random.pick('', '()')}`;
  }
  const key = (name) =>
    Array.isArray(value) ? '' : write(name, style) + (isAnnotation ? random.pick('=', ': ') : ' => ');
  const entries = list(
    Object.entries(value).map(
      ([name, entry]) =>
        (at) =>
          key(name) + write(entry, style, at),
    ),
  );
  return isAnnotation ? `{${entries}}` : `[${entries}]`;
}

/** Every line that is not mapping has a token such as `k12`, and so has each piece of other text beside a mark. */
function declaration(marks, code, style, margin) {
  const { random, isAnnotation, eol, token } = style;
  const ours = inNotation(marks, isAnnotation ? 'annotation' : 'attribute');
  const prose = () => random.pick([], [`Prose ${token()}.`], [`@see ${token()}`, '']);
  const doc = [
    ...prose(),
    ...(isAnnotation ? ours.map((it) => write(it, style, `${margin} * `) + random.pick('', '', ` ${token()}`)) : []),
    ...prose(),
  ];
  const isOneLine = doc.length > 0 && !doc.join('').includes(eol) && random.next() < 0.3;
  const docLines = isOneLine
    ? [`/** ${doc.join(' ')} */`]
    : ['/**', ...doc.map((line) => ` * ${line}`.trimEnd()), ' */'];
  const attributes = [
    ...(isAnnotation ? [] : ours.map((it) => write(it, style, margin))),
    ...random.pick([], [`Other('${token()}')`]),
  ];
  const groups = attributes.length > 1 && random.next() < 0.3 ? [attributes.join(', ')] : attributes;
  const lines = [
    ...(doc.length > 0 ? docLines : []),
    ...groups.map((it) => `#[${it}]${random.pick('', '', ` // ${token()}`)}`),
  ];
  return [...lines, `${code} // ${token()}`].map((line) => margin + line).join(eol);
}

function classText(random, notation, name, mapping) {
  let count = 0;
  const [eol, indent] = [random.pick('\n', '\n', '\r\n'), random.pick('    ', '  ', '\t')];
  const style = { random, isAnnotation: notation === 'annotation', eol, indent, token: () => `k${++count}` };
  const head = declaration(mapping.own, `class ${name}`, style, '');
  const id = declaration([mark('Id'), mark('Column', { type: 'integer' })], 'private $id;', style, indent);
  const members = PROPERTIES.map((it) =>
    declaration(mapping[it], `${random.pick('public', 'private')} $${it};`, style, indent),
  );
  const method = `${indent}public function run() { return "}" . '/** @ORM\\Id */'; } // ${style.token()}`;
  const body = [id, ...members, method].join(random.pick(eol, eol + eol));
  return ['<?php', 'namespace App;', 'use Doctrine\\ORM\\Mapping as ORM;', '', head, '{', body, '}', ''].join(eol);
}

/** The same classes twice: `wanted` differs from `before` in about half of its mapping, and in all of its style. */
export function randomApplication(seed, notation, size) {
  const random = randomSource(seed);
  const [before, wanted] = [{}, {}];
  for (let number = 0; number < size; number++) {
    const name = `Item${number}`;
    const mapping = randomMapping(random, name);
    before[`src/${name}.php`] = classText(random, notation, name, mapping);
    wanted[`src/${name}.php`] = classText(random, notation, name, {
      ...mapping,
      ...random.some(randomMapping(random, name)),
    });
  }
  return { before, wanted };
}
