// Propel reads attribute names in any case, so `primarykey` is `primaryKey`. The stylesheets see the usual spelling.
import type { Element, ScriptContext } from 'ormshift/kit';

const CASELESS = new Set(['database', 'table', 'column', 'foreign-key']);

const USUAL = new Map(
  `name namespace schema package tablePrefix defaultIdMethod defaultPhpNamingMethod heavyIndexing identifierQuoting
   phpName phpNamingMethod columnPrefix abstract readOnly description idMethod isCrossRef skipSql
   type size scale required primaryKey autoIncrement default defaultValue defaultExpr valueSet sqlType inheritance
   domain prefix primaryString foreignTable foreignSchema refPhpName onDelete onUpdate`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

const usual = (name: string): string => USUAL.get(name.toLowerCase()) ?? name;

function renameAttributes(node: Element, rename: (name: string) => string): void {
  node.attributes = Object.fromEntries(Object.entries(node.attributes).map(([name, value]) => [rename(name), value]));
}

/** A copy of a file's tree with the usual spellings. The marker `_case` lists the file's own. */
export function withUsualCase(context: ScriptContext, document: Element): Element {
  const copy = context.tree.clone(document);
  context.tree.walk(copy, (node) => {
    const odd = CASELESS.has(node.name) ? Object.keys(node.attributes).filter((name) => usual(name) !== name) : [];
    if (odd.length === 0) return;
    renameAttributes(node, usual);
    node.attributes._case = odd.join(' ');
  });
  return copy;
}

export function restoreCase(context: ScriptContext, documents: Element): Element {
  context.tree.walk(documents, (node) => {
    const odd = node.attributes._case?.split(' ');
    if (!odd) return;
    delete node.attributes._case;
    renameAttributes(node, (name) => odd.find((spelling) => usual(spelling) === name) ?? name);
  });
  return documents;
}
