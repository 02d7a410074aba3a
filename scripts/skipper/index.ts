// The project files of Skipper and ORM Designer. See docs/reference/skipper.md.
import { lazy, rootElementOf, type Script, type ScriptContext, type ScriptPart } from 'ormshift/kit';

const scanProjects = lazy(async () => (await import('./files.js')).scanProjects);

const READER = {
  recognize: (_context: ScriptContext, text: string) => ['skipper', 'orm-designer'].includes(rootElementOf(text) ?? ''),
  async scan(context: ScriptContext) {
    const found: string[] = [];
    for (const file of context.scannedFiles())
      if (await context.call('recognize', context.readText(file), file)) found.push(file);
    return found.length === 0 ? [] : scanProjects(context, found);
  },
  import: lazy(async () => (await import('./import-projects.js')).importProjects),
  drawing: lazy(async () => (await import('./read-drawing.js')).readDrawing),
  advise: () => {},
};

const readerOf = (format: string): ScriptPart =>
  Object.fromEntries<unknown>(
    Object.entries(READER).map(([name, value]) => [`${format}.${name}`, value]),
  ) as ScriptPart;

export default {
  ...readerOf('skipper'),
  ...readerOf('skipper-doctrine1'),
  ...readerOf('skipper-eloquent'),
  ...readerOf('skipper-odm'),
  'skipper.meaning': lazy(async () => (await import('./spell-out.js')).meaning),
  'skipper.place': lazy(async () => (await import('./place-modules.js')).placeModules),
  'skipper.export': lazy(async () => (await import('./export-projects.js')).exportProjects),
  // The import stylesheet accounts for all that it does not read.
  'skipper.render': ({ tree }) => tree.element('documents'),
} satisfies Script;
