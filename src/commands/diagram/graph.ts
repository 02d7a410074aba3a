// What a diagram shows, whatever its format.

export type Key = 'PK' | 'FK' | 'UK';

export interface Row {
  name: string;
  /** With its length or precision. For a relation, its target. */
  type: string;
  keys: Key[];
  isNullable: boolean;
  isGenerated?: boolean;
  column?: string;
  default?: string;
  defaultExpression?: string;
  comment?: string;
  notes: string[];
}

export interface Index {
  name: string | undefined;
  isUnique: boolean;
  columns: string[];
}

/** A position from the project file, but measured from the corner of the whole diagram. */
export interface Position {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  color?: string;
}

/** A module, or a region of one. */
export interface Group {
  name: string;
  parent: Group | undefined;
  position?: Position;
}

export interface Box {
  /** Safe as an identifier in every format. */
  id: string;
  /** An `outside` box stands for a class that is referred to and not shown. */
  kind: 'entity' | 'abstract' | 'mapped-superclass' | 'embeddable' | 'join-table' | 'outside' | 'note';
  name: string;
  title: string;
  subtitle: string;
  /** Stands below the rows in place of a line to the parent class. */
  parentLabel?: string;
  table?: string;
  schema?: string;
  comment?: string;
  group: Group | undefined;
  rows: Row[];
  indexes: Index[];
  notes: string[];
  position?: Position;
}

export const CARDINALITIES = { one: '1', 'zero-or-one': '0..1', many: '*' };

export interface End {
  box: Box;
  row?: Row;
  /** How many rows or objects at this end belong to one at the other end. */
  cardinality?: keyof typeof CARDINALITIES;
  /** For a foreign key. */
  columns?: string[];
}

/** A link leads from the side that owns, embeds or extends the other. */
export interface Link {
  kind: 'relation' | 'embedding' | 'inheritance';
  label: string;
  from: End;
  to: End;
  onDelete?: string;
  onUpdate?: string;
}

export interface Graph {
  title: string;
  boxes: Box[];
  links: Link[];
}

export function emptyBox(kind: Box['kind'], name: string, group?: Group): Box {
  return { id: '', kind, name, title: name, subtitle: '', group, rows: [], indexes: [], notes: [] };
}

export function moduleOf({ group }: Pick<Box, 'group'>): Group | undefined {
  return group?.parent ? moduleOf({ group: group.parent }) : group;
}

/** Those of the box itself, then those of its rows. */
export function notesOf({ notes, rows }: Box): string[] {
  return [...notes, ...rows.flatMap((row) => row.notes.map((note) => `${row.name}: ${note}`))];
}

export const typeText = ({ type, isNullable }: Row): string => (isNullable ? `${type}?` : type);

export function neighboursIn(links: Iterable<Link>): Map<Box, Box[]> {
  const neighbours = new Map<Box, Box[]>();
  const add = (box: Box, other: Box): unknown => neighbours.get(box)?.push(other) ?? neighbours.set(box, [other]);
  for (const { from, to } of links) {
    add(from.box, to.box);
    add(to.box, from.box);
  }
  return neighbours;
}
