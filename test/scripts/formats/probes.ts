// A small model for each row of docs/reference/formats.md. The names of its classes start with `prefix`, by which its
// losses are found. `pattern` is how it reads after a round trip.
import { behavior, database, pointer, table } from '../propel/support.js';

const KEY = '#[ORM\\Id, ORM\\GeneratedValue, ORM\\Column] public int $id;';
const PAIR = '#[ORM\\Id, ORM\\Column] public int $a; #[ORM\\Id, ORM\\Column] public int $b;';

const file = (declaration, marks, members) => ({
  [`src/${declaration.split(' ')[0]}.php`]: `<?php
namespace App;
use Doctrine\\ORM\\Mapping as ORM;
use Gedmo\\Mapping\\Annotation as Gedmo;
${marks}
class ${declaration} { ${members} }
`,
});

const entity = (declaration, members, marks = '') => file(declaration, `#[ORM\\Entity] ${marks}`, members);

const doctrine = (prefix, pattern, members, marks, others = {}) => ({
  from: 'doctrine-attributes',
  back: 'doctrine-xml',
  prefix,
  pattern,
  files: { ...entity(prefix, members, marks), ...others },
});

const column = (prefix, pattern, declaration) => doctrine(prefix, pattern, `${KEY} ${declaration}`);

/** A class with a collection `parts`, whose other side is `whole`. */
const whole = (prefix, pattern, settings, marks = '') =>
  doctrine(
    prefix,
    pattern,
    `${KEY} #[ORM\\OneToMany(targetEntity: ${prefix}Part::class, mappedBy: 'whole'${settings})] ${marks} public $parts;`,
    '',
    entity(
      `${prefix}Part`,
      `${KEY} #[ORM\\ManyToOne(targetEntity: ${prefix}::class, inversedBy: 'parts')] public $whole;`,
    ),
  );

const pointing = (prefix, pattern, marks, key = KEY) =>
  doctrine(
    prefix,
    pattern,
    `${KEY} ${marks.replace('TARGET', `targetEntity: ${prefix}Goal::class`)} public $goal;`,
    '',
    entity(`${prefix}Goal`, key),
  );

const hierarchy = (prefix, type) =>
  doctrine(
    prefix,
    new RegExp(`inheritance-type="${type}"`),
    KEY,
    `#[ORM\\InheritanceType('${type}'), ORM\\DiscriminatorColumn(name: 'kind', type: 'string', length: 9)]
    #[ORM\\DiscriminatorMap(['heir' => ${prefix}Heir::class])] abstract`,
    entity(`${prefix}Heir extends ${prefix}`, ''),
  );

const propel = (prefix, pattern, tables) => ({
  from: 'propel-xml',
  back: 'propel-xml',
  prefix,
  pattern,
  files: { [`${prefix}.schema.xml`]: database(tables) },
});

export const PROBES = {
  'A key of several columns': doctrine('Pair', /<id name="a"[^>]*> <id name="b"/, PAIR),
  'A default value': column(
    'Preset',
    /<option name="default">7</,
    "#[ORM\\Column(options: ['default' => 7])] public int $n;",
  ),
  'A comment on a column': column('Remark', />Why</, "#[ORM\\Column(options: ['comment' => 'Why'])] public int $n;"),
  'An unsigned integer': column(
    'Count',
    /name="unsigned"/,
    "#[ORM\\Column(options: ['unsigned' => true])] public int $n;",
  ),
  'A decimal with its scale': column(
    'Money',
    /precision="9" scale="3"/,
    "#[ORM\\Column(type: 'decimal', precision: 9, scale: 3)] public $n;",
  ),
  'A JSON column': column('Json', /type="json"/, "#[ORM\\Column(type: 'json')] public $n;"),
  'A named index': doctrine(
    'Sought',
    /<index name="by_n_idx/,
    `${KEY} #[ORM\\Column] public int $n;`,
    "#[ORM\\Index(name: 'by_n_idx', columns: ['n'])]",
  ),
  'One-to-many': whole('Whole', /<one-to-many field="parts?"/, ''),
  'One-to-one': pointing('Mate', /<one-to-one field="goal"/, '#[ORM\\OneToOne(TARGET)]'),
  'Many-to-many': pointing('Net', /<many-to-many/, '#[ORM\\ManyToMany(TARGET)]'),
  'A foreign key of several columns': pointing(
    'Wide',
    /<join-column name="x"[^>]*> <join-column name="y"/,
    "#[ORM\\ManyToOne(TARGET), ORM\\JoinColumn(name: 'x', referencedColumnName: 'a'), ORM\\JoinColumn(name: 'y', referencedColumnName: 'b')]",
    PAIR,
  ),
  '`ON DELETE`': pointing(
    'Loose',
    /on-delete="SET NULL"/,
    "#[ORM\\ManyToOne(TARGET), ORM\\JoinColumn(onDelete: 'SET NULL')]",
  ),
  '`ON UPDATE`': propel(
    'Follow',
    /onUpdate="cascade"/i,
    table('follow', pointer('next_id', 'follow', 'onUpdate="cascade"')),
  ),
  'The name of a foreign key': propel(
    'Label',
    /name="own_name"/,
    table('label', pointer('next_id', 'label', 'name="own_name"')),
  ),
  'Orphan removal': whole('Orphan', /orphan-removal="true"/, ', orphanRemoval: true'),
  'An ordered collection': whole('Ranked', /<order-by-field/, '', "#[ORM\\OrderBy(['id' => 'DESC'])]"),
  'Single-table inheritance': hierarchy('Single', 'SINGLE_TABLE'),
  'Joined inheritance': hierarchy('Joined', 'JOINED'),
  'An embeddable': doctrine(
    'Host',
    /<embedded /,
    `${KEY} #[ORM\\Embedded(class: HostValue::class)] public $value;`,
    '',
    file('HostValue', '#[ORM\\Embeddable]', '#[ORM\\Column] public int $n;'),
  ),
  'A lifecycle callback': doctrine(
    'Hook',
    /<lifecycle-callback /,
    `${KEY} #[ORM\\PrePersist] public function touch() {}`,
    '#[ORM\\HasLifecycleCallbacks]',
  ),
  Timestampable: column(
    'Stamp',
    /<gedmo:timestampable/,
    "#[Gedmo\\Timestampable(on: 'create'), ORM\\Column(type: 'datetime')] public $born;",
  ),
  Sluggable: column(
    'Slug',
    /<gedmo:slug/,
    "#[ORM\\Column] public string $title; #[Gedmo\\Slug(fields: ['title']), ORM\\Column] public string $slug;",
  ),
  Sortable: column('Queue', /<gedmo:sortable-position/, '#[Gedmo\\SortablePosition, ORM\\Column] public int $place;'),
  'Soft delete': doctrine(
    'Trash',
    /<gedmo:soft-deleteable/,
    `${KEY} #[ORM\\Column(type: 'datetime', nullable: true)] public $gone;`,
    "#[Gedmo\\SoftDeleteable(fieldName: 'gone')]",
  ),
  'A nested set without a parent column': propel(
    'Tree',
    /name="nested_set"/,
    table('tree', behavior('nested_set', { left_column: 'lft', right_column: 'rgt' })),
  ),
  'A table of translations': propel(
    'Text',
    /name="i18n"/,
    table('text', `<column name="body" size="9"/>${behavior('i18n', { i18n_columns: 'body' })}`),
  ),
  Versioning: propel(
    'Draft',
    /name="versionable"/,
    table('draft', `<column name="body" size="9"/>${behavior('versionable')}`),
  ),
};
