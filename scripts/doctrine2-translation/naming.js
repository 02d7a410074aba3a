// The names that Doctrine derives where a mapping states none.
import { shortName } from '../translation/words.js';

/** @import { ScriptContext } from '../../src/index.js' */

/** Where each strategy puts an underscore. */
const BOUNDARIES = new Map([
  ['underscore', /(?<=[a-z])(?=[A-Z])/g],
  ['underscore-number-aware', /(?<=[a-z0-9])(?=[A-Z])/g],
]);

/** @typedef {ReturnType<typeof namingStrategy>} NamingStrategy */

/** @param {ScriptContext} context */
export function namingStrategy(context) {
  const name = context.options['naming-strategy'] ?? 'default';
  const boundary = BOUNDARIES.get(name);
  if (!boundary && name !== 'default') {
    context.report({
      severity: 'error',
      code: 'BAD_OPTION',
      message: `There is no naming strategy ${name}.`,
      hint: `Use default, ${[...BOUNDARIES.keys()].join(' or ')}.`,
    });
  }
  let isAssumed = context.options['naming-strategy'] === undefined;
  /** @type {(property: string) => string} */
  const column = (property) => {
    if (isAssumed && /[A-Z]/.test(property)) {
      isAssumed = false;
      context.report({
        severity: 'warning',
        code: 'ASSUMED_NAMING',
        message: `The mapping leaves names such as that for ${property} to the naming strategy, and none is known. The default one is used.`,
        hint: 'Say which the application uses with --naming-strategy.',
      });
    }
    return boundary ? property.replace(boundary, '_').toLowerCase() : property;
  };
  /** @type {(className: string) => string} */
  const table = (className) => column(shortName(className));
  return {
    table,
    column,
    /** @type {(property: string) => string} */
    joinColumn: (property) => `${column(property)}_id`,
    /** @type {(source: string, target: string) => string} */
    joinTable: (source, target) => `${table(source)}_${table(target)}`.toLowerCase(),
    /** @type {(className: string, referenced: string) => string} */
    joinKeyColumn: (className, referenced) =>
      boundary ? `${table(className)}_${referenced}` : `${table(className)}_${referenced}`.toLowerCase(),
  };
}

/**
 * The name that Doctrine's schema tool gives an index or a foreign key.
 * @param {'IDX' | 'UNIQ' | 'FK'} prefix
 * @param {string} table With its schema.
 * @param {string[]} columns
 */
export function generatedName(prefix, table, columns) {
  const hash = [table, ...columns].map((name) => crc32(name).toString(16)).join('');
  return `${prefix}_${hash}`.slice(0, 63).toUpperCase();
}

/**
 * `zlib.crc32` needs Node 20.15.
 * @param {string} text
 */
function crc32(text) {
  let sum = ~0;
  for (const byte of Buffer.from(text)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

/** @type {(name: string) => string} */
export const unquoted = (name) => name.replaceAll('`', '');
