// The files by which Node enters the bundle. All go through one loader, so each module exists once.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { installedPath } from '../src/files/installation.js';
import { bundle } from './bundle.js';
import { builtPathOf, filesIn, ROOT, sourceOf, write } from './files.js';

/** The sources of the modules that package.json exports. */
export function publicModules(): string[] {
  const { exports } = JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as {
    exports: Record<string, string | { default: string }>;
  };
  const targets = Object.values(exports).map((target) => (typeof target === 'string' ? target : target.default));
  return [...new Set(targets)].map((target) => sourceOf(posix.relative('dist', target)));
}

/** The scripts that a configuration can name. */
export function builtInScripts(): string[] {
  const hasDefault = /^export (default|\{[^}]*\bdefault\b)/m;
  return filesIn('scripts', /\.ts$/).filter((path) => hasDefault.test(readFileSync(installedPath(path), 'utf8')));
}

export async function writeLoader(digests: Record<string, string>, dist: string): Promise<void> {
  const { code } = await bundle(`import { Chunks } from './src/bundle/chunks.ts';
    export { tuneV8 } from './src/cli/tune-v8.ts';
    export const chunks = new Chunks(__dirname, ${JSON.stringify(digests)}, require);`);
  write(join(dist, 'loader.cjs'), code);
}

/** The command is CommonJS, because Node starts that sooner than an ES module. */
export function writeCommand(dist: string): void {
  write(join(dist, 'cli/package.json'), '{ "type": "commonjs" }\n');
  const code = `#!/usr/bin/env node
const { chunks, tuneV8 } = require('../loader.cjs');
chunks.runCommand(process.argv[2] ?? '', tuneV8);
`;
  write(join(dist, 'cli/main.js'), code, 0o755);
}

/** For each of `sources`, an ES module with the same exports. */
export async function writeFacades(sources: string[], dist: string): Promise<void> {
  const { metafile } = await build({
    entryPoints: sources,
    absWorkingDir: ROOT,
    outdir: dist,
    format: 'esm',
    write: false,
    metafile: true,
  });
  for (const { entryPoint = '', exports } of Object.values(metafile.outputs)) {
    const path = builtPathOf(entryPoint);
    const loader = posix.relative(posix.dirname(path), 'loader.cjs').replace(/^(?!\.)/, './');
    const lines = [
      `import loader from '${loader}';`,
      `const bundled = loader.chunks.module('${path}');`,
      ...exports.map((name) => `export ${name === 'default' ? name : `const ${name} =`} bundled.${name};`),
    ];
    write(join(dist, path), `${lines.join('\n')}\n`);
  }
}
