// The model as Skipper's modules. Skipper refers to fields where the model has columns.
import { dirname, relative } from 'node:path';
import {
  assign,
  byName,
  claim,
  type Element,
  entitiesOf,
  type Entity,
  groupBy,
  identifier,
  is,
  type JoinColumn,
  type Model,
  type Module,
  nameOf,
  namespaceOf,
  partsOf,
  qualify,
  type ScriptContext,
  shortName,
  upperFirst,
} from 'ormshift/kit';
import { spellOut } from './spell-out.js';

export async function renderModules(context: ScriptContext, model: Model): Promise<Element[]> {
  const spelled = spellOut(context, model);
  const entities = entitiesOf(spelled);
  const classes = byName(entities);
  const roots = new Map(
    entities.flatMap((root) =>
      partsOf(root, 'inheritance')
        .flatMap((one) => partsOf(one, 'subclass'))
        .map(({ attributes }) => [attributes.class, root]),
    ),
  );
  const lineageOf = (entity: Entity | undefined): Entity[] => {
    const lineage = new Set(entity ? [entity] : []);
    for (const one of lineage) lineage.add(classes.get(one.attributes.extends ?? '') ?? roots.get(nameOf(one)) ?? one);
    return [...lineage];
  };

  for (const entity of entities) {
    const [, parent, ...further] = lineageOf(entity);
    const above = parent ? [parent, ...further] : [];
    assign(entity, {
      ...namesOf(nameOf(entity)),
      _parent: parent && nameOf(parent),
      _inheritance: above.flatMap((one) => partsOf(one, 'inheritance'))[0]?.attributes.type,
      '_key-holder': above.find((one) => partsOf(one, 'field').some((field) => is(field, 'primary')))?.attributes.name,
    });
    nameFields(entity, [
      ...partsOf(entity, 'association').flatMap((one) => partsOf(one, 'join-column')),
      ...partsOf(entity, 'inheritance').flatMap((one) => partsOf(one, 'discriminator')),
    ]);
  }
  const taken = new Set(entities.map((entity) => nameOf(entity).toLowerCase()));
  for (const entity of entities) {
    for (const association of partsOf(entity, 'association')) {
      const target = lineageOf(classes.get(association.attributes.target ?? ''));
      refer(partsOf(association, 'join-column'), target);
      for (const table of partsOf(association, 'join-table')) {
        const usual = qualify(
          namespaceOf(nameOf(entity)),
          identifier(nameOf(table).replaceAll('`', '').split('_').map(upperFirst).join('')),
        );
        const name = claim(taken, table.attributes._entity?.replace(/^\\/, '') ?? usual);
        assign(table, { _class: name, ...namesOf(name) });
        nameFields(
          table,
          table.children.filter((column) => column.name.endsWith('join-column')),
        );
        refer(partsOf(table, 'join-column'), lineageOf(entity));
        refer(partsOf(table, 'inverse-join-column'), target);
      }
    }
    // The columns of an index are looked up in the entity's own fields only.
    for (const part of partsOf(entity, 'index').flatMap(({ children }) => children))
      part.attributes._field = fieldNameOf(holderOf([entity], nameOf(part))) ?? nameOf(part);
  }
  for (const module of spelled.children) describeModule(module);
  const { children: modules } = await context.transform(context.format.exportStylesheet ?? '', spelled);
  modules.forEach(dropEmpty);
  return modules;
}

const namesOf = (className: string): Record<string, string> => ({
  '_local-name': shortName(className),
  _namespace: namespaceOf(className),
});

const columnNameOf = (column: Element): string => column.attributes.column ?? nameOf(column);

const fieldNameOf = (holder: Element | undefined): string | undefined =>
  holder && (holder.attributes._field ?? nameOf(holder));

/** Gives each of `columns` the name of its field. Where several share a field, only the first gets a `_type`. */
function nameFields(holder: Element, columns: Element[]): void {
  const taken = new Set(partsOf(holder, 'field').map((field) => nameOf(field).toLowerCase()));
  for (const [column, [first, ...others]] of groupBy(columns, columnNameOf)) {
    const _field = claim(taken, first?.attributes._field ?? column.replaceAll('`', ''));
    for (const one of [first, ...others])
      if (one) assign(one, { _field, _type: one === first ? 'integer' : undefined });
  }
}

function holderOf(lineage: Element[], column: string | undefined): Element | undefined {
  const parts = lineage
    .flatMap(({ children }) => children)
    .flatMap((member) => (member.name === 'field' ? member : member.children));
  return parts.find(
    (part) => ['field', 'join-column', 'discriminator'].includes(part.name) && columnNameOf(part) === column,
  );
}

function refer(columns: JoinColumn[], target: Entity[]): void {
  for (const column of columns) {
    const { references, _type } = column.attributes;
    const referenced = holderOf(target, references);
    const type = referenced?.name === 'field' ? (referenced.attributes.type ?? 'string') : _type;
    assign(column, {
      _to: fieldNameOf(referenced) ?? references,
      _type: _type && type,
      _length: referenced?.attributes.length,
    });
  }
}

/** A module that comes from Doctrine's own definitions is exported back to them. */
function describeModule(module: Module): void {
  const entities = partsOf(module, 'entity');
  const [commonest] = [...groupBy(entities, (entity) => namespaceOf(nameOf(entity)))].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const { path = '', _source: source, '_source-format': sourceFormat, '_source-orm': orm } = module.attributes;
  const { '_source-home': home = source, '_source-home-format': format = sourceFormat } = entities[0]?.attributes ?? {};
  const isDoctrine = orm === 'Doctrine2' && home !== undefined;
  assign(module, {
    _namespace: commonest?.[0] ?? '',
    '_export-format': isDoctrine ? format : undefined,
    '_export-path': isDoctrine ? relative(dirname(path), home).replaceAll('\\', '/') || '.' : undefined,
  });
}

function dropEmpty(node: Element): void {
  node.children.forEach(dropEmpty);
  node.children = node.children.filter(
    ({ name, attributes, children }) => children.length > 0 || !(name === 'orm-attributes' || attributes._optional),
  );
}
