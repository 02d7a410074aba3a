import {
  type Element,
  entitiesOf,
  type Entity,
  type FoundModule,
  nameOf,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { checkMappings } from '../../doctrine/index.js';
import { readPhpArray } from './read-php-array.js';

export async function importConfig(context: ScriptContext, modules: FoundModule[]): Promise<Element> {
  const { element, walk } = context.tree;
  const sources = element('model', context.options);
  for (const { name, path, files } of modules) {
    const documents: (Element | undefined)[] = [];
    for (const file of files) {
      documents.push(await (context.format.syntax === 'yaml' ? context.read(file) : readPhpArray(context, file)));
    }
    sources.children.push(element('module', { name, path }, documents));
  }
  walk(sources, ({ attributes: { type, _at: at } }) => {
    const message = 'Doctrator does not read constants.';
    if (type === 'constant') context.report({ severity: 'error', code: 'BAD_DEFINITION', at, message });
  });
  const model = await context.transform(context.format.importStylesheet ?? '', sources);
  for (const entity of entitiesOf(model)) walk(entity, (node) => settleKeys(context, entity, node));
  checkMappings(context, model);
  return model;
}

/**
 * Reports the keys of `node` that the stylesheet did not know. Where extensions can have keys of their own, only one
 * that looks like a slip is an error.
 */
function settleKeys(context: ScriptContext, entity: Entity, node: Element): void {
  const report = (key: Element, known: string | undefined = '', isOpen: boolean): void => {
    const hint = context.suggest(nameOf(key), known.split(' '));
    const isKept = isOpen && !hint?.startsWith('Did you mean');
    context.report({
      severity: isKept ? 'warning' : 'error',
      code: 'UNKNOWN_KEY',
      at: key.attributes._at,
      entity: nameOf(entity),
      message: `Doctrator has no key "${nameOf(key)}" here.${isKept ? ' Only an extension of your own can read it.' : ''}`,
      hint,
    });
  };
  for (const key of partsOf(node, 'unknown-key')) report(key, key.attributes._known, false);
  if (node.attributes._known && node.name === 'attribute') {
    for (const key of node.children) report(key, node.attributes._known, true);
  }
  node.children = node.children.filter(
    ({ name, children }) => name !== 'unknown-key' && (name !== 'orm-attributes' || children.length > 0),
  );
}
