// Switches a driver of Laminas or laravel-doctrine, which is an array with its kind and its `paths`.
import { ATTRIBUTE_DRIVER, type DriverSwitch, foldersAsCode, isOnePath, pathFrom } from './driver-switch.js';
import { type Editors, spotOf } from './editors.js';
import { valueOf } from './php-editor.js';
import type { Edit } from './setting-editor.js';

export async function switchArrayDriver(
  editors: Editors,
  { driver, folders }: DriverSwitch,
): Promise<Edit | undefined> {
  const isLaravel = driver.origin === 'laravel';
  const [kind, paths] = [
    await entryOf(editors, isLaravel ? 'meta' : 'class', driver.typePlace),
    await entryOf(editors, 'paths', driver.folderPlace),
  ];
  if (!kind || (folders && !paths)) return undefined;
  return () => {
    const { code } = kind.editor;
    const isText = isLaravel || /^['"]/.test(code.textOf(kind.value));
    const text = code.string(isLaravel ? 'attributes' : ATTRIBUTE_DRIVER);
    code.replace(kind.value, isText ? text : `${code.className(ATTRIBUTE_DRIVER, kind.value.start)}::class`);
    const extension = kind.list.slots.findIndex(({ start }) =>
      kind.editor.entryAt({ key: 'extension', offset: start }),
    );
    if (extension >= 0) code.removeEntry(kind.list, extension);
    if (!paths) return;

    const written = paths.editor.code.textOf(paths.value);
    const quote = (path: string): string => code.string(path);
    const inLaravel = folders?.map((folder) => `base_path(${quote(pathFrom(editors.context.root, folder))})`);
    const moved =
      folders && (isLaravel ? `[${inLaravel?.join(', ')}]` : foldersAsCode(paths.editor.file, folders, quote));
    if (moved ?? isOnePath(written)) paths.editor.code.replace(paths.value, moved ?? `[${written}]`);
  };
}

async function entryOf(editors: Editors, key: string, place: DriverSwitch['driver']['typePlace']) {
  const editor = place && (await editors.ofCode(place));
  const entry = place && editor?.entryAt(spotOf(key, place));
  return editor && entry && { editor, list: entry.list, value: valueOf(entry.slot) };
}
