// Finds where a relation leads, and puts its sides on the foreign key behind it.
import {
  assign,
  type Association,
  type Entity,
  flag,
  nameOf,
  partsOf,
  remove,
  reportLoss,
  reportOn,
  upperFirst,
} from 'ormshift/kit';
import { phpTypeOf } from './members.js';
import type { Scope } from './spell-out.js';

/** What the database knows of a relation. The rest describes one of its sides in PHP. */
const STRUCTURE = ['kind', 'target', 'mapped-by', 'inversed-by', 'primary', 'php-type'];

const writtenTarget = (relation: Association): string => relation.attributes.target ?? phpTypeOf(relation);

interface Target {
  target: string;
  className: string;
  'target-table'?: string;
  _undecided?: 'true';
}

export function targetOf({ context, hierarchy, tables, naming }: Scope, table: Entity, relation: Association): Target {
  const written = writtenTarget(relation);
  const [mapped, ...others] = hierarchy.resolve(written);
  const target = mapped && tables.get(mapped);
  if (mapped && others.length > 0) {
    const message = `${written} can be ${[mapped, ...others].map(nameOf).join(' or ')}, so only the columns are kept.`;
    reportLoss(context, {
      entity: table,
      node: relation,
      message,
      hint: 'Name the class as the target, or under resolve_target_entities.',
    });
  }
  if (mapped && target) return { target: nameOf(target), className: nameOf(mapped), _undecided: flag(others.length) };
  const guess = (written || upperFirst(nameOf(relation))).replace(/(?<=\w)Interface$/, '');
  reportOn(context, 'warning', 'UNKNOWN_TARGET', {
    entity: table,
    node: relation,
    message: `No entity is known as ${written || 'its target'}. It is taken to have the table ${naming.table(guess)} and an integer key.`,
    hint: 'Add its mapping to the paths.',
  });
  return { target: guess, className: guess, 'target-table': naming.table(guess) };
}

/** Puts each inverse side on the foreign key that it mirrors. */
export function attachInverseSides({ context, hierarchy, owners }: Scope, table: Entity): void {
  for (const relation of partsOf(table, 'association')) {
    const mappedBy = relation.attributes['mapped-by'];
    if (mappedBy === undefined) continue;
    const line = hierarchy.resolve(writtenTarget(relation)).flatMap((target) => hierarchy.lineOf(target).reverse());
    const owner = line.map((mapped) => owners.get(`${nameOf(mapped)} ${mappedBy}`)).find(Boolean);
    if (!owner) {
      const message = `No relation ${mappedBy} is known in ${writtenTarget(relation)}, so this side of it is left out.`;
      reportOn(context, 'warning', 'UNKNOWN_TARGET', { entity: table, node: relation, message });
      remove(table, relation);
    } else if (owner.key.attributes.target === nameOf(table) && partsOf(owner.key, owner.side).length === 0) {
      moveSide(table, relation, owner.key, owner.side);
    }
  }
}

export function moveSide(table: Entity, relation: Association, key: Association, side: string): void {
  remove(table, relation);
  assign(relation, Object.fromEntries(STRUCTURE.map((name) => [name, undefined])));
  key.children.push({ ...relation, name: side });
}
