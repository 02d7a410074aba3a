import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { isDirectory } from './paths.js';

/** A file or folder to look in. `exclude` holds patterns in .gitignore syntax, relative to `path`. */
export interface ScanPath {
  path: string;
  exclude: readonly string[];
}

interface IgnoreRules {
  folder: string;
  rules: Ignore;
}

const NEVER_SCANNED = new Set(['vendor', 'node_modules', '.git', '.hg', '.svn']);

/** The files under a path, in a fixed order, less dependencies, exclusions and what git ignores. */
export function listFiles({ path, exclude }: ScanPath): string[] {
  if (!isDirectory(path)) return [path];
  const excluded = exclude.length > 0 ? [rulesFor(path, exclude.join('\n'))] : [];
  const files: string[] = [];
  const visited = new Set<string>();
  // Links come last, so that a file with two ways to it is listed under its own name.
  const links: [string, IgnoreRules[]][] = [];

  function visit(entry: string, real: string, isFolder: boolean, inherited: IgnoreRules[]): void {
    if (visited.has(real) || isIgnored(entry, isFolder, excluded) || isIgnored(entry, isFolder, inherited)) return;
    visited.add(real);
    if (!isFolder) return void files.push(entry);
    const gitRules = [...inherited, ...gitRulesIn(entry)];
    for (const child of entriesOf(entry)) {
      const childPath = join(entry, child.name);
      if (NEVER_SCANNED.has(child.name)) continue;
      if (child.isSymbolicLink()) links.push([childPath, gitRules]);
      else if (child.isDirectory() || child.isFile())
        visit(childPath, real + sep + child.name, child.isDirectory(), gitRules);
    }
  }

  visit(path, realpathSync(path), true, gitRulesAbove(path));
  for (const [link, gitRules] of links) {
    const target = existsSync(link) ? statSync(link) : undefined;
    if (target?.isDirectory() || target?.isFile()) visit(link, realpathSync(link), target.isDirectory(), gitRules);
  }
  return files;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    const message = `The folder cannot be read: ${messageOf(error)}`;
    throw new Refusal({ code: 'CANNOT_READ', file: folder, message, hint: 'Leave it out with --exclude.' });
  }
}

function rulesFor(folder: string, patterns: string): IgnoreRules {
  return { folder, rules: ignore({ ignoreCase: false, allowRelativePaths: true }).add(patterns) };
}

function gitRulesIn(folder: string): IgnoreRules[] {
  return [join(folder, '.git', 'info', 'exclude'), join(folder, '.gitignore')]
    .filter((file) => existsSync(file) && !isDirectory(file))
    .map((file) => rulesFor(folder, readFileSync(file, 'utf8')));
}

/** The rules between the repository's root and `path`. Naming an ignored folder overrides them. */
function gitRulesAbove(path: string): IgnoreRules[] {
  const rules: IgnoreRules[] = [];
  for (let folder = path; !existsSync(join(folder, '.git'));) {
    if (dirname(folder) === folder) return [];
    folder = dirname(folder);
    rules.unshift(...gitRulesIn(folder));
  }
  return isIgnored(path, true, rules) ? [] : rules;
}

function isIgnored(path: string, isFolder: boolean, ruleSets: IgnoreRules[]): boolean {
  for (const { folder, rules } of ruleSets.toReversed()) {
    if (path === folder) continue;
    const way = path.slice(folder.endsWith(sep) ? folder.length : folder.length + 1).replaceAll(sep, '/');
    const { ignored, unignored } = rules.test(isFolder ? `${way}/` : way);
    if (ignored || unignored) return ignored;
  }
  return false;
}
