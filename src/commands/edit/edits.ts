// The edits as JSON, for `apply` and the editor. Each has the options of its command, without the dashes.

interface InModule {
  /** Needed where several modules have the element, or could take it. */
  module?: string;
}

interface InEntity extends InModule {
  /** The class name, or as much of its end as tells it apart. */
  entity: string;
}

interface FromTemplate {
  /** A preset among the `element-templates`. */
  template?: string;
}

interface Relation extends InEntity, FromTemplate {
  target: string;
  name?: string;
  /** The property of `target` that points back, or `false` for none. */
  inverse?: string | false;
}

/** In pixels, measured from the corner of the whole diagram. */
export interface Placement {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
}

/**
 * Names an element. An `association` is either side of any relation, and an embedded object counts as a `field`.
 * A region goes by its name or id, and a note by its title, id or number.
 */
export interface Named<Kind extends string> extends InModule {
  kind: Kind;
  name: string;
  /** The entity that has the field, association, index or note. */
  entity?: string;
}

export type ModelKind = 'module' | 'entity' | 'field' | 'association' | 'index';
export type ElementKind = ModelKind | 'region' | 'note';

/** `null` takes the setting away. */
export type SettingValue = string | number | boolean | readonly string[] | null;

export interface EditsByName {
  'add-module': FromTemplate & { name: string; orm?: string; format?: string; path?: string; namespace?: string };
  'add-entity': InModule &
    FromTemplate & { name: string; table?: string; kind?: 'mapped-superclass' | 'embeddable'; extends?: string };
  'add-field': InEntity &
    FromTemplate & {
      name: string;
      type?: string;
      column?: string;
      length?: string | number;
      precision?: string | number;
      scale?: string | number;
      nullable?: boolean;
      required?: boolean;
      unique?: boolean;
      primary?: boolean;
      default?: string;
      values?: string;
    };
  'add-association': Relation & {
    kind?: 'many-to-one' | 'one-to-one';
    column?: string;
    references?: string;
    required?: boolean;
    onDelete?: string;
  };
  'add-many-to-many': Relation & { table?: string };
  'add-index': InEntity & FromTemplate & { fields: readonly string[]; name?: string; unique?: boolean };
  'add-inheritance': InEntity & { children: readonly string[]; type?: string; discriminator?: string; value?: string };
  /** `region` is the one that holds the new one. */
  'add-region': InModule & Placement & { name: string; entities?: readonly string[]; region?: string; color?: string };
  /** The note belongs to `entity`, or else to `region`, or else to the module. */
  'add-note': InModule & Placement & { text: string; title?: string; entity?: string; region?: string; color?: string };
  rename: Named<ModelKind | 'region'> & { to: string; renameColumn?: boolean; renameTable?: boolean };
  /** To remove an `inheritance`, name the entity that is to leave its parent. */
  remove: Named<ElementKind | 'inheritance'>;
  /** `setting` is a path such as `length`, `join-column/on-delete` or `orm/options/charset`. */
  set: Named<ElementKind> & { setting: string; value: SettingValue };
  /** What a region or module holds moves with it. `region` is the one to put the element in, or `false` for none. */
  move: Named<'module' | 'entity' | 'region' | 'note'> & Placement & { region?: string | false };
}

export type EditName = keyof EditsByName;

/** For example `{ "edit": "add-field", "entity": "Post", "name": "title", "length": 120 }`. */
export type Edit<Name extends EditName = EditName> = { [One in Name]: { edit: One } & EditsByName[One] }[Name];
