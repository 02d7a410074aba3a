import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { reasonOf } from './disk.js';
import { isLeftover } from './leftovers.js';
import { isDirectory } from './paths.js';

/** A file or folder to look in. `exclude` holds patterns in .gitignore syntax, relative to `path`. */
export interface ScanPath {
  path: string;
  exclude: readonly string[];
}

export interface Skipped {
  path: string;
  /** Completes "It cannot be read:". */
  reason: string;
  isFolder?: true;
  /** Set if it has content that could not be looked at. */
  mayHoldAnything?: boolean;
}

/** What the scans of a run have met beside the files that they list. */
export class ScanNotes {
  readonly skipped = new Map<string, Skipped>();
  /** The files and folders that are left out only because git ignores them. */
  readonly ignored = new Set<string>();
  /** What killed runs have left. */
  readonly leftovers = new Set<string>();
}

interface IgnoreRules {
  folder: string;
  rules: Ignore;
  /** Matches every path that a rule can match, and is many times faster to test than the rules. */
  mayApply: RegExp;
}

const NOT_REGULAR = 'it is not a regular file';
const NEVER_SCANNED = new Set(['vendor', 'node_modules', '.git', '.hg', '.svn']);
/** On other file systems and in archives, macOS keeps the attributes of `Post.php` in `._Post.php`. */
const APPLE_DOUBLE = /^(\._|__MACOSX$|\.AppleDouble$)/;

/** The files under a path, in a fixed order, less dependencies, exclusions and what git ignores. */
export function listFiles({ path, exclude }: ScanPath, notes = new ScanNotes()): string[] {
  if (!isDirectory(path)) return [path];
  const excluded = exclude.length > 0 ? [rulesFor(path, exclude.join('\n'))] : [];
  const files: string[] = [];
  const visited = new Set<string>();
  // Links come last, so that a file with two ways to it is listed under its own name.
  const links: [string, IgnoreRules[]][] = [];

  const isLeftOut = (entry: string, isFolder: boolean, gitRules: IgnoreRules[]): boolean =>
    isIgnored(entry, isFolder, excluded) || isIgnored(entry, isFolder, gitRules);

  function skip(skipped: Skipped, gitRules: IgnoreRules[]): void {
    if (!isLeftOut(skipped.path, skipped.isFolder ?? false, gitRules)) notes.skipped.set(skipped.path, skipped);
  }

  function visit(entry: string, real: string, isFolder: boolean, inherited: IgnoreRules[]): void {
    if (visited.has(real) || isIgnored(entry, isFolder, excluded)) return;
    if (isIgnored(entry, isFolder, inherited)) return void notes.ignored.add(entry);
    visited.add(real);
    if (!isFolder) return void files.push(entry);
    let children: Dirent[];
    try {
      children = readdirSync(entry, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return skip({ path: entry, reason: reasonOf(error), isFolder: true, mayHoldAnything: true }, inherited);
    }
    const mayHaveRules = children.some(({ name }) => /^\.git(ignore)?$/i.test(name));
    const gitRules = mayHaveRules ? [...inherited, ...gitRulesIn(entry)] : inherited;
    const prefix = join(entry, '-').slice(0, -1);
    for (const child of children) {
      const childPath = prefix + child.name;
      if (NEVER_SCANNED.has(child.name) || APPLE_DOUBLE.test(child.name)) continue;
      if (isLeftover(child.name)) notes.leftovers.add(childPath);
      else if (child.name.includes('\ufffd') && !existsSync(childPath)) {
        const isFolder = child.isDirectory() || undefined;
        skip({ path: childPath, reason: 'its name is not UTF-8', isFolder, mayHoldAnything: true }, gitRules);
      } else if (child.isSymbolicLink()) links.push([childPath, gitRules]);
      else if (child.isDirectory() || child.isFile())
        visit(childPath, real + sep + child.name, child.isDirectory(), gitRules);
      else skip({ path: childPath, reason: NOT_REGULAR }, gitRules);
    }
  }

  visit(path, realpathSync(path), true, gitRulesAbove(path));
  for (const [link, gitRules] of links) {
    const target = existsSync(link) ? statSync(link) : undefined;
    if (target?.isDirectory() || target?.isFile()) visit(link, realpathSync(link), target.isDirectory(), gitRules);
    else skip({ path: link, reason: target ? NOT_REGULAR : 'it is a link that leads nowhere' }, gitRules);
  }
  return files;
}

function rulesFor(folder: string, patterns: string): IgnoreRules {
  const rules = ignore({ ignoreCase: false, allowRelativePaths: true }).add(patterns);
  const lines = patterns.split(/\r?\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
  return { folder, rules, mayApply: new RegExp(lines.map(longestWordIn).join('|')) };
}

/** A word that every path which matches the pattern has in it. It is empty for a pattern such as `*`. */
function longestWordIn(pattern: string): string {
  const words = pattern.replace(/\[.*|\\./g, '*').split(/[^\w-]+/);
  return words.reduce((longest, word) => (word.length > longest.length ? word : longest));
}

function gitRulesIn(folder: string): IgnoreRules[] {
  return [join(folder, '.git', 'info', 'exclude'), join(folder, '.gitignore')].flatMap((file) => {
    try {
      return existsSync(file) && statSync(file).isFile() ? rulesFor(folder, readFileSync(file, 'utf8')) : [];
    } catch {
      // Git also ignores a file of rules that it cannot read.
      return [];
    }
  });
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
  for (let index = ruleSets.length - 1; index >= 0; index--) {
    const { folder, rules, mayApply } = ruleSets[index] as IgnoreRules;
    if (path === folder) continue;
    const way = path.slice(folder.endsWith(sep) ? folder.length : folder.length + 1).replaceAll(sep, '/');
    if (!mayApply.test(way)) continue;
    const { ignored, unignored } = rules.test(isFolder ? `${way}/` : way);
    if (ignored || unignored) return ignored;
  }
  return false;
}
