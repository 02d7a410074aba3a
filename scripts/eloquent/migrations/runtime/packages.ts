// What published migrations and models ask of popular packages, for an application without its vendor/.
import { php } from 'ormshift/kit';
import type { Configuration } from './configuration.js';
import { type Invocation, type Plain, valueOf } from './objects.js';

interface Runtime {
  configuration: Configuration;
  service(name: string): php.Value | undefined;
}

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

const FEATURES = /^(registration|resetpasswords|emailverification|update\w+|passkeys)$/;
const TWO_FACTOR = 'two-factor-authentication';

export async function callPackage(runtime: Runtime, call: Invocation, owner: string): Promise<php.Value | undefined> {
  switch (`${owner}::${call.method}`) {
    case 'Silber\\Bouncer\\Database\\Models::table':
      return call.argument(0);
    case 'Kalnoy\\Nestedset\\NestedSet::columns':
      return php.callMethod({ ...call, name: 'nestedSet', given: [] }, call.argument(0) ?? php.UNREAD);
    // Fortify keeps the options of a feature aside. Here they stay with it, in the list of config/fortify.php.
    case 'Laravel\\Fortify\\Features::twofactorauthentication':
      return php.fromEntries([[TWO_FACTOR, call.argument(0, 'options') ?? php.EMPTY]]);
    case 'Laravel\\Fortify\\Fortify::confirmstwofactorauthentication':
      return confirmsTwoFactor(await runtime.configuration.get('fortify.features'));
  }
  if (owner === 'Laravel\\Fortify\\Features' && FEATURES.test(call.method)) return php.literal(call.name);
  return call.method === 'modelclass' ? proxiedModel(call, owner) : undefined;
}

function confirmsTwoFactor(features: php.Value): php.Value | undefined {
  const options = php
    .entriesOf(features)
    .map(([, feature]) => php.entryOf(feature, TWO_FACTOR))
    .find(Boolean);
  if (!options) return php.isWhole(features) ? valueOf(false) : undefined;
  const confirm = php.isOpaque(options) ? options : (php.entryOf(options, 'confirm') ?? php.NULL);
  return php.isOpaque(confirm) ? undefined : valueOf(php.isTrue(confirm));
}

/** With konekt/concord, `ProductProxy::modelClass()` is `Product`, or a class that another module derives from it. */
async function proxiedModel(call: Invocation, owner: string): Promise<php.Value | undefined> {
  const lineage = owner.endsWith('Proxy') ? await php.classCalled(call.frame, owner) : undefined;
  const isProxy = lineage?.declared.node.attributes.extends === 'Konekt\\Concord\\Proxies\\ModelProxy';
  return isProxy ? php.literal(owner.slice(0, -'Proxy'.length)) : undefined;
}

/** The methods that the migration of Laravel Pulse inherits. */
export async function callPulse(
  runtime: Runtime,
  call: Invocation,
  migration: php.Instance,
): Promise<php.Value | undefined> {
  if (migration.lineage?.declared.node.attributes.extends !== 'Laravel\\Pulse\\Support\\PulseMigration')
    return undefined;
  if (call.method === 'shouldrun') return valueOf(true);
  if (call.method === 'getconnection') return runtime.configuration.get('pulse.storage.database.connection');
  const database = call.method === 'driver' ? runtime.service('db') : undefined;
  return database && php.callMethod({ ...call, name: 'getDriverName' }, database);
}
