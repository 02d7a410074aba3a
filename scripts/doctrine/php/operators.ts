// The operators whose result is certain. Any other use is left unread, since a guess at PHP's juggling could be wrong.
import { isTrue, literal, textOf, type Value } from './values.js';

const typeOf = ({ name, attributes: { type } }: Value): string =>
  name !== 'value' ? name : !type || type === 'class' ? 'string' : type;

function equals(left: Value, right: Value, isStrict: boolean): boolean | undefined {
  const [a, b] = [typeOf(left), typeOf(right)];
  if (a !== b)
    return isStrict ? false : a === 'boolean' || b === 'boolean' ? isTrue(left) === isTrue(right) : undefined;
  if (left.name !== 'value' || (!isStrict && a === 'string' && /^[\s\d.+-]/.test(textOf(left)))) return undefined;
  return textOf(left) === textOf(right);
}

export function calculate(operator: string, operands: Value[]): Value | undefined {
  const [left, right] = operands;
  if (!left) return undefined;
  if (operator === '!' || operator === 'empty') return literal(!isTrue(left));
  if (operator === '(bool)') return literal(isTrue(left));
  if (operator === '.' || operator === '(string)')
    return operands.every(({ name }) => name === 'value') ? literal(operands.map(textOf).join('')) : undefined;
  if (!right) return undefined;
  if (/^[=!]==?$/.test(operator)) {
    const isEqual = equals(left, right, operator.length === 3);
    return isEqual === undefined ? undefined : literal(isEqual === operator.startsWith('='));
  }
  if (typeOf(left) !== 'integer' || typeOf(right) !== 'integer') return undefined;
  const [a, b] = [Number(left.text), Number(right.text)];
  const result = new Map([
    ['+', a + b],
    ['-', a - b],
    ['*', a * b],
  ]).get(operator);
  return result !== undefined && Number.isSafeInteger(result) ? literal(result) : undefined;
}
