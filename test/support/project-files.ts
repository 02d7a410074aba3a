// This project's own files, for the tests that keep the manual and the source in step.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The paths are relative to the project, with forward slashes. */
export const filesIn = (folders, pattern) =>
  folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
      .filter((path) => pattern.test(path)),
  );

/** What the first group of `pattern` matches in each of the files. */
export const findIn = (files, pattern, textOf = read) =>
  files.flatMap((file) => [...textOf(file).matchAll(pattern)].map(([, found]) => ({ file, found })));
