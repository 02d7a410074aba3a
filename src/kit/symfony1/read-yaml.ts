// YAML as symfony 1 and Doctrine 1 read it.
import { defaults } from '../defaults.js';
import type { Element } from '../../tree/element.js';
import type { FoundModule, ScriptContext } from '../script-api.js';
import { under } from './recognize.js';

const FLAG_WORD = /^(?:(y|yes|on|\+)|n|no|off|-)$/i;

/**
 * A copy of a file's document in which YAML 1.1 words such as `yes` and `off` are booleans. That applies under the keys
 * that `flagKeys` matches, and to the default of a boolean column.
 */
export async function readYaml(
  context: ScriptContext,
  path: string,
  flagKeys: RegExp,
  { quiet = false }: { quiet?: boolean } = {},
): Promise<Element | undefined> {
  const original = await context.read(path, { syntax: 'yaml', quiet });
  if (!original) return undefined;
  const document = context.tree.clone(original);
  const report = quiet ? () => {} : context.report;
  context.tree.walk(document, (holder) => {
    for (const node of holder.children) {
      const { key = '', _style, _symfony1: older, _at: at } = node.attributes;
      if (older !== undefined) {
        node.text = older;
        delete node.attributes.type;
      }
      if (node.text?.includes('<?php') || key.includes('<?php')) {
        const message = 'symfony runs the PHP in a YAML file. Here it is taken as text.';
        report({ severity: 'loss', code: 'PHP_IN_YAML', at, message, hint: 'Replace it with what it prints.' });
      }
      const word = _style ? null : FLAG_WORD.exec(node.text ?? '');
      if (!word || !(flagKeys.test(key) || isBooleanDefault(holder, key))) continue;
      node.attributes.type = 'boolean';
      node.text = String(word[1] !== undefined);
      const message = `"${word[0]}" is read as ${node.text}, as symfony did up to 1.2. Later versions take it for text.`;
      report({ severity: 'warning', code: 'NONSTANDARD_YAML', at, message, hint: `Write ${node.text}.` });
    }
  });
  return document;
}

const isBooleanDefault = (column: Element, key: string): boolean =>
  key.startsWith('default') && /^bool/i.test(under(column, 'type')?.text ?? '');

/** The schemas that define something. A new application has one with nothing but comments. */
export async function scanSchemas(context: ScriptContext): Promise<FoundModule[]> {
  const modules = await defaults['default.scan'](context);
  return modules.filter(({ path }) => /^\s*(?!---)[^\s#]/m.test(context.readText(path)));
}
