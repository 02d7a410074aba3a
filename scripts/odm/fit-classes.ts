// Adjusts a model to what annotations and attributes can say. Unlike a mapping file, they are read by reflection.
import {
  ancestorsOf,
  assign,
  byName,
  type Element,
  entitiesOf,
  type Entity,
  type Job,
  keyFieldsOf,
  type Lineage,
  lineageOf,
  type Model,
  nameOf,
  partsOf,
  remove,
} from 'ormshift/kit';
import { membersOf, ownSetting } from './settings.js';

/** An entity with its class, and its mapped parents from the nearest on. */
export interface Placed {
  entity: Entity;
  lineage: Lineage;
  parents: { entity: Entity; lineage: Lineage }[];
}

export async function fitClasses(job: Job, model: Model): Promise<void> {
  const modules = model.children.filter(({ attributes }) => attributes['_source-type'] === 'directory');
  const fromFiles = new Set(entitiesOf({ ...model, children: modules }));
  for (const entity of fromFiles) {
    job.context.tree.walk(entity, dropNotation);
    for (const setting of ownSetting(entity, 'validation')?.children ?? []) setting.text &&= setting.text.trim();
  }

  for (const entity of entitiesOf(model)) leaveIdUntyped(job, entity);

  const all = await withClasses(job, entitiesOf(model));
  for (const entity of fromFiles) keepCollection(job, entity, all);
  for (const placed of all) {
    if (fromFiles.has(placed.entity)) mapRedeclared(job, placed);
    dropInheritedMethods(job, placed);
  }
}

async function withClasses({ index }: Job, entities: Entity[]): Promise<Placed[]> {
  const documents = byName(entities);
  const all: Placed[] = [];
  for (const entity of entities) {
    const declared = await index.inFile(entity.attributes._file, nameOf(entity));
    if (!declared) continue;
    const lineage = await lineageOf(index, declared);
    const parents = ancestorsOf(lineage).flatMap((lineage) => {
      const entity = documents.get(lineage.declared.name);
      return entity ? [{ entity, lineage }] : [];
    });
    all.push({ entity, lineage, parents });
  }
  return all;
}

/** Forgets how a mapping file spelled things, which does not apply to a class. */
function dropNotation({ attributes }: Element): void {
  for (const name in attributes) {
    if (/^_(?!at$|id$|was$|file$|reach$|owner$|source)/.test(name) && attributes[name] !== 'inferred')
      delete attributes[name];
  }
}

/**
 * Drops the type that an identifier was given from its property. The ODM does not infer one for a generated ObjectId,
 * and ODM 1 does not for any identifier.
 */
function leaveIdUntyped({ context, notation }: Job, entity: Entity): void {
  const isOdm1 = context.options.odm === '1' && notation === 'annotation';
  for (const id of keyFieldsOf(entity)) {
    const { generator = 'AUTO', _type: origin } = id.attributes;
    if (origin === 'inferred' && (generator === 'AUTO' || isOdm1)) assign(id, { type: undefined, _type: undefined });
  }
}

/** `MappedSuperclass` cannot name a collection, so the class becomes a document and its subclasses' data stays put. */
function keepCollection({ context }: Job, entity: Entity, all: Placed[]): void {
  const { kind, table, schema, _at: at } = entity.attributes;
  const isShared = partsOf(entity, 'inheritance')[0]?.attributes.type === 'SINGLE_COLLECTION';
  if (kind !== 'mapped-superclass' || !isShared || (table ?? schema) === undefined) return;
  delete entity.attributes.kind;
  passRepositoryOn(context.tree, entity, all);
  context.report({
    severity: 'loss',
    code: 'LOST_SETTING',
    at,
    entity: nameOf(entity),
    setting: 'kind',
    message: `${nameOf(entity)} becomes a document, because only a mapping file can give a mapped superclass its collection.`,
    hint: 'Its subclasses keep their collection and repository. As a document, it needs an identifier.',
  });
}

/** Only a mapped superclass hands its repository down. */
function passRepositoryOn(tree: Job['context']['tree'], parent: Element, all: Placed[]): void {
  const repository = ownSetting(parent, 'repository-class');
  for (const { entity, parents } of repository ? all : []) {
    if (parents[0]?.entity !== parent || entity.attributes.kind || ownSetting(entity, 'repository-class')) continue;
    if (partsOf(entity, 'orm-attributes').length === 0) entity.children.push(tree.element('orm-attributes'));
    partsOf(entity, 'orm-attributes')[0]?.children.push(tree.clone(repository as Element));
  }
}

/** A subclass that redeclares a property hides the mapped superclass's mapping of it, so it must repeat that. */
function mapRedeclared({ context: { tree } }: Job, { entity, lineage, parents }: Placed): void {
  const mapped = new Set(membersOf(entity).map(nameOf));
  for (const parent of parents) {
    if (parent.entity.attributes.kind !== 'mapped-superclass') return;
    for (const member of membersOf(parent.entity).filter((it) => !mapped.has(nameOf(it)))) {
      const name = nameOf(member);
      mapped.add(name);
      const [own, inherited] = [lineage, parent.lineage].map(({ properties }) => properties.get(name));
      if (own?.owner !== lineage.declared || !inherited || inherited.visibility === 'private') continue;
      const indexes = partsOf(parent.entity, 'index').filter((index) =>
        partsOf(index, 'index-field').some((part) => nameOf(part) === name),
      );
      entity.children.push(...[member, ...indexes].map(tree.clone));
    }
  }
}

/** The ODM reads the mapping only of methods that a class declares itself. The rest come from mapped parents. */
function dropInheritedMethods({ context }: Job, { entity, lineage, parents }: Placed): void {
  const loaders = ownSetting(entity, 'also-load-methods');
  for (const node of [...partsOf(entity, 'callback'), ...(loaders?.children ?? [])]) {
    const { event, method = nameOf(node), _at: at } = node.attributes;
    const owner = lineage.methods.get(method.toLowerCase())?.owner;
    if (!owner || owner === lineage.declared) continue;
    remove(event ? entity : (loaders ?? entity), node);
    const inherited = parents.flatMap((parent) => partsOf(parent.entity, 'callback'));
    if (inherited.some(({ attributes }) => attributes.event === event && attributes.method === method)) continue;
    const message = `${method}() is declared in ${owner.name}, where its mapping would not count for ${nameOf(entity)} alone.`;
    const hint = 'Override the method in the class first.';
    context.report({ severity: 'loss', code: 'CANNOT_PLACE', at, entity: nameOf(entity), message, hint });
  }
  if (loaders?.children.length === 0) for (const own of partsOf(entity, 'orm-attributes')) remove(own, loaders);
}
