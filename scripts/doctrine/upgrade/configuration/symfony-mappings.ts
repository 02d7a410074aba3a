// Switches an entry under Symfony's `mappings` to attributes, and adds one where auto_mapping would go wrong.
import { isAbsolute, join } from 'node:path';
import type { Driver, Place } from '../../configuration/settings.js';
import { Sources } from '../../configuration/sources.js';
import { detectType } from '../../configuration/symfony-bundles.js';
import { type DriverSwitch, folderAsCode, pathFrom } from './driver-switch.js';
import { type Editors, spotOf } from './editors.js';
import { commonFolder } from './mapped-classes.js';
import { type Edit, together } from './setting-editor.js';

const NOTHING: Edit = () => {};

export async function switchSymfonyMapping(editors: Editors, change: DriverSwitch): Promise<Edit | undefined> {
  const { driver } = change;
  const { place, typePlace, folderPlace, name = '' } = driver;
  const dir = dirSetting(editors.context.root, change);
  if (driver.origin === 'detected' && dir === undefined && isDetected(new Sources(editors.context), driver))
    return NOTHING;

  const editor = await editors.of(place);
  const settings = { type: 'attribute', ...(dir !== undefined && { dir }) };
  if (driver.isAutomatic) return editor?.addBeside(spotOf('auto_mapping', place), 'mappings', { [name]: settings });
  const isShorthand = typePlace?.at === place.at && !place.file.endsWith('.xml');
  if (isShorthand) return editor?.replace(spotOf(name, place), { value: dir === undefined ? 'attribute' : settings });

  const set = async (key: string, written: Place | undefined, value: string): Promise<Edit | undefined> =>
    written
      ? (await editors.of(written))?.replace(spotOf(key, written), { value })
      : editor?.addInside(spotOf(name, place), key, value);
  const dirEdit = dir ? ((await moveComputedDir(editors, change)) ?? (await set('dir', folderPlace, dir))) : NOTHING;
  return together([await set('type', typePlace, 'attribute'), dirEdit]);
}

/** A path that PHP computes stays relative to its file, which may be a library's and end up in vendor/. */
async function moveComputedDir(editors: Editors, { driver, folders = [] }: DriverSwitch): Promise<Edit | undefined> {
  const { folderPlace: place, writtenFolder = '', bundle } = driver;
  const editor = place && !bundle && isAbsolute(writtenFolder) ? await editors.ofCode(place) : undefined;
  if (!place || !editor) return undefined;
  const code = folderAsCode(place.file, commonFolder(folders), (text) => editor.code.string(text));
  return editor.replaceWithCode(spotOf('dir', place), code);
}

/** The new `dir`, or `undefined` if the present one or the default is right. */
export function dirSetting(root: string, { driver, folders }: DriverSwitch): string | undefined {
  if (!folders) return undefined;
  const { bundle, writtenFolder, folders: [old] = [] } = driver;
  const folder = commonFolder(folders);
  if (bundle) {
    const usual = join(bundle.folder, 'Entity');
    const isUsual = commonFolder([usual, folder]) === usual;
    return isUsual && !writtenFolder ? undefined : pathFrom(bundle.path, isUsual ? usual : folder) || '.';
  }
  if (folder === old) return undefined;
  // The start stays as it is written, since it may be a parameter or a path on the server.
  const shared = commonFolder([old ?? root, folder]);
  const [ending, written = ''] = [`/${pathFrom(shared, old ?? root)}`, writtenFolder?.replace(/\/$/, '')];
  const keepsStart = written.endsWith(ending);
  const [start, base] = keepsStart ? [written.slice(0, -ending.length), shared] : ['%kernel.project_dir%', root];
  return [start, pathFrom(base, folder).replaceAll('%', '%%')].filter(Boolean).join('/');
}

/** Symfony 6 takes a folder for one of annotations if any file without the attribute has a tag that names an entity. */
function isDetected(sources: Sources, { bundle, folders = [] }: Driver): boolean {
  const type = bundle && (detectType(sources, 'orm', bundle.path) ?? detectType(sources, 'orm', bundle.folder));
  const misleads = (text: string): boolean =>
    /^(?: \*|\/\*\*) @.*(Entity|Embeddable|MappedSuperclass)\b/m.test(text) &&
    !/^#\[.*(Entity|Embeddable|MappedSuperclass)\b/m.test(text);
  const files = (bundle ? [join(bundle.folder, 'Entity')] : folders).flatMap((it) =>
    sources.glob(join(it, '**', '*.php')),
  );
  return (!bundle || type === 'attribute') && !files.some((file) => misleads(sources.text(file)));
}
