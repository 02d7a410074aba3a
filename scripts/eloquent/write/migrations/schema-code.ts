// The body of `up()` or `down()`: steps as calls of Laravel's Schema builder.
import { commentLine, type MigrationStep, type StepOf, type Table, type TableColumn } from 'ormshift/kit';
import { call, indented, oneOrMore, paragraphs, quoted } from '../php-code.js';
import type { Target } from '../target.js';
import { type Arranged, stepsOf } from './arrange-steps.js';
import { changeCode } from './column-code.js';
import { columnOfStep } from './column-of-step.js';
import { indexOfStep, KeyCode } from './key-code.js';
import { changeInSql, renameInSql } from './sql-fallbacks.js';
import { columnWithKey, onTable, tableCode, tableName } from './table-code.js';

export interface SchemaOptions {
  target: Target;
  connection?: string;
  /** The SQL for a step that the Schema builder has no method for. */
  sqlOf?: (step: MigrationStep) => readonly string[];
}

/**
 * Calls share a closure only within one phase. Before Laravel 11.15 a closure adds its columns first, whatever the order
 * of its calls, and on SQLite it may rename or drop only once.
 */
type Phase = 'drop keys' | 'rename' | 'declare' | 'drop columns';

interface Closure {
  table: string;
  phase: Phase;
  lines: string[];
}

const ON_MYSQL = "in_array(DB::getDriverName(), ['mysql', 'mariadb'])";

const guarded = (reason: string, condition: string, line: string): string[] => [
  `// ${reason}`,
  `if (${condition}) {`,
  ...indented([line]),
  '}',
];

export function schemaCode(arranged: Arranged, options: SchemaOptions): string[] {
  const writer = new SchemaWriter(arranged, options);
  for (const step of arranged.steps) writer.add(step);
  return writer.lines();
}

class SchemaWriter {
  readonly #blocks: (Closure | string[])[] = [];
  readonly #target: Target;

  constructor(
    private readonly arranged: Arranged,
    private readonly options: SchemaOptions,
  ) {
    this.#target = options.target;
  }

  lines(): string[] {
    const blocks = this.#blocks.map((it) => (Array.isArray(it) ? it : this.#closure('table', it.table, it.lines)));
    const { usesDbal, driver } = this.#target;
    const rebuilds = this.arranged.steps.some(({ kind }) => /^(change|rename|drop)Column$/.test(kind));
    if (!usesDbal || driver !== 'sqlite' || !rebuilds) return paragraphs(blocks);
    const reason =
      '// On SQLite, Laravel drops and recreates a changed table. That must not delete the rows that refer to it.';
    const turn = (verb: string): string => `${this.#facade('Schema')}${verb}ForeignKeyConstraints();`;
    return paragraphs([[reason, turn('disable')], ...blocks, [turn('enable')]]);
  }

  add(step: MigrationStep): void {
    if (!('table' in step)) return this.#sql(this.options.sqlOf?.(step));
    const target = this.#target;
    const table = tableName(step.table, target);
    const keys = new KeyCode(table, target);
    const put = (phase: Phase, code: string): void => this.#put(table, phase, [onTable(code)]);
    switch (step.kind) {
      case 'createTable':
        this.#blocks.push(
          this.#closure('create', table, tableCode(step.table, this.arranged.keysOf.get(step) ?? [], target)),
        );
        return this.#sql(step.table.indexes.map(indexOfStep).flatMap((it) => (it.where ? keys.partialIndex(it) : [])));
      case 'dropTable':
        return void this.#blocks.push([`${this.#facade('Schema')}${call('dropIfExists', quoted(table))};`]);
      case 'renameTable': {
        const names = [step.from, step.to].map((name) => quoted(tableName(name, target)));
        return void this.#blocks.push([`${this.#facade('Schema')}${call('rename', ...names)};`]);
      }
      case 'changeTable':
        if (step.aspects.join() !== 'comment' || !target.release.isAtLeast(9, 14))
          return this.#sql(this.options.sqlOf?.(step));
        return put('declare', call('comment', quoted(step.table.comment ?? '')));
      case 'addColumn':
        return this.#addColumn(step, table, keys);
      case 'renameColumn': {
        const sql = renameInSql(step, target);
        return sql ? this.#sql(sql) : put('rename', call('renameColumn', quoted(step.from), quoted(step.to)));
      }
      case 'changeColumn':
        return this.#changeColumn(step.table, step.before, step.after);
      case 'addGenerator':
      case 'dropGenerator': {
        const sql = this.options.sqlOf?.(step);
        const column = { ...step.column, generated: step.kind === 'addGenerator' };
        return sql?.length ? this.#sql(sql) : this.#changeColumn(step.table, step.column, column);
      }
      case 'fillColumn':
        return this.#fillColumn(step, table);
      case 'dropColumn':
        return this.#dropColumns(step, table);
      case 'addPrimaryKey':
        return put('declare', call('primary', oneOrMore(step.table.primaryKey)));
      case 'dropPrimaryKey':
        return put('drop keys', 'dropPrimary()');
      case 'createIndex': {
        const index = indexOfStep(step.index);
        // MySQL makes the index of a foreign key by itself.
        if (step.index.source.name !== 'index') return;
        return index.where ? this.#sql([keys.partialIndex(index)]) : put('declare', keys.index(index));
      }
      case 'dropIndex':
        return this.#dropIndex(step, table, keys);
      case 'renameIndex':
        return this.#renameIndex(step, table, keys);
      case 'addForeignKey':
        return put('declare', keys.foreign(step.key, tableName(step.key.target, target)));
      case 'dropForeignKey': {
        if (target.release.isAtLeast(11, 15) && (target.release.isStated || target.files.length > 0))
          return put('drop keys', keys.dropForeign(step.key, true));
        const reason = 'Before version 11, Laravel cannot drop a foreign key on SQLite.';
        const line = onTable(keys.dropForeign(step.key, false));
        return this.#put(table, 'drop keys', guarded(reason, "DB::getDriverName() !== 'sqlite'", line));
      }
    }
  }

  #addColumn(step: StepOf<'addColumn'>, table: string, code: KeyCode): void {
    const { columns } = step.table;
    const column = columnOfStep(step.column);
    const keys = [...(this.arranged.keysOf.get(step) ?? [])];
    const position = columns.findIndex(({ name }) => name === column.name);
    const added = stepsOf(this.arranged.steps, 'addColumn').filter((it) => it.table === step.table);
    const isInside = columns.slice(position).some(({ name }) => !added.some((it) => it.column.name === name));
    const previous = isInside && this.#target.dialect === 'mysql' ? columns[position - 1] : undefined;
    const line = columnWithKey(column, previous && call('after', quoted(previous.name)), keys, table, this.#target);
    const given = column.default ?? column.defaultExpression ?? column.storedAs ?? column.virtualAs;
    const hasValues = column.nullable || column.useCurrent || column.autoIncrement || given !== undefined;
    const todo = `// ${commentLine(`TODO: The existing rows have no value for ${column.name}. Give it a default if there are any.`)}`;
    const foreign = keys.map((key) => onTable(code.foreign(key, tableName(key.target, this.#target))));
    this.#put(table, 'declare', [...(hasValues ? [] : [todo]), line, ...foreign]);
  }

  #changeColumn(table: Table, before: TableColumn, after: TableColumn): void {
    const sql = changeInSql(table, before, after, this.#target);
    if (sql) return this.#sql(sql);
    const code = changeCode(columnOfStep(before), columnOfStep(after), this.#target);
    this.#put(tableName(table, this.#target), 'declare', [onTable(code)]);
  }

  #fillColumn({ column: { name }, value }: StepOf<'fillColumn'>, table: string): void {
    const given = value === undefined ? '...' : call('DB::raw', quoted(value));
    const line = `${this.#facade('DB')}table(${quoted(table)})->whereNull(${quoted(name)})->update([${quoted(name)} => ${given}]);`;
    const todo = ['// TODO: Give a value to the rows that have none.', `// ${commentLine(line)}`];
    this.#blocks.push(value === undefined ? todo : [line]);
  }

  /** The first step of a table drops all its columns. */
  #dropColumns(step: StepOf<'dropColumn'>, table: string): void {
    const all = stepsOf(this.arranged.steps, 'dropColumn').filter((it) => it.table === step.table);
    if (all[0] !== step) return;
    this.#put(table, 'drop columns', [onTable(call('dropColumn', oneOrMore(all.map(({ column }) => column.name))))]);
  }

  #dropIndex({ index, table: { name } }: StepOf<'dropIndex'>, table: string, keys: KeyCode): void {
    if (index.source.name === 'index')
      return this.#put(table, 'drop keys', [onTable(keys.dropIndex(indexOfStep(index)))]);
    const dropped = stepsOf(this.arranged.steps, 'dropColumn').filter((step) => step.table.name === name);
    if (index.parts.every(({ column }) => dropped.some((step) => step.column.name === column))) return;
    const line = onTable(call('dropIndex', quoted(index.name)));
    this.#put(table, 'drop keys', guarded('MySQL keeps the index that it made for the foreign key.', ON_MYSQL, line));
  }

  #renameIndex(
    { table: { indexes, foreignKeys }, from, to }: StepOf<'renameIndex'>,
    table: string,
    keys: KeyCode,
  ): void {
    const index = indexes.find(({ name }) => name === to);
    const line = onTable(call('renameIndex', quoted(from), quoted(to)));
    if (index && index.source.name !== 'index')
      return this.#put(table, 'rename', guarded('Only MySQL has an index for the foreign key.', ON_MYSQL, line));
    // The index that MySQL made for a foreign key gives way to a declared one.
    const isImplied = index && this.#target.dialect === 'mysql' && foreignKeys.some(({ name }) => name === from);
    this.#put(table, 'rename', [isImplied ? onTable(keys.index(indexOfStep(index))) : line]);
  }

  #put(table: string, phase: Phase, lines: string[]): void {
    const last = this.#blocks.at(-1);
    const isAlone = phase === 'rename' && !this.#target.release.isAtLeast(11, 15);
    if (last && !Array.isArray(last) && last.table === table && last.phase === phase && !isAlone)
      last.lines.push(...lines);
    else this.#blocks.push({ table, phase, lines });
  }

  #sql(statements: readonly string[] = []): void {
    if (statements.length > 0)
      this.#blocks.push(statements.map((sql) => `${this.#facade('DB')}statement(${quoted(sql)});`));
  }

  #facade(name: 'Schema' | 'DB'): string {
    const { connection } = this.options;
    return connection ? `${name}::connection(${quoted(connection)})->` : `${name}::`;
  }

  #closure(method: string, table: string, lines: string[]): string[] {
    return [
      `${this.#facade('Schema')}${method}(${quoted(table)}, function (Blueprint $table) {`,
      ...indented(lines),
      '});',
    ];
  }
}
