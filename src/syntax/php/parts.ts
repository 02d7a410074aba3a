/**
 * What can be inserted into PHP, in the order in which it stands where several things go to one offset: first what
 * ends the code on the left, from the inside out, then what stands alone, then what begins the code on the right.
 */
const PARTS = [
  'arguments',
  'comma',
  'following entries',
  'following annotations',
  'docblock opening',
  'last annotations',
  'extends',
  'statements',
  'properties',
  'methods',
  'closing line',
  'following imports',
  'imports',
  'docblock',
  'attributes',
  'leading annotations',
  'leading entries',
  'argument name',
] as const;

export type Part = (typeof PARTS)[number];

export function rankOf(part: Part): number {
  return PARTS.indexOf(part);
}
