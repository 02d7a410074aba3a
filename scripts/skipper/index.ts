// The project files of Skipper and ORM Designer. See docs/reference/skipper.md.
import { lazy, rootElementOf, type Script } from 'ormshift/kit';

const scanProjects = lazy(async () => (await import('./files.js')).scanProjects);

export default {
  'skipper.recognize': (_context, text) => ['skipper', 'orm-designer'].includes(rootElementOf(text) ?? ''),
  async 'skipper.scan'(context) {
    const found: string[] = [];
    for (const file of context.scannedFiles())
      if (await context.call('recognize', context.readText(file), file)) found.push(file);
    return found.length === 0 ? [] : scanProjects(context, found);
  },
  'skipper.import': lazy(async () => (await import('./import-projects.js')).importProjects),
  'skipper.drawing': lazy(async () => (await import('./read-drawing.js')).readDrawing),
  'skipper.meaning': lazy(async () => (await import('./spell-out.js')).meaning),
  'skipper.place': lazy(async () => (await import('./place-modules.js')).placeModules),
  'skipper.export': lazy(async () => (await import('./export-projects.js')).exportProjects),
  // The import stylesheet accounts for all that it does not read.
  'skipper.render': ({ tree }) => tree.element('documents'),
  'skipper.advise': () => {},
} satisfies Script;
