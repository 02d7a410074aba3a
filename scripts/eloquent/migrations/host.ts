// What migrations and providers can call beyond any Laravel code, and the watch over what gets out of sight.
import { type Element, php, type ScriptContext } from 'ormshift/kit';
import { connectionOf, schemaBuilderOf } from './facades.js';
import { Replay } from './replay.js';
import { invocationOf, withoutExpression } from './runtime/objects.js';
import { Runtime } from './runtime/runtime.js';

const BLUEPRINT = 'Illuminate\\Database\\Schema\\Blueprint';
const CAPSULE = 'Illuminate\\Database\\Capsule\\Manager';

/** Names that give a Blueprint away, whatever they are called on. */
const BLUEPRINT_METHODS = /^(drop(Column|Foreign|Index|Unique|Primary)|renameColumn)$/;

const DDL = /^\s*(?:alter|create|drop|rename)\s+(?:table\s+[`"]?(\w+)|(?:unique\s+)?index\b)/i;

const tableOf = (value: php.Value | undefined): string | undefined =>
  value?.instance?.native === 'Blueprint' ? value.instance.properties.get('table')?.text : undefined;

export class MigrationHost extends Runtime {
  readonly replay: Replay;

  constructor(context: ScriptContext) {
    super(context);
    this.replay = new Replay(context, this.configuration);
  }

  override service(name: string): php.Value | undefined {
    if (name === 'schema' || name === 'db.schema') return schemaBuilderOf(this.replay);
    return name === 'db' || name === 'db.connection' ? connectionOf(this.replay) : super.service(name);
  }

  override callStatic(call: php.Call, owner: string): php.Answer {
    const { replay } = this;
    const { method, text, argument } = invocationOf(call);
    if (owner === 'Illuminate\\Database\\Schema\\Builder') return php.callMethod(call, schemaBuilderOf(replay));
    if (owner === CAPSULE)
      return method === 'schema' ? schemaBuilderOf(replay, text(0)) : php.callMethod(call, connectionOf(replay));
    if (owner === BLUEPRINT && method === 'macro') {
      replay.macros.set(`Blueprint ${text(0)}`, argument(1) ?? php.UNREAD);
      return php.NULL;
    }
    return super.callStatic(call, owner);
  }

  /** Any call that is not followed is taken to move rows, unless it is given the means to change a table. */
  passOver(call: php.Call, owner?: string): void {
    const values = call.given.map(({ value }) => value);
    const [first] = values;
    const gap = (table: string | undefined): void => {
      const name = `${owner && !owner.includes('@') ? `${owner}::` : ''}${call.name}()`;
      this.replay.gap(
        call.node.attributes._at,
        table,
        `${name} cannot be followed, so what it does to the schema is left out.`,
      );
    };
    const table = values.map(tableOf).find((it) => it !== undefined);
    const takesBlueprint = values.some((it) =>
      php.parametersOf(it).some(({ attributes }) => attributes.type === BLUEPRINT),
    );
    const sql =
      /^(statement|unprepared|exec|query|execute\w*)$/i.test(call.name) &&
      first &&
      DDL.exec(withoutExpression(first).text ?? '');
    const isOfBuilder =
      /^drop(IfExists|Columns)$/.test(call.name) ||
      (/^(create|table)$/.test(call.name) && values[1]?.instance?.native === 'Closure');
    const isCommand = /(^|\\)Artisan$/.test(owner ?? '') && /^(migrate|db:wipe)/.test(first?.text ?? '');
    if (table !== undefined) gap(table);
    else if (takesBlueprint || isOfBuilder) gap(php.stringOf(first));
    else if (BLUEPRINT_METHODS.test(call.name)) gap(undefined);
    else if (sql) gap(sql[1]);
    else if (isCommand || values.some(({ instance }) => instance?.native === 'Builder')) gap(undefined);
    else if (this.#isOfUnknownParent(call, owner)) gap(undefined);
  }

  /** Whether a migration calls one of its own methods, which a parent or a trait that was not found must have. */
  #isOfUnknownParent({ frame: { late } }: php.Call, owner: string | undefined): boolean {
    const isOwn =
      late?.declared.file === this.replay.current.file &&
      (owner === late.declared.name || /^(parent|self|static)$/.test(owner ?? ''));
    return isOwn && late.missing.some(({ name }) => !name.startsWith('Illuminate\\'));
  }

  unread(frame: php.Frame, node: Element): void {
    const text = node.name === 'code' ? (node.text ?? '') : '';
    const tables = [...text.matchAll(/\$(\w+)/g)].map(([, name = '']) => tableOf(frame.variables.get(name)));
    const named =
      /\bSchema::(?:(?:create|table|drop\w*|rename)\(\s*['"](\w+))?|\b(?:alter|create|drop) table\s+[`"]?(\w*)/i.exec(
        text,
      );
    const table = tables.find((it) => it !== undefined) ?? (named?.[1] || named?.[2] || undefined);
    if (named ?? table)
      this.replay.gap(
        node.attributes._at,
        table,
        'This code is not understood, so what it does to the schema is left out.',
      );
  }
}
