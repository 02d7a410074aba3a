// ORM 2's underscore strategy made line1Text into line1text. In ORM 3 it is always number-aware, and gives line1_text.
import { type Element, entitiesOf, type Entity, nameOf, type Naming, partsOf } from 'ormshift/kit';
import { settingsOf } from '../../configuration/applications.js';
import { namingStrategy } from '../../translation/naming.js';
import { nameJoinColumn, nameJoinTable } from '../../validation/resolve.js';
import type { Mending } from './mending.js';

const DIGIT_BEFORE_CAPITAL = /\d[A-Z]/;

export async function pinNamesWithDigits(mending: Mending): Promise<void> {
  const { context, model } = mending;
  const stated = context.options['naming-strategy'];
  const isCertain = stated === 'underscore';
  const isPossible = !stated && settingsOf(context).strategies.some(({ name }) => name === 'underscore');
  if (!mending.comesFromOrm2 || !(isCertain || isPossible)) return;
  const names = entitiesOf(model).flatMap((entity) => [entity, ...entity.children].map(nameOf));
  if (!names.some((name) => DIGIT_BEFORE_CAPITAL.test(name))) return;

  const withStrategy = (name: string) =>
    context.with({ options: { ...context.options, 'naming-strategy': name }, report: () => {} });
  const [before, after] = [withStrategy('underscore'), withStrategy('underscore-number-aware')];
  const resolved = entitiesOf(await before.call('resolve', context.tree.clone(model)));
  const twins = new Map(entitiesOf(model).map((entity, at) => [entity, resolved[at] ?? entity]));
  for (const entity of mending.entities) {
    for (const node of [entity, ...entity.children]) {
      const under = (naming: Naming): Element => named(mending, twins.get(entity) ?? entity, node, naming);
      const old = under(namingStrategy(before));
      if (namesIn(old) === namesIn(under(namingStrategy(after)))) continue;
      if (isCertain && (node === entity || (await mending.canChange(entity, node)))) Object.assign(node, old);
      else {
        const problem =
          'the underscore naming strategy of ORM 3 puts an underscore after the digit, and that of ORM 2 did not.';
        mending.list(
          'changed-schema',
          entity,
          node,
          problem,
          'Write the name that your database has into the mapping.',
        );
      }
    }
  }
}

/** A copy of the entity or of one of its members, with the names that the strategy gives it. */
function named({ context }: Mending, resolved: Entity, node: Element, naming: Naming): Element {
  const name = nameOf(node);
  if (node.name === 'entity') {
    // A class that shares its parent's table, or has none, has no name once it is resolved.
    const table = resolved.attributes.table && naming.table(name);
    return { ...node, attributes: { ...(table && { table }), ...node.attributes } };
  }
  const copy = context.tree.clone(node);
  const { attributes } = copy;
  if (node.name === 'field') attributes.column ??= naming.column(name);
  if (node.name === 'embedded' && attributes['use-prefix'] !== 'false') attributes.prefix ||= `${naming.column(name)}_`;
  if (node.name === 'association') {
    const twin = partsOf(resolved, 'association').find((it) => nameOf(it) === name);
    attributes['_target-entity'] = twin?.attributes['_target-entity'] ?? '';
    nameJoinColumn(context, copy, (derive) => derive(naming));
    nameJoinTable(context, nameOf(resolved), copy, (derive) => derive(naming));
  }
  return copy;
}

function namesIn({ name: tag, attributes, children }: Element): string {
  const { name, table, column, prefix } = attributes;
  return [name, table, column, prefix, ...(tag === 'entity' ? [] : children.map(namesIn))].join(' ');
}
