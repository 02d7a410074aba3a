import { entitiesOf, isAtLeast, type Model, nameOf, partsOf, releaseOf, type ScriptContext } from 'ormshift/kit';

/** Join columns inside `#[JoinTable]` are read as later releases read them, which an earlier one may not have done. */
export function warnOfNestedJoinColumns(context: ScriptContext, model: Model): void {
  for (const entity of entitiesOf(model)) {
    for (const association of partsOf(entity, 'association')) {
      const [table] = partsOf(association, 'join-table');
      if (!table?.children.some(({ attributes }) => attributes._nested === 'attribute')) continue;
      if (isAtLeast(releaseOf(context, 'doctrine/orm'), 2, 15, 1)) return;
      context.report({
        severity: 'warning',
        code: 'VERSION_DIFFERENCE',
        at: table.attributes._at,
        entity: nameOf(entity),
        message: `${nameOf(entity)}: association ${nameOf(association)}: the join columns inside #[JoinTable] are read as ORM 2.15.1 and later read them. Earlier releases ignore them, and use the default names.`,
        hint: 'Write JoinColumn and InverseJoinColumn beside it, with the names that the table has.',
      });
    }
  }
}
