// The rules that follow from an ORM's tables.
import type { Finding, Severity } from '../../diagnostics/diagnostic.js';
import type { Association, Element, Entity, Field, Model } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { byName, columnOf, entitiesOf, fieldFor, keyColumnsOf, nameOf, partsOf } from '../model/queries.js';
import { reportOn } from '../model/report.js';
import { qualifiedTable } from '../neutral/settle.js';
import type { ScriptContext } from '../script-api.js';

/** Of all that spelling out reports, these are flaws of the model itself. */
const FLAWS: Map<string, Severity> = new Map([
  ['UNKNOWN_COLUMN', 'error'],
  ['BAD_BEHAVIOR', 'error'],
  ['UNKNOWN_TARGET', 'warning'],
  ['UNKNOWN_TYPE', 'warning'],
]);

export async function checkTables(context: ScriptContext, model: Model): Promise<void> {
  const passFlaws = ({ code, at, entity, setting, message }: Finding) => {
    const severity = FLAWS.get(code);
    // Nothing is being translated here, so the message must not say that something is left out.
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

function checkTableNames(context: ScriptContext, model: Model): void {
  const owners = new Map<string, Element>();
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

function checkForeignKey(context: ScriptContext, entity: Entity, key: Association, target: Entity | undefined): void {
  if (key.attributes.enforced === 'false') return;
  const typeOf = ({ attributes: { type } }: Field) =>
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
