// What changes on the way from the Propel 1 of symfony to Propel 2.
import {
  type Element,
  entitiesOf,
  type Entity,
  fieldFor,
  groupBy,
  is,
  mayReshape,
  type Model,
  nameOf,
  needsReshape,
  partsOf,
  remove,
  reportLoss,
  reportOn,
  type ScriptContext,
  takeExtra,
  textOf,
} from 'ormshift/kit';
import { isFromSymfony, stateOlderBehaviors } from './older-behaviors.js';

export function upgrade(context: ScriptContext, model: Model): void {
  entitiesOf(model).forEach(nameTwinKeys);
  const older = { ...model, children: partsOf(model, 'module').filter(isFromSymfony) };
  stateOlderBehaviors(context, older);
  for (const module of older.children) {
    const entities = partsOf(module, 'entity');
    for (const behavior of partsOf(module, 'behavior').filter((one) => nameOf(one) === 'soft_delete')) {
      remove(module, behavior);
      for (const entity of entities) entity.children.push(context.tree.clone(behavior));
    }
    for (const holder of [module, ...entities]) upgradeBehaviors(context, holder);
  }
  const fields = entitiesOf(older).flatMap((entity) => partsOf(entity, 'field'));
  const at = fields.find(({ attributes }) => attributes.type === 'TIMESTAMP')?.attributes._at;
  if (at === undefined) return;
  const message = 'On MySQL, Propel 1 made a DATETIME of each timestamp column, and Propel 2 makes a TIMESTAMP.';
  context.report({
    severity: 'warning',
    code: 'DATA_MIGRATION',
    at,
    message,
    hint: 'There, change their type to DATETIME.',
  });
}

/** Propel 2 refuses two foreign keys to one table unless they have names. */
function nameTwinKeys(entity: Entity): void {
  const unnamed = partsOf(entity, 'association').filter(({ attributes }) => !attributes.constraint);
  for (const twins of groupBy(unnamed, ({ attributes }) => attributes.target).values()) {
    if (twins.length > 1) for (const { attributes } of twins) attributes._named = 'true';
  }
}

function upgradeBehaviors(context: ScriptContext, entity: Element): void {
  if (takeExtra(entity, 'behaviors')) {
    reportLoss(context, {
      entity,
      setting: 'behaviors',
      message: "Propel 2 does not run the behaviors of symfony's plugins.",
    });
  }
  for (const node of partsOf(entity, 'behavior')) {
    const name = nameOf(node);
    const reshape = (reason: string, change: string): boolean => {
      if (mayReshape(context)) reportOn(context, 'warning', 'DATA_MIGRATION', { entity, node, message: change });
      else reportLoss(context, { entity, node, ...needsReshape(reason) });
      return mayReshape(context);
    };
    let stays = name !== 'alternative_coding_standards';
    if (/^symfony(_|$)/.test(name)) {
      reportLoss(context, { entity, node, message: 'It is part of symfony 1, and Propel 2 would refuse it.' });
      stays = false;
    } else if (name === 'nested_set' && is(node, '_older')) {
      stays = reshape(
        'The nested set of Propel 2 needs a column for the level.',
        'The table gets the column tree_level.',
      );
    } else if (name === 'soft_delete') {
      const column = textOf(node, 'deleted_column') || 'deleted_at';
      if (!fieldFor(entity, column))
        entity.children.push(context.tree.element('field', { name: column, type: 'TIMESTAMP' }));
      stays = reshape(
        'Propel 2 has no soft delete. It moves deleted rows to an archive.',
        'Deleted rows now go to an archive table.',
      );
      Object.assign(node, { attributes: { ...node.attributes, name: 'archivable' }, children: [] });
    }
    if (!stays) remove(entity, node);
  }
}
