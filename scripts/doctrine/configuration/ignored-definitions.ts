// Which of the files that git ignores hold a mapping that the application can load.
import { ownRules, type ScriptContext } from 'ormshift/kit';
import { loadSettings } from './applications.js';

const MAPPING_NAME = /\.(orm|dcm|mongodb)\.(xml|ya?ml)$/i;
const LIBRARY = /Doctrine\\(ORM|ODM\\MongoDB)\\Mapping\b/;
const MARK =
  /(@|#\[\s*)[\w\\]*\b(Entity|Document|MappedSuperclass|Embedd\w+|Column|Field|(One|Many)To(One|Many))\b(?![\\:])/;

export async function ignoredDefinitions(
  context: ScriptContext,
  ignoredIn: (folder: string) => string[],
): Promise<string[]> {
  const { drivers } = await loadSettings(context);
  const folders = [
    ...ownRules(context).map(({ folder }) => folder),
    ...drivers.flatMap(({ folders }) => folders ?? []),
  ];
  return [...new Set(folders)].flatMap(ignoredIn).filter((file) => {
    const text = file.endsWith('.php') ? context.readText(file) : '';
    return MAPPING_NAME.test(file) || (LIBRARY.test(text) && MARK.test(text));
  });
}
