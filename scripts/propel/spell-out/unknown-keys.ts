import { extrasOf, type Module, nameOf, partsOf, remove, reportOn, type ScriptContext } from 'ormshift/kit';

/** What Propel 1, Propel 2 or symfony reads on a table or a column, beyond what the model has. */
const KNOWN = new Set(
  `accessorVisibility alias allowPkInsert baseClass basePeer baseQueryClass behaviors columnPrefix default
  defaultAccessorVisibility defaultMutatorVisibility defaultStringFormat domain heavyIndexing i18nTable id-method-parameter
  identifierQuoting idMethod inheritance inputValidator interface isCrossRef isCulture isI18N lazyLoad mutatorVisibility
  nestedSetLeftKey nestedSetRightKey nodeKey nodeKeySep package peerName phpNamingMethod phpSingularName phpType prefix
  primaryString reloadOnInsert reloadOnUpdate size skipSql sqlType tableMapName treeMode treeScopeKey typeHint valueSet vendor`
    .toLowerCase()
    .split(/\s+/),
);

/** symfony hands every key on to Propel, which passes over those that it does not know. So they are no loss. */
export function dropUnknownKeys(context: ScriptContext, module: Module): void {
  for (const entity of partsOf(module, 'entity')) {
    for (const node of [entity, ...partsOf(entity, 'field')]) {
      const extras = extrasOf(node);
      const unknown = partsOf(extras, 'attribute').filter((entry) => !KNOWN.has(nameOf(entry).toLowerCase()));
      for (const entry of unknown) {
        const finding = {
          entity,
          node,
          setting: nameOf(entry),
          message: 'Propel ignores this key, so it is left out.',
        };
        reportOn(context, 'warning', 'IGNORED_KEY', {
          ...finding,
          hint: 'If a builder of your own reads it, compare the result with your database.',
        });
      }
      if (extras) remove(extras, ...unknown);
    }
  }
}
