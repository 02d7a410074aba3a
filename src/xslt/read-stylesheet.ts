import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';

import { installedPath } from '../files/installation.js';

/** An href such as `ormshift:/doctrine-xml/import.xsl` names a built-in stylesheet. */
export const BUILT_IN_SCHEME = 'ormshift:';

export function stylesheetPath(name: string): string {
  return name.startsWith(BUILT_IN_SCHEME) ? join(installedPath('xslt'), name.slice(BUILT_IN_SCHEME.length)) : name;
}

export function resolveHref(href: string, importer: string): string {
  return resolve(dirname(importer), stylesheetPath(decodeURI(href)));
}

/** The only way in which an engine reaches the disk, so that `document()` cannot read anything else. */
export function readStylesheet(path: string): string {
  try {
    if (!/\.xslt?$/i.test(path)) throw new Error('only .xsl and .xslt files can be loaded');
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw stylesheetError(path, `The stylesheet cannot be read: ${messageOf(error)}`);
  }
}

export function stylesheetError(file: string, message: string, line?: number): Refusal {
  return new Refusal({ code: 'STYLESHEET_ERROR', file, line, message });
}
