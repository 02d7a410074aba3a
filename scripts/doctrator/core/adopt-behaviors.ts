// Replaces the Gedmo behaviors of a translated model with built-in ones where possible, as those need no package.
import { type Behavior, type Element, listOf, nameOf, partsOf, remove, type Step, textOf } from 'ormshift/kit';

export interface Use {
  holder: Element;
  behavior: Behavior;
}

export function adoptBehaviors(step: Step): void {
  const { entity } = step;
  if (!entity.module.attributes['_source-orm'] || !entity.isEntity) return;
  const uses = (name?: string): Use[] =>
    [entity.node, ...entity.members].flatMap((holder) =>
      partsOf(holder, 'behavior')
        .filter(
          ({ attributes }) => attributes.extension === 'Gedmo' && (name === undefined || attributes.name === name),
        )
        .map((behavior) => ({ holder, behavior })),
    );
  const replace = (spent: (Use | undefined)[], name: string, options: Record<string, string | boolean>): void => {
    for (const use of spent) if (use) remove(use.holder, use.behavior);
    entity.addBehavior(name, options);
  };

  const [created, updated] = ['create', 'update'].map((event) =>
    uses('timestampable').find(
      ({ holder, behavior }) => textOf(behavior, 'on') === event && /^date/.test(holder.attributes.type ?? ''),
    ),
  );
  if (created ?? updated) {
    replace([created, updated], 'Timestampable', {
      ...(created ? { created_column: nameOf(created.holder) } : { created: false }),
      ...(updated ? { updated_column: nameOf(updated.holder), updated_on_create: true } : { updated: false }),
    });
  }

  const [slug] = uses('slug');
  const [source = '', further] = slug ? listOf(slug.behavior, 'fields') : [];
  const isPlain = slug?.behavior.children.every((setting) => /^(fields|updatable)$/.test(nameOf(setting)));
  if (slug && isPlain && !further && /^(string|text)$/.test(entity.field(source)?.attributes.type ?? '')) {
    const update = textOf(slug.behavior, 'updatable') !== 'false';
    replace([slug], 'Sluggable', { from_column: source, slug_column: nameOf(slug.holder), update });
  }

  const [position] = uses('sortable-position');
  if (position && uses('sortable-group').length === 0) {
    replace([position], 'Sortable', { column: nameOf(position.holder), first_position: '0' });
  }

  const [rest] = uses();
  if (!rest) return;
  const message = `Its behaviors are written as attributes of Gedmo: ${[...new Set(uses().map(({ behavior }) => nameOf(behavior)))].join(', ')}.`;
  step.warn({
    code: 'NEXT_STEP',
    node: rest.behavior,
    message,
    hint: 'Install gedmo/doctrine-extensions, and register its listeners.',
  });
}
