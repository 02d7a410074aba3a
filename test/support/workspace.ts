import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCli } from '../../src/cli/run-cli.js';
import { FIXTURES } from './fixtures.js';

export { FIXTURES };

/** A scratch application holding `files` (path to content), removed when the test ends. */
export function workspace(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ormshift-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const app = {
    root,
    path: (path) => join(root, path),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write(path, content) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    },
    /** Replaces text that has to be there. */
    edit(path, from, to) {
      const before = app.read(path);
      const after = before.replace(from, () => to);
      if (after === before) throw new Error(`${path} does not hold ${from}`);
      app.write(path, after);
    },
    /** Every file under `folder`, as path to text. */
    snapshot(folder = '.') {
      const base = join(root, folder);
      const paths = readdirSync(base, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name));
      return Object.fromEntries(paths.sort().map((path) => [relative(base, path), readFileSync(path, 'utf8')]));
    },
    /** Runs the command line in this folder. */
    async run(...args) {
      const output = { stdout: '', stderr: '' };
      const exitCode = await runCli(args, {
        cwd: root,
        stdout: (text) => (output.stdout += text),
        stderr: (text) => (output.stderr += text),
      });
      return { exitCode, ...output };
    },
    /** Runs the command line with `--json`, and gives the parsed result. */
    json: async (...args) => JSON.parse((await app.run(...args, '--json')).stdout),
  };
  for (const [path, content] of Object.entries(files)) app.write(path, content);
  return app;
}

/** A scratch copy of a folder under `fixtures/`. */
export function fixtureWorkspace(folder) {
  const app = workspace();
  cpSync(join(FIXTURES, folder), app.root, { recursive: true });
  return app;
}
