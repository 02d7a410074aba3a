// The neutral form of docs/reference/model.md, as the tables of one dialect.
import type { Report } from '../diagnostics/diagnostic.js';
import { placedEntities } from '../model/entities.js';
import type { DialectName } from '../syntax/sql/dialects.js';
import {
  type Association,
  child,
  children,
  type Element,
  type Entity,
  type Field,
  type Module,
} from '../tree/element.js';
import type { Column, Counting, Dialect, ForeignKey, Index, QualifiedName, Sequence, Table, Warn } from './schema.js';

const ACTIONS = ['CASCADE', 'SET NULL', 'SET DEFAULT', 'RESTRICT', 'NO ACTION'];

/** The settings that the database stores, and that have no default. */
const STORED = /^(default|comment|column-definition)$/;

const is = ({ attributes }: Element, flag: string): boolean => attributes[flag] === 'true';
const numberOf = (text: string | undefined): number | undefined =>
  /^\d+$/.test(text ?? '') ? Number(text) : undefined;

const integerOf = (text: string | undefined): string | undefined => (/^-?\d+$/.test(text ?? '') ? text : undefined);
const countingOf = ({ attributes }: Element): Counting => ({
  increment: integerOf(attributes['allocation-size']) ?? '1',
  start: integerOf(attributes['initial-value']) ?? '1',
});

/** An entry of Doctrine's `options` that the neutral form has no word for. */
function optionOf(node: Element, name: string): string | undefined {
  const entry = (parent: Element | undefined, key: string): Element | undefined =>
    parent?.children.find(({ attributes }) => attributes.name === key);
  return entry(entry(child(node, 'orm-attributes'), 'options'), name)?.text || undefined;
}

export function toTables(modules: readonly Module[], dialect: Dialect, report: Report): Table[] {
  const entities = placedEntities(modules).map(({ entity }) => new TableReader(entity, dialect, report));
  const byClass = new Map(entities.toReversed().map((reader) => [reader.entity.attributes.name, reader]));
  // A table that several classes claim has been reported, and is created once.
  const claimed = new Set<string>();
  const isFirst = ({ name }: TableReader, key = JSON.stringify(name)): boolean =>
    !claimed.has(key) && !!claimed.add(key);
  return entities.filter((reader) => isFirst(reader)).map((reader) => reader.table(byClass));
}

/** The extensions of PostgreSQL that the modules' databases have. */
export function extensionsOf(modules: readonly Module[]): QualifiedName[] {
  const paths = modules.flatMap(({ attributes }) => JSON.parse(attributes._extensions ?? '[]') as string[]);
  return paths.map((path) => path.split('/').reverse()).map(([name = '', schema]) => ({ schema, name }));
}

class TableReader {
  readonly name: QualifiedName;
  private readonly columnNames = new Map<string | undefined, string>();

  constructor(
    readonly entity: Entity,
    private readonly dialect: Dialect,
    private readonly report: Report,
  ) {
    const { schema, table = '' } = entity.attributes;
    this.name = this.qualified(schema, table, is(entity, 'quoted'));
    for (const field of children(entity, 'field')) {
      const { column = '' } = field.attributes;
      this.columnNames.set(column, dialect.storedName(column, is(field, 'quoted')));
    }
  }

  table(byClass: ReadonlyMap<string | undefined, TableReader>): Table {
    const { entity } = this;
    const { comment, engine, 'row-format': rowFormat, _charset, _collation } = entity.attributes;
    const { charset = _charset, collation = _collation } = entity.attributes;
    const fields = children(entity, 'field');
    const key = fields.filter((field) => is(field, 'primary'));
    this.warnOfUnknowns();
    return {
      ...this.name,
      ...{ comment, engine, charset, collation, rowFormat },
      columns: fields.map((field) => this.column(field)),
      primaryKey: key.map(({ attributes }) => this.columnName(attributes.column)),
      indexes: children(entity, 'index').map((index) => this.index(index)),
      foreignKeys: children(entity, 'association').flatMap(
        (key) => this.foreignKey(key, byClass.get(key.attributes.target)) ?? [],
      ),
      source: entity,
      warn: this.warnAt(entity),
    };
  }

  /** Warns of values that affect the table, and that only running PHP could determine. */
  private warnOfUnknowns(): void {
    const nodes: Element[] = [this.entity, ...this.entity.children];
    for (const node of nodes) {
      const warn = this.warnAt(node);
      for (const { attributes } of children(node, 'constant')) {
        if (STORED.test(attributes.for ?? '') && !((attributes.for ?? '') in node.attributes))
          warn('LEFT_OUT', `The value of ${attributes.name} is not known, so the ${attributes.for} is left out.`);
      }
      if (node.name === 'behavior' && !node.attributes.expanded && !node.attributes.extension)
        warn('LEFT_OUT', 'The behavior is not known, so any column or table that it adds is left out.');
    }
  }

  private columnName(column = ''): string {
    return this.columnNames.get(column) ?? column;
  }

  private qualified(schema: string | undefined, name: string, isQuoted: boolean): QualifiedName {
    const { storedName } = this.dialect;
    return { schema: schema && storedName(schema, isQuoted), name: storedName(name, isQuoted) };
  }

  private column(field: Field): Column {
    const { attributes } = field;
    const types = attributes.type?.split(' ').filter(Boolean) ?? [];
    const generated = /^(AUTO|IDENTITY|SEQUENCE)$/.test(attributes.generator ?? '');
    const enumeration = attributes._enumeration;
    const stated = child(field, 'sequence');
    const isIdentity = attributes.generator === 'IDENTITY' && !stated?.attributes.name;
    return {
      name: this.columnName(attributes.column),
      types,
      writtenType: attributes['_written-type'] ?? '',
      sqlType: attributes['sql-type'] ?? attributes['_source-sql-type'],
      configuredType: attributes['_configured-type'],
      definition: attributes['column-definition'],
      origin: attributes['_source-dialect'] as DialectName | undefined,
      isOwnType: attributes['sql-type'] !== undefined,
      values: children(field, 'enum-value').map((item) => item.attributes.value ?? ''),
      enumeration: enumeration ? (JSON.parse(enumeration) as QualifiedName) : undefined,
      length: numberOf(attributes.length),
      precision: numberOf(attributes.precision),
      scale: numberOf(attributes.scale),
      fixed: is(field, 'fixed'),
      unsigned: is(field, 'unsigned'),
      nullable: is(field, 'nullable'),
      // Doctrine accepts a generator on a key of any type, and ignores it unless that is an integer.
      generated: generated && types.some((type) => /^@(TINY|SMALL|BIG)?INT(EGER)?$/.test(type)),
      counter: attributes._counter as Column['counter'],
      sequence: generated && !isIdentity ? this.sequence(field, stated) : undefined,
      counting: isIdentity && stated ? countingOf(stated) : undefined,
      default: attributes.default,
      defaultExpression: attributes['default-expression'],
      charset: attributes.charset,
      collation: attributes.collation,
      comment: attributes.comment,
      source: field,
      warn: this.warnAt(field),
    };
  }

  private sequence(field: Field, stated: Element | undefined): Sequence | undefined {
    const { generator, column } = field.attributes;
    if (!stated && generator !== 'SEQUENCE') return undefined;
    const quoted = stated?.attributes.name;
    const written = quoted?.replaceAll('`', '');
    const [name = '', schema] = written?.split('.').reverse() ?? [`${this.name.name}_${column}_seq`, this.name.schema];
    return {
      ...this.qualified(schema, name, written !== quoted || field.attributes['_source-dialect'] === 'postgresql'),
      ...countingOf(stated ?? field),
      isDefault: generator === 'IDENTITY',
    };
  }

  private index(index: Element): Index {
    return {
      name: this.dialect.storedName(index.attributes.name ?? '', is(index, '_quoted')),
      unique: is(index, 'unique'),
      isUnnamed: is(index, '_unnamed'),
      type: ['FULLTEXT', 'SPATIAL'].find((type) => type === index.attributes.type),
      where: optionOf(index, 'where'),
      method: index.attributes._method,
      expression: index.attributes._expression,
      parts: children(index, 'index-column').map(({ attributes }) => ({
        column: this.columnName(attributes.name),
        length: numberOf(attributes.length),
      })),
      source: index,
      warn: this.warnAt(index),
    };
  }

  private foreignKey(key: Association, target: TableReader | undefined): ForeignKey | undefined {
    const { constraint, enforced, 'target-table': targetTable = key.attributes.target } = key.attributes;
    const parts = children(key, 'join-column').map(({ attributes }) => attributes);
    if (enforced === 'false' || parts.length === 0 || parts.some(({ references }) => !references)) return undefined;
    const warn = this.warnAt(key);
    if (!target) {
      warn('LEFT_OUT', `The table ${targetTable} is not in the model, so the foreign key is left out.`);
      return undefined;
    }
    const action = (setting: 'on-delete' | 'on-update'): string | undefined => {
      const written = parts.find((part) => part[setting])?.[setting]?.toUpperCase();
      if (written === undefined || ACTIONS.includes(written)) return written;
      warn('LEFT_OUT', `SQL has no ${setting} action ${written}, so it is left out.`, `Use ${ACTIONS.join(', ')}.`);
      return undefined;
    };
    return {
      name: constraint && this.dialect.storedName(constraint, is(key, '_quoted')),
      columns: parts.map(({ name }) => this.columnName(name)),
      target: target.name,
      references: parts.map(({ references }) => target.columnName(references)),
      onDelete: action('on-delete'),
      onUpdate: action('on-update'),
      isDeferrable: key.attributes.deferrable === 'true',
      source: key,
      warn,
    };
  }

  private warnAt(node: Element): Warn {
    const { name: entity, _at } = this.entity.attributes;
    const setting = node === this.entity ? undefined : `${node.name} ${node.attributes.name}`;
    return (code, text, hint) => {
      const message = [entity, setting, text].filter(Boolean).join(': ');
      this.report({ severity: 'warning', code, at: node.attributes._at ?? _at, entity, setting, message, hint });
    };
  }
}
