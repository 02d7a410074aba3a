// The `$table` of a migration, which collects columns and commands until its closure ends.
import { php, shortName } from 'ormshift/kit';
import { indexNameOf, naming } from '../../conventions.js';
import { plural, snake } from '../../inflector.js';
import type { Database } from '../database.js';
import type { Replay } from '../replay.js';
import { asksForNow, NOW } from '../runtime/clock.js';
import { collect } from '../runtime/collections.js';
import { hasUlids } from '../runtime/models.js';
import { type Invocation, invocationOf, objectWith, type Plain, valueOf } from '../runtime/objects.js';
import { defineColumn } from './column-methods.js';
import { Fluent } from './fluent.js';

export const INDEX_KINDS = ['primary', 'unique', 'index', 'fulltext', 'spatialindex', 'vectorindex'];

const ACTIONS = new Map(
  Object.entries({ cascade: 'cascade', restrict: 'restrict', null: 'set null', noaction: 'no action' }),
);

const TIMESTAMPS = /^(?:(nullable)?timestamps(tz)?|(datetimes))$/;
const MORPHS = /^(nullable)?(numeric|uuid|ulid)?morphs$/;

export class Blueprint {
  /** The columns and the commands, in the order of their calls. */
  commands: Fluent[] = [];
  readonly value: php.Value;
  #after: php.Value | undefined;

  constructor(
    readonly replay: Replay,
    readonly database: Database,
    readonly table: string,
  ) {
    this.value = objectWith('Blueprint', (call) => this.#call(call), { table: php.literal(table) });
  }

  indexName(kind: string, columns: string[]): string {
    const { prefix, prefixesIndexes } = this.database.connection;
    return indexNameOf(
      prefixesIndexes ? this.table.replace(/[^.]*$/, (name) => prefix + name) : this.table,
      columns,
      kind,
    );
  }

  async #call(call: Invocation): Promise<php.Value> {
    if (call.method === 'gettable') return php.literal(this.table);
    if (call.method === 'getprefix') return php.literal(this.database.connection.prefix);
    if (call.method === 'creating') return php.literal(this.commands.some(({ kind }) => kind === 'create'));
    if (!this.replay.admits(call, this.table)) return php.UNREAD;
    const column = defineColumn(this.replay, call);
    const answer = column
      ? this.#addColumn(column, call.method.startsWith('foreign'))
      : await (this.#addCommand(call) ?? this.#expand(call));
    if (answer) return answer;
    const macro = this.replay.macros.get(`Blueprint ${call.name}`);
    if (macro) return php.callClosure(call, macro, this.value);
    const what = call.name
      ? `$table->${call.name}() is not a method that is known`
      : 'The name of this method is not known';
    return this.replay.gap(call.node.attributes._at, this.table, `${what}, so what it does to the table is left out.`);
  }

  /** Calls another method of this Blueprint, as Laravel's shorthands do. */
  #do(call: Invocation, name: string, ...given: (php.Value | undefined)[]): Promise<php.Value> {
    return this.#call(invocationOf({ ...call, name, given: php.argumentsFrom(...given) }));
  }

  #addColumn(column: Fluent, isForeign: boolean = false): php.Value {
    if (this.#after) {
      column.set({ after: this.#after });
      this.#after = column.attributes.get('name');
    }
    return this.#add(column, isForeign);
  }

  #add(fluent: Fluent, isForeign: boolean = false): php.Value {
    this.commands.push(fluent);
    return objectWith('Fluent', (call, self) => {
      if (!this.replay.admits(call, this.table)) return self;
      if (isForeign && (call.method === 'constrained' || call.method === 'references'))
        return this.#constrain(call, fluent);
      const [, action = '', event] = /^(\w+)on(delete|update)$/.exec(call.method) ?? [];
      if (fluent.kind === 'foreign' && ACTIONS.has(action))
        fluent.setPlain({ [event === 'delete' ? 'onDelete' : 'onUpdate']: ACTIONS.get(action) });
      else if (call.method === 'default' && asksForNow(call.node.children[0])) fluent.set({ default: NOW });
      else if (call.name) fluent.set({ [call.name]: call.given[0]?.value ?? php.literal(true) });
      else fluent.unknown.add('a modifier');
      return self;
    });
  }

  #constrain(call: Invocation, column: Fluent): php.Value {
    const set = (value: php.Value | undefined): php.Value | undefined => (php.isSet(value) ? value : undefined);
    const isShort = call.method === 'constrained';
    const references =
      set(call.argument(isShort ? 1 : 0, 'column')) ?? column.get('referencesModelColumn') ?? php.literal('id');
    const name = column.text('name') ?? '';
    const end = name.lastIndexOf(`_${php.textOf(references)}`);
    const table =
      set(call.argument(0, 'table')) ?? column.get('table') ?? php.literal(plural(end < 0 ? name : name.slice(0, end)));
    const index = this.replay.release.isAtLeast(10) ? call.argument(isShort ? 2 : 1, 'indexName') : undefined;
    const columns = column.attributes.get('name');
    return this.#add(
      new Fluent('foreign', column.at).set({ columns, references, index, on: isShort ? table : undefined }),
    );
  }

  /** The methods that come down to one command. */
  #addCommand(call: Invocation): php.Value | undefined {
    const { method } = call;
    const add = (kind: string, attributes: Record<string, php.Value | undefined> = {}): php.Value =>
      this.#add(new Fluent(kind, call.node.attributes._at).set(attributes));
    if (INDEX_KINDS.includes(method) || method === 'foreign') {
      const [columns, index] = [call.argument(0, 'columns') ?? call.argument(0, 'column'), call.argument(1, 'name')];
      return add(method, {
        columns,
        index,
        algorithm: method === 'spatialindex' ? undefined : call.argument(2, 'algorithm'),
      });
    }
    const dropped = method.replace(/^drop/, '');
    if (INDEX_KINDS.includes(dropped) || dropped === 'foreign')
      return add('dropKey', { kind: php.literal(dropped), index: call.argument(0, 'index') });
    switch (method) {
      case 'create':
      case 'drop':
      case 'dropifexists':
      case 'temporary':
        return add(method);
      case 'engine':
      case 'charset':
      case 'collation':
      case 'comment':
        return add('options', { [method]: call.given[0]?.value });
      case 'innodb':
        return add('options', { engine: php.literal('InnoDB') });
      case 'rename':
        return add(method, { to: call.argument(0, 'to') });
      case 'renamecolumn':
      case 'renameindex':
        return add(method, { from: call.argument(0, 'from'), to: call.argument(1, 'to') });
      case 'rawindex':
        return add('index', { expression: call.argument(0, 'expression'), index: call.argument(1, 'name') });
      case 'dropcolumn': {
        const first = call.argument(0, 'columns');
        return add(method, {
          columns: first?.name === 'array' ? first : php.listOf(call.given.map(({ value }) => value)),
        });
      }
      case 'addcolumn': {
        const column = new Fluent('column', call.node.attributes._at).set({
          type: call.argument(0, 'type'),
          name: call.argument(1, 'name'),
        });
        const parameters = call.argument(2, 'parameters') ?? php.EMPTY;
        if (parameters.name !== 'array') column.unknown.add('parameters');
        return this.#addColumn(column.set(Object.fromEntries(php.entriesOf(parameters))));
      }
      case 'removecolumn':
        this.commands = this.commands.filter((it) => it.kind !== 'column' || it.text('name') !== call.text(0));
        return this.value;
    }
    return undefined;
  }

  /** The shorthands for several calls. */
  async #expand(call: Invocation): Promise<php.Value | undefined> {
    const { method } = call;
    const first = call.given[0]?.value;
    const drop = (...names: string[]): Promise<php.Value> => this.#do(call, 'dropColumn', valueOf(names));
    if (TIMESTAMPS.test(method)) return this.#timestamps(call);
    if (MORPHS.test(method) || method === 'dropmorphs') return this.#morphs(call);
    if (/^(drop(constrained)?)?foreign(id|uuid|ulid)for$/.test(method)) return this.#foreignIdFor(call);
    switch (method) {
      case 'after':
        this.#after = call.argument(0, 'column');
        await php.invoke(call, call.argument(1, 'callback') ?? php.UNREAD, this.value);
        this.#after = undefined;
        return php.NULL;
      case 'droptimestamps':
      case 'droptimestampstz':
        return drop('created_at', 'updated_at');
      case 'dropsoftdeletes':
      case 'dropsoftdeletestz':
        return first ? this.#do(call, 'dropColumn', first) : drop('deleted_at');
      case 'dropremembertoken':
        return drop('remember_token');
      case 'dropconstrainedforeignid':
        await this.#do(call, 'dropForeign', php.listOf([first ?? php.UNREAD]));
        return this.#do(call, 'dropColumn', first);
      // The macro of kalnoy/nestedset.
      case 'nestedset':
        for (const name of ['_lft', '_rgt']) this.#column(call, 'unsignedInteger', name, { default: 0 });
        this.#column(call, 'unsignedInteger', 'parent_id', { nullable: true });
        return this.#do(call, 'index', valueOf(['_lft', '_rgt', 'parent_id']));
    }
    return undefined;
  }

  #column(
    call: Invocation,
    method: string,
    name: string,
    attributes: Record<string, Plain>,
    size?: php.Value,
  ): php.Value {
    const given = php.argumentsFrom(php.literal(name), size);
    const column = defineColumn(this.replay, invocationOf({ ...call, name: method, given }));
    return column ? this.#addColumn(column.setPlain(attributes)) : php.UNREAD;
  }

  #timestamps(call: Invocation): php.Value {
    const [, isNullable, zone = '', isDateTime] = TIMESTAMPS.exec(call.method) ?? [];
    const nullable = isNullable !== undefined || this.replay.release.isAtLeast(5, 2);
    const method = isDateTime ? 'dateTime' : `timestamp${zone}`;
    const add = (name: string): php.Value =>
      this.#column(call, method, name, { nullable }, call.argument(0, 'precision'));
    return collect(php.listOf([add('created_at'), add('updated_at')]));
  }

  async #morphs(call: Invocation): Promise<php.Value> {
    const { release, defaults } = this.replay;
    const [name, index] = [call.text(0, 'name'), call.argument(1, 'indexName')];
    if (name === undefined)
      return this.replay.gap(
        call.node.attributes._at,
        this.table,
        'The name of these columns is not known, so the call is left out.',
      );
    const [type, id] = [`${name}_type`, `${name}_id`];
    const columns = release.isAtLeast(5, 6) ? [type, id] : [id, type];
    if (call.method === 'dropmorphs') {
      await this.#do(call, 'dropIndex', php.isTrue(index) ? index : valueOf(columns));
      return this.#do(call, 'dropColumn', valueOf(columns));
    }
    const [, isNullable, keyType = defaults.morphKeyType] = MORPHS.exec(call.method) ?? [];
    const number = release.isAtLeast(5, 6) ? 'unsignedBigInteger' : 'unsignedInteger';
    let after = release.isAtLeast(12) ? call.text(2, 'after') : undefined;
    for (const column of columns) {
      const method = column === type ? 'string' : /^u[ul]id$/.test(keyType) ? keyType : number;
      this.#column(call, method, column, { nullable: isNullable !== undefined, after });
      after &&= column;
    }
    return this.#do(call, 'index', valueOf(columns), index);
  }

  async #foreignIdFor(call: Invocation): Promise<php.Value> {
    const { replay, table } = this;
    const { release } = replay;
    const [given, className = ''] = [call.argument(0, 'model'), call.text(0, 'model')];
    const lineage = given?.instance?.lineage ?? (await php.classCalled(call.frame, className.replace(/^\\/, '')));
    const model = given?.instance ? given : php.instantiate(lineage);
    const ask = async (name: string, usual: Plain): Promise<php.Value> =>
      lineage ? php.callMethod({ ...call, name, given: [] }, model) : className ? valueOf(usual) : php.UNREAD;
    if (!lineage && className)
      replay.gap(
        call.node.attributes._at,
        table,
        `The model ${className} was not found, so it is taken to have Laravel's usual table and key.`,
      );
    const stated = call.argument(1, 'column');
    const name = stated && php.isSet(stated) ? stated : await ask('getForeignKey', `${snake(shortName(className))}_id`);
    if (call.method.startsWith('dropconstrained')) return this.#do(call, 'dropConstrainedForeignId', name);
    if (call.method.startsWith('drop'))
      return this.#do(call, release.isAtLeast(12) ? 'dropColumn' : 'dropForeign', php.listOf([name]));

    const isNumber =
      (await ask('getKeyType', 'int')).text === 'int' &&
      (release.isAtLeast(11, 35) || php.isTrue(await ask('getIncrementing', true)));
    const derived = isNumber ? 'foreignId' : model.instance && hasUlids(model.instance) ? 'foreignUlid' : 'foreignUuid';
    const column = await this.#do(call, call.method === 'foreignidfor' ? derived : call.method.slice(0, -3), name);
    const definition = this.commands.at(-1);
    if (release.isAtLeast(11, 28)) definition?.set({ table: await ask('getTable', naming.table(className)) });
    if (release.isAtLeast(11, 31)) definition?.set({ referencesModelColumn: await ask('getKeyName', 'id') });
    return column;
  }
}
