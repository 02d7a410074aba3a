import { existsSync, readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { installedPath } from '../../../files/installation.js';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** A file of the built page. The name is only compared with those that are there, so it cannot lead anywhere else. */
export function pageFile(name: string): { path: string; type: string } | undefined {
  const folder = installedPath('dist/editor');
  const found = existsSync(folder) && readdirSync(folder).find((one) => one === (name || 'index.html'));
  const type = found && TYPES.get(extname(found));
  return found && type ? { path: join(folder, found), type } : undefined;
}
