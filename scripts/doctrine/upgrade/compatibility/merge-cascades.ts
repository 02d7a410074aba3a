// ORM 3 has no merge(), and refuses to load a class that cascades it.
import { assign, type ScriptContext } from 'ormshift/kit';
import type { Mending } from './mending.js';

/** Collections and forms have a merge() too, so the receiver has to look like an entity manager. */
const CALLS_MERGE =
  /(?:[$>_](?:em|om|orm|db|uow)|getEm|manager\w*|unitOfWork|doctrine)(?:\([^()]*\))?\s*\??->\s*merge\s*\(/i;

export async function dropMergeCascades(mending: Mending): Promise<void> {
  let isCalled: boolean | undefined;
  for (const entity of mending.entities) {
    for (const association of entity.children.filter(({ name }) => name.startsWith('association'))) {
      const operations = association.attributes.cascade?.split(' ') ?? [];
      if (!operations.includes('merge') || !(await mending.canChange(entity, association))) continue;
      assign(association, { cascade: operations.filter((it) => it !== 'merge').join(' ') || undefined });
      if (operations.includes('all') || !(isCalled ??= callsMerge(mending.context))) continue;
      mending.list(
        'merge',
        entity,
        association,
        'the cascade merge is removed, since ORM 3 rejects it. Your calls of merge() no longer follow this association.',
        'Where you replace a call of merge() that can reach this entity, load or copy the related entities too.',
      );
    }
  }
}

const callsMerge = (context: ScriptContext): boolean =>
  context.applicationFiles(['php']).some((file) => {
    const text = context.readText(file);
    return text.includes('merge') && CALLS_MERGE.test(text);
  });
