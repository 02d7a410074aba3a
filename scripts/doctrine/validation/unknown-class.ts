// Whether a class that the model lacks is a mistake, or only out of sight.
import { basename, join } from 'node:path';
import { nameOf, namespaceOf, shortName } from 'ormshift/kit';
import type { Catalog } from './catalog.js';

const MAPPING_FILE = /([^.]+)\.(?:orm|dcm)\.\w+$/i;
const MAPPING_MARK = /(?:@|#\[|,)\s*[\w\\]*\b(?:Entity|MappedSuperclass|Embeddable)\b(?!\\)|function\s+loadMetadata\b/;

const surveys = new WeakMap<Catalog, ReturnType<typeof survey>>();

export async function explainUnknownClass(
  catalog: Catalog,
  name: string,
): Promise<{ isCertain: boolean; message: string; hint?: string; classes?: string[] }> {
  const { context, index } = catalog;
  const application = surveys.get(catalog) ?? survey(catalog);
  surveys.set(catalog, application);
  const declared = await index.find(name);
  const kind = declared?.node.attributes.kind;

  if (kind === 'interface' || (!declared && /\wInterface$/.test(name))) {
    const message = `No single entity is known to stand behind the interface ${name}.`;
    return { isCertain: false, message, hint: 'That is fine where the application resolves it.', classes: [name] };
  }
  const isMappedElsewhere = declared
    ? declared.isVendor || MAPPING_MARK.test(context.readText(declared.file))
    : !application.hasVendor && !application.owns(name);
  if (isMappedElsewhere || name.includes(':') || application.unreadMappings.has(shortName(name))) {
    const hint = 'That is fine for a class of another package. Otherwise add its mapping to the paths.';
    return { isCertain: false, message: `${name} is not among the mappings.`, hint, classes: [name] };
  }
  if (declared) return { isCertain: true, message: `The ${kind} ${name} is not mapped.` };
  const slipFor = /^Did you mean "(.*)"/.exec(context.suggest(shortName(name), application.shortNames) ?? '')?.[1];
  const meant = [shortName(name), slipFor]
    .map((it) => application.byShortName.get(it?.toLowerCase() ?? ''))
    .find(Boolean);
  const hint = meant ? `Did you mean ${meant}?` : 'Correct the name, or add the class.';
  return { isCertain: true, message: `There is no class ${name}.`, hint };
}

function survey({ context, hierarchy, index }: Catalog) {
  const names = hierarchy.all.map(nameOf);
  const namespaces = new Set(['', ...names.map(namespaceOf)]);
  const byShortName = new Map(names.map((name) => [shortName(name).toLowerCase(), name]));
  const withMappingFile = context
    .applicationFiles(['xml', 'yml', 'yaml'])
    .flatMap((file) => MAPPING_FILE.exec(basename(file))?.[1] ?? []);
  return {
    byShortName,
    shortNames: names.map(shortName),
    hasVendor: context.exists(join(context.root, 'vendor', 'autoload.php')),
    unreadMappings: new Set(withMappingFile.filter((name) => !byShortName.has(name.toLowerCase()))),
    owns: (name: string): boolean =>
      namespaces.has(namespaceOf(name)) || index.rules.some(({ prefix }) => prefix && name.startsWith(prefix)),
  };
}
