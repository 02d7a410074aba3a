// Asks a format's list of limits whether it explains a difference between what was wanted and what reads back.
import { identityOf, keyOf } from '../../model/canonical.js';
import { type Difference, KEY_ORDER } from '../../model/differences.js';
import { child, children, type Element, element, isMarker } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { ScriptContext } from '../../kit/script-api.js';

/** Something that a format cannot hold. */
export interface Limit {
  reason: string;
  hint: string | undefined;
}

/** For each element, the `node` that xslt/limits.xsl makes of it. */
type Answers = Map<Element, Element>;

const MEMBERS = ['entity', 'field', 'association', 'embedded'];

/** Those of `differences` that the limits of the context's format explain. The left side is the wanted one. */
export async function limitsOf(
  context: ScriptContext,
  stylesheet: string,
  differences: readonly Difference[],
): Promise<Map<Difference, Limit>> {
  for (const { setting, leftPath, rightPath } of differences) {
    if (setting === KEY_ORDER && leftPath[0] && rightPath[0]) describeKeyOrder(leftPath[0], rightPath[0]);
  }
  const additions = differences.filter(({ left }) => left === undefined);
  const wanted = await ask(
    context,
    stylesheet,
    'wanted',
    differences.map(({ leftPath }) => leftPath),
  );
  const written = await ask(
    context,
    stylesheet,
    'written',
    additions.map(({ rightPath }) => rightPath),
  );

  const limits = new Map<Difference, Limit>();
  for (const difference of differences) {
    const limit = limitOf(difference, wanted, written);
    if (limit) limits.set(difference, limit);
  }
  const causes = groupBy([...limits.keys()], ({ leftPath: [root] }) => root);
  for (const difference of differences.filter((it) => !limits.has(it))) {
    const cause = causes.get(difference.leftPath[0])?.find((it) => followsFrom(difference, it));
    if (cause) limits.set(difference, limits.get(cause) as Limit);
  }
  return limits;
}

/**
 * Siblings without a name, such as the callbacks of an event, are compared in order, so one more or less moves the
 * others. And an unnamed index that loses a column arrives as another index, as does a subclass that loses its
 * value.
 */
function followsFrom(difference: Difference, cause: Difference): boolean {
  const depth = Math.min(cause.leftPath.length, cause.rightPath.length);
  const node = cause.leftPath[depth] ?? cause.rightPath[depth];
  if (!node || depth === 0 || difference.leftPath[depth - 1] !== cause.leftPath[depth - 1]) return false;
  const [sibling, arrival] = [difference.leftPath[depth], difference.rightPath[depth]];
  if (sibling) return !MEMBERS.includes(node.name) && identityOf(sibling) === identityOf(node);
  return ['index', 'subclass'].includes(node.name) && arrival?.name === node.name;
}

function limitOf(difference: Difference, wanted: Answers, written: Answers): Limit | undefined {
  const { setting, attribute, left, leftPath, rightPath } = difference;
  if (setting === KEY_ORDER) return limitIn(child(leftPath[0] && wanted.get(leftPath[0]), 'key-order'));
  const around = leftPath.map((node) => limitIn(wanted.get(node))).findLast(Boolean);
  const [answers, node] = left === undefined ? [written, rightPath.at(-1)] : [wanted, leftPath.at(-1)];
  if (!node) return around;
  if (attribute) return limitOfAttribute(answers, node, attribute) ?? around;
  const isOneSided = leftPath.length !== rightPath.length;
  return (isOneSided ? limitOfWhole(answers, node) : limitIn(answers.get(node))) ?? around;
}

/** A wrapper element, such as `options`, counts as lost to a limit once all of its content is. */
function limitOfWhole(answers: Answers, node: Element): Limit | undefined {
  const own = limitIn(answers.get(node));
  if (own || MEMBERS.includes(node.name) || node.text?.trim()) return own;
  const settings = Object.keys(node.attributes).filter(
    (name) => !isMarker(name) && !(node.name === 'attribute' && name === 'name'),
  );
  const limits = [
    ...settings.map((name) => limitOfAttribute(answers, node, name)),
    ...node.children.map((inner) => limitOfWhole(answers, inner)),
  ];
  return limits.every(Boolean) ? limits[0] : undefined;
}

function limitOfAttribute(answers: Answers, node: Element, name: string): Limit | undefined {
  return limitIn(children(answers.get(node), 'setting').find(({ attributes }) => attributes.name === name));
}

function limitIn(answer: Element | undefined): Limit | undefined {
  const limit = child(answer, 'limit');
  return limit && { reason: (limit.text ?? '').replace(/\s+/g, ' ').trim(), hint: limit.attributes.hint };
}

async function ask(
  context: ScriptContext,
  stylesheet: string,
  side: 'wanted' | 'written',
  paths: readonly (readonly Element[])[],
): Promise<Answers> {
  const roots = [...new Set(paths.flatMap(([root]) => root ?? []))];
  const answers: Answers = new Map();
  if (roots.length === 0) return answers;
  const match = (nodes: readonly Element[], parent: Element): void =>
    children(parent, 'node').forEach((answer, index) => {
      const node = nodes[index];
      if (!node) return;
      answers.set(node, answer);
      match(node.children, answer);
    });
  const model = element('model', { ...context.options, format: context.format.name, side }, roots);
  match(roots, await context.transform(stylesheet, model));
  return answers;
}

/** Stores on `wanted` what a hint needs to say: its key, and the swaps that turn one order into the other. */
function describeKeyOrder(wanted: Element, written: Element): void {
  const [goal = [], order = []] = [wanted, written].map((entity) => keyOf(entity).map((name) => `$${name}`));
  const swaps = goal.flatMap((name, index) => {
    const inTheWay = order[index];
    if (inTheWay === undefined || inTheWay === name) return [];
    order[order.indexOf(name)] = inTheWay;
    order[index] = name;
    return `${inTheWay} and ${name}`;
  });
  Object.assign(wanted.attributes, { _key: goal.join(', '), _swaps: swaps.join(', then ') });
}
