/** Within each list, every value of a type also fits the types that follow it. */
const WIDENINGS = [
  ['@BOOL', '@TINYINT', '@SMALLINT', '@INTEGER', '@BIGINT'],
  ['@SMALL_FLOAT', '@FLOAT', '@DOUBLE'],
  ['@UUID', '@VARCHAR', '@TEXT'],
  ['@BINARY', '@BLOB'],
  ['@DATE', '@DATETIME'],
  ['@JSON', '@JSONB'],
];

/** Takes unified names of types. It does not look at their lengths. */
export const isWider = (before: string, after: string): boolean =>
  WIDENINGS.some((line) => line.includes(before) && line.indexOf(after) > line.indexOf(before));
