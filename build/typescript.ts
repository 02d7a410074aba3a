// What the build needs TypeScript itself for. It checks no types: that is the job of `npm run typecheck`.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { nameInInstallation } from '../src/bundle/prebuilt.js';
import { installedPath } from '../src/files/installation.js';
import { builtPathOf, filesIn, ROOT, write } from './files.js';

/** Writes the declarations of `entries` and of all that they import. */
export function writeDeclarations(entries: string[], dist: string): void {
  const { config } = ts.readConfigFile(installedPath('tsconfig.json'), (path) => ts.sys.readFile(path)) as {
    config: { compilerOptions: object };
  };
  const only = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir: '.' };
  const { options } = ts.parseJsonConfigFileContent(
    { compilerOptions: { ...config.compilerOptions, ...only }, files: entries },
    ts.sys,
    ROOT,
  );
  const { diagnostics } = ts
    .createProgram(entries.map(installedPath), options)
    .emit(undefined, (path, text) => write(join(dist, builtPathOf(nameInInstallation(path))), text));
  const host = ts.createCompilerHost(options);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
}

function transpiled(path: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2023, verbatimModuleSyntax: true };
  return ts.transpileModule(readFileSync(installedPath(path), 'utf8'), { compilerOptions }).outputText;
}

/** The modules that run outside the bundle: the diagram's viewer in a browser, and Node's hook in a thread. */
export function writeLooseModules(dist: string): void {
  for (const path of filesIn('assets/diagram', /(?<!\.d)\.ts$/))
    write(join(dist, 'commands/diagram/print/viewer', builtPathOf(basename(path))), transpiled(path));
  const hook = 'src/pipeline/scripts/resolve-ormshift.ts';
  write(join(dist, builtPathOf(hook)), transpiled(hook));
}
