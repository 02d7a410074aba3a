// What a model class says, with all that it gets from its parents and traits.
import type { NAME_LISTS } from '../queries.js';

export interface Place {
  at?: string;
  /** The parent or trait that declares it. */
  declaredIn?: string;
}

export interface ModelClass {
  name: string;
  file: string;
  at?: string;
  /** Its parents in the application, the nearest first. */
  parents: string[];
  /** Whether a parent, a trait or a setting could not be read, so that the model may have more than is known. */
  isPartial: boolean;
  isPivot: boolean;
  table: string;
  statesTable: boolean;
  connection?: string;
  primaryKey: string;
  keyType: string;
  incrementing: boolean;
  behaviors: (Place & { name: string; columns: Record<string, string | undefined> })[];
  casts: Map<string, Place & { cast: string }>;
  lists: Record<(typeof NAME_LISTS)[number], Map<string, Place>>;
  isUnguarded: boolean;
  /** The names that are attributes without being columns. */
  virtual: string[];
  relations: Relation[];
}

export interface Relation extends Place {
  name: string;
  /** Eloquent's method, such as `hasMany`. */
  method: string;
  target?: string;
  /** The method's other arguments by the names of its parameters, with those that Eloquent derives. */
  keys: Record<string, string>;
  withPivot: string[];
  withTimestamps?: true;
  using?: string;
  as?: string;
  order: { field: string; direction: string }[];
  calls: string[];
}
