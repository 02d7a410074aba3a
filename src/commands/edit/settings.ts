// Lists the settings of an element, with their types and values. `set` and the editor's property sheet both go by it.
import { LISTS, STRUCT_OF } from '../../config/attribute-types.js';
import type { ConfigurationEntry, OrmConfiguration } from '../../config/configuration.js';
import { listOf } from '../../config/scopes.js';
import { child, children, type Element, element } from '../../tree/element.js';
import { typesInUse } from './add-field.js';
import { optionsOfBehavior } from './behaviors.js';
import type { Draft } from './draft.js';
import { MODEL_SETTINGS, type ModelSetting, PARTS, type ValueType } from './model-settings.js';
import { nameOf } from './names.js';
import { Places } from './places.js';
import type { Found } from './subject.js';

/** One step down from an element: to the one child that has this name and `name` attribute, or the one at `index`. */
export interface Step {
  element: string;
  name?: string;
  index?: number;
}

export interface Setting extends Omit<ModelSetting, 'help'> {
  /** As `set` takes it, such as `join-column/on-delete`. */
  path: string;
  /** The way to the element that holds the value, which need not exist yet. */
  steps: Step[];
  /** Its name in that element. Absent for one of the ORM's own, whose value is the element's content. */
  key?: string;
  caption?: string;
  help?: string;
  default?: string;
  value?: string | string[];
  /** The items of a list must be among `choices`. */
  isClosed?: boolean;
  /** The ORM has no use for it. */
  isLacking?: boolean;
  /** A map in which the ORM takes further keys. */
  isMap?: boolean;
}

const TYPES: Record<string, ValueType> = {
  integer: 'integer',
  float: 'number',
  bool: 'flag',
  flag: 'flag',
  enum: 'choice',
  boolean: 'flag',
};

interface Scope extends Found {
  draft: Draft;
  orm: OrmConfiguration | undefined;
}

interface Way {
  path: string;
  steps: Step[];
}

export function settingsOf(draft: Draft, found: Found): Setting[] {
  const owner = found.entity ?? (found.node.name === 'module' ? found.node : undefined);
  return settingsIn({ ...found, draft, orm: owner && draft.ormOf(owner) }, found.node, { path: '', steps: [] });
}

const further = ({ path, steps }: Way, name: string, ...more: Step[]): Way => ({
  path: path ? `${path}/${name}` : name,
  steps: [...steps, ...more],
});

function settingsIn(scope: Scope, node: Element, way: Way, isLacking = false): Setting[] {
  const configured = (what: string): string | undefined => scope.orm?.settings.get(`Edit/${what}`);
  const lacks = listOf(configured('Lacks'));
  const kind = node.name === 'inverse' ? 'association' : node.name.replace('inverse-', '');
  const own = Object.entries(MODEL_SETTINGS[node.name] ?? {}).map(([key, setting]): Setting => ({
    ...setting,
    ...further(way, key),
    key,
    choices: configured(`Choices/${kind}/${key}`)?.split('|') ?? choicesFor(scope, node, key) ?? setting.choices,
    default: configured(`Default/${kind}/${key}`),
    value: valueIn(scope, node, key),
    isLacking: isLacking || lacks.includes(`${kind}/${key}`) || !bearsOn(scope, node, key),
  }));
  const parts = (PARTS[node.name] ?? []).flatMap((name) => {
    const present = children(node, name);
    // These are made by `add`, with what else they need.
    if (present.length === 0 && ['inheritance', 'subclass', 'index-column'].includes(name)) return [];
    const isUseless = isLacking || lacks.includes(name) || !bearsOn(scope, node, name);
    return (present.length > 0 ? present : [element(name)]).flatMap((part, index) =>
      settingsIn(
        scope,
        part,
        further(way, index > 0 ? `${name}[${index + 1}]` : name, { element: name, index }),
        isUseless,
      ),
    );
  });
  const extras = further(way, 'orm', { element: 'orm-attributes' });
  const behaviors = children(node, 'behavior').flatMap((behavior) => behaviorSettings(scope, node, behavior, way));
  const attributes = valuesIn(scope, child(node, 'orm-attributes'), extras, STRUCT_OF.get(node.name));
  return [...own, ...parts, ...attributes.map((one) => ({ ...one, isLacking })), ...behaviors];
}

/** Those that the behavior has, and then those that it can be given. */
function behaviorSettings(scope: Scope, node: Element, behavior: Element, outer: Way): Setting[] {
  const way = further(outer, `behavior/${nameOf(behavior)}`, { element: 'behavior', name: nameOf(behavior) });
  const unset = optionsOfBehavior(scope.orm, node, nameOf(behavior))
    .filter(({ name }) => !behavior.children.some((one) => nameOf(one) === name))
    .map(({ name, isList }): Setting => ({
      ...further(way, name, { element: 'attribute', name }),
      type: isList ? 'list' : 'text',
      isAdvanced: false,
    }));
  return [...valuesIn(scope, behavior, way), ...unset];
}

/** Whether a setting or part means anything for this kind of field or relation. */
function bearsOn({ entity, node: outer }: Scope, node: Element, key: string): boolean {
  const { kind = '', 'mapped-by': mappedBy, primary } = node.attributes;
  if (key === 'sequence' || key === 'generator') return primary === 'true';
  if (node.name === 'association' && key === 'join-column') return kind.endsWith('to-one') && !mappedBy;
  if (key === 'columns') return !child(node, 'index-field');
  if (key === 'join-table') return kind === 'many-to-many' && !mappedBy;
  if (key === 'inversed-by' || key === 'mapped-by') return !child(node, 'inverse');
  if (key === 'order-by' || key === 'index-by') return outer.name === 'inverse' || kind.endsWith('to-many');
  return key !== 'table' || !entity?.attributes.kind;
}

function choicesFor({ draft, orm, entity }: Scope, node: Element, key: string): string[] | undefined {
  if (!orm) return undefined;
  if (key === 'format') return orm.formats.flatMap(({ name, writable }) => (writable ? name : []));
  if (key === 'target' || key === 'class') return draft.entities.map(nameOf);
  if (key !== 'type' || !entity) return undefined;
  return node.name === 'inheritance' ? orm.inheritanceTypes : typesFor(draft, entity);
}

export function typesFor(draft: Draft, entity: Element): string[] {
  return [...new Set([...draft.ormOf(entity).dataTypes.map(({ name }) => name), ...typesInUse(draft, entity)])];
}

function valueIn(scope: Scope, node: Element, key: string): Setting['value'] {
  if (key === 'note') return child(node, 'note')?.text;
  if (key === 'text') return node.text;
  if (key === 'columns') return bearsOn(scope, node, key) ? children(node, 'index-column').map(nameOf) : undefined;
  if (key === 'color') return new Places(scope.draft.tree).of(node).color;
  const items =
    key === 'values'
      ? children(node, 'enum-value').map(({ attributes }) => attributes.value ?? '')
      : key === 'cascade'
        ? listOf(node.attributes[key])
        : undefined;
  return items?.length ? items : node.attributes[key];
}

/** The attributes that the configuration declares under `struct`, and those that `holder` has besides. */
function valuesIn(scope: Scope, holder: Element | undefined, way: Way, struct?: string): Setting[] {
  const declared = (scope.orm?.entries ?? []).filter(
    ({ section, name, values }) => section === 'attribute-types' && name === `${struct}/${values.name}`,
  );
  const present = children(holder, 'attribute');
  const names = new Set([...declared.map(({ values }) => values.name ?? ''), ...present.map(nameOf).filter(Boolean)]);
  return [...names].flatMap((name) => {
    const entry = declared.find(({ values }) => values.name === name);
    const node = present.find((one) => nameOf(one) === name);
    const inner = further(way, name, { element: 'attribute', name });
    const items = node?.children ?? [];
    const kind = entry?.node.name ?? (items.length === 0 ? 'attribute' : items.some(nameOf) ? 'struct' : 'ordered');
    const described = { ...inner, ...describe(scope, entry, node) };
    if (kind === 'attribute' && items.length === 0) return { ...described, value: node && (node.text ?? '') };
    const isPlainList =
      LISTS.has(kind) &&
      kind !== 'indexed' &&
      !entry?.node.children.length &&
      items.every((item) => !nameOf(item) && item.children.length === 0);
    if (isPlainList)
      return {
        ...described,
        type: 'list',
        isClosed: described.type === 'choice',
        value: node && items.map(({ text = '' }) => text),
      };
    return [{ ...described, isMap: true }, ...valuesIn(scope, node, inner, entry?.name)];
  });
}

function describe(
  { draft, entity }: Scope,
  entry: ConfigurationEntry | undefined,
  node: Element | undefined,
): Omit<Setting, keyof Way> {
  const { type = node?.attributes.type ?? '', caption, default: usual, ...values } = entry?.values ?? {};
  const named =
    type === 'entity'
      ? draft.entities
      : type === 'field'
        ? entity?.children.filter(({ name }) => name === 'field' || name === 'association')
        : undefined;
  const choices = named?.map(nameOf) ?? values['enum-values']?.split('|');
  return {
    type: named ? 'choice' : (TYPES[type] ?? 'text'),
    choices,
    caption,
    help: values['help-text'],
    default: usual,
  };
}
