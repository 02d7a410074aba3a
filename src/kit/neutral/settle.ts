// The last step of every `spellOut`: what the neutral form promises, whatever flaws the source has.
import type { Element, Entity, Model } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import {
  byName,
  columnOf,
  entitiesOf,
  fieldFor,
  indexColumnsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  referencedColumnsOf,
  remove,
} from '../model/queries.js';
import { reportOn } from '../model/report.js';
import type { ScriptContext } from '../script-api.js';
import { claim } from '../words.js';

export function settle(context: ScriptContext, model: Model): Model {
  const entities = entitiesOf(model);
  const classes = byName(entities);
  for (const entity of entities) dropDangling(context, entity, classes);
  separateNames(context, entities);
  for (const [table, [first, ...others]] of groupBy(entities, qualifiedTable)) {
    for (const entity of others) {
      const message = `The table ${table} also belongs to ${first?.attributes.name}.`;
      reportOn(context, 'warning', 'DUPLICATE_TABLE', { entity, message, hint: 'Convert one database at a time.' });
    }
  }
  return model;
}

export const qualifiedTable = ({ attributes }: Element): string =>
  [attributes.schema, attributes.table].filter(Boolean).join('.');

function dropDangling(context: ScriptContext, entity: Entity, classes: Map<string, Element>): void {
  const nodes: Element[] = [...partsOf(entity, 'index'), ...partsOf(entity, 'association')];
  for (const node of nodes) {
    const target = classes.get(node.attributes.target ?? '');
    const [missing] = [
      ...missingIn(entity, [...indexColumnsOf(node), ...localColumnsOf(node)]),
      ...(target ? missingIn(target, referencedColumnsOf(node).filter(Boolean)) : []),
    ];
    if (missing === undefined && (node.name !== 'index' || indexColumnsOf(node).length > 0)) continue;
    const flaw = missing === undefined ? 'names no column' : `names the column ${missing}, which does not exist`;
    reportOn(context, 'warning', 'UNKNOWN_COLUMN', {
      entity,
      node,
      message: `The ${node.name} ${flaw}. It is left out.`,
    });
    remove(entity, node);
  }
}

const missingIn = (entity: Entity, columns: string[]): string[] =>
  columns.filter((column) => !fieldFor(entity, column)).map((column) => `${entity.attributes.table}.${column}`);

/**
 * Gives the members of each class names of their own. A column that only holds a foreign key gives way to its
 * relation, and the other side of a relation gives way to everything.
 */
function separateNames(context: ScriptContext, entities: Entity[]): void {
  const keys = entities.flatMap((entity) => partsOf(entity, 'association'));
  const incoming = groupBy(keys, (key) => key.attributes.target);
  for (const entity of entities) {
    const own = partsOf(entity, 'association');
    const keyColumns = new Set(own.flatMap(localColumnsOf));
    const fields = groupBy(partsOf(entity, 'field'), (field) => keyColumns.has(columnOf(field)));
    const pointing = incoming.get(nameOf(entity)) ?? [];
    const sides = ['collection', 'inverse'].flatMap((side) => pointing.flatMap((key) => partsOf(key, side)));
    const taken = new Set<string>();
    const rename = (node: Element, suffix: string): boolean => {
      const name = nameOf(node);
      node.attributes.name = claim(taken, taken.has(name.toLowerCase()) ? name + suffix : name);
      return node.attributes.name !== name;
    };
    const renameAloud = (nodes: Element[], suffix: string): void => {
      for (const node of nodes) {
        const message = `Two members of the class would be called ${nameOf(node)}`;
        if (!rename(node, suffix)) continue;
        reportOn(context, 'warning', 'NAME_CLASH', {
          entity,
          node,
          message: `${message}, so this one is ${nameOf(node)}.`,
        });
      }
    };
    renameAloud(fields.get(false) ?? [], '');
    renameAloud(own, 'Relation');
    for (const field of fields.get(true) ?? []) rename(field, 'Id');
    renameAloud(sides, 'Relation');
  }
}
