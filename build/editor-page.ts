// Bundles the page of `ormshift editor`, with React and React Flow in it, so that neither is needed at run time.
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './bundle.js';
import { ROOT, write } from './files.js';

export async function writeEditorPage(dist: string): Promise<void> {
  const outdir = join(dist, 'editor');
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['editor/index.html', 'editor/icon.svg', 'editor/main.tsx'],
    loader: { '.html': 'copy', '.svg': 'copy' },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    legalComments: 'none',
    metafile: true,
  });
  write(join(outdir, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
}
