// Turns the neutral form into the Propel model that importing the written schema would give.
import {
  addExtras,
  assign,
  camelCase,
  columnOf,
  type Element,
  entitiesOf,
  type Entity,
  fitBehaviors,
  flag,
  groupBy,
  type Index,
  indexColumnsOf,
  is,
  keep,
  keyFieldsOf,
  type Model,
  nameOf,
  namespaceOf,
  needsQuotes,
  originOf,
  partsOf,
  qualifiedTable,
  qualify,
  renameClasses,
  reportLoss,
  type ScriptContext,
  separateIndexNames,
  shortName,
} from 'ormshift/kit';
import { defaultIndexName } from '../naming.js';
import { adoptBehavior } from './behaviors.js';
import { adoptColumn } from './columns.js';
import { FITTERS } from './fit-behaviors.js';
import { adoptForeignKeys } from './foreign-keys.js';
import { separateClasses } from './separate-classes.js';

export async function adopt(context: ScriptContext, neutral: Model): Promise<Element> {
  fitBehaviors(context, neutral, FITTERS);
  const model = await keep(context, 'ormshift:/propel/keep.xsl', neutral);
  dropRepeatedTables(context, model);
  model.children = partsOf(model, 'module').filter((module) => partsOf(module, 'entity').length > 0);
  entitiesOf(model).forEach(closeUnderscores);
  separateClasses(context, model);
  // Only MySQL names a unique column's index after the column, so that name can clash in other databases.
  separateIndexNames(
    context,
    entitiesOf(model),
    (index) => is(index, 'unique') && nameOf(index) === indexColumnsOf(index).join(),
  );
  const tables = new Map(entitiesOf(model).map((entity) => [entity.attributes.table, entity]));
  adoptForeignKeys(context, model);
  for (const module of model.children) {
    const namespaces = new Set(partsOf(module, 'entity').map((entity) => namespaceOf(nameOf(entity))));
    assign(module, { namespace: (namespaces.size === 1 && [...namespaces].join()) || undefined });
    // Propel treats files with the same database name as one database.
    addExtras(context, module, { name: 'default', defaultIdMethod: 'native' });
    module.children = module.children.map((node) =>
      node.name === 'entity' ? adoptTable(context, node, tables) : node,
    );
  }
  return model;
}

/** Names become parts of methods, so `first_name` should give `getFirstName`. */
function closeUnderscores(entity: Entity): void {
  const members = [...partsOf(entity, 'field'), ...partsOf(entity, 'association')];
  const taken = new Set(members.map((member) => nameOf(member).toLowerCase()));
  for (const member of members) {
    const name = camelCase(nameOf(member));
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    member.attributes.name = name;
  }
}

function dropRepeatedTables(context: ScriptContext, model: Model): void {
  const replaced = new Map<string, string>();
  for (const [table, [first, ...others]] of groupBy(entitiesOf(model), qualifiedTable)) {
    for (const entity of others) {
      replaced.set(nameOf(entity), first?.attributes.name ?? '');
      reportLoss(context, {
        entity,
        message: `Propel allows one class for the table ${table}, so this one is left out.`,
      });
    }
  }
  for (const module of model.children) module.children = module.children.filter((node) => !replaced.has(nameOf(node)));
  renameClasses(context, model, replaced);
}

function adoptTable(context: ScriptContext, entity: Entity, tables: Map<string | undefined, Element>): Entity {
  const { name, table = '', schema, comment, abstract, kind, ...rest } = entity.attributes;
  const key = keyFieldsOf(entity);
  const fields = [...key, ...partsOf(entity, 'field').filter((field) => !key.includes(field))];
  const attributes = { name, table, schema, abstract, 'read-only': rest['read-only'], comment, ...originOf(entity) };
  const adopted = context.tree.element('entity', attributes, [
    ...fields.map((field) => adoptColumn(context, entity, field)),
    ...partsOf(entity, 'association'),
    ...partsOf(entity, 'index').map((index) => adoptIndex(context, table, index)),
    ...partsOf(entity, 'behavior').map((behavior) => adoptBehavior(context, entity, behavior, tables)),
    ...partsOf(entity, 'inheritance').map((inheritance) => adoptInheritance(context, entity, inheritance)),
  ]);

  const isQuoted =
    needsQuotes(table, is(entity, 'quoted')) ||
    fields.some((field) => needsQuotes(columnOf(field), is(entity, 'quoted') || is(field, 'quoted')));
  addExtras(context, adopted, {
    isCrossRef: flag(kind === 'join-table'),
    identifierQuoting: flag(isQuoted),
    vendor: {
      mysql: { Engine: rest.engine, Charset: rest.charset, Collate: rest.collation, RowFormat: rest['row-format'] },
    },
  });
  const [sequence] = fields.flatMap((field) => partsOf(field, 'sequence'));
  if (sequence) addExtras(context, adopted, { 'id-method-parameter': [{ value: nameOf(sequence) }] });
  return adopted;
}

function adoptIndex(context: ScriptContext, table: string, index: Index): Index {
  const { name, type } = index.attributes;
  addExtras(context, index, { vendor: { mysql: { Index_type: type } } });
  return assign(index, { name: name === defaultIndexName(table, index) ? undefined : name, type: undefined });
}

function adoptInheritance(context: ScriptContext, entity: Entity, inheritance: Element): Element {
  const root = nameOf(entity);
  const beside = (className: string): string => qualify(namespaceOf(root), shortName(className));
  for (const subclass of partsOf(inheritance, 'subclass')) {
    const { class: name = '', extends: parent } = subclass.attributes;
    assign(subclass, { class: beside(name), extends: parent && beside(parent) });
    if (beside(name) === name) continue;
    const message = `Propel keeps a subclass in its table's namespace, so ${name} becomes ${beside(name)}.`;
    reportLoss(context, { entity, node: inheritance, setting: `subclass ${name}`, message });
  }
  return inheritance;
}
