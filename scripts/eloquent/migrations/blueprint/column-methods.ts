// The methods of Blueprint that add columns, as the application's release defines them.
import { php } from 'ormshift/kit';
import type { Replay } from '../replay.js';
import type { Invocation, Plain } from '../runtime/objects.js';
import { Fluent } from './fluent.js';

/** `parameters` follow the column's name. Each sets the attribute that is named like it, over the one in `attributes`. */
interface ColumnMethod {
  type: string;
  parameters?: string[];
  attributes?: Record<string, Plain>;
}

const SHAPES = 'point linestring polygon geometrycollection multipoint multilinestring multipolygon multipolygonz';
const PLAIN_TYPES = 'tinyText text mediumText longText boolean json jsonb date year tsvector';

function methodsOf({ release }: Replay): Map<string, ColumnMethod> {
  const methods = new Map<string, ColumnMethod>();
  const define = (name: string, type: string, parameters = '', attributes: Record<string, Plain> = {}): void =>
    void methods.set(name.toLowerCase(), { type, parameters: parameters.split(' ').filter(Boolean), attributes });
  for (const size of ['', 'tiny', 'small', 'medium', 'big']) {
    const type = size ? `${size}Integer` : 'integer';
    define(type, type, 'autoIncrement unsigned', { autoIncrement: false, unsigned: false });
    define(`unsigned${type}`, type, 'autoIncrement', { autoIncrement: false, unsigned: true });
    for (const name of [`${size}Increments`, `${type}Increments`])
      define(name, type, '', { autoIncrement: true, unsigned: true });
  }
  for (const type of PLAIN_TYPES.split(' ')) define(type, type);
  for (const type of ['dateTime', 'time', 'timestamp'].flatMap((it) => [it, `${it}Tz`]))
    define(type, type, release.isAtLeast(5, 5) ? 'precision' : '');
  for (const [suffix, type] of Object.entries({ '': 'timestamp', Tz: 'timestampTz', Datetime: 'dateTime' }))
    define(`softDeletes${suffix}`, type, 'precision', { name: 'deleted_at', nullable: true });
  define('id', 'bigInteger', '', { name: 'id', autoIncrement: true, unsigned: true });
  define('foreignId', 'bigInteger', '', { autoIncrement: false, unsigned: true });
  define('string', 'string', 'length');
  define('char', 'char', 'length');
  define('rememberToken', 'string', '', { name: 'remember_token', length: 100, nullable: true });
  for (const name of ['uuid', 'foreignUuid']) define(name, 'uuid', '', { name: 'uuid' });
  for (const name of ['ulid', 'foreignUlid']) define(name, 'char', 'length', { name: 'ulid', length: 26 });
  define('ipAddress', 'ipAddress', '', { name: 'ip_address' });
  define('macAddress', 'macAddress', '', { name: 'mac_address' });
  for (const type of ['enum', 'set']) define(type, type, 'allowed');
  // The macro of spatie/laravel-schemaless-attributes.
  define('schemalessAttributes', 'json', '', { name: 'schemaless_attributes', nullable: true });
  define('vector', 'vector', 'dimensions');
  define('rawColumn', 'raw', 'definition');
  define('geography', 'geography', 'subtype srid', { srid: 4326 });
  define('geometry', 'geometry', 'subtype srid');
  const digits = { total: 8, places: 2 };
  if (release.isAtLeast(11)) {
    define('float', 'float', 'precision', { precision: 53 });
    define('double', 'double');
    define('decimal', 'decimal', 'total places', digits);
    define('binary', 'binary', 'length fixed');
    return methods;
  }
  const hasSign = release.isAtLeast(7);
  for (const [name, sizes] of Object.entries({ float: digits, double: {}, decimal: digits })) {
    const type = name === 'decimal' ? name : 'double';
    define(name, type, `total places${hasSign ? ' unsigned' : ''}`, {
      ...sizes,
      unsigned: hasSign ? false : undefined,
    });
    define(`unsigned${name}`, type, 'total places', { ...sizes, unsigned: true });
  }
  define('binary', 'binary');
  for (const subtype of SHAPES.split(' ')) define(subtype, 'geometry', subtype === 'point' ? 'srid' : '', { subtype });
  return methods;
}

const known = new WeakMap<Replay, Map<string, ColumnMethod>>();

/** The column that a call defines, where it is a method for one column. */
export function defineColumn(replay: Replay, call: Invocation): Fluent | undefined {
  if (!known.has(replay)) known.set(replay, methodsOf(replay));
  const { type, parameters = [], attributes = {} } = known.get(replay)?.get(call.method) ?? {};
  if (!type) return undefined;
  const column = new Fluent('column', call.node.attributes._at).setPlain({ type, ...attributes });
  if (call.method !== 'remembertoken') column.set({ name: call.argument(0, 'column') });
  for (const [position, name] of parameters.entries()) column.set({ [name]: call.argument(position + 1, name) });
  const { stringLength, timePrecision } = replay.defaults;
  const isUnset = (name: string): boolean => !php.isSet(column.attributes.get(name));
  if ((type === 'string' || type === 'char') && (isUnset('length') || column.attributes.get('length')?.text === '0'))
    column.setPlain({ length: stringLength });
  const takesDefault = replay.release.isAtLeast(12) ? isUnset('precision') : !column.attributes.has('precision');
  if (/time/i.test(type) && takesDefault) column.setPlain({ precision: timePrecision });
  return column;
}
