// What the migrations that popular packages publish ask of those packages, for an application without its vendor/.
import { php } from 'ormshift/kit';
import type { Invocation, Plain } from './objects.js';

export const PACKAGE_CONFIGURATION = new Map<string, Plain>([
  ['activitylog', { table_name: 'activity_log', database_connection: null }],
  ['telescope', { storage: { database: { connection: null } } }],
  ['passport', { connection: null, storage: { database: { connection: null } } }],
  ['pulse', { storage: { database: { connection: null } } }],
  ['audit', { drivers: { database: { table: 'audits', connection: null } }, user: { morph_prefix: 'user' } }],
  ['webpush', { table_name: 'push_subscriptions', database_connection: null }],
]);

export const PACKAGE_CONSTANTS = new Map([
  ['Spatie\\Permission\\PermissionRegistrar::$pivotPermission', php.literal('permission_id')],
  ['Spatie\\Permission\\PermissionRegistrar::$pivotRole', php.literal('role_id')],
]);

export function callPackage(call: Invocation, owner: string): php.Answer {
  const { method } = call;
  if (owner === 'Silber\\Bouncer\\Database\\Models' && method === 'table') return call.argument(0);
  if (owner !== 'Kalnoy\\Nestedset\\NestedSet' || method !== 'columns') return undefined;
  return php.callMethod({ ...call, name: 'nestedSet', given: [] }, call.argument(0) ?? php.UNREAD);
}
