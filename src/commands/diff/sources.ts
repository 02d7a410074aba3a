// What the arguments of `diff` name.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { isDirectory, isUrl } from '../../files/paths.js';
import { findRevision, type Revision } from './git-revision.js';

export interface Source {
  /** In the working tree, also for a revision. Or a database's URL. */
  path: string;
  revision?: Revision;
}

interface Argument {
  path?: string;
  revision?: string;
  /** The revision stands for the point where it forked from this one. */
  forkedFrom?: string;
}

/** A revision without a path takes that of the other side, and `fallback` where that has none either. */
export function sourcesFor(cwd: string, before: string, after: string | undefined, fallback: string): [Source, Source] {
  const [first, second] = withRange(parse(cwd, before), after === undefined ? {} : parse(cwd, after));
  const lent = second.path ?? ((first.revision ?? second.revision) && first.path);
  const path = lent && !isUrl(lent) ? lent : fallback;
  return [locate(cwd, { path, ...first }), locate(cwd, { path, ...second })];
}

function parse(cwd: string, argument: string): Argument {
  if (isUrl(argument)) return { path: argument };
  if (existsSync(resolve(cwd, argument))) return { path: resolve(cwd, argument) };
  const [, revision, path] = /^([^:]+):(.*)$/s.exec(argument) ?? [];
  return revision ? { revision, path: resolve(cwd, path ?? '') } : { revision: argument };
}

/** `A..B` and `A...B` mean what they do to `git diff`, except that without B the second side is the working tree. */
function withRange(first: Argument, second: Argument): [Argument, Argument] {
  const [, from, dots, to] = /^([^./].*?)(\.{2,3})((?:[^./].*)?)$/.exec(first.revision ?? '') ?? [];
  if (!from || second.revision) return [first, second];
  return [
    { ...first, revision: from, forkedFrom: dots === '...' ? to || 'HEAD' : undefined },
    { ...second, revision: to || undefined },
  ];
}

function locate(cwd: string, { path, revision: name, forkedFrom }: Argument & { path: string }): Source {
  if (name === undefined) return { path };
  let folder = path;
  while (!isDirectory(folder)) folder = dirname(folder);
  const revision = findRevision(folder, name, forkedFrom);
  if (revision) return { path, revision };
  throw new Refusal({
    code: 'CANNOT_READ',
    message: forkedFrom
      ? `git knows no common ancestor of "${name}" and "${forkedFrom}".`
      : `"${name}" is no file or folder in ${cwd}, and no git revision.`,
    hint: 'A revision needs git, and a clone that holds it. A shallow clone may not.',
  });
}
