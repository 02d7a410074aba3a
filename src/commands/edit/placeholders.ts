// Fills in the `{name}` and `{name#MODIFIER}` of a template.
import { words } from '../../config/words.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { type Element, type Entity, isMarker } from '../../tree/element.js';
import type { Draft } from './draft.js';
import { nameOf, shortName } from './names.js';

export type Values = Record<string, string | undefined>;

const MODIFIERS = new Map<string, (text: string) => string>([
  ['UL', (text) => words.case(text, 'snake')],
  ['UU', (text) => words.case(text, 'constant')],
  ['CFU', (text) => words.case(text, 'pascal')],
  ['CFL', (text) => words.case(text, 'camel')],
  ['L', (text) => text.toLowerCase()],
  ['U', (text) => text.toUpperCase()],
  ['PL', (text) => words.plural(text)],
  ['SG', (text) => words.singular(text)],
]);

/** ORM Designer's spellings. */
const OLDER_NAMES = new Map([
  ['moduleName', 'module'],
  ['entityName', 'entity'],
  ['fieldName', 'field'],
  ['ownerEntityName', 'entity-owner'],
  ['inverseEntityName', 'entity-inverse'],
  ['inverseFieldName', 'field-inverse'],
]);

/** A copy of `node`. Inside a module, an entity or a field, its own placeholder stands for its name. */
export function expand(node: Element, values: Values, outerAt?: string): Element {
  const { _at: at = outerAt, name } = node.attributes;
  const isScope = name !== undefined && ['module', 'entity', 'field'].includes(node.name);
  const ownName = name === undefined ? undefined : fill(name, values, at);
  const inner = isScope ? { ...values, [node.name]: ownName?.replace(/.*\\/, '') } : values;
  const attributes: Record<string, string> = at ? { _at: at } : {};
  for (const [key, text] of Object.entries(node.attributes))
    if (!isMarker(key)) attributes[key] = key === 'name' ? (ownName ?? '') : fill(text, inner, at);
  return {
    name: node.name,
    attributes,
    children: node.children.map((part) => expand(part, inner, at)),
    ...(node.text === undefined ? {} : { text: fill(node.text, inner, at) }),
  };
}

function fill(text: string, values: Values, at: string | undefined): string {
  return text.replace(/\{([A-Za-z][\w-]*)((?:#\w*)*)\}/g, (written, name: string, modifiers: string) => {
    const key = OLDER_NAMES.get(name) ?? name;
    let value = Object.hasOwn(values, key) ? values[key] : undefined;
    if (value === undefined) {
      const known = Object.keys(values).filter((other) => values[other] !== undefined);
      const message = `The placeholder ${written} has no value in this template.`;
      throw new Refusal({ code: 'BAD_CONFIGURATION', at, message, hint: suggestionFor(name, known) });
    }
    for (const modifier of modifiers.split('#').slice(1)) {
      const change = MODIFIERS.get(modifier);
      if (!change) {
        const hint = `Use one of: ${[...MODIFIERS.keys()].join(', ')}.`;
        throw new Refusal({ code: 'BAD_CONFIGURATION', at, message: `There is no modifier #${modifier}.`, hint });
      }
      value = change(value);
    }
    return value;
  });
}

/** The placeholders that apply inside an entity. */
export function valuesOf(draft: Draft, entity: Entity): Values {
  return { module: nameOf(draft.moduleOf(entity)), entity: shortName(nameOf(entity)) };
}
