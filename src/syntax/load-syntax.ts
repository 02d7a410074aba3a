import { Refusal } from '../diagnostics/diagnostic.js';
import type { Syntax } from './syntax.js';
import { editing } from './text-edits.js';

// Each parser loads only in a run that meets its syntax.
const LOADERS = new Map<string, () => Promise<Syntax>>([
  ['xml', async () => (await import('./xml/index.js')).xmlSyntax],
  ['yaml', async () => (await import('./yaml/index.js')).yamlSyntax],
  ['container-yaml', async () => (await import('./yaml/container-yaml.js')).containerYamlSyntax],
  ['php', async () => (await import('./php/index.js')).phpSyntax],
  ['php-code', async () => (await import('./php/code/index.js')).phpCodeSyntax],
  ['php-program', async () => (await import('./php/code/index.js')).phpProgramSyntax],
  ['sql', async () => (await import('./sql/index.js')).sqlSyntax],
  ['sql-changes', async () => (await import('./sql/read-changes.js')).sqlChangesSyntax],
]);

const loaded = new Map<string, Promise<Syntax>>();

export function loadSyntax(name: string): Promise<Syntax> {
  const load = LOADERS.get(name);
  if (!load) {
    const hint = `The syntaxes are ${[...LOADERS.keys()].join(', ')}.`;
    throw new Refusal({ code: 'BAD_CONFIGURATION', message: `There is no syntax called "${name}".`, hint });
  }
  const syntax = loaded.get(name) ?? load().then(locatingConflicts);
  loaded.set(name, syntax);
  return syntax;
}

function locatingConflicts(syntax: Syntax): Syntax {
  return { ...syntax, merge: (source, ...rest) => editing(source.path, () => syntax.merge(source, ...rest)) };
}
