// Reduces the neutral form to names, keys and references. Zend_Db asks the database for everything else.
import {
  byName,
  camelCase,
  claim,
  dropNamespaces,
  type Element,
  entitiesOf,
  type Entity,
  is,
  keep,
  keyFieldsOf,
  type Model,
  nameOf,
  partsOf,
  remove,
  renameClasses,
  reportLoss,
  reportOn,
  type ScriptContext,
  shortName,
  upperFirst,
} from 'ormshift/kit';

export async function adopt(context: ScriptContext, neutral: Model): Promise<Element> {
  const model = await keep(context, 'ormshift:/zend-db/keep.xsl', neutral);
  const tables = entitiesOf(model);
  // The autoloader takes an underscore for a folder.
  renameClasses(context, model, withoutUnderscores(tables));
  dropNamespaces(
    context,
    model,
    tables.map((table) => `${shortName(nameOf(table))}Mapper`),
  );
  const classes = byName(tables);
  for (const table of tables) {
    reportDefinition(context, table);
    const [properties, rules] = [new Set<string>(), new Set<string>()];
    for (const field of partsOf(table, 'field')) {
      const name = claim(properties, camelCase(nameOf(field)));
      Object.assign(field.attributes, { name, _accessor: upperFirst(name) });
    }
    for (const key of partsOf(table, 'association')) {
      key.attributes.name = claim(rules, upperFirst(nameOf(key)));
      if (classes.has(key.attributes.target ?? '')) continue;
      const message = `${key.attributes.target} gets no table class, so the reference is left out.`;
      reportLoss(context, { entity: table, node: key, message });
      remove(table, key);
    }
    if (keyFieldsOf(table).length > 0) continue;
    for (const field of partsOf(table, 'field')) field.attributes.primary = 'true';
    const message = 'Zend_Db_Table needs a primary key and the table has none, so all its columns are taken for one.';
    reportOn(context, 'warning', 'MISSING_KEY', { entity: table, message });
  }
  return model;
}

function withoutUnderscores(tables: Entity[]): Map<string, string> {
  const taken = new Set(tables.map((table) => nameOf(table).toLowerCase()));
  const names = tables.map(nameOf).filter((name) => shortName(name).includes('_'));
  return new Map(
    names.map((name) => [
      name,
      claim(
        taken,
        name.replace(/_+([^_\\]?)(?=[^\\]*$)/g, (_gap, letter: string) => letter.toUpperCase()),
      ),
    ]),
  );
}

/** One loss for each table, since the reason is the same for all that it names. */
function reportDefinition(context: ScriptContext, table: Entity): void {
  const parts = [
    'column definitions',
    ...(partsOf(table, 'index').length > 0 ? [`indexes (${partsOf(table, 'index').map(nameOf).join(', ')})`] : []),
    ...(partsOf(table, 'association').some(({ attributes }) => attributes.enforced !== 'false')
      ? ['foreign key constraints']
      : []),
    ...((['engine', 'charset', 'collation', 'row-format', 'comment'] as const).some((name) => table.attributes[name]) ||
    is(table, 'read-only')
      ? ['options']
      : []),
  ];
  const message = `Zend_Db leaves the ${parts.join(', ')} of ${table.attributes.table} to the database.`;
  reportLoss(context, {
    entity: table,
    setting: 'definition',
    message,
    hint: 'Keep the source, or what "ormshift sql" prints for it.',
  });
}
