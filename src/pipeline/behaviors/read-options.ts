// The options of an extension or a behavior, checked against what its script declares.
import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { isClassName } from '../../syntax/php/php-literals.js';
import type { Element } from '../../tree/element.js';
import type { OptionDefinition, OptionValue } from '../../kit/generator/extension-api.js';

export interface Options {
  values: Record<string, OptionValue | undefined>;
  /** Where each option was given. */
  positions: Map<string, string | undefined>;
}

const EXPECTED = {
  string: 'a name',
  integer: 'a whole number',
  boolean: 'true or false',
  list: 'a list of names',
  callable: 'a function or a static method, such as "App\\Text::slugify"',
};

/** `holder` has the options as `attribute` elements. Gives `undefined` once their faults are reported. */
export function readOptions(
  owner: string,
  declared: Record<string, OptionDefinition>,
  holder: Element,
  report: Report,
): Options | undefined {
  const definitions = Object.entries(declared);
  const options: Options = { values: {}, positions: new Map() };
  let isFine = true;
  const fail = ({ attributes }: Element, code: DiagnosticCode, message: string, hint?: string): void => {
    report({ severity: 'error', code, at: attributes._at ?? holder.attributes._at, message, hint });
    isFine = false;
  };
  for (const node of holder.children.filter(({ name }) => name === 'attribute')) {
    const { name: written = '', type } = node.attributes;
    const [name, definition] = definitions.find(([name, { alias }]) => written === name || written === alias) ?? [];
    if (name === undefined || !definition) {
      const names = definitions.flatMap(([name, { alias }]) => (alias ? [name, alias] : name));
      fail(
        node,
        'UNKNOWN_OPTION',
        `${owner} has no option "${written}".`,
        suggestionFor(written, names) ?? 'It has none.',
      );
    } else if (options.positions.has(name)) {
      fail(node, 'BAD_OPTION', `The option ${name} of ${owner} is given twice.`);
    } else if (type !== 'null') {
      const value = valueOf(node, definition.type);
      options.positions.set(name, node.attributes._at);
      options.values[name] = value;
      if (value === undefined) {
        fail(node, 'BAD_OPTION', `The option ${written} of ${owner} has to be ${EXPECTED[definition.type]}.`);
      } else if (definition.values && !definition.values.includes(String(value))) {
        const hint = suggestionFor(String(value), definition.values);
        fail(node, 'BAD_OPTION', `The option ${written} of ${owner} cannot be "${String(value)}".`, hint);
      }
    }
  }
  for (const [name, definition] of isFine ? definitions : []) {
    options.values[name] ??= definition.default;
    if (definition.required && !options.positions.has(name))
      fail(holder, 'BAD_OPTION', `${owner} needs the option ${name}.`);
  }
  return isFine ? options : undefined;
}

/** Goes by the text, since configuration and the project file may have no value types. */
function valueOf(node: Element, type: OptionDefinition['type']): OptionValue | undefined {
  const text = node.children.length === 0 ? (node.text ?? '') : '';
  const items = node.children.length > 0 ? node.children.map((item) => item.text ?? '') : text.split(/\s*,\s*/);
  switch (type) {
    case 'string':
      return text === '' || node.attributes.type === 'boolean' ? undefined : text;
    case 'integer':
      return /^-?\d{1,15}$/.test(text) ? Number(text) : undefined;
    case 'boolean':
      return /^(true|false|0|1)$/.test(text) ? text === 'true' || text === '1' : undefined;
    case 'list':
      return items.includes('') ? undefined : [...new Set(items)];
    case 'callable':
      return callableOf(items.join('::').replace(/^\\/, ''));
  }
}

function callableOf(written: string): string | undefined {
  const [owner = '', method, ...rest] = written.split('::');
  if (!isClassName(owner) || rest.length > 0) return undefined;
  if (method === undefined) return `\\${owner}`;
  return isClassName(method) && !method.includes('\\') ? `{{${owner}}}::${method}` : undefined;
}
