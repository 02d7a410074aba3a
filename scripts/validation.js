// The rules for an ORM that has none of its own: those that follow from its tables. See docs/validate.md.
import { byName, columnOf, entitiesOf, fieldFor, keyColumnsOf, nameOf, partsOf } from './translation/model.js';
import { reportOn } from './translation/report.js';

/** @import { Element, Finding, Script, ScriptContext, Severity } from '../src/index.js' */

/**
 * Of all that spelling out reports, these are flaws of the model itself.
 * @type {Map<string, Severity>}
 */
const FLAWS = new Map([
  ['UNKNOWN_COLUMN', 'error'],
  ['BAD_BEHAVIOR', 'error'],
  ['UNKNOWN_TARGET', 'warning'],
  ['UNKNOWN_TYPE', 'warning'],
  // Two schema files may be meant for two databases.
  ['DUPLICATE_TABLE', 'warning'],
]);

/** @type {Script} */
export default {
  'default.resolve': (_context, model) => model,

  async 'default.validate'(context, model) {
    if (!context.has('spellOut')) return;
    /** @param {Finding} finding */
    const passFlaws = ({ code, at, entity, setting, message }) => {
      const severity = FLAWS.get(code);
      if (severity) context.report({ severity, code, at, entity, setting, message: withoutOutcome(message) });
    };
    const tables = entitiesOf(await context.with({ report: passFlaws }).call('spellOut', model));
    const classes = byName(tables);
    for (const entity of tables) {
      if (keyColumnsOf(entity).length === 0) {
        reportOn(context, 'warning', 'MISSING_KEY', { entity, message: 'The table has no primary key.' });
      }
      for (const key of partsOf(entity, 'association')) {
        checkKeyTypes(context, entity, key, classes.get(key.attributes.target ?? ''));
      }
    }
  },
};

/** What a translation does about a flaw is beside the point here. */
const withoutOutcome = (/** @type {string} */ message) => message.replace(/ It is left out\.$/, '');

/** @type {(context: ScriptContext, entity: Element, key: Element, target: Element | undefined) => void} */
function checkKeyTypes(context, entity, key, target) {
  /** @param {Element} field */
  const typeOf = ({ attributes: { type } }) =>
    context.orm.dataTypes.find(({ name }) => name === type)?.unifiedNames[0] ?? type;
  for (const column of partsOf(key, 'join-column')) {
    const [local, referenced] = [fieldFor(entity, nameOf(column)), fieldFor(target, column.attributes.references)];
    if (!local || !referenced || typeOf(local) === typeOf(referenced)) continue;
    const destination = `${target?.attributes.table}.${columnOf(referenced)}`;
    const message = `${columnOf(local)} is ${local.attributes.type}, and refers to ${destination}, which is ${referenced.attributes.type}.`;
    reportOn(context, 'warning', 'KEY_TYPE_MISMATCH', { entity, node: key, message });
  }
}
