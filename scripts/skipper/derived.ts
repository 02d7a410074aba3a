// Adds to the trees what Skipper derives by rules that XSLT cannot follow.
import { extraOf, type ScriptContext } from 'ormshift/kit';
import type { SkipperFile } from './files.js';

const ALIASES = ['alias', 'owner-alias', 'inverse-alias'];

/** A value is in double quotes, in single quotes, or bare. */
const ENUM_VALUE = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^,\s][^,]*)/g;

export async function addLaravelNames(context: ScriptContext, files: SkipperFile[]): Promise<void> {
  const naming = await context.call('naming');
  for (const { root } of files) {
    context.tree.walk(root, (node) => {
      const { attributes } = node;
      if (node.name === 'entity') attributes._table = extraOf(node, 'table') || naming.table(attributes._class ?? '');
      // An alias may have spaces, and its method then is in camel case.
      for (const name of ALIASES.filter((alias) => attributes[alias]))
        attributes[name] = attributes[name]?.replace(/ +(.?)/g, (_, letter: string) => letter.toUpperCase()) ?? '';
    });
  }
}

export function splitEnumValues({ tree }: ScriptContext, files: SkipperFile[]): void {
  for (const { root } of files) {
    tree.walk(root, ({ attributes, children }) => {
      const list = attributes['enum-values'] ?? attributes.values ?? '';
      for (const [, double, single, bare = ''] of list.matchAll(ENUM_VALUE)) {
        const value = (double ?? single)?.replace(/\\(["'\\])/g, '$1') ?? bare.trim();
        children.push(tree.element('enum-value', { value }));
      }
    });
  }
}
