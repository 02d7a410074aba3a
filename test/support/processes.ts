import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript';
import { afterAll } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const STOP = new URL('stop-at-step.js', import.meta.url).href;

export const IS_POSIX = process.platform !== 'win32';

/** A scratch installation with these folders of src/, for processes that start faster than they would through tsx. */
export function compiled(folders = ['.']) {
  const home = mkdtempSync(join(tmpdir(), 'ormshift-build-'));
  afterAll(() => rmSync(home, { recursive: true, force: true }));
  for (const name of ['package.json', 'config', 'scripts', 'xslt'])
    cpSync(join(ROOT, name), join(home, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(home, 'node_modules'), 'junction');
  const compilerOptions = { module: 'esnext', target: 'es2023', verbatimModuleSyntax: true };
  for (const folder of folders) {
    for (const name of readdirSync(join(ROOT, 'src', folder), { recursive: true }).filter((it) => it.endsWith('.ts'))) {
      const path = join(home, 'dist', folder, name.replace(/ts$/, 'js'));
      const source = readFileSync(join(ROOT, 'src', folder, name), 'utf8');
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, typescript.transpileModule(source, { compilerOptions }).outputText);
    }
  }
  return join(home, 'dist');
}

/** Runs Node in `app`. With a `signal`, the process sends it to itself at that `step` of the `calls` that change the disk. */
export function runNode(app, args, { signal, step = -1, calls } = {}) {
  const env = { ...process.env, STOP_SIGNAL: signal, STOP_STEP: step, STOP_CALLS: calls };
  return spawnSync(process.execPath, ['--import', STOP, ...args], { cwd: app.root, env, encoding: 'utf8' });
}
