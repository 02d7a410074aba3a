// Drops the settings that never had an effect, and that ORM 3 rejects or deprecates.
import { assign, type Association, is, partsOf, remove, type ScriptContext } from 'ormshift/kit';
import type { Mending } from './mending.js';

/** Collections and forms have a merge() too, so the receiver has to look like an entity manager. */
const CALLS_MERGE =
  /(?:[$>_](?:em|om|orm|db|uow)|getEm|manager\w*|unitOfWork|doctrine)(?:\([^()]*\))?\s*\??->\s*merge\s*\(/i;

export async function dropIdleSettings(mending: Mending): Promise<void> {
  let merges: boolean | undefined;
  const usesMerge = (): boolean => (merges ??= callsMerge(mending.context));
  for (const entity of mending.entities) {
    if (entity.attributes.kind === 'embeddable')
      remove(entity, ...entity.children.filter(({ name }) => /^(callback|index|cache)$/.test(name)));
    for (const association of entity.children.filter(({ name }) => name.startsWith('association'))) {
      const drops = dropsFor(association, usesMerge);
      if (drops.length > 0 && (await mending.canChange(entity, association))) for (const drop of drops) drop();
    }
  }
}

function dropsFor(association: Association, usesMerge: () => boolean): (() => unknown)[] {
  const { kind, cascade = '', 'mapped-by': mappedBy, 'inversed-by': inversedBy } = association.attributes;
  const drops: (() => unknown)[] = [];
  const [table] = partsOf(association, 'join-table');
  if (mappedBy && table) drops.push(() => remove(association, table));

  // A join column makes a one-to-one the owning side even with mappedBy, and then the author has to choose.
  const isTorn = kind === 'one-to-one' && mappedBy && partsOf(association, 'join-column').length > 0;
  if (mappedBy !== undefined && inversedBy !== undefined && !isTorn)
    drops.push(() => assign(association, mappedBy ? { 'inversed-by': undefined } : { 'mapped-by': undefined }));

  const keyColumns = is(association, 'primary') ? partsOf(association, 'join-column') : (table?.children ?? []);
  for (const column of keyColumns)
    if (column.attributes.nullable !== undefined) drops.push(() => delete column.attributes.nullable);

  const operations = cascade.split(' ');
  if (operations.includes('merge') && !usesMerge())
    drops.push(() =>
      assign(association, { cascade: operations.filter((it) => it !== 'merge').join(' ') || undefined }),
    );
  return drops;
}

const callsMerge = (context: ScriptContext): boolean =>
  context.applicationFiles(['php']).some((file) => {
    const text = context.readText(file);
    return text.includes('merge') && CALLS_MERGE.test(text);
  });
