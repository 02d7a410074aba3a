import { readFileSync } from 'node:fs';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';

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
