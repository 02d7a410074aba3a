// The objects behind `Schema::` and `DB::`.
import { php } from 'ormshift/kit';
import { Blueprint } from './blueprint/blueprint.js';
import { build } from './blueprint/build.js';
import type { Database } from './database.js';
import { inspect, rowsOf, schemaManagerOf } from './inspection.js';
import type { Replay } from './replay.js';
import { expressionOf, type Invocation, objectWith } from './runtime/objects.js';
import { runSql } from './sql/apply-sql.js';

/** The methods of `Schema::` that are one call on a Blueprint. */
const SHORTHANDS = new Map(
  Object.entries({ drop: 'drop', dropifexists: 'dropIfExists', rename: 'rename', dropcolumns: 'dropColumn' }),
);

/** The methods of `Schema::` that change no table. */
const HARMLESS = /^(get|has|(en|dis)ableforeignkey|ensure|register|(create|drop)database|dropall(views|types))/;

/** Without a `name`, it is for the connection that is the default when it is called. */
export const schemaBuilderOf = (replay: Replay, name?: string): php.Value =>
  objectWith(
    'Builder',
    async (call, self) => callMacro(replay, call, self) ?? callBuilder(replay, await replay.database(name), call),
  );

export const connectionOf = (replay: Replay, name?: string): php.Value =>
  objectWith(
    'Connection',
    async (call, self) =>
      callMacro(replay, call, self) ?? callConnection(replay, await replay.database(name), call, self),
  );

/** Defines a macro, or calls one. */
function callMacro({ macros }: Replay, call: Invocation, self: php.Value): php.Answer {
  const owner = self.instance?.native;
  const macro = macros.get(`${owner} ${call.name}`);
  if (call.method !== 'macro') return macro && php.callClosure(call, macro, self);
  macros.set(`${owner} ${call.text(0)}`, call.argument(1) ?? php.UNREAD);
  return php.NULL;
}

function connectionNamed(replay: Replay, call: Invocation): string | undefined {
  if (call.given.some(({ value }) => php.isOpaque(value)))
    replay.gap(
      call.node.attributes._at,
      undefined,
      'The name of this connection is not known, so the default one is taken.',
    );
  return call.text(0, 'name') || undefined;
}

/** The static settings of the builder, which providers make. */
function setDefault({ defaults }: Replay, call: Invocation): php.Value | undefined {
  const first = call.given[0]?.value;
  const [, keyType] = /^morphusing(u[ul]id)s$/.exec(call.method) ?? [];
  if (keyType ?? call.method === 'defaultmorphkeytype')
    defaults.morphKeyType = keyType ?? call.text(0) ?? defaults.morphKeyType;
  else if (call.method === 'defaultstringlength') defaults.stringLength = php.numberOf(first) ?? defaults.stringLength;
  else if (call.method === 'defaulttimeprecision') defaults.timePrecision = php.numberOf(first) ?? null;
  else if (call.method === 'usenativeschemaoperationsifpossible') defaults.isNative = !first || php.isTrue(first);
  else return undefined;
  return first && php.isOpaque(first) ? php.UNREAD : php.NULL;
}

async function callBuilder(replay: Replay, database: Database, call: Invocation): Promise<php.Value> {
  const { method, node } = call;
  const name = call.text(0, method === 'rename' ? 'from' : 'table');
  const gap = (what: string): php.Value => replay.gap(node.attributes._at, name, what);
  const shorthand = SHORTHANDS.get(method);
  if (shorthand ?? (method === 'create' || method === 'table')) {
    if (name === undefined) return gap('The name of this table is not known, so the call is left out.');
    const blueprint = new Blueprint(replay, database, name);
    const second = call.argument(1, shorthand ? (method === 'rename' ? 'to' : 'columns') : 'callback');
    const tell = (it: string, value?: php.Value): Promise<php.Value> =>
      php.callMethod({ ...call, name: it, given: php.argumentsFrom(value) }, blueprint.value);
    if (shorthand) await tell(shorthand, second);
    if (method === 'create') await tell('create');
    if (!shorthand) await php.invoke(call, second ?? php.UNREAD, blueprint.value);
    build(blueprint, call);
    return php.NULL;
  }
  const [, negation, subject] = /^whentable(?:has|(doesnthave))(column|index)$/.exec(method) ?? [];
  if (subject) {
    const given = [...call.given.slice(0, 2), ...call.given.slice(3)];
    const answer = await php.callMethod(
      { ...call, name: `has${subject}`, given },
      schemaBuilderOf(replay, database.connection.name),
    );
    if (php.isOpaque(answer)) return gap('The condition of this call is not known, so the call is left out.');
    if (php.isTrue(answer) === (negation !== undefined)) return php.NULL;
    const change = {
      ...call,
      name: 'table',
      given: php.argumentsFrom(call.argument(0, 'table'), call.argument(2, 'callback')),
    };
    return php.callMethod(change, schemaBuilderOf(replay, database.connection.name));
  }
  switch (method) {
    case 'connection':
      return schemaBuilderOf(replay, connectionNamed(replay, call));
    case 'getconnection':
      return connectionOf(replay, database.connection.name);
    case 'withoutforeignkeyconstraints':
      return php.invoke(call, call.argument(0, 'callback') ?? php.UNREAD);
    case 'dropalltables':
      if (replay.admits(call, undefined)) database.tables.clear();
      return php.NULL;
  }
  const setting = setDefault(replay, call);
  if (setting === php.UNREAD)
    return gap(`The argument of Schema::${call.name}() is not known, so Laravel's default is taken.`);
  const answer = setting ?? inspect(database, call);
  return (
    answer ??
    (HARMLESS.test(method) ? php.UNREAD : gap(`Schema::${call.name}() is not known, so what it does is left out.`))
  );
}

async function callConnection(
  replay: Replay,
  database: Database,
  call: Invocation,
  self: php.Value,
): Promise<php.Value | undefined> {
  const { name, driver, prefix } = database.connection;
  switch (call.method) {
    case 'connection':
      // Most code that names a connection only moves rows, so one that is not known gets no warning here.
      return call.given.some(({ value }) => php.isOpaque(value))
        ? php.UNREAD
        : connectionOf(replay, call.text(0, 'name') || undefined);
    case 'getschemabuilder':
      return schemaBuilderOf(replay, name);
    case 'getdoctrineschemamanager':
      return schemaManagerOf(database);
    case 'getpdo':
    case 'getdoctrineconnection':
      return self;
    case 'quote': {
      const text = call.text(0)?.replace(database.isMysql ? /['\\]/g : /'/g, '$&$&');
      return text === undefined ? undefined : php.literal(`'${text}'`);
    }
    case 'getdrivername':
      return php.literal(driver);
    case 'getattribute':
      return call.argument(0)?.attributes.constant === 'PDO::ATTR_DRIVER_NAME'
        ? php.literal(database.isMysql ? 'mysql' : driver)
        : undefined;
    case 'getname':
    case 'getdefaultconnection':
      return php.literal(name);
    case 'gettableprefix':
      return php.literal(prefix);
    case 'getconfig':
      return call.text(0) === 'driver'
        ? php.literal(driver)
        : replay.configuration.get(['database.connections', name, call.text(0) ?? []].flat().join('.'));
    case 'pretending':
      return php.literal(false);
    case 'raw':
      return expressionOf(call.argument(0, 'value'));
    case 'transaction':
      return php.invoke(call, call.argument(0, 'callback') ?? php.UNREAD, self);
    case 'select':
    case 'selectone': {
      const rows = rowsOf(database, call);
      if (rows) return call.method === 'select' ? php.listOf(rows) : (rows[0] ?? php.NULL);
    }
  }
  return runsSql(replay, database, call);
}

/** Runs the SQL of a method that takes some. */
async function runsSql(replay: Replay, database: Database, call: Invocation): Promise<php.Value | undefined> {
  const isForRows = /^(select|selectone|insert|update|delete|query|executequery|affectingstatement)$/.test(call.method);
  if (!isForRows && !/^(statement|unprepared|exec|executestatement)$/.test(call.method)) return undefined;
  await runSql(replay, database, call, isForRows);
  return php.unread(call.frame, call.node, 'only the database knows what SQL gives');
}
