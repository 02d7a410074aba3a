import type { CommonOptions, ScanOptions } from '../../pipeline/run/result.js';

/** What every operation of a session is run with. It is plain data, so that another thread can get it. */
export type SessionOptions = Omit<CommonOptions, 'onProgress'> & ScanOptions;

/** Paths are for an import alone. Any other operation would take them for its model. */
export const withoutScan = (options: SessionOptions): SessionOptions => ({
  ...options,
  paths: undefined,
  from: undefined,
  exclude: undefined,
});

/** Without a project file or a path, the editor looks in the working folder. */
export const forFirstImport = (options: SessionOptions): SessionOptions => ({
  ...options,
  paths: options.paths?.length ? options.paths : ['.'],
});
