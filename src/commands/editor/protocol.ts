// What the editor's page and its server say to each other. This file holds only types, so the page can import it.
//
// The address is http://127.0.0.1:PORT/TOKEN/, and everything lies below it, so the page uses relative URLs alone.
// The server gives out the files of dist/editor/, with index.html for the address itself. Its content security policy
// allows scripts, styles, fonts and images from there and images as data: URLs, but no inline <script> or <style>.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { FileSummary } from '../../files/file-summary.js';
import type { Edit, EditName, Named, SettingValue } from '../edit/edits.js';

export type { Diagnostic, Edit, FileSummary, SettingValue };

/**
 * Each is a POST of JSON to `api/NAME`. The answer has status 200 and is either the one named here or `Refused`.
 * `GET api/events` is a stream of server-sent events, each of which has a `ServerEvent` as its data.
 */
export interface Requests {
  state: { request: Record<string, never>; answer: { state: State } };
  /** All edits or none, and one step to undo. */
  edit: { request: EditRequest; answer: Changed };
  undo: { request: AtRevision; answer: Changed };
  redo: { request: AtRevision; answer: Changed };
  /** Without `id`, the sheet of the project. */
  sheet: { request: { id?: string }; answer: { sheet: Sheet } };
  /** What a drag from one box to another can add. */
  connect: { request: { from: string; to: string }; answer: { actions: Action[] } };
  /** Saves the project file that `import` would write, or takes the changes of the definitions into it. */
  import: { request: AtRevision & { force?: boolean }; answer: Changed };
  /** Starts a project file, with the values of `State.start`. */
  init: { request: AtRevision & { values: Record<string, SettingValue> }; answer: Changed };
  /** Writes nothing. */
  review: { request: ExportChoices; answer: { review: Review } };
  /** Writes what the review showed. It is refused if that is no longer what would be written. */
  export: { request: { review: string }; answer: Changed };
}

export type RequestName = keyof Requests;
export type Answer<Name extends RequestName> = ({ ok: true } & Requests[Name]['answer']) | Refused;

export interface Refused {
  ok: false;
  diagnostics: Diagnostic[];
  /** Given if the page's state is out of date. */
  state?: State;
}

export interface AtRevision {
  /** That of the state which the user was looking at. */
  revision: number;
}

export interface EditRequest extends AtRevision {
  /**
   * A `move` takes an element's `subject` and its new place. Send none for what a moved frame holds. Where a `move`
   * or `add-note` has no `region`, or an `add-region` no `entities`, the server takes them from the geometry.
   */
  edits: Edit[];
  /** Where to put the entity that the edits add. */
  at?: Point;
}

export interface Changed {
  state: State;
  /** A sentence for each thing that was done. */
  done: string[];
  /** Warnings and notices. */
  diagnostics: Diagnostic[];
  /** The id of what was added or renamed. */
  select?: string;
}

/** Both kinds come at once when the stream opens. */
export type ServerEvent =
  /** Ask for the state if, once the open requests have been answered, yours has a lower revision. */
  | { type: 'changed'; revision: number }
  /** Follows each change, as soon as the checks have run. */
  | { type: 'checked'; checks: Checks };

export interface State {
  /** Grows with each change, whoever made it. */
  revision: number;
  title: string;
  /** The project file, relative to the working folder, as every path that the server sends is. */
  file: string;
  /**
   * - `saved`: there is a project file, and each edit is written to it at once.
   * - `unsaved`: this is what `import` finds. It cannot be edited until the request `import` has saved it.
   * - `empty`: there is neither a project file nor a definition. Offer `start`.
   * - `broken`: `problems` says why the files cannot be read. The picture is the last one that could be drawn.
   */
  status: 'saved' | 'unsaved' | 'empty' | 'broken';
  problems: Diagnostic[];
  /** The form for the request `init`. */
  start?: Input[];
  /** Modules and regions. An outer one comes before those in it. */
  frames: Frame[];
  /** Entities and notes. */
  boxes: Box[];
  links: Link[];
  /** What can be added without a selection: an entity, a region, a note and a module. */
  actions: Action[];
  /** What an undo or a redo would take back or repeat. Absent where there is none. */
  undo?: string;
  redo?: string;
  /** The latest, which may be those of an earlier revision. */
  checks?: Checks;
}

export interface Point {
  x: number;
  y: number;
}

/** Measured from the corner of the whole diagram. Sizes are those of ../diagram/layout/measure.ts. */
export interface Rectangle extends Point {
  width: number;
  height: number;
}

export interface Frame extends Rectangle {
  id: string;
  kind: 'module' | 'region';
  name: string;
  /** The id of the frame that holds it. */
  parent?: string;
  color?: string;
  /** Set on the only module, whose frame would tell nothing. */
  isHidden?: boolean;
  /** Spread it into a `move` or `remove`. */
  subject: Named<'module' | 'region'>;
}

export interface Box extends Rectangle {
  /** An entity keeps it when it is renamed. */
  id: string;
  /** An `outside` box stands for a class that is referred to and is not in the project. */
  kind: 'entity' | 'abstract' | 'mapped-superclass' | 'embeddable' | 'outside' | 'note';
  /** The whole class name. */
  name: string;
  title: string;
  subtitle: string;
  /** Such as "extends Base". It stands below the rows, in place of a link that `isLabelled`. */
  parentLabel?: string;
  /** The id of the innermost frame that holds it. */
  frame?: string;
  color?: string;
  rows: Row[];
  /** The box has no room for them. */
  indexes: { id: string; name: string; isUnique: boolean; columns: string[] }[];
  /** The text of a note, or the notes of an entity and its rows, wrapped to the width of the box. */
  noteLines: string[];
  /** Spread it into a `move` or `remove`. An `outside` box has none. */
  subject?: Named<'entity' | 'note'>;
}

export interface Row {
  id: string;
  kind: 'field' | 'association';
  name: string;
  /** Such as `string(120)` or `Comment[]`. */
  type: string;
  keys: ('PK' | 'FK' | 'UK')[];
  isNullable: boolean;
}

export interface End {
  box: string;
  row?: string;
  cardinality?: 'one' | 'zero-or-one' | 'many';
  /** How far below the top of the box the link ends. */
  offset: number;
}

/** It leads from the side that owns, embeds or extends the other. */
export interface Link {
  id: string;
  kind: 'relation' | 'embedding' | 'inheritance';
  label: string;
  from: End;
  to: End;
  /** Draw it only while one of its boxes is selected. */
  isLabelled?: boolean;
  /** Its corners on the way around the boxes, for as long as both ends are where the layout put them. */
  points?: Point[];
}

export interface Checks {
  revision: number;
  /** What `validate` finds. */
  findings: Finding[];
  /** What has changed since the last import or export: classes, or `module NAME`. */
  changed: { project: string[]; definitions: string[]; both: string[] };
}

export interface Finding extends Diagnostic {
  /** The ids of the box, and of its row or index, where the finding is about one. */
  box?: string;
  member?: string;
}

export interface Input {
  /** The key of the edit that takes the value. Leave it out of the edit while the input is empty. */
  key: string;
  label: string;
  /** `list` gives an array of strings, in the order in which they were chosen, and `flag` a boolean. */
  type: 'text' | 'multiline' | 'integer' | 'number' | 'flag' | 'choice' | 'list' | 'color';
  /** All that a `choice` can be. For another type they are suggestions, unless it `isClosed`. */
  choices?: string[];
  isClosed?: boolean;
  isRequired?: boolean;
  /** What holds while there is no value. Show it as a placeholder. */
  default?: string;
  /** What the input starts with. */
  value?: Exclude<SettingValue, null>;
  help?: string;
  /** Few need it, so it can be folded away. */
  isAdvanced?: boolean;
  /** For a `flag` that is not sent itself: the key that is sent as `false` while it is ticked. */
  turnsOff?: string;
}

/** A dialog, or with no inputs a button. It sends `{ ...edit, [key]: value, … }`. */
export interface Action {
  /** Such as `add-field`, `add-one-to-one`, `rename` or `remove`. Unique in its list. */
  id: string;
  label: string;
  edit: { edit: EditName } & Record<string, unknown>;
  inputs: Input[];
}

/** A change of its value sends `{ ...edit, [key]: value }`, with `null` for an emptied input. */
export interface Property extends Input {
  /** Absent if the value cannot be changed. */
  edit?: Action['edit'];
}

/** For the id of a frame, box, row, index or link. */
export interface Sheet {
  id?: string;
  /** In the ORM's words, such as "Field" or "Bundle". */
  kind: string;
  title: string;
  groups: { title: string; properties: Property[] }[];
  /** The fields, associations and indexes of an entity, each of which has a sheet of its own. */
  parts: { id: string; kind: 'field' | 'association' | 'index'; name: string; detail: string }[];
  actions: Action[];
}

export interface ExportChoices {
  /** Leave the definitions that were changed on disk as they are, or overwrite them. */
  skipChanged?: boolean;
  force?: boolean;
  /** Delete the mapping of removed entities. */
  prune?: boolean;
  allowLoss?: boolean;
}

export interface Review {
  /** For the request `export`. Absent if `diagnostics` stand in the way, or there is nothing to write. */
  id?: string;
  /** Each with its unified diff. */
  files: FileSummary[];
  diagnostics: Diagnostic[];
  /** The choices that bear on this export, as flags whose keys are those of `ExportChoices`. */
  choices: Input[];
  /** Absent for an ORM without tables, and where `diagnostics` say why it cannot be made. */
  migration?: {
    dialect: string;
    /** Empty if no table changes. */
    sql: string;
    /** A sentence for each change that can lose data. */
    dataLoss: string[];
  };
}
