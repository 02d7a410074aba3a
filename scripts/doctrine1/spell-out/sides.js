// The relations of each class as Doctrine completes them: with their defaults, and with their other sides.
import { assign, columnOf, nameOf, partsOf, remove } from '../../translation/model.js';
import { reportOn } from '../../translation/report.js';
import { extrasOf, takeExtra } from '../../translation/settings.js';
import { classify, tableize } from '../naming.js';
import { Options } from '../options.js';

/** @import { Element, ScriptContext } from '../../../src/index.js' */

/**
 * @typedef {object} Side
 * @property {string} owner The class that has it.
 * @property {string} alias
 * @property {string} target
 * @property {string} local
 * @property {string} foreign
 * @property {boolean} isMany
 * @property {boolean} [isOwning]
 * @property {string} [refClass]
 * @property {boolean} [isUnnamed] Whether its alias is only the name of its target.
 * @property {Element} [node] The association that declares it, with the settings that have not been read.
 * @property {string} [at]
 */

/**
 * Takes the associations out of the classes.
 * @param {ScriptContext} context
 * @param {Map<string, Element>} classes
 * @returns {Side[]}
 */
export function takeSides(context, classes) {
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

/** @type {(side: Side) => string} */
const identityOf = ({ owner, target, local, foreign, refClass }) => [owner, target, local, foreign, refClass].join(' ');

/** @type {(entity: Element, node: Element) => { side: Side, opposite?: Side }} */
function read(entity, node) {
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

/**
 * With `detect_relations`, a column `author_id` is a relation to the class `Author`, and has the type of its `id`.
 * @type {(context: ScriptContext, classes: Map<string, Element>, entity: Element) => void}
 */
function detectRelations(context, classes, entity) {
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
