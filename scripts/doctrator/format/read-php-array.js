// A PHP file's literal array, as the tree that the same configuration gives in YAML.

/** @import { Element, ScriptContext } from '../../../src/index.js' */

/**
 * Like `context.read`.
 * @type {(context: ScriptContext, path: string, options?: { quiet?: boolean }) => Promise<Element | undefined>}
 */
export async function readPhpArray(context, path, { quiet = false } = {}) {
  const { child, element } = context.tree;
  const document = await context.read(path, { quiet });
  if (!document) return undefined;
  /** @type {(node: Element, message: string) => void} */
  const refuse = ({ attributes }, message) => {
    const hint = 'The file is read, and never run. Write the configuration as one array of literals.';
    if (!quiet) context.report({ severity: 'error', code: 'BAD_DEFINITION', at: attributes._at, message, hint });
  };
  const statements = child(document.children[0], 'body')?.children ?? [];
  const holder = statements.find((statement) => arrayIn(statement));
  const array = holder && arrayIn(holder);
  if (!array) {
    refuse(document, 'The file has no array of config classes.');
    return undefined;
  }
  for (const statement of statements) {
    const returnsVariable = statement.name === 'return' && statement.children[0]?.name === 'variable';
    if (statement !== holder && !returnsVariable) refuse(statement, 'This statement may change the configuration.');
  }

  /** @type {(node: Element) => Element} */
  const convert = (node) => {
    const { key, type, 'key-constant': keyConstant, _at } = node.attributes;
    if (keyConstant && !keyConstant.endsWith('::class')) refuse(node, `The key ${keyConstant} has no known value.`);
    if (node.name === 'array') {
      const entries = node.children.map(convert);
      const isMap = entries.some(({ attributes }) => attributes.key !== undefined);
      let next = 0;
      if (isMap) for (const { attributes } of entries) attributes.key ??= String(next++);
      // Of two entries with one key, PHP keeps the last.
      const kept = isMap ? [...new Map(entries.map((entry) => [entry.attributes.key, entry])).values()] : entries;
      return element(isMap ? 'map' : 'list', { key, _at }, kept);
    }
    if (node.name !== 'value' || type === 'unknown') refuse(node, 'This is no literal value.');
    return element('value', { key, type: type === 'class' ? undefined : type, _at }, node.text ?? '');
  };
  return element('document', document.attributes, [convert(array)]);
}

/** @type {(node: Element) => Element | undefined} */
function arrayIn(node) {
  if (node.name === 'array') return node.children.some(({ name }) => name === 'array') ? node : undefined;
  return node.name === 'if' || node.name === 'foreach' ? undefined : node.children.map(arrayIn).find(Boolean);
}
