// The settings in Symfony's configuration that make a library read attributes.
import { type Element, isAtLeast, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { findBundleSetting, renameBundleSetting, setBundleSetting } from '../configuration/bundle-settings.js';
import { type Library, partsNamed, releaseIn } from './libraries.js';

export async function switchReaders(context: ScriptContext, upgrade: Upgrade, libraries: Library[]): Promise<void> {
  for (const library of libraries)
    for (const setting of partsNamed(library, 'reader-setting')) await setReader(context, upgrade, library, setting);
  const renamed = libraries.flatMap((library) => partsNamed(library, 'renamed-setting'));
  for (const setting of new Map(renamed.map((it) => [it.attributes.key, it])).values())
    await rename(context, upgrade, setting);
}

async function setReader(context: ScriptContext, upgrade: Upgrade, library: Library, setting: Element): Promise<void> {
  const { key = '', value = '', 'default-since': since } = setting.attributes;
  const keys = key.split('.');
  const [found] = await findBundleSetting(context, keys);
  const isDefault = since && isAtLeast(upgrade.releaseOf(library.package ?? ''), ...releaseIn(since));
  if (!found && isDefault) return;
  if (await setBundleSetting(context, keys, /^(true|false)$/.test(value) ? value === 'true' : value)) return;
  upgrade.todo({
    rule: 'annotation-reader-setting',
    ...found?.place,
    message: `The annotations of ${library.name} are now attributes, and ormshift could not set ${key}, which makes it read them.`,
    remedy: `Set ${key} to "${value}" in the application's configuration.`,
  });
}

async function rename(context: ScriptContext, upgrade: Upgrade, { attributes }: Element): Promise<void> {
  const { key = '', to = '', package: name = '', since = '' } = attributes;
  const keys = key.split('.');
  if (!isAtLeast(upgrade.releaseOf(name), ...releaseIn(since))) return;
  if (await renameBundleSetting(context, keys, to)) return;
  for (const { place } of await findBundleSetting(context, keys)) {
    upgrade.todo({
      rule: 'annotation-reader-setting',
      ...place,
      message: `${key} is called ${to} since ${name} ${since}.`,
      remedy: `Rename it, or remove it if ${to} is set already.`,
    });
  }
}
