// Entities to the marks of their classes and members, before it is settled where those are written.
import { entitiesOf, groupBy, nameOf, partsOf } from '../translation/model.js';
import { jobAt } from './dialect.js';
import { declarationIn } from './find-marks.js';
import { lineageOf } from './lineage.js';
import { spellMarks } from './spell-marks.js';
import { transform } from './transform.js';

/** @import { Element } from '../../src/index.js' */
/** @import { Declared } from './class-index.js' */
/** @import { Job } from './dialect.js' */
/** @import { Lineage } from './lineage.js' */

/**
 * `facts` say how to declare the member if the class lacks it.
 * @typedef {{ name: string, marks: Element[], facts: Record<string, string> }} Member
 */

/**
 * @typedef {object} Rendered
 * @property {Element} entity
 * @property {Lineage} [lineage] Missing where the class does not exist yet.
 * @property {Element[]} marks
 * @property {Map<string, Member>} properties
 * @property {Map<string, Member>} methods By name in lower case.
 * @property {Map<string, Map<string, Member>>} listeners The methods of each listener class.
 */

const MEMBERS = new Set(['property', 'method', 'listener']);

/**
 * `classes` gives the declaration of each entity, where its file and name do not tell it.
 * @type {(job: Job, model: Element, options?: { quiet?: boolean, classes?: Declared[] }) => Promise<Rendered[]>}
 */
export async function renderClasses(anyJob, model, { quiet, classes: given = [] } = {}) {
  const entities = entitiesOf(model);
  if (entities.length === 0) return [];
  const { children: classes } = await transform(anyJob, 'exportStylesheet', model.children, { quiet });
  const rendered = [];
  for (const [position, entity] of entities.entries()) {
    const [node, self, file] = [classes[position], nameOf(entity), entity.attributes._file];
    const job = jobAt(anyJob, file);
    const existing = given[position] ?? (await declarationIn(job, file, self));
    const listeners = new Map();
    for (const it of partsOf(node, 'listener'))
      listeners.set(it.attributes.class, await membersOf(job, self, partsOf(it, 'method')));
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

/** @type {(job: Job, self: string, nodes: Element[]) => Promise<Map<string, Member>>} */
async function membersOf(job, self, nodes) {
  const members = new Map();
  for (const [key, parts] of groupBy(nodes, (node) =>
    node.name === 'method' ? nameOf(node).toLowerCase() : nameOf(node),
  )) {
    const facts = parts[0]?.attributes ?? {};
    const marks = await spellMarks(
      job,
      self,
      parts.flatMap(({ children }) => children),
    );
    members.set(key, { name: facts.name, facts, marks: parts[0]?.name === 'method' ? distinct(marks) : marks });
  }
  return members;
}

/**
 * For marks without arguments.
 * @type {(marks: Element[]) => Element[]}
 */
export const distinct = (marks) => [...new Map(marks.map((mark) => [mark.attributes.class, mark])).values()];

/**
 * Equal for lists of marks that are written alike.
 * @type {(marks: Element[] | undefined) => string}
 */
export const fingerprint = (marks = []) => (marks.length === 0 ? '' : JSON.stringify(marks));
