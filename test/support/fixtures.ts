import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const FIXTURES = fileURLToPath(new URL('../../fixtures', import.meta.url));

/** The folder of each case, as `group/case`. Of a case with an expected result, the part before the conversion. */
export const FIXTURE_FOLDERS = readdirSync(FIXTURES).flatMap((group) =>
  readdirSync(join(FIXTURES, group), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${group}/${name}`)
    .map((folder) => (existsSync(join(FIXTURES, folder, 'before')) ? `${folder}/before` : folder)),
);

/** The absolute paths of the files at any depth of `folder` whose names match. */
export const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => join(folder, path));
