// Where each class was mapped before the upgrade and is mapped after it, and which of them a driver loads.
import { dirname, join } from 'node:path';
import { classesIn, isWithin, type Model, nameOf, partsOf, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { isFor, kindOfFormat, reaches } from '../../configuration/liveness.js';
import { type Driver, type DriverType, readsClasses } from '../../configuration/settings.js';
import { Sources } from '../../configuration/sources.js';
import { isInVendor } from './editors.js';

export interface Mapping {
  name: string;
  type: DriverType;
  file: string;
}

/** A class whose mapping has become attributes in `classFile`, or else has stayed as it was. */
export interface MappedClass extends Mapping {
  classFile?: string;
}

export function mappedClasses({ before, after }: Upgrade): MappedClass[] {
  const planned = new Map(mappingsIn(after).map((it) => [it.name, it]));
  return mappingsIn(before).map((mapping) => {
    const now = planned.get(mapping.name);
    return now?.type === 'attribute' && mapping.type !== 'attribute' ? { ...mapping, classFile: now.file } : mapping;
  });
}

function mappingsIn(model: Model): Mapping[] {
  return model.children.flatMap((module) => {
    const kind = kindOfFormat({ name: module.attributes.format ?? '' });
    if (kind?.store !== 'orm') return [];
    return partsOf(module, 'entity').map((it) => ({
      name: nameOf(it),
      type: kind.type,
      file: it.attributes._file ?? '',
    }));
  });
}

/** A driver of classes reads any class in its namespace. Its folders only say which ones it lists. */
export function loads(driver: Driver, { name, type, file }: Mapping): boolean {
  const isOfType = (driver.type === 'staticphp' ? 'php' : (driver.type ?? type)) === type;
  const isAsked = readsClasses(driver.type) && Boolean(driver.prefix);
  return driver.store !== 'odm' && isOfType && isFor(driver, name) && (isAsked || reaches(driver, file));
}

const KIND = /^(Doctrine\\ORM\\Mapping\\)?(Entity|MappedSuperclass|Embeddable)$/;

/** The classes that a driver of this notation would find in its folders, whether or not the upgrade has read them. */
export function classesListedBy(context: ScriptContext, driver: Driver, type: 'annotation' | 'attribute'): Mapping[] {
  const mark = type === 'annotation' ? /@[\w\\]*\b(Entity|MappedSuperclass|Embeddable)\b/ : /#\[/;
  // Doctrine also sees the files that are excluded from the run.
  const sources = new Sources(context);
  const files = (driver.folders ?? [])
    .filter((folder) => !isInVendor(folder, context.root))
    .flatMap((folder) => sources.glob(join(folder, '**', '*.php')));
  return files.flatMap((file) => {
    const text = sources.text(file);
    return (mark.test(text) ? classesIn(text) : [])
      .filter((it) =>
        partsOf(it, 'mark').some(({ attributes }) => attributes.notation === type && KIND.test(attributes.class ?? '')),
      )
      .map((it) => ({ name: nameOf(it), type, file }))
      .filter(({ name }) => isFor(driver, name));
  });
}

/** The folders of the classes, without those that lie in another. */
export function foldersOf(classes: MappedClass[]): string[] {
  const folders = [...new Set(classes.flatMap(({ classFile }) => (classFile ? dirname(classFile) : [])))].sort();
  return folders.filter((folder) => !folders.some((other) => other !== folder && isWithin(other, folder)));
}

export function commonFolder([first = '', ...others]: string[]): string {
  let folder = first;
  while (folder !== dirname(folder) && !others.every((other) => isWithin(folder, other))) folder = dirname(folder);
  return folder;
}
