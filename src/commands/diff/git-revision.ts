// Lays out a revision's files from git's objects, so that no hook, filter or other program of the repository runs.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { isInside } from '../../files/paths.js';

export interface Revision {
  name: string;
  /** The top of the working tree. */
  top: string;
  tree: string;
}

const SYMBOLIC_LINK = '120000';
const DEPENDENCIES = /(^|\/)(vendor|node_modules|\.git)\//;

function git(cwd: string, args: readonly string[], input?: string): Buffer | undefined {
  const { status, stdout, error } = spawnSync('git', args, { cwd, input, maxBuffer: Infinity });
  return error || status !== 0 ? undefined : stdout;
}

/** Nothing where git is missing, `folder` is in no repository, or that has no such revision. */
export function findRevision(folder: string, name: string, forkedFrom?: string): Revision | undefined {
  if (name === '' || name.startsWith('-') || forkedFrom?.startsWith('-')) return undefined;
  const commit = forkedFrom ? git(folder, ['merge-base', name, forkedFrom])?.toString().trim() : name;
  if (!commit) return undefined;
  const way = git(folder, ['rev-parse', '--show-cdup'])?.toString().trim();
  const tree = git(folder, ['rev-parse', '--verify', '--quiet', `${commit}^{tree}`])
    ?.toString()
    .trim();
  return way === undefined || !tree ? undefined : { name, top: join(folder, way), tree };
}

/** Writes into the empty `folder` the files that have one of `extensions`, or none, as marker files do. */
export function extractRevision(revision: Revision, folder: string, extensions: ReadonlySet<string>): void {
  const entries = [
    ...required(revision, ['ls-tree', '-r', '-z', revision.tree])
      .toString()
      .matchAll(/(\d+) blob (\w+)\t([^\0]+)/g),
  ]
    .map(([, mode, id = '', name = '']) => ({ isLink: mode === SYMBOLIC_LINK, id, name, path: join(folder, name) }))
    .filter(({ name, path }) => isInside(folder, path) && !DEPENDENCIES.test(name))
    .filter(
      ({ name, isLink }) => isLink || extname(name) === '' || extensions.has(extname(name).slice(1).toLowerCase()),
    );
  const contents = blobsOf(
    revision,
    entries.map(({ id }) => id),
  );

  // The search for an application's root stops at a .git folder, so this keeps it inside the checkout.
  mkdirSync(join(folder, '.git'), { recursive: true });
  for (const parent of new Set(entries.map(({ path }) => dirname(path)))) mkdirSync(parent, { recursive: true });
  const links: [target: string, path: string][] = [];
  entries.forEach(({ isLink, path }, index) => {
    const content = contents[index] as Buffer;
    if (isLink) links.push([content.toString(), path]);
    else writeFileSync(path, content);
  });
  for (const [target, path] of links) link(target, path);
  for (const [, path] of links)
    if (!existsSync(path) || !isInside(folder, realpathSync(path))) rmSync(path, { force: true });

  // Traits and parents in packages are not in the repository, so both sides get the installed ones.
  for (const { name } of entries.filter(({ name }) => basename(name) === 'composer.json')) {
    const vendor = join(revision.top, dirname(name), 'vendor');
    if (existsSync(vendor)) link(vendor, join(folder, dirname(name), 'vendor'));
  }
}

function link(target: string, path: string): void {
  try {
    symlinkSync(target, path, process.platform === 'win32' ? 'junction' : undefined);
  } catch {
    // Where links cannot be created, git's own checkout has none either.
  }
}

function blobsOf(revision: Revision, ids: readonly string[]): Buffer[] {
  const output = required(revision, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
  let offset = 0;
  return ids.map(() => {
    const start = output.indexOf('\n', offset) + 1;
    const size = / blob (\d+)\n$/.exec(output.toString('latin1', offset, start))?.[1];
    if (size === undefined) throw unreadable(revision);
    offset = start + Number(size) + 1;
    return output.subarray(start, offset - 1);
  });
}

function required(revision: Revision, args: readonly string[], input?: string): Buffer {
  const output = git(revision.top, args, input);
  if (!output) throw unreadable(revision);
  return output;
}

function unreadable({ name }: Revision): Refusal {
  return new Refusal({
    code: 'CANNOT_READ',
    message: `git cannot give the files of ${name}.`,
    hint: 'Fetch them first.',
  });
}
