// Generated classes at work on real PHP, Doctrine and SQLite.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect } from 'vitest';
import { generate } from '../../../src/commands/generate/generate.js';
import { FIXTURES } from '../../support/workspace.js';

const RUNNER = fileURLToPath(new URL('run-generated.php', import.meta.url));

/** What `code` returns. It has `$em`, and the functions of run-generated.php. */
export function runGenerated(folder, code) {
  const { status, stdout, stderr } = spawnSync('php', [RUNNER, folder], { input: code, encoding: 'utf8' });
  if (status !== 0) throw new Error(`PHP failed: ${stderr || stdout}`);
  return JSON.parse(stdout);
}

/** Generates from a fixture once for the suite, and gives a template tag that runs PHP on the result. */
export function generatedFrom(fixture, options = {}) {
  let out;
  beforeAll(async () => {
    out = realpathSync(mkdtempSync(join(tmpdir(), 'ormshift-')));
    const { exitCode, diagnostics } = await generate({ cwd: out, paths: [join(FIXTURES, fixture)], out, ...options });
    expect(exitCode, JSON.stringify(diagnostics)).toBe(0);
  }, 60_000);
  afterAll(() => rmSync(out, { recursive: true, force: true }));
  return (strings) => runGenerated(out, strings.raw[0]);
}
