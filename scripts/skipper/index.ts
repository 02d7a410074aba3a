// The project files of Skipper and ORM Designer. See docs/reference/skipper.md.
import { rootElementOf, type Script } from 'ormshift/kit';

export default {
  'skipper.recognize': (_context, text) => ['skipper', 'orm-designer'].includes(rootElementOf(text) ?? ''),
  async 'skipper.scan'(context) {
    const found = [];
    for (const file of context.scannedFiles())
      if (await context.call('recognize', context.readText(file), file)) found.push(file);
    return found.length === 0 ? [] : (await import('./files.js')).scanProjects(context, found);
  },
  'skipper.import': async (context, modules) => (await import('./import-projects.js')).importProjects(context, modules),
  'skipper.drawing': async (context, model) => (await import('./read-drawing.js')).readDrawing(context, model),
  'skipper.meaning': async (context, model) => (await import('./spell-out.js')).meaning(context, model),
  'skipper.place': async (context, model) => (await import('./place-modules.js')).placeModules(context, model),
  'skipper.export': async (context, ...rest) => (await import('./export-projects.js')).exportProjects(context, ...rest),
  // The import stylesheet accounts for all that it does not read.
  'skipper.render': ({ tree }) => tree.element('documents'),
  'skipper.advise': () => {},
} satisfies Script;
