// Works out the values of constants and constant expressions from the classes. No PHP runs.
import type { Element } from '../../tree/element.js';
import { nameOf, partsOf } from '../model/queries.js';
import type { Declared } from './class-index.js';
import type { Job } from './dialect.js';

/** A `value` or `array` of the PHP tree. `self` is the class that `self::` means inside it. */
export interface Resolved {
  node: Element;
  self: string;
  isPublic: boolean;
}

interface Lookup {
  index: Pick<Job['index'], 'find'>;
  dialect: Pick<Job['dialect'], 'libraryConstant'>;
}

const MAX_STEPS = 32;

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => bigint> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};

const scalar = (text: string, self: string, type?: string): Resolved => ({
  node: { name: 'value', attributes: type ? { type } : {}, children: [], text },
  self,
  isPublic: true,
});

export async function evaluate(
  job: Lookup,
  node: Element,
  self: string,
  steps: number = 0,
): Promise<Resolved | undefined> {
  const { type, constant, operator } = node.attributes;
  if (type === 'class' && node.text === 'self') return scalar(self, self, type);
  if (constant === undefined) return { node, self, isPublic: true };
  if (steps > MAX_STEPS) return undefined;
  if (operator === undefined) return resolveConstant(job, constant, self, steps + 1);
  const operands: (Element | undefined)[] = [];
  for (const operand of node.children) operands.push((await evaluate(job, operand, self, steps + 4))?.node);
  const [left, right] = operands;
  if (left?.text === undefined || right?.text === undefined) return undefined;
  const types = [left, right].map(({ attributes }) => attributes.type ?? 'string');
  if (operator === '.')
    return types.every((it) => /string|integer|class/.test(it)) ? scalar(left.text + right.text, self) : undefined;
  const calculate = types.every((it) => it === 'integer') ? ARITHMETIC[operator] : undefined;
  return calculate && scalar(String(calculate(BigInt(left.text), BigInt(right.text))), self, 'integer');
}

/** `constant` is such as `App\Post::DRAFT`, `App\Status::Draft->value` or `App\Post::class`. */
export async function resolveConstant(
  job: Lookup,
  constant: string,
  self: string,
  steps: number = 0,
): Promise<Resolved | undefined> {
  const known = job.dialect.libraryConstant(constant);
  if (known !== undefined) return scalar(known, self);
  const [, written, member, property] = /^([^\s:]+)::([^\s-]+)(?:->(\w+))?$/.exec(constant) ?? [];
  if (written === undefined || member === undefined) return undefined;
  const owner = written === 'self' ? self : written;
  if (member === 'class') return scalar(owner, self, 'class');
  const found = await findConstant(job, await job.index.find(owner), member, new Set());
  if (!found) return undefined;
  if (property === 'name') return scalar(member, self);
  const [value] = found.node.children;
  const resolved = value && (await evaluate(job, value, found.declared.name, steps));
  return resolved && { ...resolved, isPublic: (found.node.attributes.visibility ?? 'public') === 'public' };
}

async function findConstant(
  job: Lookup,
  declared: Declared | undefined,
  name: string,
  seen: Set<Declared>,
): Promise<{ node: Element; declared: Declared } | undefined> {
  if (!declared || seen.has(declared)) return undefined;
  seen.add(declared);
  const { node } = declared;
  const own = node.children.find((it) => (it.name === 'constant' || it.name === 'case') && nameOf(it) === name);
  if (own) return { node: own, declared };
  const relatives = [...partsOf(node, 'uses'), ...partsOf(node, 'implements')].map(nameOf);
  for (const relative of node.attributes.extends ? [node.attributes.extends, ...relatives] : relatives) {
    const found = await findConstant(job, await job.index.find(relative), name, seen);
    if (found) return found;
  }
  return undefined;
}
