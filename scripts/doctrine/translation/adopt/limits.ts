// Reports the parts of a table that a Doctrine mapping can express, but that Doctrine cannot work with.
import { columnOf, type Entity, indexColumnsOf, is, nameOf, partsOf, reportOn, type ScriptContext } from 'ormshift/kit';
import { unquoted } from '../naming.js';
import { droppedIndex, droppedIndexes, isSpecialIndex, isUnfitForKey, strayCharacterIn, unfitKey } from '../limits.js';
import { dialectOf } from './definitions.js';

/** Checks only names read from a database. In another ORM a dot may separate the schema, as it does in Doctrine. */
export function reportUnusableNames(context: ScriptContext, entity: Entity): void {
  const fields = partsOf(entity, 'field');
  if (!dialectOf(fields[0])) return;
  const { table = '', schema = '' } = entity.attributes;
  const names = [
    { node: entity, kind: 'table', name: table },
    { node: entity, kind: 'schema', name: schema },
    ...fields.map((node) => ({ node, kind: 'column', name: columnOf(node) })),
  ];
  for (const { node, kind, name } of names) {
    const stray = strayCharacterIn(name);
    if (!stray) continue;
    reportOn(context, 'loss', 'UNUSABLE_NAME', {
      entity,
      node,
      message: `Doctrine cannot name the ${kind} ${name}: it ${stray === '.' ? 'splits a name at each dot' : `removes ${stray} from a name`}, even in backticks.`,
      hint: `Rename the ${kind} in the database, or leave its table out with --exclude.`,
    });
  }
}

export function reportLimits(context: ScriptContext, entity: Entity): void {
  for (const node of partsOf(entity, 'field')) {
    const { type = '' } = node.attributes;
    if (is(node, 'primary') && isUnfitForKey(type))
      reportOn(context, 'loss', 'BAD_KEY', { entity, node, ...unfitKey(type) });
  }
  const plain = (column: string) => unquoted(column).toLowerCase();
  const uniqueColumns = [entity, ...partsOf(entity, 'association')]
    .flatMap(({ children }) => children.filter((it) => it.name !== 'index' && is(it, 'unique')))
    .map((it) => plain(it.name === 'field' ? columnOf(it) : nameOf(it)));
  const dropped = droppedIndexes(context, entity, (index) => indexColumnsOf(index).map(plain), uniqueColumns);
  for (const [node, constraint] of dropped) {
    // Queries can use the unique constraint instead of a plain index, but not instead of a full-text index.
    const severity = isSpecialIndex(node) ? 'loss' : 'warning';
    reportOn(context, severity, 'DROPPED_INDEX', { entity, node, ...droppedIndex(node, constraint) });
  }
}
