// A driver that is to read attributes, and how its folders are spelled.
import { dirname, relative, sep } from 'node:path';
import type { Driver } from '../../configuration/settings.js';

export interface DriverSwitch {
  driver: Driver;
  /** The namespaces that are registered at its place, which are several for one compiler pass. */
  prefixes: string[];
  /** The folders to give it. They are left out where it reads classes already, and keeps its own. */
  folders?: string[];
}

export const ATTRIBUTE_DRIVER = 'Doctrine\\ORM\\Mapping\\Driver\\AttributeDriver';

export const pathFrom = (folder: string, path: string): string => relative(folder, path).split(sep).join('/');

/** Such as `__DIR__ . '/../src/Entity'`, for code in `file`. */
export function folderAsCode(file: string, folder: string, quote: (text: string) => string): string {
  const path = pathFrom(dirname(file), folder);
  return path ? `__DIR__ . ${quote(`/${path}`)}` : '__DIR__';
}

export const foldersAsCode = (file: string, folders: string[], quote: (text: string) => string): string =>
  `[${folders.map((folder) => folderAsCode(file, folder, quote)).join(', ')}]`;

/** Whether code is plainly one path. Doctrine's attribute driver takes only an array of them. */
export const isOnePath = (code: string): boolean => /^(['"]|__DIR__|\\?(realpath|dirname)\s*\()/.test(code);
