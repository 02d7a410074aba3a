import { readFileSync } from 'node:fs';
import { digestOf, nameInInstallation } from '../src/bundle/prebuilt.js';
import { installedPath } from '../src/files/installation.js';
import { translateStylesheet } from '../src/xslt/compiler/translate-stylesheet.js';
import { filesIn } from './files.js';

/** The stylesheets that are run, as opposed to those that are only imported. One that is missed is compiled on need. */
function entryStylesheets(): string[] {
  const mentions = [...filesIn('config', /\.xml$/), ...filesIn('src', /\.ts$/), ...filesIn('scripts', /\.ts$/)]
    .flatMap((path) => readFileSync(installedPath(path), 'utf8').match(/[\w/-]+\.xsl(?=['"`])/g) ?? [])
    .map((mention) => `/${mention.replace(/^\//, '')}`);
  // functions.xsl is for libxslt alone.
  return filesIn('xslt', /(?<!^xslt\/functions)\.xsl$/).filter((path) =>
    mentions.some((mention) => `/${path}`.endsWith(mention)),
  );
}

/** The source of a chunk for each stylesheet, and that of the module src/bundle/prebuilt-files.ts, which lists them. */
export function translateStylesheets(): { chunks: Map<string, string>; index: string } {
  const chunks = new Map<string, string>();
  const digests: Record<string, string> = {};
  const products = entryStylesheets().map((path) => {
    const { source, files } = translateStylesheet(installedPath(path));
    const chunk = path.replaceAll('/', '.');
    chunks.set(chunk, `module.exports = ${source};`);
    for (const file of files) digests[nameInInstallation(file)] = digestOf(file);
    const madeFrom = JSON.stringify(files.map(nameInInstallation));
    return `${JSON.stringify(path)}: { madeFrom: ${madeFrom}, load: () => require(${JSON.stringify(chunk)}) }`;
  });
  const index = `export const PREBUILT = { digests: ${JSON.stringify(digests)}, products: { ${products.join()} } };`;
  return { chunks, index };
}
