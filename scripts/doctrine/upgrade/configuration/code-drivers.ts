// Switches the drivers that PHP code makes: in compiler passes, through Setup and ORMSetup, and with `new`.
import type { CodeEditor } from 'ormshift/kit';
import { isCollection, itemsOf, stringOf } from '../../configuration/nodes.js';
import { SETUP_CLASS } from '../../configuration/php-drivers.js';
import { readsClasses } from '../../configuration/settings.js';
import { type CodeCall, isNamed } from './code-call.js';
import { ATTRIBUTE_DRIVER, type DriverSwitch, foldersAsCode, isOnePath } from './driver-switch.js';
import type { Edit } from './setting-editor.js';

export const ORM_SETUP = 'Doctrine\\ORM\\ORMSetup';

export function switchCodeDriver(made: CodeCall, change: DriverSwitch): Edit | undefined {
  const { call, code } = made;
  const folders = change.folders && foldersAsCode(call.place.file, change.folders, (text) => code.string(text));
  if (change.driver.origin === 'pass')
    return call.kind === 'new' ? switchDefinedPass(made, change) : switchPass(made, change, folders);
  const isConfiguration = SETUP_CLASS.test(call.owner) && call.name.includes('MetadataConfig');
  return isConfiguration ? switchSetup(made, folders) : switchDriver(made, change, folders);
}

function switchPass(made: CodeCall, { driver, prefixes }: DriverSwitch, folders: string | undefined): Edit | undefined {
  const { code, site } = made;
  const [namespaces, last] = [made.argument(0, 'namespaces'), made.argument(4, 'enableXsdValidation')];
  if (!namespaces) return undefined;
  return () => {
    code.replace(site.name, 'createAttributeMappingDriver');
    if (readsClasses(driver.type) || !folders) return;
    made.setArgument(namespaces, namespacesAsCode(code, prefixes));
    const index = site.list.slots.indexOf(namespaces);
    code.addEntry(site.list, index, isNamed(namespaces) ? `directories: ${folders}` : folders);
    if (last) made.removeArgument(last);
  };
}

/** `new DoctrineOrmMappingsPass($definition, $namespaces, …)`. The factory takes the other arguments in the same places. */
function switchDefinedPass(
  made: CodeCall,
  { driver, prefixes, folders = driver.folders }: DriverSwitch,
): Edit | undefined {
  const { call, code, site } = made;
  const [definition, namespaces] = site.list.slots;
  // A driver or a locator of the application's own may do more than Doctrine's.
  const defined = call.given[0]?.made;
  const classes = [defined, itemsOf(defined?.given[1])[0]?.made].filter((it) => it?.owner.endsWith('Definition'));
  if (classes.some((it) => !/^\\?Doctrine\\/.test(stringOf(it?.given[0]) ?? ''))) return undefined;
  if (!definition || !namespaces || !folders || prefixes.length === 0 || site.list.slots.some(isNamed))
    return undefined;
  return () => {
    code.replace({ start: site.start, end: site.name.end }, `${code.textOf(site.name)}::createAttributeMappingDriver`);
    code.replace(definition, namespacesAsCode(code, prefixes));
    code.replace(
      namespaces,
      foldersAsCode(call.place.file, folders, (text) => code.string(text)),
    );
    made.forgetDefinitions([definition, namespaces]);
  };
}

export const namespacesAsCode = (code: CodeEditor, prefixes: string[]): string =>
  `[${prefixes.map((prefix) => code.string(prefix)).join(', ')}]`;

function switchSetup(made: CodeCall, folders: string | undefined): Edit | undefined {
  const { call, code, site } = made;
  const paths = made.argument(0, 'paths');
  const last = made.argument(4, 'useSimpleAnnotationReader', 'isXsdValidationEnabled');
  if (!paths) return undefined;
  return () => {
    if (call.owner !== ORM_SETUP) made.setClass(ORM_SETUP);
    code.replace(site.name, `createAttributeMetadata${call.name.endsWith('Config') ? 'Config' : 'Configuration'}`);
    if (folders) made.setArgument(paths, folders);
    if (last) made.removeArgument(last);
  };
}

/** Whichever way it was made, it becomes `new AttributeDriver($paths)`. */
function switchDriver(made: CodeCall, { driver }: DriverSwitch, folders: string | undefined): Edit | undefined {
  const { call, code, site } = made;
  const hasReader = call.kind === 'new' && driver.type === 'annotation';
  const paths = made.argument(Number(hasReader), 'paths', 'locator', 'prefixes');
  const receiver = /\$\w+(\s*->\s*\w+(\(\))?)*\s*->\s*$/.exec(code.text.slice(0, site.start));
  const start = call.kind === 'method' ? receiver?.index : site.start;
  if (!paths || start === undefined) return undefined;
  const written = made.textOf(paths);
  const isArray = code.arrayIn(paths) ?? isCollection(call.given[site.list.slots.indexOf(paths)]);
  const asArray = isOnePath(written) ? `[${written}]` : `(array) ${/^\$\w+$/.test(written) ? written : `(${written})`}`;
  return () => {
    for (const slot of site.list.slots) if (folders || slot !== paths) made.forget(slot);
    const created = `new ${code.className(ATTRIBUTE_DRIVER, start)}(${folders ?? (isArray ? written : asArray)})`;
    code.replace({ start, end: site.end }, asOperand(made, created));
  };
}

/** Before PHP 8.4, `new` needs parentheses if a method is called on it. */
export const asOperand = ({ code, site }: CodeCall, created: string): string =>
  /^\s*\??->/.test(code.text.slice(site.end)) ? `(${created})` : created;

/** What only a driver of files or annotations, or its Definition, can be told. Code that does so needs more than a new driver. */
export const OLD_DRIVER_METHOD =
  /^(setGlobalBasename|[gs]etLocator|getReader|addNamespacePrefixes|setFileExtension|addMethodCall|(add|set|replace)Arguments?)$/;
