// A versioned embedded object means something else to each of Loggable's drivers:
//   classes  the fields with Versioned in the embeddable, its parents and the versioned embeddables inside it
//   YAML     all fields of the embeddable's own mapping
//   XML      the object as one value, which is logged only when it is replaced
// In XML and YAML, a versioned field in an embeddable makes Gedmo throw.
import { type Element, type Entity, nameOf, partsOf, remove, sameSet } from 'ormshift/kit';
import { behaviorOf, type Conversion, type Driver, driverOf, membersOf, type Use } from './conversion.js';

export type Marked = Use & { path: string };

const XML_MEANING = 'In XML, Gedmo logs an embedded object as one value, and only when the object is replaced.';
const STAY = 'Move the fields into the entity, or keep these classes in their present format.';

export function keepVersionedEmbeddables(conversion: Conversion, target: Driver): void {
  const sourceOf = ({ entity }: Use): Driver | undefined => driverOf(conversion.sourceOf(entity));
  const versioned = conversion
    .uses()
    .filter((use) => nameOf(use.behavior) === 'versioned' && (sourceOf(use) ?? target) !== target);
  const inner = new Set(versioned.filter(({ entity }) => isOnlyEmbedded(conversion, entity)));
  const embedded = versioned.filter((use) => use.holder.name === 'embedded' && !inner.has(use));

  const reported = new Set<Element>();
  for (const use of embedded) {
    if (sourceOf(use) === 'classes') fromClasses(conversion, use, target, reported);
    else if (sourceOf(use) === 'xml' || target === 'xml') reportWholeObject(conversion, use, target);
  }
  for (const { holder, behavior } of inner) remove(holder, behavior);
  if (target === 'classes') for (const use of embedded) markFields(conversion, use);
  else for (const use of versioned) if (!inner.has(use) && sourceOf(use) === 'classes') reportShared(conversion, use);
}

function isOnlyEmbedded(conversion: Conversion, entity: Entity): boolean {
  const kinds = [entity, ...conversion.heirsOf(entity)].map(({ attributes }) => attributes.kind);
  return kinds.includes('embeddable') && !kinds.includes(undefined);
}

/** The fields that the class drivers log for an embedded object. */
function markedIn(conversion: Conversion, embeddable: Element | undefined, around: Element[] = []): Marked[] {
  if (!embeddable || around.includes(embeddable)) return [];
  return [embeddable, ...conversion.parentsOf(embeddable)].flatMap((entity) =>
    membersOf(entity).flatMap((holder) => {
      const [path, behavior] = [nameOf(holder), behaviorOf(holder, 'versioned')];
      if (!behavior || (entity !== embeddable && conversion.isPrivate(entity, path))) return [];
      const nested = holder.name === 'embedded' ? conversion.embeddableOf(holder) : undefined;
      if (!nested) return [{ entity, holder, behavior, path }];
      return markedIn(conversion, nested, [...around, embeddable]).map((it) => ({ ...it, path: `${path}.${it.path}` }));
    }),
  );
}

function fromClasses(conversion: Conversion, use: Use, target: Driver, reported: Set<Element>): void {
  const embeddable = conversion.embeddableOf(use.holder);
  if (!embeddable) return reportAbsent(conversion, use);
  const marked = markedIn(conversion, embeddable);
  if (marked.length === 0) {
    conversion.reportIgnored(use, `Gedmo logs nothing of it, since no field of ${nameOf(embeddable)} is versioned.`);
    return remove(use.holder, use.behavior);
  }
  const [logged, own] = [marked.map(({ path }) => path), partsOf(embeddable, 'field').map(nameOf)];
  if (target === 'yaml' && sameSet(logged, own)) return;
  const host = `${nameOf(use.entity)}::$${nameOf(use.holder)}`;
  const [message, hint] =
    target === 'xml'
      ? [`${XML_MEANING} A change of this field in ${host} would not be logged.`, STAY]
      : [
          `In YAML, Gedmo logs exactly an embeddable's own fields. For ${host} that is ${own.join(', ') || 'nothing'}, and no longer ${logged.join(', ')}.`,
          logged.every((path) => own.includes(path)) ? 'Accept this if the other fields may be logged too.' : STAY,
        ];
  for (const field of marked.filter(({ behavior }) => !reported.has(behavior))) {
    reported.add(field.behavior);
    conversion.reportLoss(field, message, hint);
  }
}

function reportWholeObject(conversion: Conversion, use: Use, target: Driver): void {
  if (target === 'xml') return conversion.reportLoss(use, `${XML_MEANING} In YAML it logs each field.`, STAY);
  const hint = 'Accept this if new log entries may hold the fields in place of the object.';
  conversion.reportLoss(use, `${XML_MEANING} In ${conversion.context.format.name} it would log each field.`, hint);
}

function markFields(conversion: Conversion, use: Use): void {
  const embeddable = conversion.embeddableOf(use.holder);
  if (!embeddable) return reportAbsent(conversion, use);
  for (const field of partsOf(embeddable, 'field').filter((it) => !behaviorOf(it, 'versioned'))) {
    const attributes = { name: 'versioned', extension: 'Gedmo', _at: field.attributes._at };
    field.children.push(conversion.context.tree.element('behavior', attributes));
  }
}

function reportAbsent(conversion: Conversion, use: Use): void {
  const { class: name = 'the embeddable' } = use.holder.attributes;
  const message = `Which of its fields Gedmo logs depends on the mapping of ${name}, which is not being converted.`;
  conversion.reportLoss(use, message, `Convert ${name} along with it, or check by hand which fields are versioned.`);
}

/** Reports an embeddable that inherits a versioned field. The superclass's entities need it, so it has to stay. */
function reportShared(conversion: Conversion, use: Use): void {
  const embeddable = conversion.heirsOf(use.entity).find(({ attributes }) => attributes.kind === 'embeddable');
  if (!embeddable) return;
  const message = `In mapping files, Gedmo rejects the embeddable ${nameOf(embeddable)} for inheriting a versioned field.`;
  conversion.reportLoss(use, message, 'Let the embeddable declare the field itself, without this parent.');
}
