// Writes the benchmark's model: a ring of entities, each with 13 columns, 3 relations, an index and accessors.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ormshift, timed } from './process.js';

const COLUMN_KINDS = [
  'type="string" length="80"',
  'type="smallint" nullable="true"',
  'type="decimal" precision="12" scale="4"',
  'type="date"',
  'type="text" nullable="true"',
  'type="boolean"',
];
const COLUMNS = Array.from({ length: 12 }, (_, index) => `column${index}`);
const MEMBERS = ['id', ...COLUMNS, 'previous', 'followers', 'related'];

function mapping(index: number, count: number): string {
  const neighbour = (distance: number) => `Record${(index + distance + count) % count}`;
  const fields = COLUMNS.map((name, at) => `<field name="${name}" ${COLUMN_KINDS[at % COLUMN_KINDS.length]}/>`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">
    <entity name="Bench\\Record${index}" table="record_${index}">
        <indexes><index name="record_${index}_search" columns="column1,column2"/></indexes>
        <id name="id" type="integer"><generator strategy="IDENTITY"/></id>
        ${fields.join('\n        ')}
        <many-to-one field="previous" target-entity="${neighbour(-1)}" inversed-by="followers">
            <join-column name="previous_id" referenced-column-name="id" nullable="false" on-delete="CASCADE"/>
        </many-to-one>
        <one-to-many field="followers" target-entity="${neighbour(1)}" mapped-by="previous"/>
        <many-to-many field="related" target-entity="${neighbour(5)}">
            <join-table name="record_${index}_related"/>
        </many-to-many>
    </entity>
</doctrine-mapping>
`;
}

function plainClass(index: number): string {
  const properties = MEMBERS.map((name) => `    /**\n     * Holds ${name}.\n     */\n    private $${name};\n`);
  const accessors = MEMBERS.flatMap((name) => {
    const suffix = name.replace(/^./, (letter) => letter.toUpperCase());
    return [
      `    public function get${suffix}()\n    {\n        return $this->${name};\n    }\n`,
      `    public function set${suffix}($${name}): void\n    {\n        $this->${name} = $${name};\n    }\n`,
    ];
  });
  return `<?php\n\nnamespace Bench;\n\nclass Record${index}\n{\n${[...properties, ...accessors].join('\n')}}\n`;
}

/** Gives every class in `folder` the same mapped superclass and the same trait. */
function shareCode(folder: string, count: number): void {
  const declarations = [
    ['Versioned', '/** @ORM\\MappedSuperclass */\nabstract class', 'version'],
    ['Stamped', 'trait', 'stamp'],
  ];
  for (const [name, head, property] of declarations) {
    const body = `    /** @ORM\\Column(type="integer") */\n    protected $${property};\n`;
    const code = `<?php\n\nnamespace Bench;\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n${head} ${name}\n{\n${body}}\n`;
    writeFileSync(join(folder, `${name}.php`), code);
  }
  for (let index = 0; index < count; index++) {
    const path = join(folder, `Record${index}.php`);
    const code = readFileSync(path, 'utf8');
    writeFileSync(path, code.replace(/^(class \w+)\n\{\n/m, '$1 extends Versioned\n{\n    use Stamped;\n\n'));
  }
}

/** Fills `folder` with the trees `xml`, `yaml`, `annotations` and `shared`. Each has `src`, and the first two `config`. */
export function writeModel(folder: string, count: number): void {
  for (const part of ['config', 'src']) mkdirSync(join(folder, 'xml', part), { recursive: true });
  for (let index = 0; index < count; index++) {
    writeFileSync(join(folder, `xml/config/Bench.Record${index}.dcm.xml`), mapping(index, count));
    writeFileSync(join(folder, `xml/src/Record${index}.php`), plainClass(index));
  }
  for (const format of ['yaml', 'annotations']) {
    cpSync(join(folder, 'xml'), join(folder, format), { recursive: true });
    timed(ormshift('convert', '.', '--to', `doctrine-${format}`, '--remove-source'), join(folder, format));
  }
  rmSync(join(folder, 'annotations/config'), { recursive: true, force: true });
  cpSync(join(folder, 'annotations'), join(folder, 'shared'), { recursive: true });
  shareCode(join(folder, 'shared/src'), count);
}

/** Copies the tree `xml`. Every tenth entity gets another table, a renamed column and a longer one. */
export function writeNextVersion(xml: string, folder: string): void {
  cpSync(xml, folder, { recursive: true });
  for (const name of readdirSync(join(folder, 'config')).filter((file) => file.endsWith('0.dcm.xml'))) {
    const path = join(folder, 'config', name);
    const changed = readFileSync(path, 'utf8')
      .replace(' table="', ' table="renamed_')
      .replace('name="column3"', 'name="column3" column="renamed"')
      .replace('length="80"', 'length="120"');
    writeFileSync(path, changed);
  }
}
