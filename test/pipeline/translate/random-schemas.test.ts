// Random Propel schemas, within what both ORMs can say, keep their tables through each format.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { database } from '../../scripts/propel/support.js';
import { workspace } from '../../support/workspace.js';
import { tablesIn, throughDoctrine } from './support.js';

const NAMES = ['order', 'constructor', '__proto__', 'list', 'item', 'items', 'Mixed_Case', 'user', 'x1', 'group_id'];
const KEY_TYPES = ['type="INTEGER"', 'type="BIGINT"', 'type="CHAR" size="3"', 'type="VARCHAR" size="20"'];
const TYPES = [
  ...KEY_TYPES,
  ...['SMALLINT', 'DOUBLE', 'CLOB', 'LONGVARCHAR', 'BLOB', 'DATE', 'TIME', 'JSON'].map((type) => `type="${type}"`),
  'type="DECIMAL" size="9" scale="3"',
  'type="BOOLEAN" defaultValue="false"',
  'type="INTEGER" defaultValue="0"',
  'type="DATETIME" defaultExpr="CURRENT_TIMESTAMP"',
  ...['', 'false', '007', 'a &lt;b&gt; &amp; &quot;c&quot;: #d'].map(
    (text) => `type="VARCHAR" size="30" defaultValue="${text}"`,
  ),
];

const column = fc.record({
  name: fc.constantFrom(...NAMES),
  type: fc.constantFrom(...TYPES),
  required: fc.boolean(),
  index: fc.constantFrom('', '', 'index', 'unique'),
});
const link = fc.record({
  target: fc.nat(),
  required: fc.boolean(),
  inKey: fc.boolean(),
  onDelete: fc.constantFrom('', 'onDelete="CASCADE"', 'onDelete="RESTRICT"'),
});
const shape = fc.record({
  name: fc.constantFrom(...NAMES),
  keyType: fc.constantFrom(...KEY_TYPES),
  columns: fc.uniqueArray(column, { selector: ({ name }) => name, maxLength: 4 }),
  links: fc.array(link, { maxLength: 3 }),
  isCrossRef: fc.boolean(),
});
const schemas = fc.uniqueArray(shape, { selector: ({ name }) => name, minLength: 2, maxLength: 6 }).map(render);

/** A table's links lead to earlier tables, whose keys are known by then. */
function render(shapes) {
  const keys = [];
  const tables = shapes.map(({ name, keyType, columns, links, isCrossRef }, position) => {
    const isJoin = isCrossRef && position > 0 && links.length === 2;
    const key = isJoin ? [] : [{ name: 'id', type: keyType }];
    const parts = [];
    for (const [number, { target, required, inKey, onDelete }] of (position > 0 ? links : []).entries()) {
      const locals = keys[target % position].map((foreign) => ({
        ...foreign,
        name: `l${number}_${foreign.name}`,
        foreign: foreign.name,
      }));
      if (isJoin || inKey) key.push(...locals);
      else parts.push(...locals.map((local) => columnXml({ ...local, required })));
      const references = locals.map((local) => `<reference local="${local.name}" foreign="${local.foreign}"/>`);
      parts.push(
        `<foreign-key foreignTable="${shapes[target % position].name}" phpName="Link${number}" ${onDelete}>${references.join('')}</foreign-key>`,
      );
    }
    keys.push(key);
    const keyXml = key.map((one) => `<column name="${one.name}" ${one.type} primaryKey="true" required="true"/>`);
    const content = [...keyXml, ...(isJoin ? [] : columns.map(columnXml)), ...parts];
    return `<table name="${name}" isCrossRef="${isJoin}">\n${content.join('\n')}\n</table>`;
  });
  return database(tables.join('\n'));
}

function columnXml({ name, type, required, index }) {
  const indexXml = index ? `<${index}><${index}-column name="${name}"/></${index}>` : '';
  return `<column name="${name}" ${type} ${required ? 'required="true"' : ''}/>${indexXml}`;
}

const runs = (numRuns) => ({ seed: 2, numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns) });

test('a schema regenerated from its model reads the same', () =>
  fc.assert(
    fc.asyncProperty(schemas, async (schema) => {
      expect(await workspace({ 'schema.xml': schema }).json('check', '.')).toMatchObject({
        exitCode: 0,
        diagnostics: [],
      });
    }),
    runs(15),
  ));

test.each(['doctrine-xml', 'doctrine-yaml'])('the tables survive %s', (format) =>
  fc.assert(
    fc.asyncProperty(schemas, async (schema) => {
      const { tables, losses, back } = await throughDoctrine(schema, format);
      expect(tables).toEqual(tablesIn(schema));
      expect(losses.filter((loss) => !loss.endsWith('many-to-many'))).toEqual([]);
      expect(back.losses.filter((loss) => !/(insertable|updatable)$/.test(loss))).toEqual([]);
    }),
    runs(15),
  ),
);
