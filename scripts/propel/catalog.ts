import {
  type Association,
  type Entity,
  extraOf,
  fieldFor,
  localColumnsOf,
  type Module,
  nameOf,
  partsOf,
  shortName,
} from 'ormshift/kit';
import { columnPhpName, isAmbiguous, phpName } from './naming.js';

/** One `table` element. A table that several files extend has one for each. */
export interface Table {
  module: Module;
  entity: Entity;
  database: string;
  schema: string;
  /** The module's `tablePrefix`. */
  prefix: string;
  /** With the prefix, and without the schema. */
  name: string;
}

export const databaseOf = (module: Module): string => extraOf(module, 'name') ?? '';

function locate(module: Module, name: string, schema: string | undefined): { schema: string; name: string } {
  const dot = name.lastIndexOf('.');
  return {
    schema: dot < 0 ? (schema ?? module.attributes.schema ?? '') : name.slice(0, dot),
    name: (extraOf(module, 'tablePrefix') ?? '') + name.slice(dot + 1),
  };
}

export function tablesOf(module: Module): Table[] {
  const shared = { module, database: databaseOf(module), prefix: extraOf(module, 'tablePrefix') ?? '' };
  return partsOf(module, 'entity').map((entity) => ({
    ...shared,
    entity,
    ...locate(module, entity.attributes.table ?? '', entity.attributes.schema),
  }));
}

/** Finds tables by name and by class, across the files of an application. */
export class Catalog {
  tables: Table[] = [];
  byName = new Map<string, Table[]>();
  byClass = new Map<string, Table[]>();

  constructor(modules: Module[]) {
    for (const table of modules.flatMap(tablesOf)) this.add(table);
  }

  add(table: Table): void {
    const className = nameOf(table.entity);
    this.tables.push(table);
    this.byName.set(table.name, [...(this.byName.get(table.name) ?? []), table]);
    this.byClass.set(className, [...(this.byClass.get(className) ?? []), table]);
  }

  /** The table that `from` means by a `foreignTable` and `foreignSchema`. */
  named(from: Table, written: string, writtenSchema?: string): Table | undefined {
    const dot = written.lastIndexOf('.');
    const schema = dot < 0 ? (writtenSchema ?? from.schema) : written.slice(0, dot);
    const name = written.slice(dot + 1);
    const found = this.byName.get(from.prefix + name) ?? this.byName.get(name) ?? [];
    // Platforms without schemas look at the name alone.
    const inSchema = found.filter((table) => table.schema === schema);
    return nearest(from, inSchema.length > 0 ? inSchema : found);
  }

  targetOf(from: Table, association: Association): Table | undefined {
    return nearest(from, this.byClass.get(association.attributes.target ?? '') ?? []);
  }

  /** What Propel adds to a relation's name where the class alone would be ambiguous. */
  relatedBy(from: Table, association: Association): string {
    if (!isAmbiguous(from.entity, association, this.targetOf(from, association)?.entity)) return '';
    const names = localColumnsOf(association).map((column) => {
      const field = fieldFor(from.entity, column);
      return field ? columnPhpName(from.module, from.entity, field) : phpName(column);
    });
    return `RelatedBy${names.join('')}`;
  }

  defaultRelationName(from: Table, association: Association): string {
    return shortName(association.attributes.target ?? '') + this.relatedBy(from, association);
  }
}

const nearest = (from: Table, tables: Table[]): Table | undefined =>
  tables.find((table) => table.module === from.module) ??
  tables.find((table) => table.database === from.database) ??
  tables[0];
