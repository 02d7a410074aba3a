// The values of the kit's evaluator, which mappings and configuration are made of.
import { php } from 'ormshift/kit';

export type Instance = php.Instance;
export type Value = php.Value;

export const { EMPTY, NULL, UNREAD } = php;
export const {
  arrayOf,
  calculate,
  entryOf,
  isOpaque,
  isSet,
  isTrue,
  literal,
  objectOf,
  put,
  store,
  textOf,
  withAttributes,
} = php;
