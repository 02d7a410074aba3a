// npm run build -- [--no-types]. "The build" in docs/internals/tour.md explains what it makes.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { transform } from 'esbuild';
import { MAIN_CHUNK } from '../src/bundle/chunks.js';
import { installedPath } from '../src/files/installation.js';
import { bundle, BUNDLED_PACKAGES, bundleSources, licencesOf } from './bundle.js';
import { parseConfiguration } from './configuration.js';
import { writeEditorPage } from './editor-page.js';
import { builtInScripts, publicModules, writeCommand, writeFacades, writeLoader } from './entries.js';
import { ROOT, write } from './files.js';
import { prebuiltIndex } from './prebuilt-index.js';
import { translateStylesheets } from './stylesheets.js';
import { writeDeclarations, writeLooseModules } from './typescript.js';

const { values: flags } = parseArgs({ options: { 'no-types': { type: 'boolean' } } });
const dist = installedPath('dist');
const digests: Record<string, string> = {};

/** esbuild leaves such characters in regular expressions, and a single one doubles the size of the text in memory. */
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function writeChunk(name: string, code: string): void {
  const source = `(function (module, require, chunkHost) {${code}\n})`.replace(/[^\0-\x7f]/g, escaped);
  digests[name] = createHash('sha256').update(source).digest('hex');
  write(join(dist, 'chunks', `${name}.js`), source);
}

async function writePackages(): Promise<void> {
  const inputs: string[] = [];
  for (const name of BUNDLED_PACKAGES) {
    const bundled = await bundle(`module.exports = require('${name}');`);
    writeChunk(name, bundled.code);
    inputs.push(...bundled.inputs);
  }
  write(join(dist, 'chunks/LICENSES.txt'), licencesOf(inputs));
}

/** One conversion, so that even an installation whose user cannot write a cache starts quickly. */
function primeCodeCache(): void {
  const args = ['convert', 'fixtures/example', '--to', 'doctrine-attributes', '--dry-run'];
  const env = { ...process.env, ORMSHIFT_CACHE: join(dist, 'cache'), ORMSHIFT_HOME: join(dist, 'no-such-home') };
  const { status, stderr } = spawnSync(process.execPath, [join(dist, 'cli/main.js'), ...args], { cwd: ROOT, env });
  if (status !== 0) console.warn(`The code cache is left empty, because the example failed:\n${String(stderr)}`);
}

rmSync(dist, { recursive: true, force: true });
const stylesheets = translateStylesheets();
for (const { chunk, code } of stylesheets)
  writeChunk(chunk, `'use strict';${(await transform(code, { minifyWhitespace: true })).code}`);
// A thread needs a file to start from.
const THREADS = ['src/commands/editor/checks/worker.ts'];
const modules = [...new Set([...publicModules(), ...builtInScripts(), ...THREADS])];
const index = prebuiltIndex(stylesheets, await parseConfiguration());
writeChunk(MAIN_CHUNK, await bundleSources(['src/cli/main.ts', ...modules], index));
await writePackages();
await writeLoader(digests, dist);
await writeFacades(modules, dist);
writeCommand(dist);
await writeEditorPage(dist);
writeLooseModules(dist);
if (!flags['no-types']) writeDeclarations(publicModules(), dist);
primeCodeCache();
