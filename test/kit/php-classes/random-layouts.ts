// Classes in every layout that PHP allows, written by code that shares nothing with the product.
// Each comment, piece of prose and foreign attribute holds a token such as `k12`.

const MAPPING = 'Doctrine\\ORM\\Mapping';
const OTHER_IMPORTS = ['Acme\\Countable', 'Zoo\\Keeper', 'Acme\\{One, Two as Second}', 'Acme\\Three, Zoo\\Four'];
const FUNCTION_IMPORTS = ['function Acme\\count', 'const Acme\\LIMIT'];

/** The ways to import the mapping, each with what stands before the name of a mark then. */
const SPELLINGS = [
  [`${MAPPING} as ORM`, 'ORM\\'],
  [`${MAPPING} as ORM`, 'ORM\\'],
  [`Doctrine\\ORM\\{EntityRepository, Mapping as ORM}`, 'ORM\\'],
  [`Zoo\\Five, ${MAPPING}`, 'Mapping\\'],
  [`${MAPPING}\\{Column, Entity, Id, ManyToMany, Table}`, ''],
  [undefined, `\\${MAPPING}\\`],
];

class FileWriter {
  #tokens = 0;
  /** What is mapped: `{ name, table, fields, hasCollection }` for each class. */
  entities = [];

  /** `notation` is annotation or attribute, or undefined for classes whose mapping is elsewhere. */
  constructor({ roll, pick }, number, notation) {
    Object.assign(this, { roll, pick, number, notation });
    this.eol = pick(['\n', '\n', '\r\n']);
    const line = this.eol + pick(['', '    ', '\t']);
    const spaces = { tight: [''], flat: [' '], lines: [line], airy: [this.eol + line] };
    this.spaces = pick([...Object.values(spaces), Object.values(spaces).flat(), [line, line, ' ']]);
    this.commentOdds = pick([2, 4, 1000]);
  }

  token() {
    return `k${++this.#tokens}`;
  }

  /** What may stand between two tokens. */
  gap() {
    const space = this.pick(this.spaces);
    if (this.roll(this.commentOdds) > 0) return space;
    const token = this.token();
    const comment = this.pick([
      `/* ${token} */`,
      `// ${token}${this.eol}`,
      `# ${token}${this.eol}`,
      `/* ${token} ; } , " */`,
      `// ${token} ' ( {${this.eol}`,
      `/* ${token}${this.eol} */`,
    ]);
    return this.pick([' ', space]) + comment + this.pick(this.spaces);
  }

  /** Keywords and names, which are mostly on one line. */
  words(...words) {
    return words.filter(Boolean).reduce((text, word) => `${text} ${this.roll(8) ? '' : this.gap()}${word}`);
  }

  /** What ends a statement outside a class. */
  end() {
    return this.roll(12) ? ';' : this.pick(['?><?php ', `; ?>${this.eol}<?php${this.eol}`, ` ${this.gap()};`]);
  }

  row(parts) {
    return parts
      .filter(Boolean)
      .map((part) => part + this.gap())
      .join('');
  }

  mixed(items, others) {
    const result = [...items];
    for (const other of others) result.splice(this.roll(result.length + 1), 0, other);
    return result;
  }

  mark([name, args = {}]) {
    const isAnnotation = this.notation === 'annotation';
    const entries = Object.entries(args).map(([key, value]) =>
      isAnnotation ? `${key}="${value}"` : `${key}: '${value}'`,
    );
    return this.prefix + name + (entries.length > 0 ? `(${entries.join(', ')})` : this.pick(['', '()']));
  }

  docblock(marks) {
    const prose = this.pick([[], [], [`Prose ${this.token()}.`], [`@see ${this.token()}`]]);
    const lines = this.mixed(
      marks.map((mark) => `@${this.mark(mark)}`),
      prose,
    );
    if (lines.length === 0) return undefined;
    const between = `${this.eol} * `;
    const [open, separator, close] = this.pick([
      [' ', ' ', ' '],
      [' ', ' ', ''],
      [between, between, `${this.eol} `],
      [between, between, `${this.eol} `],
      [' ', between, ' '],
    ]);
    return `/**${open}${lines.join(separator)}${close}*/`;
  }

  /** The docblock and attributes of a declaration. */
  preamble(marks = []) {
    const foreign = Array.from({ length: this.pick([0, 0, 1, 2]) }, () => `\\Other\\Mark('${this.token()}')`);
    const attributes = this.mixed(this.notation === 'attribute' ? marks.map((mark) => this.mark(mark)) : [], foreign);
    const groups = [];
    while (attributes.length > 0) {
      const group = attributes.splice(0, this.pick([1, 1, 2, 3])).join(`,${this.gap()}`);
      groups.push(this.roll(6) ? `#[${group}]` : `#[${this.gap()}${group}${this.pick(['', ','])}${this.gap()}]`);
    }
    const doc = this.docblock(this.notation === 'annotation' ? marks : []);
    return this.row(this.roll(4) ? [doc, ...groups] : this.mixed(groups, [doc]));
  }

  members(entity) {
    const { pick, roll } = this;
    const column = (name, ...others) => {
      entity.fields.push(name);
      return [...others, ['Column', { name: `${name}_column`, type: 'string' }]];
    };
    const property = (name, marks) =>
      this.preamble(marks) +
      this.words(pick(['private', 'protected', 'public']), pick(['', '?string']), `$${name}${pick(['', ' = null'])};`);
    const members = [property('id', column('id', ['Id']))];
    if (roll(2)) members.push(property('title', column('title')));
    if (roll(2)) members.push(property('unmapped', []));
    if (roll(3) === 0) members.push(`${this.preamble()}const LIMIT = 1;`);
    if (roll(3) === 0) members.push(this.sharedStatement(column));
    if (roll(2)) members.push(this.constructorOf(column));
    if (roll(2))
      members.push(`${this.preamble()}public function getId() {${this.gap()}return $this->id . "}";${this.gap()}}`);
    // Only a mapping file can name what the class has yet to get.
    if (!this.notation && roll(3) === 0) column('missing');
    entity.hasCollection = !this.notation && roll(3) === 0;
    return this.mixed([], !this.notation && roll(10) === 0 ? [] : members);
  }

  /** A docblock belongs to the first property, and an attribute to all. */
  sharedStatement(column) {
    const first = this.notation === 'attribute' ? [] : column('first');
    if (!this.notation && this.roll(2)) column('second');
    return `${this.preamble(first)}${this.words('private', '$first')},${this.gap()}$second = 'a,b';`;
  }

  constructorOf(column) {
    const promoted = (name) =>
      this.preamble(column(name)) + this.words(this.pick(['private', 'public readonly']), 'string', `$${name}`);
    const parameters = this.mixed(['one', 'two'].slice(this.roll(3)).map(promoted), this.pick([[], ['$plain']]));
    const list = parameters.join(`,${this.gap()}`) + (parameters.length > 0 ? this.pick(['', ',']) : '');
    const body = this.row(this.pick([[], ['$count = 1;']]));
    return `${this.preamble()}public function __construct(${this.gap()}${list}${this.gap()})${this.gap()}{${this.gap()}${body}}`;
  }

  class(namespace) {
    const short = `Item${this.number}x${this.entities.length}`;
    const entity = { name: namespace ? `${namespace}\\${short}` : short, table: short.toLowerCase(), fields: [] };
    this.entities.push(entity);
    const head =
      this.preamble([['Entity'], ['Table', { name: entity.table }]]) +
      this.words(this.pick(['', '', 'final']), 'class', short);
    return `${head}${this.gap()}{${this.gap()}${this.row(this.members(entity))}}`;
  }

  /** The imports and classes of one namespace. */
  statements(namespace) {
    const { pick, roll } = this;
    const [imported, prefix] = pick(SPELLINGS);
    this.prefix = prefix;
    const others = [...OTHER_IMPORTS, ...FUNCTION_IMPORTS].filter(() => roll(4) === 0);
    const isNeeded = this.notation !== undefined;
    const own = imported && (isNeeded || roll(3) === 0) ? [imported] : [];
    // Doctrine's annotation reader overlooks an import that a closing tag ends.
    const imports = this.mixed(others, own).map(
      (it) => `use ${it}${this.notation === 'annotation' ? ';' : this.end()}`,
    );
    const late = pick(['use Late\\Comer;', `use ${MAPPING} as Late;`, `use ${MAPPING}\\Entity as Later;`]);
    const rest = [this.class(namespace), roll(5) === 0 && late, roll(3) === 0 && this.class(namespace)];
    const before = roll(8) === 0 && `function helper${this.number}x${this.entities.length}() {}`;
    return this.row([...imports, before, ...rest]);
  }

  file() {
    const { pick, roll } = this;
    const [first, second] = ['App', 'App\\Other'];
    const plain = (name) => `${this.words('namespace', name)}${this.end()}${this.gap()}${this.statements(name)}`;
    const braced = (name) => `${this.words('namespace', name)}${this.gap()}{${this.gap()}${this.statements(name)}}`;
    const sections = pick([
      () => [plain(first)],
      () => [plain(first)],
      () => [plain(first), plain(second)],
      () => [braced(first)],
      () => [braced(first), braced(second)],
      () => [braced(first), braced('')],
      () => [this.statements('')],
    ])();
    const code = this.row([roll(3) === 0 && 'declare(strict_types=1);', ...sections]);
    return `<?php${pick([' ', this.eol])}${this.gap()}${code}${pick(['', '', '?>', `?>${this.eol}`])}`;
  }
}

function xmlOf({ name, table, fields, hasCollection }) {
  const members = fields.map(
    (it) => `<${it === 'id' ? 'id' : 'field'} name="${it}" column="${it}_column" type="string"/>`,
  );
  if (hasCollection) members.push(`<many-to-many field="friends" target-entity="${name}"/>`);
  const entity = `<entity name="${name}" table="${table}">${members.join('')}</entity>`;
  return `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">${entity}</doctrine-mapping>`;
}

/** `count` files of `classes`, their `entities`, and the `xml` files that say the same. */
export function randomLayouts(dice, notation, count) {
  const [classes, entities] = [{}, []];
  for (let number = 0; number < count; number++) {
    const writer = new FileWriter(dice, number, notation);
    classes[`src/file${number}.php`] = writer.file();
    entities.push(...writer.entities);
  }
  const xml = entities.map((entity) => [`${entity.name.replaceAll('\\', '.')}.dcm.xml`, xmlOf(entity)]);
  return { classes, entities, xml: Object.fromEntries(xml) };
}
