import { basename, dirname, join, relative, sep } from 'node:path';
import type { Element } from '../tree/element.js';
import { skipsAsTemplate } from './files/generator-templates.js';
import { lazy } from './lazy.js';
import type { FoundModule, Naming, Script, ScriptContext, ScriptFunctions } from './script-api.js';
import { shortName } from './words.js';

// Folder and file names that say where definitions are kept, and nothing of what they define.
const PLUMBING =
  /^(src|lib|library|app|local|config|resources?|doctrine|propel|orm|mappings?|schema|models?|entity|persistence|infrastructure|xml|ya?ml)$/i;

/** Names a module after its bundle, or else after the last telling part of its path. */
function moduleName(context: ScriptContext, path: string): string {
  const parts = relative(context.root, path).split(sep).filter(Boolean);
  if (context.format.type === 'file') parts.push((parts.pop() ?? '').replace(/([._-]schema)?\.\w+$/i, ''));
  const telling = parts.filter((part) => part !== '' && part !== '..' && !PLUMBING.test(part));
  return telling.findLast((part) => /.(Bundle|Plugin)$/.test(part)) ?? telling.at(-1) ?? 'main';
}

function stylesheetFor(context: ScriptContext, direction: 'importStylesheet' | 'exportStylesheet'): string {
  const stylesheet = context.format[direction];
  if (!stylesheet) throw new Error(`the format ${context.format.name} has no ${direction.replace('S', '-s')}`);
  return stylesheet;
}

function rootsByPath(documents: Element): Map<string, Element | undefined> {
  return new Map(documents.children.map((document) => [document.attributes.path ?? '', document.children[0]]));
}

/** The names that an ORM derives where a definition states none, if it takes them from the class as they are. */
export const verbatimNaming: Naming = {
  table: shortName,
  column: (property) => property,
  joinColumn: (property) => `${property}_id`,
  joinTable: (source, target) => `${shortName(source)}_${shortName(target)}`,
  joinKeyColumn: (className, referenced) => `${shortName(className)}_${referenced}`,
};

/** What most frameworks do. A framework's own script overrides these functions by name, and may call them. */
export const defaults = {
  'default.options': () => ({}),

  async 'default.scan'(context) {
    const modules = new Map<string, FoundModule>();
    for (const file of context.scannedFiles()) {
      const text = context.readText(file);
      if (!(await context.call('recognize', text, file)) || (await skipsAsTemplate(context, text, file))) continue;
      const path = context.format.type === 'file' ? file : dirname(file);
      const module = modules.get(path) ?? { name: moduleName(context, path), path, files: [] };
      module.files.push(file);
      modules.set(path, module);
    }
    return [...modules.values()];
  },

  async 'default.import'(context, modules) {
    const { element } = context.tree;
    const sources = element('model', context.options);
    for (const { name, path, files } of modules) {
      const documents: (Element | undefined)[] = [];
      for (const file of files) documents.push(await context.read(file));
      sources.children.push(element('module', { name, path }, documents));
    }
    return context.transform(stylesheetFor(context, 'importStylesheet'), sources);
  },

  'default.place'(context, model) {
    const { type, defaultPath = '.', extensions } = context.format;
    for (const module of model.children) {
      const { attributes } = module;
      const usual = join(context.root, defaultPath);
      const isInFolder = !attributes.path || attributes._folder;
      const fileName = model.children.length > 1 ? `${attributes.name}.${extensions[0]}` : basename(usual);
      const path =
        type === 'file' && isInFolder ? join(attributes.path ?? dirname(usual), fileName) : (attributes.path ?? usual);
      attributes.path = path;
      for (const entity of context.tree.children(module, 'entity')) {
        const ownFile = join(path, `${entity.attributes.name?.replace(/[\\/]/g, '.')}.${extensions[0]}`);
        entity.attributes._file ??= type === 'file' ? path : ownFile;
      }
    }
  },

  'default.render': (context, model, options) =>
    context.transform(stylesheetFor(context, 'exportStylesheet'), context.splitByDestination(model), options),

  async 'default.export'(context, wanted, present) {
    const presentRoots = rootsByPath(await context.call('render', present, { quiet: true }));
    for (const [path, root] of rootsByPath(await context.call('render', wanted))) {
      if (root) await context.merge(path, presentRoots.get(path), root);
    }
  },

  'default.validate': lazy(async () => (await import('./validation/check-model.js')).checkModel),
  'default.naming': () => verbatimNaming,
  'default.resolve': (_context, model) => model,
  'default.meaning': (_context, model) => model,
  'default.adaptClasses': () => {},
  'default.standalone': () => [],
  'default.advise': () => {},
  'default.receive': () => {},
  'default.leave': () => {},
} satisfies Script & { [Name in 'scan' | 'import' | 'render' | 'export' as `default.${Name}`]: ScriptFunctions[Name] };
