// How a column gets its values: from a counter of its own, or from a sequence.
import { addExtras, type Element, type Field, is, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import type { Table } from './import-schemas.js';

export function setGenerator(context: ScriptContext, table: Table, column: Element, field: Field): void {
  const { name, sequence: drawn, 'sequence-schema': drawnSchema, 'owned-sequence': owned } = column.attributes;
  const { name: tableName, schema: tableSchema } = table.node.attributes;
  const key = table.key.length === 1 && table.key[0] === name ? partsOf(table.node, 'primary-key')[0] : undefined;
  const isForeign = partsOf(table.node, 'foreign-key').some(({ children }) =>
    children.some((part) => nameOf(part) === name),
  );
  const isRowId = table.dialect === 'sqlite' && /^integer$/i.test(column.attributes.sql ?? '') && key && !isForeign;
  const counts = is(column, 'auto-increment') || is(key, 'auto-increment');
  if (counts || isRowId) {
    field.attributes.generator = 'IDENTITY';
    addExtras(context, field, { counter: is(column, 'always') ? 'always' : counts ? undefined : 'rowid' });
    const counting = countingOf(column);
    if (counting) field.children.push(context.tree.element('sequence', counting));
    return;
  }

  // Doctrine finds the sequence of a key by this name alone.
  const usual = `${tableName}_${name}_seq`;
  const [sequenceName, schema] = drawn ? [drawn, drawnSchema] : [owned ?? (key && usual), tableSchema];
  const sequence = table.objects('sequence', schema, sequenceName);
  if (!drawn && !sequence) return;
  field.attributes.generator = drawn ? 'IDENTITY' : 'SEQUENCE';
  const counting = countingOf(sequence);
  if (drawn === usual && !counting && !table.isShared(drawn)) return addExtras(context, field, { counter: 'serial' });
  const qualified = [schema, sequenceName].filter(Boolean).join('.');
  field.children.push(context.tree.element('sequence', { name: qualified, ...counting }));
}

/** The step and start of a counter, or undefined if both are the default of 1. */
function countingOf(
  counter: Element | undefined,
): { 'allocation-size': string | undefined; 'initial-value': string | undefined } | undefined {
  const [increment, start] = ['increment', 'start'].map(
    (name) => counter?.attributes[name]?.replace(/^1$/, '') || undefined,
  );
  return increment || start ? { 'allocation-size': increment, 'initial-value': start } : undefined;
}

/** Only its conventional name ties a sequence to a column if the ORM, not the database, fetches its values. */
export function warnOfSpareSequences(context: ScriptContext, schema: Element, tables: Table[]): void {
  const used = new Set(
    tables.flatMap(({ node, entity }) => [
      ...partsOf(node, 'column').map(({ attributes }) => attributes.sequence),
      ...entity.children.flatMap((field) => partsOf(field, 'sequence').map((one) => nameOf(one).replace(/^.*\./, ''))),
    ]),
  );
  for (const { attributes } of partsOf(schema, 'sequence').filter((node) => !used.has(nameOf(node)))) {
    const message = `The sequence ${attributes.name} belongs to no column, and is not part of the model.`;
    const hint = 'If a key draws from it, give that key a generator.';
    context.report({ severity: 'warning', code: 'IGNORED_OBJECT', at: attributes._at, message, hint });
  }
}
