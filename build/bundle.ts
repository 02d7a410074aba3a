// Makes the source of the chunks that src/bundle/chunks.ts loads.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { nameInInstallation } from '../src/bundle/prebuilt.js';
import { installedPath } from '../src/files/installation.js';
import { builtPathOf, ROOT } from './files.js';

/** Packages that common commands load. The others are large or bring WebAssembly, and stay in node_modules. */
export const BUNDLED_PACKAGES = [
  'change-case',
  'commander',
  'diff',
  'fast-xml-parser',
  'ignore',
  'php-parser',
  'pluralize',
  'yaml',
];

const KIT = 'src/kit/index.ts';

export async function bundle(
  contents: string,
  options: BuildOptions = {},
): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    // Otherwise `import { type A }` would load a module.
    tsconfigRaw: {},
    ...options,
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0]?.text ?? '', inputs: Object.keys(metafile.inputs) };
}

/** All our own code. A module is still evaluated only when it is first imported, and only once. */
export async function bundleSources(entries: string[], prebuiltIndex: string): Promise<string> {
  const loaders = entries.map((path) => `'${builtPathOf(path)}': () => require('./${path}')`);
  const { code } = await bundle(`module.exports = { ${loaders.join()} };`, {
    packages: 'external',
    plugins: [forChunk(prebuiltIndex)],
  });
  return `'use strict';${code}`;
}

function forChunk(prebuiltIndex: string): Plugin {
  const kit = kitOrigins();
  const adapt = (path: string): string =>
    readFileSync(installedPath(path), 'utf8')
      .replace(/^import \{([^}]*)\} from 'ormshift\/kit';/gm, (_, names: string) => importsPastKit(names, kit))
      .replace(/\bcreateRequire\(import\.meta\.url\)/g, 'require')
      .replace(/\bimport\.meta\.url\b/g, `chunkHost.urlOf('${builtPathOf(path)}')`)
      .replace(/\bawait import\((?!\s*'\.)/g, 'await chunkHost.import(');
  return {
    name: 'for-chunk',
    setup(bundler) {
      bundler.onResolve({ filter: /^ormshift\/kit$/ }, () => ({ path: installedPath(KIT) }));
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const name = nameInInstallation(path);
        return { contents: name === 'src/bundle/prebuilt-files.ts' ? prebuiltIndex : adapt(name), loader: 'ts' };
      });
    },
  };
}

const namesIn = (braces: string): string[] =>
  braces
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '' && !name.startsWith('type '));

/** The module that each value of the kit comes from. */
function kitOrigins(): Map<string, string> {
  const statements = readFileSync(installedPath(KIT), 'utf8').matchAll(/^export \{([^}]*)\} from '(.*)';/gm);
  return new Map(
    [...statements].flatMap(([, names = '', from = '']) =>
      namesIn(names).map((name) => [name, join(installedPath('src/kit'), from)] as const),
    ),
  );
}

/** Importing the kit's index would evaluate all of the kit, so each name is taken from its own module. */
function importsPastKit(names: string, origins: Map<string, string>): string {
  const originOf = (name: string): string => origins.get(name.replace(/ as .*/, '')) ?? 'ormshift/kit';
  return namesIn(names)
    .map((name) => `import { ${name} } from ${JSON.stringify(originOf(name))};`)
    .join('');
}

/** The licences of the packages that these bundled files belong to, which a copy must carry. */
export function licencesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const texts = [...folders].sort().flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(join(ROOT, folder, name), 'utf8')}`),
  );
  return texts.join('\n\n');
}
