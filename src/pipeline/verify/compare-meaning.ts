import type { Format } from '../../config/configuration.js';
import { FilePlan } from '../../files/file-plan.js';
import { isSame } from '../../model/canonical.js';
import { type Difference, differences } from '../../model/differences.js';
import { namesWithSingleKey } from '../../model/single-keys.js';
import { children, clone, type Element, element } from '../../tree/element.js';
import type { Run } from '../run/run.js';
import { errorsOnly, openContext } from '../scripts/script-context.js';

/** Two versions of an entity, or of a module's settings. */
export interface Versions {
  left: Element | undefined;
  right: Element | undefined;
}

/** The differences of each pair that differs in more than spelling, as `format`'s ORM sees it. */
export async function compareMeaning<Pair extends Versions>(
  run: Run,
  format: Format,
  pairs: readonly Pair[],
): Promise<Map<Pair, Difference[]>> {
  const unequal = pairs.filter(({ left, right }) => (left && right ? !isSame(left, right) : left !== right));
  const nodes = unequal.flatMap(({ left, right }) => (left && right ? [left, right] : []));
  const all = nodes.length === 0 ? [] : pairs.flatMap(({ left, right }) => [left ?? [], right ?? []].flat());
  const meanings = await meaningsOf(run, format, nodes, namesWithSingleKey(all));
  const meaningOf = (node: Element | undefined): Element | undefined => node && (meanings.get(node) ?? node);
  const found = unequal.map((pair) => [pair, differences(meaningOf(pair.left), meaningOf(pair.right))] as const);
  return new Map(found.filter(([, list]) => list.length > 0));
}

async function meaningsOf(
  run: Run,
  format: Format,
  nodes: readonly Element[],
  withSingleKey: ReadonlySet<string | undefined>,
): Promise<Map<Element, Element | undefined>> {
  if (nodes.length === 0) return new Map();
  const context = await openContext(run, format, new FilePlan(run.disk), errorsOnly(run.report));
  const modules = nodes.map((node) => (node.name === 'module' ? clone(node) : element('module', {}, [clone(node)])));
  // Each entity is compared alone, so it is first given the facts that depend on related classes.
  for (const { attributes } of modules.flatMap((module) => children(module, 'entity')))
    if (withSingleKey.has(attributes.name)) attributes['_single-key'] = 'true';
  const { children: results } = await context.call('meaning', element('model', context.options, modules));
  return new Map(
    nodes.map((node, index) => [node, node.name === 'module' ? results[index] : children(results[index], 'entity')[0]]),
  );
}

/** Such as `App\Post: field title / length`. */
export function subjectOf(owner: string, { setting }: Difference): string {
  return setting ? `${owner}: ${setting}` : owner;
}

/** Such as `App\Post: field title / length is "80" in the project file and "120" in the definitions.` */
export function describeDifference(owner: string, difference: Difference, leftSide: string, rightSide: string): string {
  const { setting, left, right } = difference;
  if (!setting && !(left && right))
    return `${owner} is in ${left ? leftSide : rightSide} and not in ${left ? rightSide : leftSide}.`;
  return `${subjectOf(owner, difference)} is ${left ?? 'not set'} in ${leftSide} and ${right ?? 'not set'} in ${rightSide}.`;
}
