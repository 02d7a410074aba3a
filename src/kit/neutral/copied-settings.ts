/** What Doctrine copies onto a join column from the column that it references, besides the comment. */
export const COPIED_SETTINGS = [
  'type',
  'sql-type',
  'length',
  'fixed',
  'precision',
  'scale',
  'unsigned',
  'default',
  'default-expression',
  'charset',
  'collation',
] as const;
