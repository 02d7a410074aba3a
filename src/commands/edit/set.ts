import { resolve } from 'node:path';
import { STRUCT_OF } from '../../config/attribute-types.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { nearestName, suggestionFor } from '../../diagnostics/nearest-name.js';
import { isInside, isUrl, realLocation } from '../../files/paths.js';
import { child, children, type Element, element, type Entity, isMarker } from '../../tree/element.js';
import { typesInUse } from './add-field.js';
import { setIndexColumns } from './add-index.js';
import { addBehavior } from './behaviors.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import type { EditsByName, SettingValue } from './edits.js';
import { columnsOf } from './foreign-keys.js';
import { checkedClassName, nameOf, namespaceOf } from './names.js';
import { detach, insert } from './nodes.js';
import { Places } from './places.js';
import { redirect, referencesToColumn } from './references.js';
import { checkedColor, describeDrawn } from './regions-and-notes.js';
import { type Setting, settingsOf, type Step } from './settings.js';
import { allCalled, elementIn, type Found, labelOf } from './subject.js';
import { Templates } from './templates.js';

export type SetOptions = EditOptions & EditsByName['set'];

type Value = Setting['value'];

const OTHER_EDITS = new Map([
  ['name', 'Use "ormshift rename", which also changes what refers to it.'],
  ['extends', 'Use "ormshift add inheritance" or "ormshift remove inheritance".'],
  ['x', 'Use "ormshift move".'],
  ['y', 'Use "ormshift move".'],
]);

const REQUIRED = [
  'module/format',
  'module/path',
  'association/kind',
  'association/target',
  'index/columns',
  'note/text',
  'inheritance/type',
];

const PATTERNS: Partial<Record<Setting['type'], [RegExp, string]>> = {
  integer: [/^-?\d+$/, 'a whole number'],
  number: [/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, 'a number'],
  flag: [/^(true|false)$/, 'true or false'],
};

/** Changes one setting of an element, or with the value `null` takes it away. */
export function set(options: SetOptions): Promise<EditResult> {
  return editProject(options, (draft) => setIn(draft, options));
}

export async function setIn(draft: Draft, options: SetOptions): Promise<void> {
  const found = elementIn(draft, options);
  const subject = describe(found);
  const behaviors = children(found.node, 'behavior').filter((one) => options.setting === `behavior/${nameOf(one)}`);
  if (options.value === null && behaviors.length > 0) {
    detach(found.node, ...behaviors);
    return void draft.edits.push(`Removed the ${options.setting.replace('/', ' ')} from ${subject}.`);
  }
  if (options.setting === 'behavior' && found.entity && typeof options.value === 'string') {
    addBehavior(draft.ormOf(found.entity), found.node, options.value);
    return void draft.edits.push(`Added the behavior ${options.value} to ${subject}.`);
  }
  const setting = settingNamed(draft, found, options);
  const line = lineTo(found.node, setting.steps);
  const holder = line.at(-1) as Element;
  if (options.value === null && REQUIRED.includes(`${holder.name}/${setting.key}`))
    refuse(`The ${setting.path} of ${subject} cannot be left out.`);
  const value = options.value === null ? undefined : await checkedValue(draft, found, holder, setting, options.value);
  if (setting.key === undefined) storeAttribute(line, setting, value, options.value);
  else await store(draft, found, holder, setting.key, value);
  if (value === undefined) dropEmpty(line);
  const shown = setting.type === 'multiline' ? '' : ` to ${[value].flat().join(', ')}`;
  draft.edits.push(
    `${value === undefined ? 'Unset' : 'Set'} ${setting.path} of ${subject}${value === undefined ? '' : shown}.`,
  );
}

function describe({ node, entity }: Found): string {
  if (!entity) return describeDrawn(node);
  return node === entity
    ? nameOf(entity)
    : `${node.name === 'index' ? labelOf(node) : nameOf(node)} in ${nameOf(entity)}`;
}

/** `orm/` may be left out where the model has no setting of the same name. */
function settingNamed(draft: Draft, found: Found, { setting: written, kind }: SetOptions): Setting {
  const all = settingsOf(draft, found);
  const path = written.replaceAll('[1]', '').replace(/(^|\/)orm-attributes\//, '$1orm/');
  const paths = [path, `orm/${path}`];
  const [known] = paths.flatMap((one) => all.filter((setting) => setting.path === one));
  if (known) return known;

  const name = path.slice(path.lastIndexOf('/') + 1);
  const map = all.find((setting) => setting.isMap && paths.includes(`${setting.path}/${name}`));
  const siblings = all.flatMap((setting) =>
    map && setting.path.startsWith(`${map.path}/`) ? setting.path.slice(map.path.length + 1) : [],
  );
  const isSlip = name.length > 5 && nearestName(name, siblings) !== undefined;
  if (map && name && !isSlip)
    return {
      path: `${map.path}/${name}`,
      steps: [...map.steps, { element: 'attribute', name }],
      type: map.type,
      choices: map.choices,
    };

  const offered = all.flatMap((setting) => (setting.isLacking ? [] : setting.path));
  const suggestion = suggestionFor(
    path,
    path.startsWith('orm/') ? offered : offered.map((one) => one.replace(/^orm\//, '')),
  );
  const own =
    path.startsWith('orm/') && STRUCT_OF.has(found.node.name)
      ? ' Declare one of your own in the attribute-types of a *.skipper.cfg.xml.'
      : '';
  refuse(
    `"${written}" is no setting of this ${kind}.`,
    OTHER_EDITS.get(path) ?? `${suggestion ?? ''}${own}`,
    found.node,
  );
}

async function checkedValue(
  draft: Draft,
  { entity }: Found,
  holder: Element,
  setting: Setting,
  given: Exclude<SettingValue, null>,
): Promise<Value> {
  const wrong = (wanted: string, hint?: string): never => {
    const code = setting.key === undefined ? 'BAD_ATTRIBUTE' : 'BAD_USAGE';
    throw new Refusal({ code, message: `${setting.path} needs ${wanted}, not ${JSON.stringify(given)}.`, hint });
  };
  const chosen = (text: string): string => {
    const { choices = [] } = setting;
    const plain = (word: string): string => word.toLowerCase().replace(/[-_]/g, ' ');
    const found = choices.includes(text) ? text : choices.find((one) => plain(one) === plain(text));
    return found ?? wrong('one of its values', suggestionFor(text, choices));
  };
  if (setting.isMap) refuse(`${setting.path} holds further settings.`, `Name one of them, as in ${setting.path}/KEY.`);
  if (setting.type === 'list') {
    const items =
      typeof given === 'object'
        ? [...given]
        : String(given)
            .split(setting.key === 'cascade' ? /[\s,]+/ : /\s*,\s*/)
            .filter(Boolean);
    return items.length === 0 ? undefined : setting.isClosed || setting.key === 'cascade' ? items.map(chosen) : items;
  }
  if (typeof given === 'object') return wrong('a single value');
  const text = String(given);
  if (text === '' && setting.key !== undefined && !['default', 'prefix'].includes(setting.key))
    wrong('a value', 'To take it away, use "ormshift unset".');
  if (entity && holder.name === 'field' && setting.key === 'type')
    return (await Templates.of(draft.run, draft.ormOf(entity))).typeFor(text, typesInUse(draft, entity));
  if (entity && (setting.key === 'target' || setting.key === 'class')) return classNamed(draft, entity, text);
  if (setting.key?.endsWith('namespace'))
    return namespaceOf(checkedClassName(`${text.replace(/\\$/, '')}\\Entity`, ''));
  if (setting.key === 'generator') return text.toUpperCase();
  const [pattern, wanted = ''] = PATTERNS[setting.type] ?? [];
  if (pattern?.test(text) === false) wrong(wanted);
  if (setting.key && setting.type === 'integer' && text.startsWith('-')) wrong('a whole number from 0');
  return setting.type === 'choice' ? chosen(text) : setting.type === 'color' ? checkedColor(text) : text;
}

/** A name in full may be that of a class outside the project, such as an interface. */
function classNamed(draft: Draft, near: Entity, name: string): string {
  const full = name.replaceAll('/', '\\').replace(/^\\/, '');
  const isOutside = full.includes('\\') && !draft.entities.some((one) => `\\${nameOf(one)}`.endsWith(`\\${full}`));
  return isOutside ? checkedClassName(full, '') : nameOf(draft.entityNear(name, near));
}

/** `node` and the elements on the way down from it, which are made where they are missing. */
function lineTo(node: Element, [step, ...rest]: readonly Step[]): Element[] {
  if (!step) return [node];
  const candidates = children(node, step.element).filter((one) => step.name === undefined || nameOf(one) === step.name);
  const made = element(step.element, { name: step.name });
  if (step.element === 'attribute' && node.attributes.type === 'array') delete node.attributes.type;
  if (step.element === 'attribute' && candidates.length === 0) node.children.push(made);
  const next = candidates[step.index ?? 0] ?? (step.element === 'attribute' ? made : insert(node, made));
  return [node, ...lineTo(next, rest)];
}

function dropEmpty(line: readonly Element[]): void {
  const [node, parent] = [line.at(-1), line.at(-2)];
  if (!node || !parent || node.name === 'behavior' || node.children.length > 0 || node.text) return;
  if (node.name !== 'attribute' && !Object.keys(node.attributes).every(isMarker)) return;
  detach(parent, node);
  dropEmpty(line.slice(0, -1));
}

/** A declared value gets its type when the project is read. Any other keeps the type that it had, or has in JSON. */
function storeAttribute(line: readonly Element[], setting: Setting, value: Value, given: SettingValue): void {
  const node = line.at(-1) as Element;
  const had = node.attributes.type;
  node.children = Array.isArray(value) ? value.map((item) => element('attribute', {}, item)) : [];
  for (const key of ['type', 'constant']) delete node.attributes[key];
  delete node.text;
  if (typeof value !== 'string') return;
  node.text = value;
  const inJson =
    typeof given === 'number'
      ? Number.isInteger(given)
        ? 'integer'
        : 'float'
      : typeof given === 'boolean'
        ? 'boolean'
        : undefined;
  const type =
    had && ['integer', 'float', 'boolean', 'class'].includes(had) ? had : setting.type === 'text' ? inJson : undefined;
  if (type) node.attributes.type = type;
}

async function store(draft: Draft, { entity, node }: Found, holder: Element, key: string, value: Value): Promise<void> {
  const text = Array.isArray(value) ? value.join(' ') : value;
  if (key === 'color') {
    const places = new Places(draft.tree);
    if (!places.holders.has(holder)) refuse('The note of an entity has the colour of its box.');
    places.put(holder, { color: text });
    return places.save();
  }
  if (key === 'text') return void (holder.text = text);
  if (key === 'note') {
    const note = child(holder, 'note') ?? insert(holder, element('note'));
    return text === undefined ? detach(holder, note) : void (note.text = text);
  }
  if (entity && key === 'columns') return setIndexColumns(draft, entity, holder, [value ?? []].flat());
  if (key === 'values') {
    const earlier = children(holder, 'enum-value');
    detach(holder, ...earlier);
    const kept = (item: string): Element =>
      earlier.find(({ attributes }) => attributes.value === item) ?? element('enum-value', { value: item });
    return void holder.children.unshift(...[value ?? []].flat().map(kept));
  }
  if (holder.name === 'module' && key === 'path') checkPath(draft, text ?? '');
  if (holder.name === 'association' && text !== undefined) checkRelation(draft, holder, key, text);
  if (key === 'default' && !keepsType(holder.attributes['default-type'], text))
    delete holder.attributes['default-type'];
  if (entity && key === 'table' && text !== undefined) followTable(draft, entity, text);

  const isColumn =
    (holder.name === 'field' && key === 'column') ||
    (holder.name === 'join-column' && key === 'name' && node.children.includes(holder));
  const naming = entity && isColumn ? await draft.namingOf(entity) : undefined;
  const columns = (): string[] => (naming ? columnsOf(node, naming) : []);
  const before = columns();
  redirect({ node: holder, attribute: key, ancestors: [] }, text ?? '');
  if (text === undefined) delete holder.attributes[key];
  for (const [index, column] of columns().entries())
    if (entity && column !== before[index]) followColumn(draft, entity, node, before[index] ?? '', column);
}

function keepsType(type: string | undefined, text: string | undefined): boolean {
  const [pattern] =
    PATTERNS[type === 'boolean' ? 'flag' : type === 'float' ? 'number' : type === 'integer' ? type : 'text'] ?? [];
  return text !== undefined && pattern?.test(text) === true;
}

/** Indexes and foreign keys follow a column to its new name, unless a field still has the old one. */
function followColumn(draft: Draft, entity: Entity, member: Element, from: string, to: string): void {
  const others = draft.allMembersOf(entity).filter(({ node }) => node !== member && node.name === 'field');
  const fieldWith = (column: string): Element | undefined =>
    others.find(({ node }) => (node.attributes.column ?? nameOf(node)) === column)?.node;
  const rival = member.name === 'field' && fieldWith(to);
  if (rival) throw taken(`The field ${nameOf(rival)} has the column ${to} already.`, rival);
  if (!fieldWith(from)) for (const reference of referencesToColumn(draft, entity, from)) redirect(reference, to);
}

/** Where a join table is an entity too, the relations name it by its table. */
function followTable(draft: Draft, entity: Entity, table: string): void {
  const from = entity.attributes.table;
  if (draft.ormOf(entity).settings.get('Edit/DeclaresBothSides') !== 'true') return;
  for (const node of allCalled(draft.moduleOf(entity), 'join-table'))
    if (nameOf(node) === from) node.attributes.name = table;
}

function checkPath({ run, folder }: Draft, path: string): void {
  if (isUrl(path) || !isInside(realLocation(run.application.root), realLocation(resolve(folder, path))))
    refuse(`${path} is outside the application.`);
}

function checkRelation(draft: Draft, association: Element, key: string, value: string): void {
  const { [key]: present = '', 'mapped-by': mappedBy } = association.attributes;
  if (value === present) return;
  const inverse = child(association, 'inverse');
  if (key === 'kind' && (mappedBy || !present.endsWith('to-one') || !value.endsWith('to-one')))
    refuse(`A ${present} cannot become a ${value}, which is stored in another way.`, 'Remove it, and add a new one.');
  if (inverse && key.endsWith('ed-by')) refuse(`Its other side is ${nameOf(inverse)}.`, 'Rename or remove that.');
  if (inverse && key === 'target') draft.claimMemberName(draft.entity(value), nameOf(inverse));
}
