// Checks that JSON is a list of edits, before any of them runs.
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import type { EditName, EditsByName } from './edits.js';

/** An edit's index in the list, and then perhaps one of its keys. */
export type EditPath = [] | [number] | [number, string];

export interface Flaw {
  path: EditPath;
  message: string;
  hint?: string;
}

interface Shape {
  wanted: string;
  fits(value: unknown): boolean;
  isRequired?: boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const text: Shape = { wanted: 'a string', fits: isText };
const texts: Shape = { wanted: 'a list of strings', fits: isTexts };
const flag: Shape = { wanted: 'true or false', fits: (value) => typeof value === 'boolean' };
const number: Shape = { wanted: 'a number', fits: Number.isFinite };
const size: Shape = { wanted: 'a whole number', fits: (value) => isText(value) || Number.isInteger(value) };
const textOrFalse: Shape = { wanted: 'a string or false', fits: (value) => isText(value) || value === false };
const anyValue: Shape = {
  wanted: 'a string, a number, true, false, a list of strings or null',
  fits: (value) => value === null || typeof value !== 'object' || isTexts(value),
};
const required = (shape: Shape): Shape => ({ ...shape, isRequired: true });
const oneOf = (...words: string[]): Shape => ({
  wanted: `one of ${words.join(', ')}`,
  fits: (value) => words.includes(value as string),
});

const name = required(text);
const IN_ENTITY = { entity: name, module: text };
const RELATION = { ...IN_ENTITY, target: name, name: text, inverse: textOrFalse, template: text };
const PLACEMENT = { x: number, y: number, width: number, height: number };
const MEMBER_KINDS = ['field', 'association', 'index'];
const KINDS = ['module', 'entity', ...MEMBER_KINDS, 'region'];
const named = (...kinds: string[]) => ({ kind: required(oneOf(...kinds)), name, entity: text, module: text });

const SHAPES: { [Name in EditName]: Record<keyof EditsByName[Name], Shape> } = {
  'add-module': { name, orm: text, format: text, path: text, namespace: text, template: text },
  'add-entity': {
    name,
    module: text,
    table: text,
    kind: oneOf('mapped-superclass', 'embeddable'),
    extends: text,
    template: text,
  },
  'add-field': {
    ...{ ...IN_ENTITY, name, type: text, column: text, length: size, precision: size, scale: size },
    ...{ nullable: flag, required: flag, unique: flag, primary: flag, default: text, values: text, template: text },
  },
  'add-association': {
    ...RELATION,
    kind: oneOf('many-to-one', 'one-to-one'),
    column: text,
    references: text,
    required: flag,
    onDelete: text,
  },
  'add-many-to-many': { ...RELATION, table: text },
  'add-index': { ...IN_ENTITY, fields: required(texts), name: text, unique: flag, template: text },
  'add-inheritance': { ...IN_ENTITY, children: required(texts), type: text, discriminator: text, value: text },
  'add-region': { name, module: text, entities: texts, region: text, color: text, ...PLACEMENT },
  'add-note': { text: name, title: text, module: text, entity: text, region: text, color: text, ...PLACEMENT },
  rename: { ...named(...KINDS), to: name, renameColumn: flag, renameTable: flag },
  remove: named(...KINDS, 'note', 'inheritance'),
  set: { ...named(...KINDS, 'note'), setting: name, value: required(anyValue) },
  move: { ...named('module', 'entity', 'region', 'note'), ...PLACEMENT, region: textOrFalse },
};

/** XML cannot hold these, however they are escaped. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const EXAMPLE = 'Write it like [{ "edit": "add-entity", "name": "Post" }].';

export function flawsIn(edits: unknown): Flaw[] {
  if (!Array.isArray(edits)) return [{ path: [], message: 'The edits must be a list.', hint: EXAMPLE }];
  return edits.flatMap(flawsOfEdit);
}

function flawsOfEdit(given: unknown, index: number): Flaw[] {
  const flaws: Flaw[] = [];
  const add = (key: string | undefined, message: string, hint?: string): Flaw[] => {
    flaws.push({ path: key === undefined ? [index] : [index, key], message, hint });
    return flaws;
  };
  if (typeof given !== 'object' || given === null || !('edit' in given))
    return add(undefined, 'An edit must be an object with the key "edit".', EXAMPLE);
  const { edit, ...values } = given as Record<string, unknown>;
  if (typeof edit !== 'string' || !Object.hasOwn(SHAPES, edit))
    return add(
      'edit',
      `There is no edit called ${JSON.stringify(edit)}.`,
      suggestionFor(String(edit), Object.keys(SHAPES)),
    );

  const shapes = new Map(Object.entries<Shape>(SHAPES[edit as EditName]));
  if (shapes.has('kind') && MEMBER_KINDS.includes(values.kind as string)) shapes.set('entity', name);
  for (const [key, value] of Object.entries(values)) {
    const shape = shapes.get(key);
    if (value === undefined) continue;
    if (!shape) add(key, `${edit} has no key "${key}".`, suggestionFor(key, shapes.keys()));
    else if (!shape.fits(value)) add(key, `"${key}" must be ${shape.wanted}.`);
    else if (UNWRITABLE.test(([value].flat() as string[]).join()))
      add(key, `"${key}" has a control character, which the project file cannot hold.`);
  }
  for (const [key, { isRequired }] of shapes)
    if (isRequired && values[key] === undefined) add(undefined, `${edit} needs the key "${key}".`);
  return flaws;
}
