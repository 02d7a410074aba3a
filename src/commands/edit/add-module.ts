import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Format, OrmConfiguration } from '../../config/configuration.js';
import { suggestionFor } from '../../diagnostics/nearest-name.js';
import { isInside, portablePath } from '../../files/paths.js';
import { formatOf, pathOf } from '../../model/entities.js';
import type { Run } from '../../pipeline/run/run.js';
import { children, element, type Module } from '../../tree/element.js';
import { placeEntity } from './add-entity.js';
import { type Draft, refuse, taken } from './draft.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import { checkedClassName, nameOf, namespaceOf } from './names.js';
import { detach, fillIn, insert } from './nodes.js';
import { Templates } from './templates.js';

export interface ModuleSettings {
  format?: string;
  /** The module's file or folder, relative to the working folder. */
  path?: string;
  /** The namespace of its entities. */
  namespace?: string;
}

export interface AddModuleOptions extends EditOptions, ModuleSettings {
  name: string;
  /** The default is the ORM of `format`, or else that of the project's first module. */
  orm?: string;
  /** A preset among the `element-templates`. */
  template?: string;
}

export function addModule(options: AddModuleOptions): Promise<EditResult> {
  return editProject(options, (draft) => addModuleIn(draft, options));
}

export async function addModuleIn(draft: Draft, options: AddModuleOptions): Promise<void> {
  const { run } = draft;
  const [first] = draft.modules;
  const like = options.format ?? (first && formatOf(first));
  if (!options.orm && !like) refuse('Say which ORM with --orm.');
  const orm = options.orm ? ormNamed(run, options.orm) : run.ormOf(run.format(like ?? ''));
  const templates = await Templates.of(run, orm);
  const module = templates.create('module', { module: options.name }, options.template);
  module.attributes.name = options.name;
  const sibling = draft.modules.find((other) => draft.ormOf(other) === orm);
  const isChosen = options.template !== undefined && module.attributes.format !== undefined;
  placeModule(draft, templates, module, {
    ...options,
    format: options.format ?? (isChosen || !sibling ? undefined : formatOf(sibling)),
  });
}

export function ormNamed(run: Run, name: string): OrmConfiguration {
  const orms = run.orms.filter(({ formats }) => formats.some(({ writable }) => writable));
  const names = orms.map((orm) => orm.name);
  return (
    orms.find((orm) => orm.name.toLowerCase() === name.toLowerCase()) ??
    refuse(`There is no ORM called "${name}".`, suggestionFor(name, names))
  );
}

/** Completes a module that a template gave, and adds it to the project. */
export function placeModule(draft: Draft, templates: Templates, module: Module, settings: ModuleSettings): void {
  const { run, folder } = draft;
  const { orm } = templates;
  const name = nameOf(module);
  const word = orm.dynamicWords.get('module') ?? 'module';
  if (!name.trim()) refuse(`A ${word} needs a name.`);
  const usual = templates.create('module', { module: name });
  const { format: templateFormat = usual.attributes.format, path: templatePath } = module.attributes;
  const formatName = settings.format ?? templateFormat ?? orm.formats.find(({ writable }) => writable)?.name;
  const format = run.formatThatIs('writable', formatName ?? '');
  if (format.orm !== orm.name) refuse(`The format ${format.name} belongs to ${format.orm}, and not to ${orm.name}.`);

  const isTemplateType = templateFormat === undefined || run.format(templateFormat).type === format.type;
  const fits = isTemplateType && (format.type !== 'file' || (templateFormat ?? format.name) === format.name);
  const path =
    settings.path === undefined
      ? resolve(run.application.root, fits && templatePath ? templatePath : defaultPath(draft, format, name))
      : run.resolve(settings.path);
  if (!isInside(run.application.root, path)) refuse(`${portablePath(run.cwd, path)} is outside the application.`);
  for (const other of draft.modules) {
    if (nameOf(other) === name) throw taken(`The project already has a ${word} "${name}".`, other);
    if (formatOf(other) === format.name && resolve(folder, pathOf(other)) === path)
      throw taken(`The ${word} ${nameOf(other)} has that path already.`, other, 'Name another with --path.');
  }

  const { namespace: templateNamespace = usual.attributes.namespace, ...rest } = module.attributes;
  const autoloaded = format.type === 'classes' ? autoloadedNamespace(run, path) : undefined;
  const written = (settings.namespace ?? autoloaded ?? templateNamespace ?? '').replace(/^\\|\\$/g, '');
  const namespace = written ? namespaceOf(checkedClassName(`${written}\\Entity`, '')) : undefined;
  const key = orm.settings.get('Edit/ModuleHasNamespace') === 'true' ? 'namespace' : 'entity-namespace';
  const result = element('module', {
    name,
    format: format.name,
    path: portablePath(folder, path),
    [key]: namespace,
    _new: 'true',
  });
  const shared = element('module', {}, children(usual, 'orm-attributes'));
  insert(draft.tree, fillIn(result, { ...module, attributes: rest }, shared));
  draft.edits.push(`Added the ${word} ${name} (${format.name} in ${portablePath(run.cwd, path)}).`);

  const entities = children(result, 'entity');
  detach(result, ...entities);
  for (const entity of entities) placeEntity(draft, templates, result, entity);
}

/** The format's own place for the first module, and one beside it for each further one. */
function defaultPath({ run, modules }: Draft, format: Format, name: string): string {
  const { defaultPath: usual = '.', bundlePath, type, extensions } = format;
  const stem = name.replace(/[^\p{L}\d-]+/gu, '_');
  const isFirst = !modules.some((module) => formatOf(module) === format.name);
  const suffix = run.layout.bundleSuffixes.find((one) => name.endsWith(one));
  const inBundle = suffix && bundlePath && join(suffix === 'Plugin' ? 'plugins' : 'src', stem, bundlePath);
  if (type !== 'file') return inBundle || (isFirst ? usual : join(usual, stem));
  const fileName = usual.split('/').at(-1) ?? `schema.${extensions[0]}`;
  if (inBundle) return join(inBundle, fileName);
  return isFirst ? usual : join(dirname(usual), `${stem}.${fileName}`);
}

/** The namespace that the PSR-4 rules of composer.json give a folder. */
function autoloadedNamespace({ disk, application: { root } }: Run, folder: string): string | undefined {
  let rules: Record<string, string | string[]>;
  try {
    const manifest = JSON.parse(disk.read(join(root, 'composer.json'))?.text ?? '{}') as {
      autoload?: Record<string, typeof rules>;
    };
    rules = manifest.autoload?.['psr-4'] ?? {};
  } catch {
    return undefined;
  }
  const [rule] = Object.entries(rules)
    .flatMap(([prefix, bases]) => [bases].flat().map((base) => ({ prefix, base: resolve(root, String(base)) })))
    .filter(({ base }) => isInside(base, folder))
    .sort((a, b) => b.base.length - a.base.length);
  return rule && rule.prefix + relative(rule.base, folder).split(sep).join('\\');
}
