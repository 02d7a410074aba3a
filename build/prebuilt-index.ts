import { digestOf } from '../src/bundle/prebuilt.js';
import { installedPath } from '../src/files/installation.js';
import type { Translated } from './stylesheets.js';

/** The source of the module that takes the place of src/bundle/prebuilt-files.ts. */
export function prebuiltIndex(stylesheets: readonly Translated[], trees: Record<string, string>): string {
  const files = new Set([...stylesheets.flatMap(({ madeFrom }) => madeFrom), ...Object.keys(trees)]);
  const digests = Object.fromEntries([...files].map((name) => [name, digestOf(installedPath(name))]));
  const products = stylesheets.map(
    ({ path, madeFrom, chunk }) =>
      `${JSON.stringify(path)}: { madeFrom: ${JSON.stringify(madeFrom)}, load: () => require(${JSON.stringify(chunk)}) }`,
  );
  return `export const PREBUILT = {
    digests: ${JSON.stringify(digests)}, products: { ${products.join()} }, trees: ${JSON.stringify(trees)} };`;
}
