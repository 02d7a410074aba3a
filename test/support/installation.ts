// The tests run the product as users do: as JavaScript that Node loads itself. That is several times faster than
// Vitest's module runner. It is built afresh in a scratch folder for each run, so the state of dist/ does not matter.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeEditorPage } from '../../build/editor-page.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const BUILT_FOLDERS = { src: 'dist', scripts: 'dist/scripts', 'assets/diagram': 'dist/commands/diagram/print/viewer' };

async function install(home) {
  const { files } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of ['package.json', ...files.filter((name) => name !== 'dist')])
    cpSync(join(ROOT, name), join(home, name), { recursive: true });
  for (const [from, to] of Object.entries(BUILT_FOLDERS)) {
    const sources = readdirSync(join(ROOT, from), { recursive: true }).filter((path) => /(?<!\.d)\.ts$/.test(path));
    await build({
      entryPoints: sources.map((path) => join(ROOT, from, path)),
      outbase: join(ROOT, from),
      outdir: join(home, to),
      format: 'esm',
      target: 'es2023',
      sourcemap: true,
    });
  }
  await writeEditorPage(join(home, 'dist'));
}

/** A Vitest plugin: what a test imports from src/ or scripts/ comes from the scratch installation. */
export function scratchInstallation() {
  let home;
  return {
    name: 'scratch-installation',
    enforce: 'pre',
    config: () => ({ test: { server: { deps: { external: [/\/ormshift-build-\w+\/dist\//] } } } }),
    async resolveId(specifier, importer) {
      if (specifier === 'ormshift/kit') [specifier, importer] = ['./src/kit/index.js', join(ROOT, 'package.json')];
      if (!importer || !specifier.startsWith('.')) return undefined;
      const [folder, ...rest] = relative(ROOT, resolve(dirname(importer), specifier)).split(/[\\/]/);
      return BUILT_FOLDERS[folder] && join(home, BUILT_FOLDERS[folder], ...rest);
    },
    async configureServer() {
      home = realpathSync(mkdtempSync(join(tmpdir(), 'ormshift-build-')));
      process.once('exit', () => rmSync(home, { recursive: true, force: true }));
      symlinkSync(join(ROOT, 'node_modules'), join(home, 'node_modules'), 'junction');
      await install(home);
    },
    configureVitest({ vitest }) {
      vitest.onTestsRerun(() => install(home));
    },
  };
}
