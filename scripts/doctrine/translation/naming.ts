// The names that Doctrine derives where a mapping states none.
import { type Naming, type ScriptContext, shortName } from 'ormshift/kit';

/** Where each strategy puts an underscore. */
const BOUNDARIES = new Map([
  ['underscore', /(?<=[a-z])(?=[A-Z])/g],
  ['underscore-number-aware', /(?<=[a-z0-9])(?=[A-Z])/g],
]);

export function namingStrategy(context: ScriptContext): Naming {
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
  const column = (property: string): string => {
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
  const table = (className: string): string => column(shortName(className));
  return {
    table,
    column,
    joinColumn: (property) => `${column(property)}_id`,
    joinTable: (source, target) => `${table(source)}_${table(target)}`.toLowerCase(),
    joinKeyColumn: (className, referenced) =>
      boundary ? `${table(className)}_${referenced}` : `${table(className)}_${referenced}`.toLowerCase(),
  };
}

/**
 * The name that Doctrine's schema tool gives an index or a foreign key.
 * @param table With its schema.
 */
export function generatedName(prefix: 'IDX' | 'UNIQ' | 'FK', table: string, columns: string[]): string {
  const hash = [table, ...columns].map((name) => crc32(name).toString(16)).join('');
  return `${prefix}_${hash}`.slice(0, 63).toUpperCase();
}

/** `zlib.crc32` needs Node 20.15. */
function crc32(text: string): number {
  let sum = ~0;
  for (const byte of Buffer.from(text)) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

export const unquoted = (name: string): string => name.replaceAll('`', '');
