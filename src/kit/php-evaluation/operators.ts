// The operators whose result is certain. Any other use is left unread, since a guess at PHP's juggling could be wrong.
import {
  EMPTY,
  entriesOf,
  entryOf,
  fromEntries,
  isSet,
  isTrue,
  isWhole,
  listOf,
  literal,
  numberOf,
  textOf,
  type Value,
} from './values.js';

export const typeOf = ({ name, attributes: { type } }: Value): string =>
  name !== 'value' ? name : !type || type === 'class' ? 'string' : type;

/** `undefined` where it is not certain. */
export function equals(left: Value, right: Value, isStrict: boolean): boolean | undefined {
  if (!isWhole(left) || !isWhole(right)) return undefined;
  const [a, b] = [typeOf(left), typeOf(right)];
  if (a === 'array' && b === 'array') {
    if (left.children.length !== right.children.length) return false;
    const pairs = left.children.map((entry, index) => {
      const other = isStrict ? right.children[index] : entryOf(right, entry.attributes.key ?? '');
      return other !== undefined && other.attributes.key === entry.attributes.key && equals(entry, other, isStrict);
    });
    return pairs.includes(false) ? false : pairs.includes(undefined) ? undefined : true;
  }
  if (a === 'object' && b === 'object') return left.instance === right.instance || (isStrict ? false : undefined);
  if (isStrict) return a === b && textOf(left) === textOf(right);
  if (a === 'boolean' || b === 'boolean') return isTrue(left) === isTrue(right);
  const isText = [a, b].every((type) => type === 'string' || type === 'null');
  if (!isText && (a === 'null' || b === 'null')) return isTrue(left) === isTrue(right);
  const [x, y] = [numberOf(left), numberOf(right)];
  if (x !== undefined && y !== undefined) return x === y;
  return isText ? textOf(left) === textOf(right) : undefined;
}

const ON_NUMBERS = new Map<string, (a: number, b: number) => number | boolean>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['**', (a, b) => a ** b],
  ['%', (a, b) => Math.trunc(a) % Math.trunc(b)],
  ['<', (a, b) => a < b],
  ['>', (a, b) => a > b],
  ['<=', (a, b) => a <= b],
  ['>=', (a, b) => a >= b],
]);

const numeric = (result: number | boolean): Value | undefined =>
  typeof result === 'boolean' || Math.abs(result) <= Number.MAX_SAFE_INTEGER ? literal(result) : undefined;

export function calculate(operator: string, operands: Value[]): Value | undefined {
  const [left, right] = operands;
  if (!left) return undefined;
  if (operator === '.' || operator === '(string)')
    return operands.every(({ name }) => name === 'value') ? literal(operands.map(textOf).join('')) : undefined;
  if (!right) return calculateOne(operator, left);
  if (operator === 'xor') return literal(isTrue(left) !== isTrue(right));
  if (/^[=!]==?$/.test(operator)) {
    const isEqual = equals(left, right, operator.length === 3);
    return isEqual === undefined ? undefined : literal(isEqual === operator.startsWith('='));
  }
  if (operator === '+' && left.name === 'array' && right.name === 'array')
    return fromEntries([...entriesOf(left), ...entriesOf(right).filter(([key]) => !entryOf(left, key))]);
  const [a, b, operation] = [numberOf(left), numberOf(right), ON_NUMBERS.get(operator)];
  return a === undefined || b === undefined ? undefined : operation && numeric(operation(a, b));
}

function calculateOne(operator: string, value: Value): Value | undefined {
  if (operator === '!' || operator === 'empty') return literal(!isTrue(value));
  if (operator === '(bool)') return literal(isTrue(value));
  if (operator === '(array)' && value.name !== 'object')
    return value.name === 'array' ? value : isSet(value) ? listOf([value]) : EMPTY;
  const number = /^(boolean|null)$/.test(typeOf(value)) ? Number(isTrue(value)) : numberOf(value);
  if (number === undefined) return undefined;
  if (operator === '(int)') return numeric(Math.trunc(number));
  return operator === '-' ? numeric(-number) : /^(\+|\((float|double)\))$/.test(operator) ? numeric(number) : undefined;
}
