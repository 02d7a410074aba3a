// The rules that follow from an ORM's tables.
import {
  byName,
  columnOf,
  entitiesOf,
  fieldFor,
  groupBy,
  keyColumnsOf,
  nameOf,
  partsOf,
} from '../translation/model.js';
import { reportOn } from '../translation/report.js';
import { qualifiedTable } from '../translation/settle.js';

/** @import { Element, Finding, ScriptContext, Severity } from '../../src/index.js' */

/**
 * Of all that spelling out reports, these are flaws of the model itself.
 * @type {Map<string, Severity>}
 */
const FLAWS = new Map([
  ['UNKNOWN_COLUMN', 'error'],
  ['BAD_BEHAVIOR', 'error'],
  ['UNKNOWN_TARGET', 'warning'],
  ['UNKNOWN_TYPE', 'warning'],
]);

/** @type {(context: ScriptContext, model: Element) => Promise<void>} */
export async function checkTables(context, model) {
  /** @param {Finding} finding */
  const passFlaws = ({ code, at, entity, setting, message }) => {
    const severity = FLAWS.get(code);
    // What a translation does about a flaw is beside the point here.
    if (severity)
      context.report({ severity, code, at, entity, setting, message: message.replace(/ It is left out\.$/, '') });
  };
  const neutral = await context.with({ report: passFlaws }).call('spellOut', model);
  const tables = entitiesOf(neutral);
  const classes = byName(tables);
  for (const entity of tables) {
    if (keyColumnsOf(entity).length === 0) {
      const hint = 'Mark a column as its key. If another file completes this table, add that to the paths.';
      reportOn(context, 'warning', 'MISSING_KEY', { entity, message: 'The table has no primary key.', hint });
    }
    for (const key of partsOf(entity, 'association'))
      checkForeignKey(context, entity, key, classes.get(key.attributes.target ?? ''));
  }
  checkTableNames(context, neutral);
}

/** @type {(context: ScriptContext, model: Element) => void} */
function checkTableNames(context, model) {
  /** @type {Map<string, Element>} */
  const owners = new Map();
  for (const module of model.children) {
    for (const [table, entities] of groupBy(partsOf(module, 'entity'), qualifiedTable)) {
      for (const entity of entities) {
        const isFirstHere = entity === entities[0];
        const owner = isFirstHere ? owners.get(table) : entities[0];
        // Two schema files may be meant for two databases.
        const severity = isFirstHere ? 'warning' : 'error';
        if (!owner) owners.set(table, entity);
        else
          reportOn(context, severity, 'DUPLICATE_TABLE', {
            entity,
            message: `The table ${table} belongs to ${nameOf(owner)} already.`,
          });
      }
    }
  }
}

/** @type {(context: ScriptContext, entity: Element, key: Element, target: Element | undefined) => void} */
function checkForeignKey(context, entity, key, target) {
  if (key.attributes.enforced === 'false') return;
  /** @param {Element} field */
  const typeOf = ({ attributes: { type } }) =>
    context.orm.dataTypes.find(({ name }) => name === type)?.unifiedNames[0] ?? type;
  for (const column of partsOf(key, 'join-column')) {
    const [local, referenced] = [fieldFor(entity, nameOf(column)), fieldFor(target, column.attributes.references)];
    if (local?.attributes.nullable === 'false' && column.attributes['on-delete'] === 'SET NULL') {
      const message = `ON DELETE SET NULL cannot work on ${columnOf(local)}, which is not nullable.`;
      reportOn(context, 'warning', 'BAD_JOIN_COLUMN', { entity, node: key, message });
    }
    if (!local || !referenced || typeOf(local) === typeOf(referenced)) continue;
    const destination = `${target?.attributes.table}.${columnOf(referenced)}`;
    const message = `${columnOf(local)} is ${local.attributes.type}, and refers to ${destination}, which is ${referenced.attributes.type}.`;
    reportOn(context, 'warning', 'KEY_TYPE_MISMATCH', { entity, node: key, message });
  }
}
