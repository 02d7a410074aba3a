import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach } from 'vitest';

/** For the tests of this file, each call of these functions of node:fs first passes `before`, which may throw. */
export function interceptFs(names, before) {
  // Node's rmSync keeps the functions that it finds at its first use, so that use must come before they are replaced.
  fs.rmSync(fs.mkdtempSync(join(tmpdir(), 'ormshift-')), { recursive: true });
  const originals = Object.fromEntries(names.map((name) => [name, fs[name]]));
  beforeEach(() => {
    for (const name of names) fs[name] = (...args) => (before(name, ...args), originals[name](...args));
    syncBuiltinESMExports();
  });
  afterEach(() => {
    Object.assign(fs, originals);
    syncBuiltinESMExports();
  });
}
