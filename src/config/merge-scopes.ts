import { Refusal } from '../diagnostics/diagnostic.js';
import { children, type Element } from '../tree/element.js';
import type { Format, OrmConfiguration } from './configuration.js';

type Entry = Record<string, string> & { name: string };

const FORMAT_TYPES = ['file', 'directory', 'classes'] as const;

/** One configuration for each ORM that the scope elements name. Later values replace earlier ones. */
export function mergeScopes(scopes: readonly Element[]): OrmConfiguration[] {
  const ofKind = (kind: string): Element[] => scopes.filter((scope) => scope.name === kind);
  const ormNames = new Set(ofKind('orm-configuration').map(({ attributes }) => attributes.name ?? ''));
  return [...ormNames].map((name) => {
    const own = ofKind('orm-configuration').filter(({ attributes }) => attributes.name === name);
    const supports = ofKind('orm-support-extension').filter(({ attributes }) => attributes['orm-name'] === name);
    const extensions = ofKind('extension-configuration').filter((extension) =>
      supports.some(({ attributes }) => attributes['extension-name'] === extension.attributes.name),
    );
    const weakestFirst = [...ofKind('global-configuration'), ...own, ...extensions, ...supports];
    const entries = (section: string, item: string): Entry[] => mergedEntries(weakestFirst, section, item);
    return {
      name,
      caption: own.findLast(({ attributes }) => attributes.caption)?.attributes.caption ?? name,
      settings: new Map(entries('application-settings', 'setting').map((entry) => [entry.name, entry.value ?? ''])),
      formats: entries('import-export-formats', 'import-export-format').map((entry) => toFormat(entry, name)),
      dataTypes: entries('data-types', 'data-type').map((entry) => ({
        name: entry.name,
        unifiedNames: listOf(entry['unified-name']),
        hasEnumValues: entry['has-enum-values'] === 'true',
      })),
      inheritanceTypes: entries('inheritances-types', 'inheritance-type').map((entry) => entry.name),
      scriptFiles: entries('script-settings', 'script-file').map((entry) => entry.name),
    };
  });
}

function mergedEntries(scopes: readonly Element[], section: string, item: string): Entry[] {
  const byName = new Map<string, Entry>();
  for (const { attributes } of scopes
    .flatMap((scope) => children(scope, section))
    .flatMap((node) => children(node, item))) {
    const { name, _at: at } = attributes;
    if (!name) throw new Refusal({ code: 'BAD_CONFIGURATION', at, message: `<${item}> needs a name.` });
    byName.set(name, { ...byName.get(name), ...attributes, name });
  }
  return [...byName.values()];
}

function listOf(text: string | undefined): string[] {
  return text?.split(/[\s,]+/).filter(Boolean) ?? [];
}

function toFormat(entry: Entry, orm: string): Format {
  const type = FORMAT_TYPES.find((known) => known === entry.type);
  if (!type || !entry.syntax) {
    const message = `The format ${entry.name} needs a syntax and a type (${FORMAT_TYPES.join(', ')}).`;
    throw new Refusal({ code: 'BAD_CONFIGURATION', at: entry._at, message });
  }
  return {
    name: entry.name,
    caption: entry.caption ?? entry.name,
    orm,
    type,
    syntax: entry.syntax,
    extensions: listOf(entry.extensions),
    importStylesheet: entry['import-stylesheet'],
    exportStylesheet: entry['export-stylesheet'],
    defaultPath: entry['default-path'],
  };
}
