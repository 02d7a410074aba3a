// The names of the settings that each element of the model can have. A test compares them with config/*.xsd.

/** `Words<'a b'>` is `'a' | 'b'`. */
type Words<List extends string> = List extends `${infer First} ${infer Rest}` ? First | Words<Rest> : List;

type Side = Words<'name fetch cascade orphan-removal index-by php-type renamed-from'>;

/** What a project file can hold, by the name of the element. */
export interface StoredSettings {
  module: Words<'id name format path namespace entity-namespace schema'>;
  entity: Words<'id name renamed-from kind table schema extends no-longer-extends abstract read-only comment'>;
  field:
    | Words<'name column type length precision scale nullable unique unsigned primary generator version enum-type'>
    | Words<'default default-type default-expression column-definition comment php-type renamed-from'>;
  sequence: Words<'name allocation-size initial-value'>;
  'enum-value': 'value';
  embedded: Words<'name class prefix use-prefix php-type renamed-from'>;
  association: Side | Words<'kind target mapped-by inversed-by primary constraint'>;
  'association-override': Side | 'inversed-by';
  inverse: Side;
  'join-table': Words<'name schema'>;
  'join-column': Words<'name references nullable unique on-delete on-update column-definition'>;
  'order-by': Words<'field direction'>;
  index: Words<'name unique'>;
  'index-column': Words<'name length'>;
  'index-field': Words<'name length'>;
  inheritance: 'type';
  discriminator: Words<'column type length enum-type column-definition'>;
  subclass: Words<'value class extends'>;
  callback: Words<'event method'>;
  listener: 'class';
  cache: Words<'usage region'>;
  behavior: Words<'name extension'>;
}

/** What only the neutral form has, which a model takes on its way from one ORM to another. */
interface NeutralSettings {
  entity: Words<'quoted engine charset collation row-format'>;
  field: Words<'fixed sql-type quoted charset collation'>;
  association: Words<'target-table enforced deferrable'>;
  'join-column': 'value';
  index: 'type';
  embedded: 'expanded';
  inheritance: 'expanded';
  behavior: 'expanded';
}

/** Elements that have the settings of another. */
export interface Twins {
  'field-override': 'field';
  'inverse-join-column': 'join-column';
}

export type ElementName = keyof StoredSettings;

export type SettingOf<Name extends ElementName> = StoredSettings[Name] | NeutralSettings[Name & keyof NeutralSettings];
