import { Refusal } from '../../diagnostics/diagnostic.js';
import type { Element } from '../../tree/element.js';
import type { Cursor, ObjectName } from './cursor.js';
import type { DialectName } from './dialects.js';

/** What the statements so far have created. */
export class Catalog {
  private readonly objects = new Map<string, Element>();
  /** Views, partitions and the like, whose indexes and changes are passed over too. */
  private readonly skipped = new Set<string>();
  /** The tables that a later statement makes partitions. */
  private readonly partitions = new Set<string>();

  /** The database that MySQL's USE has chosen, and the one that holds the tables so far. */
  private readonly databases: { current?: string; filled?: string } = {};

  constructor(private readonly dialect: DialectName) {}

  get elements(): Element[] {
    return [...this.objects.values()];
  }

  use(database: string): void {
    this.databases.current = database;
  }

  /** Refuses tables from a second database, because tables of the same name would replace each other. */
  checkDatabase(at: string): void {
    const { current, filled = current } = this.databases;
    this.databases.filled = filled;
    if (filled === current) return;
    const message = `The dump holds the databases ${filled} and ${current}.`;
    throw new Refusal({ code: 'UNSUPPORTED', at, message, hint: 'Dump one database at a time.' });
  }

  add(name: ObjectName, object: Element): void {
    this.objects.set(this.keyOf(object.name, name), object);
  }

  find(kind: string, name: ObjectName): Element | undefined {
    return this.objects.get(this.keyOf(kind, name));
  }

  drop(name: ObjectName): void {
    this.objects.delete(this.keyOf('table', name));
  }

  skip(name: ObjectName): void {
    this.drop(name);
    this.skipped.add(this.keyOf('table', name));
  }

  isSkipped(name: ObjectName): boolean {
    return this.skipped.has(this.keyOf('table', name));
  }

  notePartition(name: ObjectName): void {
    this.partitions.add(this.keyOf('table', name));
  }

  isPartition(name: ObjectName): boolean {
    return this.partitions.has(this.keyOf('table', name));
  }

  /** The table that a statement adds to, unless that was skipped. */
  tableFor(statement: Cursor, name: ObjectName): Element | undefined {
    const table = this.find('table', name);
    if (table || this.isSkipped(name)) return table;
    const message = `The table ${name.name} has not been created before this statement.`;
    throw new Refusal({ code: 'BAD_DEFINITION', at: statement.at, message, hint: 'Use a dump of the whole schema.' });
  }

  columnOf(table: Element | undefined, name: string): Element | undefined {
    const fold = (text = ''): string => (this.dialect === 'postgresql' ? text : text.toLowerCase());
    return table?.children.find((node) => node.name === 'column' && fold(node.attributes.name) === fold(name));
  }

  private keyOf(kind: string, { schema, name }: ObjectName): string {
    return JSON.stringify([kind, schema, this.dialect === 'sqlite' ? name.toLowerCase() : name]);
  }
}

/** A statement that changes a table in a way that no dump does. Passing over it would give a wrong schema. */
export function notADump(cursor: Cursor): Refusal {
  return new Refusal({
    code: 'UNSUPPORTED',
    at: cursor.startsAt,
    message: `This is not part of a schema dump: ${cursor.text.slice(0, 80)}`,
    hint: 'Run the file on an empty database, and name that instead.',
  });
}
