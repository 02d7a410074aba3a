// Turns entities into annotations or attributes for their classes and members. Where those go is decided later.
import type { Element, Entity, Model } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { entitiesOf, nameOf, partsOf } from '../model/queries.js';
import type { Declared } from './class-index.js';
import { type Job, jobAt } from './dialect.js';
import { declarationIn } from './find-marks.js';
import { type Lineage, lineageOf } from './lineage.js';
import { spellMarks } from './spell-marks.js';
import { transform } from './transform.js';

/** `facts` say how to declare the member if the class lacks it. */
export interface Member {
  name: string;
  marks: Element[];
  facts: Record<string, string>;
}

export interface Rendered {
  entity: Entity;
  /** Missing where the class does not exist yet. */
  lineage?: Lineage;
  marks: Element[];
  properties: Map<string, Member>;
  /** By name in lower case. */
  methods: Map<string, Member>;
  /** The methods of each listener class. */
  listeners: Map<string, Map<string, Member>>;
}

const MEMBERS = new Set(['property', 'method', 'listener']);

/** `classes` gives the declaration of each entity, where its file and name do not tell it. */
export async function renderClasses(
  anyJob: Job,
  model: Model,
  { quiet, classes: given = [] }: { quiet?: boolean; classes?: Declared[] } = {},
): Promise<Rendered[]> {
  const entities = entitiesOf(model);
  if (entities.length === 0) return [];
  const { children: classes } = await transform(anyJob, 'exportStylesheet', model.children, { quiet });
  const rendered: Rendered[] = [];
  for (const [position, entity] of entities.entries()) {
    const [node, self, file] = [classes[position], nameOf(entity), entity.attributes._file];
    const job = jobAt(anyJob, file);
    const existing = given[position] ?? (await declarationIn(job, file, self));
    const listeners = new Map<string, Map<string, Member>>();
    for (const it of partsOf(node, 'listener'))
      listeners.set(it.attributes.class ?? '', await membersOf(job, self, partsOf(it, 'method')));
    rendered.push({
      entity,
      lineage: existing && (await lineageOf(job.index, existing)),
      marks: await spellMarks(job, self, node?.children.filter(({ name }) => !MEMBERS.has(name)) ?? []),
      properties: await membersOf(job, self, partsOf(node, 'property')),
      methods: await membersOf(job, self, partsOf(node, 'method')),
      listeners,
    });
  }
  return rendered;
}

async function membersOf(job: Job, self: string, nodes: Element[]): Promise<Map<string, Member>> {
  const members = new Map<string, Member>();
  for (const [key, parts] of groupBy(nodes, (node) =>
    node.name === 'method' ? nameOf(node).toLowerCase() : nameOf(node),
  )) {
    const facts = parts[0]?.attributes ?? {};
    const marks = await spellMarks(
      job,
      self,
      parts.flatMap(({ children }) => children),
    );
    members.set(key, { name: facts.name ?? '', facts, marks: parts[0]?.name === 'method' ? distinct(marks) : marks });
  }
  return members;
}

/** Removes repeats. It compares only names, so it suits annotations and attributes without arguments. */
export const distinct = (marks: Element[]): Element[] => [
  ...new Map(marks.map((mark) => [mark.attributes.class, mark])).values(),
];

/** A key that is equal for two lists of annotations or attributes that are written alike. */
export const fingerprint = (marks: Element[] | undefined = []): string =>
  marks.length === 0 ? '' : JSON.stringify(marks);
