// A PHP file's literal array, as the tree that the same configuration gives in YAML.
import type { Element, ScriptContext } from 'ormshift/kit';

/** Like `context.read`. */
export async function readPhpArray(
  context: ScriptContext,
  path: string,
  { quiet = false }: { quiet?: boolean } = {},
): Promise<Element | undefined> {
  const { child, element } = context.tree;
  const document = await context.read(path, { quiet });
  if (!document) return undefined;
  const refuse = ({ attributes }: Element, message: string): void => {
    const hint = 'The file is read, and never run. Write the configuration as one array of literals.';
    if (!quiet) context.report({ severity: 'error', code: 'BAD_DEFINITION', at: attributes._at, message, hint });
  };
  const array = configIn(child(document.children[0], 'body') ?? document, refuse);
  if (!array) return undefined;

  const convert = (node: Element): Element => {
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

/**
 * The array may be returned, or handed to Mondator, and kept in a variable on the way. Any other use might change it.
 */
function configIn(body: Element, refuse: (node: Element, message: string) => void): Element | undefined {
  /** Each node with its ancestors, the nearest first. */
  const flatten = (node: Element, path: Element[]): [Element, Element[]][] => [
    [node, path],
    ...node.children.flatMap((inner) => flatten(inner, [node, ...path])),
  ];
  const nodes = body.children.flatMap((statement) => flatten(statement, []));
  const isHandedOver = ([parent, ...outer]: Element[]): boolean =>
    outer.length === 0 || parent?.attributes.name === 'setConfigClasses';

  const [first, ...others] = nodes
    .filter(
      ([node]) =>
        node.name === 'array' &&
        node.children.some((it) => it.children.some(({ attributes }) => attributes.key === 'columns')),
    )
    .filter(([, path]) => !path.some(({ name }) => name === 'array'));
  if (!first) {
    refuse(body, 'The file has no array of config classes.');
    return undefined;
  }
  for (const [other] of others) refuse(other, 'This is a second array of config classes.');
  const [array, path] = first;
  const variable = path.length === 2 && path[0]?.attributes.operator === '=' ? path[0].children[0] : undefined;
  if (variable?.name !== 'variable') {
    if (!isHandedOver(path)) refuse(array, 'The code around this array may change it.');
    return array;
  }
  const { name } = variable.attributes;
  for (const [node, around] of nodes) {
    const isUse =
      node.name === 'variable'
        ? node !== variable && node.attributes.name === name
        : node.name === 'code' && node.text?.includes(`$${name}`);
    if (isUse && (node.name === 'code' || !isHandedOver(around))) refuse(node, 'This may change the configuration.');
  }
  return array;
}
