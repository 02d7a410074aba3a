/** One way in which the second model differs from the first. */
export interface Change {
  action: 'added' | 'removed' | 'changed';
  /** A class, `module NAME`, or `table NAME`. */
  subject: string;
  /** Such as `field title / length`. Empty for the subject as a whole. */
  setting: string;
  /** The values, ready to show. */
  before?: string;
  after?: string;
  /** Why stored data may not survive the change. Absent where it is safe. */
  dataLoss?: string;
  /** Where the second model has it, or else the first. An absolute path. */
  file?: string;
  line?: number;
  column?: number;
}

/** A change whose places are still the `_at` markers of both sides. */
export interface FoundChange extends Change {
  beforeAt: string | undefined;
  afterAt: string | undefined;
}

export function actionFor(before: unknown, after: unknown): Change['action'] {
  return before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
}
