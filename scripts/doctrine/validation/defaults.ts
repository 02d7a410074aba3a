// The rule for a column's default, which Doctrine puts into SQL by the column's type and without a check.
import { type Entity, partsOf } from 'ormshift/kit';
import type { Catalog } from './catalog.js';

export function checkDefaults(catalog: Catalog, entity: Entity): void {
  for (const node of partsOf(entity, 'field')) {
    const { type = '', default: value, 'default-type': valueType, 'column-definition': definition } = node.attributes;
    if (value === undefined || definition || valueType === 'null' || valueType === 'unknown') continue;
    const [outcome, hint] = faultOf(type, value, valueType) ?? [];
    if (!outcome) continue;
    const message = `The default is ${valueType ? value : `the text "${value}"`}, ${outcome}.`;
    catalog.report(false, { entity, node, code: 'BAD_DEFAULT', message, hint });
  }
}

function faultOf(
  type: string,
  value: string,
  valueType: string | undefined,
): [outcome: string, hint: string] | undefined {
  const isText = valueType === undefined;
  const isFalse = valueType === 'boolean' && value === 'false';
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value);
  const isNullWord = isText && /^null$/i.test(value);
  const needsNumber = 'Write a number, or remove the default.';
  if (type === 'boolean') {
    if (!isText || /^[01]$/.test(value)) return undefined;
    const hint = 'Write true or false without quotes, or 1 or 0 in XML.';
    return /^(true|false)$/i.test(value)
      ? ['which MySQL reports back as a number, so every migration changes the column again', hint]
      : ['which is no boolean', hint];
  }
  // An integer's default is written without quotes, so an expression such as nextval('n') works.
  if (/^(integer|smallint)$/.test(type))
    return isFalse || (isText && !isNumber && !isNullWord && /^\w*$/.test(value))
      ? ['which gives SQL that is not valid', needsNumber]
      : undefined;
  if (/^(bigint|decimal|(small)?float)$/.test(type))
    return isFalse || (isText && !isNumber && /^\w*$/.test(value)) ? ['which is no number', needsNumber] : undefined;
  if (isNullWord) return ['and Doctrine puts it in quotes, so it is not NULL', 'Make the column nullable instead.'];
  if (/^(date|time)/.test(type) && isText && /^(now|cur(date|time)|getdate|current_\w+)\(\)$/i.test(value)) {
    const word = /^datetime/.test(type) ? 'CURRENT_TIMESTAMP' : /^date/.test(type) ? 'CURRENT_DATE' : 'CURRENT_TIME';
    return ['and Doctrine puts it in quotes, so it is not called', `Write ${word}.`];
  }
  return undefined;
}
