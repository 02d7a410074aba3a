// Doctrine models with one mistake each, and the code that has to name it. `sound` ones come close to a mistake.

const ID = '#[Id, Column] public int $id;';
const PAIR = '#[Id, Column] public int $x; #[Id, Column] public int $y;';

export const entity = (name, body = '', marks = '') =>
  `#[Entity${marks && `, ${marks}`}] class ${name} { ${ID} ${body} }`;
const keyless = (name, body = '', marks = '') => `#[Entity${marks && `, ${marks}`}] class ${name} { ${body} }`;
const root = (map, type = 'SINGLE_TABLE', body = '') =>
  entity('A', body, `InheritanceType('${type}'), DiscriminatorMap([${map}])`);
const toB = (marks) => entity('A', `#[${marks}] public $b;`);
const B = entity('B', '#[Column] public string $code;');
const orderedBy = (field, members = '') => [
  toB(`ManyToMany(targetEntity: B::class), OrderBy(['${field}' => 'ASC'])`),
  entity('B', members),
];
const join = (name, references, mark = 'JoinColumn') =>
  `${mark}(name: '${name}', referencedColumnName: '${references}')`;
const MONEY = '#[Embeddable] class Money { #[Column] public int $cents; }';

/** By name: the code, then the declarations. */
export const BROKEN = {
  'no key': ['MISSING_KEY', keyless('A', '#[Column] public int $n;')],
  'a misspelled type': ['UNKNOWN_TYPE', entity('A', "#[Column(type: 'stirng')] public $n;")],
  "SQL's word for a type": ['UNKNOWN_TYPE', entity('A', "#[Column(type: 'varchar')] public $n;")],
  'a type that nothing registers': ['UNKNOWN_TYPE', entity('A', "#[Column(type: 'colour')] public $n;")],
  'a target that does not exist': ['UNKNOWN_TARGET', toB('ManyToOne(targetEntity: B::class)')],
  'a target that is not mapped': ['UNKNOWN_TARGET', toB('ManyToOne(targetEntity: B::class)'), 'class B {}'],
  'a target that is the plain parent of an entity': [
    'UNKNOWN_TARGET',
    toB('ManyToOne(targetEntity: B::class)'),
    'class B {}',
    entity('C extends B'),
  ],
  'no target': ['UNKNOWN_TARGET', toB('ManyToOne')],
  'an embeddable as a target': ['BAD_TARGET', toB('ManyToOne(targetEntity: Money::class)'), MONEY],
  'a superclass as a target': [
    'BAD_TARGET',
    toB('ManyToOne(targetEntity: B::class)'),
    '#[MappedSuperclass] class B {}',
  ],
  'mappedBy on nothing': ['SIDES_DISAGREE', toB("OneToMany(targetEntity: B::class, mappedBy: 'a')"), B],
  'mappedBy on a field': ['SIDES_DISAGREE', toB("OneToMany(targetEntity: B::class, mappedBy: 'code')"), B],
  'inversedBy on nothing': ['SIDES_DISAGREE', toB("ManyToOne(targetEntity: B::class, inversedBy: 'a')"), B],
  'inversedBy on a field': ['SIDES_DISAGREE', toB("ManyToOne(targetEntity: B::class, inversedBy: 'code')"), B],
  'a key through a key': [
    'BAD_KEY',
    keyless('A', '#[Id, ManyToOne] public B $b;'),
    keyless('B', `#[Id, OneToOne, ${join('id', 'id')}] public C $c;`),
    entity('C'),
  ],
  'a collection as a key': ['MISSING_KEY', keyless('A', '#[Id, ManyToMany(targetEntity: B::class)] public $b;'), B],
  'a generated part of a key': ['BAD_KEY', entity('A', '#[Id, Column, GeneratedValue] public int $n;')],
  'a join column to no key': ['BAD_JOIN_COLUMN', toB(`ManyToOne(targetEntity: B::class), ${join('b', 'code')}`), B],
  'a default join column to another key': [
    'BAD_JOIN_COLUMN',
    toB('ManyToOne(targetEntity: B::class)'),
    keyless('B', '#[Id, Column] public int $number;'),
  ],
  'a join column to half a key': [
    'BAD_JOIN_COLUMN',
    toB(`ManyToOne(targetEntity: B::class), ${join('b', 'x')}`),
    keyless('B', PAIR),
  ],
  'a join table from no key': ['BAD_JOIN_COLUMN', toB(`ManyToMany(targetEntity: B::class), ${join('a', 'n')}`), B],
  'a join table to no key': [
    'BAD_JOIN_COLUMN',
    toB(`ManyToMany(targetEntity: B::class), ${join('b', 'code', 'InverseJoinColumn')}`),
    B,
  ],
  'a join table from half a key': [
    'BAD_JOIN_COLUMN',
    keyless('A', `${PAIR} #[ManyToMany(targetEntity: B::class), ${join('a', 'x')}] public $b;`),
    B,
  ],
  'a join table to half a key': [
    'BAD_JOIN_COLUMN',
    toB(`ManyToMany(targetEntity: B::class), ${join('b', 'x', 'InverseJoinColumn')}`),
    keyless('B', PAIR),
  ],
  'an order by nothing': ['BAD_ORDER', ...orderedBy('n')],
  'an order by a collection': ['BAD_ORDER', ...orderedBy('n', '#[ManyToMany(targetEntity: B::class)] public $n;')],
  'an order by an inverse side': [
    'BAD_ORDER',
    ...orderedBy('n', "#[OneToOne(mappedBy: 'm')] public B $n; #[OneToOne(inversedBy: 'n')] public B $m;"),
  ],
  'a subclass outside the map': ['BAD_INHERITANCE', root("'a' => A::class"), keyless('B extends A')],
  'an abstract class outside the map': [
    'BAD_INHERITANCE',
    root("'a' => A::class"),
    '#[Entity] abstract class B extends A {}',
  ],
  'no class in the map': ['BAD_INHERITANCE', root("'a' => A::class, 'b' => B::class")],
  'a discriminator of a type that cannot be one': [
    'BAD_INHERITANCE',
    entity('A', '', "InheritanceType('JOINED'), DiscriminatorColumn(name: 'k', type: 'datetime')"),
  ],
  'an embeddable in itself': [
    'BAD_EMBEDDABLE',
    '#[Embeddable] class A { #[Embedded(class: A::class)] public $a; }',
    entity('B', '#[Embedded] public A $a;'),
  ],
  'an embeddable that does not exist': ['UNKNOWN_TARGET', toB('Embedded(class: B::class)')],
  'a column twice': ['DUPLICATE_COLUMN', entity('A', "#[Column(name: 'id')] public int $n;")],
  "an embeddable's column twice": [
    'DUPLICATE_COLUMN',
    entity('A', '#[Embedded(columnPrefix: false)] public Money $m; #[Column] public int $cents;'),
    MONEY,
  ],
  "a parent's column again": [
    'DUPLICATE_COLUMN',
    root("'a' => A::class, 'b' => B::class"),
    keyless('B extends A', "#[Column(name: 'id')] public int $n;"),
  ],
  'a field on the discriminator': [
    'DUPLICATE_COLUMN',
    root("'a' => A::class", 'JOINED', '#[Column] public int $dtype;'),
  ],
  'a table twice': ['DUPLICATE_TABLE', entity('A', '', "Table(name: 'B')"), B],
  'a join table twice': [
    'DUPLICATE_TABLE',
    entity('A', '#[ManyToMany(targetEntity: B::class)] public $m; #[ManyToMany(targetEntity: B::class)] public $n;'),
    B,
  ],
  'an index on no column': ['UNKNOWN_COLUMN', entity('A', '', "Index(columns: ['n'])")],
  'a constraint on a property': [
    'UNKNOWN_COLUMN',
    entity('A', '#[ManyToOne] public B $b;', "UniqueConstraint(columns: ['b'])"),
    B,
  ],
  'a version that is text': ['BAD_VERSION', entity('A', '#[Version, Column] public string $n;')],
  'an override of nothing': [
    'BAD_OVERRIDE',
    `#[MappedSuperclass] class B { ${ID} }`,
    keyless('A extends B', '', "AttributeOverrides([new AttributeOverride('n', new Column(name: 'm'))])"),
  ],
  'an override of the type': [
    'BAD_OVERRIDE',
    `#[MappedSuperclass] class B { ${ID} #[Column] protected $n; }`,
    keyless('A extends B', '', "AttributeOverrides([new AttributeOverride('n', new Column(type: 'text'))])"),
  ],
  'a cascade that does not exist': [
    'BAD_DEFINITION',
    toB("ManyToOne(targetEntity: B::class, cascade: ['all-of-it'])"),
    B,
  ],
  'a listener that does not exist': ['UNKNOWN_CLASS', entity('A', '', 'EntityListeners([Listener::class])')],
  'an enumType that is no enum': ['BAD_ENUM', entity('A', '#[Column(enumType: C::class)] public $n;'), 'class C {}'],
};

/** ORM 2.14 lets these pass. They fail when they are used, or in ORM 3. */
export const BROKEN_UNNOTICED = {
  'an association in an embeddable': [
    'BAD_EMBEDDABLE',
    '#[Embeddable] class A { #[ManyToOne] public B $b; }',
    entity('B', '#[Embedded] public A $a;'),
  ],
  'a root outside its map': ['BAD_INHERITANCE', root("'b' => B::class"), keyless('B extends A')],
  'a stranger in the map': ['BAD_INHERITANCE', root("'a' => A::class, 'b' => B::class"), B],
  'an index on no field': ['UNKNOWN_COLUMN', entity('A', '', "Index(fields: ['n'])")],
  'a property of another type': ['PROPERTY_TYPE', entity('A', "#[Column(type: 'decimal')] public float $n;")],
  'an enum of another type': [
    'PROPERTY_TYPE',
    entity('A', "#[Column(type: 'integer', enumType: E::class)] public E $n;"),
    "enum E: string { case X = 'x'; }",
  ],
  'a parent entity without inheritance': ['ORM3_REJECTS', entity('A'), keyless('B extends A')],
};

export const SOUND = {
  'a whole composite key': [
    toB(`ManyToOne(targetEntity: B::class), ${join('bx', 'x')}, ${join('by', 'y')}`),
    keyless('B', PAIR),
  ],
  'a key that is an association': [keyless('A', '#[Id, OneToOne] public B $b;'), B],
  'a field on a join column': [entity('A', "#[ManyToOne] public B $b; #[Column(name: 'b_id')] public int $n;"), B],
  'a hierarchy without a map': [entity('A', '', "InheritanceType('JOINED')"), keyless('B extends A')],
  'siblings that share a column and an inverse side': [
    root("'a' => A::class, 'b' => B::class, 'c' => C::class"),
    keyless('B extends A', "#[ManyToOne(inversedBy: 'all')] public D $d;"),
    keyless('C extends A', "#[ManyToOne(inversedBy: 'all')] public D $d;"),
    entity('D', "#[OneToMany(targetEntity: B::class, mappedBy: 'd')] public $all;"),
  ],
  'a key and an owning side in a superclass': [
    `#[MappedSuperclass] class Base { ${ID} #[ManyToOne(inversedBy: 'all')] protected B $b; }`,
    keyless('A extends Base'),
    entity('B', "#[OneToMany(targetEntity: A::class, mappedBy: 'b')] public $all;"),
  ],
  'a key in a trait': [`trait Keyed { ${ID} }`, keyless('A', 'use Keyed;')],
  'an index and an order on an embeddable': [
    toB("ManyToMany(targetEntity: B::class), OrderBy(['m.cents' => 'ASC'])"),
    entity('B', '#[Embedded] public Money $m;', "Index(columns: ['m_cents'])"),
    MONEY,
  ],
  'an enum': [entity('A', '#[Column] public E $n;'), "enum E: string { case X = 'x'; }"],
  'a listener': [entity('A', '', 'EntityListeners([L::class])'), 'class L { public function prePersist() {} }'],
};

/** The files of a model in a namespace and a folder of that name. */
export function filesOf(folder, declarations) {
  return Object.fromEntries(
    declarations.map((declaration) => {
      const [, name] = /\b(?:class|trait|enum) (\w+)/.exec(declaration);
      const marks = new Set(
        [...declaration.matchAll(/(?:#\[|, |new )([A-Z][a-z]\w*)(?=[(,\]])/g)].map(([, mark]) => mark),
      );
      const imports = [...marks].map((mark) => `use Doctrine\\ORM\\Mapping\\${mark};\n`).join('');
      return [`${folder}/${name}.php`, `<?php\nnamespace ${folder};\n${imports}${declaration}\n`];
    }),
  );
}
