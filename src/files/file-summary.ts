export interface FileSummary {
  path: string;
  action: 'create' | 'update' | 'delete';
  /** A unified diff, in a dry run. */
  diff?: string;
}
