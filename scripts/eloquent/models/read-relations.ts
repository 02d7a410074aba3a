// Finds the methods of a model that give a relation, and follows each.
import { type Element, nameOf, partsOf, type Site } from 'ormshift/kit';
import type { FoundModel } from './find-models.js';
import type { Relation } from './model-class.js';
import type { ModelHost } from './model-host.js';
import { type Built, makesRelation, RUNS_QUERY } from './relation-calls.js';

export type Complain = (at: string | undefined, message: string, hint?: string) => void;

const HINT = 'Its columns are read all the same. In a conversion, carry the relation over by hand.';

export async function readRelations(host: ModelHost, { lineage }: FoundModel, complain: Complain): Promise<Relation[]> {
  const { name: className } = lineage.declared;
  const sites = [...lineage.methods.values()].filter(({ holder }) => !holder.isVendor);
  const relations: Relation[] = [];
  for (const site of relationMethodsAmong(sites).filter(canBeLoaded)) {
    const model = host.create(className);
    if (!model) continue;
    host.relations.made = [];
    const given = host.relations.of(await host.call(model, site.name));
    const built = given ?? (returnsRelation(site.node) ? commonRelation(host.relations.made) : undefined);
    const { _at: at } = site.node.attributes;
    if (built?.fault)
      complain(
        at,
        `The relation ${site.name}() is not read, because ${built.fault}.`,
        built.fault.endsWith('not known') ? undefined : HINT,
      );
    else if (built) {
      const declaredIn = site.holder === lineage.declared ? undefined : site.holder.name;
      relations.push({ ...built, name: site.name, at, declaredIn });
    }
  }
  return relations;
}

const canBeLoaded = ({ name, node, visibility }: Site): boolean =>
  visibility !== 'private' &&
  !node.attributes.static &&
  !/^(__|scope[A-Z]|get\w+Attribute$)/.test(name) &&
  !makesRelation(name.replace(/^through/, '')) &&
  partsOf(node, 'parameter').every(({ children }) => children.length > 0);

/** The nodes of a method, without those of its closures. */
const nodesIn = (node: Element): Element[] =>
  node.children.flatMap((inner) => (inner.name === 'function' ? [] : [inner, ...nodesIn(inner)]));

/** The method of the model with which a chain of calls starts, unless the chain ends in a result. */
function startOf(node: Element): string | undefined {
  if (node.name === 'static-call')
    return /^(self|static|parent)$/.test(node.attributes.class ?? '') ? nameOf(node) : undefined;
  const [head, first, ...rest] = node.name === 'chain' ? node.children : [];
  const isOnThis = head?.name === 'variable' && nameOf(head) === 'this' && first?.name === 'call';
  return isOnThis && rest.every((link) => link.name === 'call' && !RUNS_QUERY.test(nameOf(link)))
    ? nameOf(first)
    : undefined;
}

const starts = new WeakMap<Element, string[]>();

function startsIn(method: Element): string[] {
  const found = starts.get(method) ?? nodesIn(method).flatMap((node) => startOf(node) ?? []);
  starts.set(method, found);
  return found;
}

/** Those that call one of Eloquent's relation methods, or another that does. Only these are worth following. */
function relationMethodsAmong(sites: Site[]): Site[] {
  const names = new Set<string>();
  const builds = ({ node, name }: Site): boolean =>
    startsIn(node).some((it) => makesRelation(it) || names.has(it.toLowerCase()) || it === name);
  for (let count = -1; count < names.size;) {
    count = names.size;
    for (const site of sites.filter(builds)) names.add(site.name.toLowerCase());
  }
  return sites.filter(({ name }) => names.has(name.toLowerCase()));
}

function returnsRelation(method: Element): boolean {
  const results = (node: Element): Element[] =>
    /^(return|operation|match|arm)$/.test(node.name) ? node.children.flatMap(results) : [node];
  return nodesIn(method)
    .filter(({ name }) => name === 'return')
    .flatMap(results)
    .some((node) => makesRelation(startOf(node) ?? ''));
}

/** Where the state of the application chooses among several, they count as one if they have the same keys. */
function commonRelation(made: Built[]): Built | undefined {
  const [first, ...others] = made.filter(({ isRun }) => !isRun);
  if (!first) return undefined;
  const essenceOf = ({ method, target, keys }: Built): string => JSON.stringify([method, target, keys]);
  if (others.some((other) => essenceOf(other) !== essenceOf(first)))
    return { ...first, fault: 'it is one of several, which only the running application can tell apart' };
  return { ...first, calls: [...new Set([first, ...others].flatMap(({ calls }) => calls))] };
}
