import { readFileSync } from 'node:fs';
import { nameInInstallation } from '../src/bundle/prebuilt.js';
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

export interface Translated {
  path: string;
  /** The stylesheet, and all that it imports. */
  madeFrom: string[];
  chunk: string;
  code: string;
}

export function translateStylesheets(): Translated[] {
  return entryStylesheets().map((path) => {
    const { source, files } = translateStylesheet(installedPath(path));
    const madeFrom = files.map(nameInInstallation);
    return { path, madeFrom, chunk: path.replaceAll('/', '.'), code: `module.exports = ${source};` };
  });
}
