// Whether the application owns a class that a mapping names, and in which file a new one would be autoloaded.
import { dirname, join, sep } from 'node:path';
import type { Element, Entity, Module } from '../../tree/element.js';
import { nameOf } from '../model/queries.js';
import { namespaceOf, shortName, vendorOf } from '../words.js';
import { type Application, isWithin } from './applications.js';
import { fileIn, isInClassmap, pathsFor, rulesFor } from './autoload.js';
import type { ClassIndex, Declared } from './class-index.js';
import type { Job } from './dialect.js';

/**
 * `own`: Composer would load it from `file`. `foreign`: a package has it, or nothing would load it.
 * `unknown`: the application has no autoload rules to tell by.
 */
export interface Home {
  standing: 'own' | 'foreign' | 'unknown';
  file?: string;
  needsDump?: boolean;
}

/** The index of the application that an entity's definition belongs to. */
export function indexFor({ index }: Job, { attributes }: Element, module?: Module): ClassIndex {
  const folder = module?.attributes.path;
  return index.near(attributes._file ?? attributes._source ?? (folder && join(folder, 'composer.json')));
}

/** The class of a mapping, unless the one that was found is only a stub for tests or static analysis. */
export async function classOf(index: ClassIndex, entity: Entity): Promise<Declared | undefined> {
  const declared = await index.find(nameOf(entity));
  const source = entity.attributes._source ?? entity.attributes._file;
  // The mappings of a test suite are for the classes of that suite.
  const isForTests = declared && source !== undefined && index.isImitation({ ...declared, file: source });
  return declared && !declared.isVendor && !isForTests && index.isImitation(declared) ? undefined : declared;
}

/**
 * `folders` has the folder of each namespace in which the application has a mapped class. `mayBeOfPackage` is for a
 * mapping that worked, and whose class must therefore be somewhere.
 */
export function homeOf(index: ClassIndex, name: string, folders: Map<string, string>, mayBeOfPackage: boolean): Home {
  const applications = index.application.outwards;
  if (applications.some((it) => it.leavesToPackage(name)) && !index.application.claims(name))
    return { standing: 'foreign' };
  const beside = besideRelatives(folders, name);
  const isAmongOwn = folders.size === 0 || [...folders.keys()].some((it) => vendorOf(`${it}\\`) === vendorOf(name));
  for (const application of applications) {
    const { autoload } = application;
    if (application.leavesToPackage(name)) return { standing: 'foreign' };
    const paths = pathsFor(autoload.rules, name);
    // A catch-all autoload rule proves nothing, because it would also load a copy of a package's class.
    const isCertain = application.claims(name) || !mayBeOfPackage || isAmongOwn;
    if (paths.length > 0 && (isCertain || hasTopFolder(index, application, name)))
      return { standing: 'own', file: paths.find((path) => path === beside) ?? paths[0] };
    const inClassmap = [beside, ...(isCertain ? autoload.classmap.map((path) => fileIn(path, shortName(name))) : [])];
    const file = inClassmap.find((it) => it && !/\*|\.(php|inc)[\\/]/.test(it) && isInClassmap(autoload, it));
    if (file) return { standing: 'own', file, needsDump: true };
  }
  const hasRules = applications.some(({ autoload }) => autoload.rules.length + autoload.classmap.length > 0);
  // Classes that no rule loads show that the application has an autoloader of its own.
  const hasOwnLoader = beside !== undefined && !applications.some(({ autoload }) => isInClassmap(autoload, beside));
  return { standing: hasOwnLoader || (!hasRules && isAmongOwn) ? 'unknown' : 'foreign', file: beside };
}

function hasTopFolder({ context }: ClassIndex, { autoload }: Application, name: string): boolean {
  const folders = rulesFor(autoload.rules, name).map(({ folder }) => folder + sep + vendorOf(name));
  return context.applicationFiles(['php']).some((file) => folders.some((folder) => isWithin(folder, file)));
}

/** The folders of the namespaces that have a mapped class, for each application. */
export class KnownFolders {
  #byApplication = new Map<Application, Map<string, string>>();

  of({ application }: ClassIndex): Map<string, string> {
    const folders = this.#byApplication.get(application) ?? new Map<string, string>();
    this.#byApplication.set(application, folders);
    return folders;
  }

  add(index: ClassIndex, { name, file, isVendor }: Declared): void {
    if (!isVendor) this.of(index).set(namespaceOf(name), dirname(file));
  }
}

export function besideRelatives(folders: Map<string, string>, name: string): string | undefined {
  for (let namespace = namespaceOf(name); ; namespace = namespaceOf(namespace)) {
    const folder = folders.get(namespace);
    if (folder !== undefined) return fileIn(folder, name.slice(namespace.length));
    if (!namespace.includes('\\')) return undefined;
  }
}

export function reportClassmap({ context }: Job, entity: Entity): void {
  context.report({
    severity: 'notice',
    code: 'NOT_AUTOLOADED',
    at: entity.attributes._at,
    entity: nameOf(entity),
    message: `The new class ${nameOf(entity)} is loaded through Composer's class map.`,
    hint: 'Run "composer dump-autoload".',
  });
}
