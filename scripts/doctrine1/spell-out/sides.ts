// The relations of each class as Doctrine completes them: with their defaults, and with their other sides.
import {
  assign,
  columnOf,
  type Element,
  type Entity,
  extrasOf,
  nameOf,
  partsOf,
  remove,
  reportOn,
  type ScriptContext,
  takeExtra,
} from 'ormshift/kit';
import { classify, tableize } from '../naming.js';
import { Options } from '../options.js';

export interface Side {
  /** The class that has it. */
  owner: string;
  alias: string;
  target: string;
  local: string;
  foreign: string;
  isMany: boolean;
  isOwning?: boolean;
  refClass?: string;
  /** Whether its alias is only the name of its target. */
  isUnnamed?: boolean;
  /** The association that declares it, with the settings that have not been read. */
  node?: Element;
  at?: string;
}

/** Takes the associations out of the classes. */
export function takeSides(context: ScriptContext, classes: Map<string, Element>): Side[] {
  for (const entity of classes.values()) detectRelations(context, classes, entity);
  const pairs = [...classes.values()].flatMap((entity) => {
    const nodes = partsOf(entity, 'association');
    remove(entity, ...nodes);
    return nodes
      .filter((node) => !node.attributes['mapped-by'] || node.children.length > 0)
      .map((node) => read(entity, node));
  });
  const sides = pairs.map(({ side }) => side);
  const names = new Set(sides.map(({ owner, alias }) => `${owner} ${alias}`));
  const known = new Set(sides.map(identityOf));
  for (const { side, opposite } of pairs) {
    const entity = classes.get(side.owner);
    if (!opposite || !entity || !classes.has(opposite.owner) || known.has(identityOf(opposite))) continue;
    if (names.has(`${opposite.owner} ${opposite.alias}`)) {
      const message = `${opposite.owner} has another relation ${opposite.alias}, so this one has no other side.`;
      reportOn(context, 'warning', 'NAME_CLASH', { entity, node: side.node, message, hint: 'Set its foreignAlias.' });
      continue;
    }
    names.add(`${opposite.owner} ${opposite.alias}`);
    known.add(identityOf(opposite));
    sides.push(opposite);
  }
  return sides;
}

const identityOf = ({ owner, target, local, foreign, refClass }: Side): string =>
  [owner, target, local, foreign, refClass].join(' ');

function read(entity: Entity, node: Element): { side: Side; opposite?: Side } {
  const owner = nameOf(entity);
  const { kind = '', target = '', _at: at } = node.attributes;
  const foreignAlias = node.attributes['inversed-by'] ?? node.attributes['mapped-by'];
  const options = new Options(extrasOf(node));
  const refClass = options.text('refClass');
  const columns = partsOf(node, 'join-column')[0]?.attributes;
  const local = columns?.name ?? `${tableize(refClass ? owner : target)}_id`;
  const foreign = columns?.references ?? (refClass ? `${tableize(target)}_id` : 'id');
  for (const name of ['refClass', 'owningSide', 'autoComplete', 'foreignClass', 'foreignType']) takeExtra(node, name);

  const isOwning = options.isOn('owningSide');
  const side = { owner, alias: nameOf(node), target, local, foreign, refClass, isMany: kind.endsWith('many'), at };
  if (options.isOn('equal') || !options.isOn('autoComplete', true)) return { side: { ...side, isOwning, node } };
  const opposite = {
    ...side,
    owner: target,
    alias: foreignAlias ?? owner,
    isUnnamed: foreignAlias === undefined,
    target: options.text('foreignClass') ?? owner,
    local: foreign,
    foreign: local,
    isMany: !(options.text('foreignType') ?? kind).startsWith('one'),
  };
  return { side: { ...side, isOwning, node }, opposite };
}

/** With `detect_relations`, a column `author_id` is a relation to the class `Author`, and has the type of its `id`. */
function detectRelations(context: ScriptContext, classes: Map<string, Element>, entity: Entity): void {
  const isOn = new Options(extrasOf(entity)).isOn('detect_relations');
  takeExtra(entity, 'detect_relations');
  const declared = new Set(partsOf(entity, 'association').map(nameOf));
  for (const field of isOn ? partsOf(entity, 'field') : []) {
    const target = classify(columnOf(field).replaceAll('_id', ''));
    if (columnOf(field).indexOf('_id') < 1 || !classes.has(target) || declared.has(target)) continue;
    declared.add(target);
    const id = partsOf(classes.get(target), 'field').find((one) => nameOf(one) === 'id')?.attributes;
    assign(field, { type: id?.type ?? 'integer', length: id?.length ?? '8' });
    const { _at } = field.attributes;
    entity.children.push(context.tree.element('association', { name: target, kind: 'many-to-one', target, _at }));
  }
}
