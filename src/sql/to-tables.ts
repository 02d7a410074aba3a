// The neutral form of docs/translation.md, as the tables of one dialect.
import type { Report } from '../diagnostics/diagnostic.js';
import { entitiesOf } from '../model/entities.js';
import type { DialectName } from '../syntax/sql/dialects.js';
import { child, children, type Element } from '../tree/element.js';
import type { Column, Dialect, ForeignKey, Index, QualifiedName, Sequence, Table, Warn } from './schema.js';

const ACTIONS = ['CASCADE', 'SET NULL', 'SET DEFAULT', 'RESTRICT', 'NO ACTION'];

const is = ({ attributes }: Element, flag: string): boolean => attributes[flag] === 'true';
const numberOf = (text: string | undefined): number | undefined =>
  /^\d+$/.test(text ?? '') ? Number(text) : undefined;

/** An entry of Doctrine's `options` that the neutral form has no word for. */
function optionOf(node: Element, name: string): string | undefined {
  const entry = (parent: Element | undefined, key: string): Element | undefined =>
    parent?.children.find(({ attributes }) => attributes.name === key);
  return entry(entry(child(node, 'orm-attributes'), 'options'), name)?.text || undefined;
}

export function toTables(modules: readonly Element[], dialect: Dialect, report: Report): Table[] {
  const entities = entitiesOf(modules).map(({ entity }) => new TableReader(entity, dialect, report));
  const byClass = new Map(entities.toReversed().map((reader) => [reader.entity.attributes.name, reader]));
  // A table that several classes claim has been reported, and is created once.
  const claimed = new Set<string>();
  const isFirst = ({ name }: TableReader, key = JSON.stringify(name)): boolean =>
    !claimed.has(key) && !!claimed.add(key);
  return entities.filter((reader) => isFirst(reader)).map((reader) => reader.table(byClass));
}

class TableReader {
  readonly name: QualifiedName;
  private readonly columnNames = new Map<string | undefined, string>();

  constructor(
    readonly entity: Element,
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
    const { comment, engine, charset, collation, 'row-format': rowFormat } = entity.attributes;
    const fields = children(entity, 'field');
    const key = fields.filter((field) => is(field, 'primary'));
    return {
      ...this.name,
      ...{ comment, engine, charset, collation, rowFormat },
      columns: fields.map((field) => this.column(field)),
      primaryKey: key.map(({ attributes }) => this.columnName(attributes.column)),
      indexes: children(entity, 'index').map((index) => this.index(index)),
      foreignKeys: children(entity, 'association').flatMap(
        (key) => this.foreignKey(key, byClass.get(key.attributes.target)) ?? [],
      ),
      warn: this.warnAt(entity),
    };
  }

  private columnName(column = ''): string {
    return this.columnNames.get(column) ?? column;
  }

  private qualified(schema: string | undefined, name: string, isQuoted: boolean): QualifiedName {
    const { storedName } = this.dialect;
    return { schema: schema && storedName(schema, isQuoted), name: storedName(name, isQuoted) };
  }

  private column(field: Element): Column {
    const { attributes } = field;
    const types = attributes.type?.split(' ').filter(Boolean) ?? [];
    const generated = /^(AUTO|IDENTITY|SEQUENCE)$/.test(attributes.generator ?? '');
    const enumeration = attributes._enumeration;
    return {
      name: this.columnName(attributes.column),
      types: /^(true|1)$/.test(optionOf(field, 'jsonb') ?? '') && types[0] === '@JSON' ? ['@JSONB', ...types] : types,
      writtenType: attributes['_written-type'] ?? '',
      sqlType: attributes['sql-type'] ?? attributes['_native-type'],
      definition: attributes['column-definition'],
      origin: attributes._dialect as DialectName | undefined,
      isOwnType: attributes['sql-type'] !== undefined,
      enumeration: enumeration ? (JSON.parse(enumeration) as Column['enumeration']) : undefined,
      length: numberOf(attributes.length),
      precision: numberOf(attributes.precision),
      scale: numberOf(attributes.scale),
      fixed: is(field, 'fixed'),
      unsigned: is(field, 'unsigned'),
      nullable: is(field, 'nullable'),
      // Doctrine accepts a generator on a key of any type, and ignores it unless that is an integer.
      generated: generated && types.some((type) => /^@(TINY|SMALL|BIG)?INT(EGER)?$/.test(type)),
      sequence: generated ? this.sequence(field) : undefined,
      default: attributes.default,
      defaultExpression: attributes['default-expression'],
      charset: attributes.charset,
      collation: attributes.collation,
      comment: attributes.comment,
      warn: this.warnAt(field),
    };
  }

  private sequence(field: Element): Sequence | undefined {
    const { generator, column } = field.attributes;
    const stated = child(field, 'sequence')?.attributes;
    if (!stated && generator !== 'SEQUENCE') return undefined;
    const written = stated?.name?.replaceAll('`', '');
    const [name = '', schema] = written?.split('.').reverse() ?? [`${this.name.name}_${column}_seq`, this.name.schema];
    return {
      ...this.qualified(schema, name, written !== stated?.name || field.attributes._dialect === 'postgresql'),
      increment: numberOf(stated?.['allocation-size']) ?? 1,
      start: numberOf(stated?.['initial-value']) ?? 1,
      isDefault: generator === 'IDENTITY',
    };
  }

  private index(index: Element): Index {
    return {
      name: this.dialect.storedName(index.attributes.name ?? '', is(index, '_quoted')),
      unique: is(index, 'unique'),
      type: ['FULLTEXT', 'SPATIAL'].find((type) => type === index.attributes.type),
      where: optionOf(index, 'where'),
      parts: children(index, 'index-column').map(({ attributes }) => ({
        column: this.columnName(attributes.name),
        length: numberOf(attributes.length),
      })),
      warn: this.warnAt(index),
    };
  }

  private foreignKey(key: Element, target: TableReader | undefined): ForeignKey | undefined {
    const { constraint, enforced, 'target-table': targetTable = key.attributes.target } = key.attributes;
    const parts = children(key, 'join-column').map(({ attributes }) => attributes);
    if (enforced === 'false' || parts.length === 0 || parts.some(({ references }) => !references)) return undefined;
    const warn = this.warnAt(key);
    if (!target) {
      warn('LEFT_OUT', `The table ${targetTable} is not in the model, so the foreign key is left out.`);
      return undefined;
    }
    const action = (setting: string): string | undefined => {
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
