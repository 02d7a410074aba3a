// The signature of an application's own annotation, read from its class.
import {
  ancestorsOf,
  type ClassIndex,
  type Declared,
  type Element,
  type Lineage,
  lineageOf,
  nameOf,
  shortName,
} from 'ormshift/kit';
import type { Libraries, Signature } from './libraries.js';
import { Untranslatable } from './untranslatable.js';

type Constructor = Omit<Signature, 'name' | 'targets' | 'isRepeatable'>;

const CONSTRAINT = 'Symfony\\Component\\Validator\\Constraint';
const FLAGS = { TARGET_CLASS: 1, TARGET_METHOD: 4, TARGET_PROPERTY: 8, TARGET_ALL: 63, IS_REPEATABLE: 64 };
const TYPES: Record<string, string> = { string: 'string', int: 'int', float: 'number', bool: 'bool', array: 'array' };

const taking = (parameters: [string, string[]][]): Constructor => ({
  parameters: new Map(parameters),
  required: [],
  unnamed: [],
  joinsValues: false,
  byPosition: 'as-written',
  renames: new Map(),
  drops: new Map(),
});

const markOf = ({ node }: Declared, matches: (name: string) => boolean): Element | undefined =>
  node.children.find(({ name, attributes }) => name === 'mark' && matches(attributes.class ?? ''));

export async function ownSignature(index: ClassIndex, libraries: Libraries, declared: Declared): Promise<Signature> {
  const attribute = markOf(declared, (name) => name.toLowerCase() === 'attribute');
  if (attribute?.attributes.notation !== 'attribute') {
    throw new Untranslatable(
      `the class ${declared.name} has no #[\\Attribute]`,
      'It works as long as doctrine/annotations is installed and its reader is in use. To convert it, give the class #[\\Attribute] and a constructor with named parameters, and upgrade again.',
    );
  }
  const flags = flagsOf(attribute.children[0]);
  const targets = { class: FLAGS.TARGET_CLASS, property: FLAGS.TARGET_PROPERTY, method: FLAGS.TARGET_METHOD };
  return {
    ...(await constructorOf(index, libraries, await lineageOf(index, declared))),
    name: declared.name,
    targets: Object.entries(targets).flatMap(([target, flag]) => (flags & flag ? [target] : [])),
    isRepeatable: (flags & FLAGS.IS_REPEATABLE) !== 0,
  };
}

function flagsOf(argument: Element | undefined): number {
  if (!argument) return FLAGS.TARGET_ALL;
  if (argument.attributes.type === 'integer') return Number(argument.text);
  const written = argument.attributes.constant ?? '';
  return Object.entries(FLAGS).reduce((all, [name, flag]) => (written.includes(`::${name}`) ? all | flag : all), 0);
}

async function constructorOf(index: ClassIndex, libraries: Libraries, lineage: Lineage): Promise<Constructor> {
  const site = lineage.methods.get('__construct');
  if (site && !site.holder.isVendor) return declaredConstructor(index, site.holder, lineage.declared);
  const parents = [lineage, ...ancestorsOf(lineage)].flatMap(({ declared }) => declared.node.attributes.extends ?? []);
  const foreign = [];
  for (const parent of parents) if ((await index.find(parent))?.isVendor !== false) foreign.push(parent);
  const [parent] = foreign;
  if (parent === undefined) return taking([]);
  if (parent === CONSTRAINT)
    return taking([
      ['groups', ['list']],
      ['payload', ['mixed']],
    ]);
  const inherited = libraries.signatureOf(parent);
  if (inherited) return { ...inherited, library: undefined };
  if (libraries.around(parent)) return taking([]);
  throw new Untranslatable(`its constructor comes from ${parent}, which ormshift does not know`);
}

/**
 * Doctrine passes an annotation's arguments as one array, unless its class has `@NamedArgumentConstructor`. So the first
 * parameter of any other constructor is that array, and what it does with an unnamed value is not known.
 */
async function declaredConstructor(index: ClassIndex, holder: Declared, annotation: Declared): Promise<Constructor> {
  const document = await index.context.read(holder.file, { syntax: 'php-program', quiet: true });
  const method = document?.children[0]?.children
    .find((it) => nameOf(it) === holder.name)
    ?.children.find((it) => it.name === 'method' && nameOf(it).toLowerCase() === '__construct');
  const all = method?.children.filter(({ name }) => name === 'parameter');
  if (!all || all.some(({ attributes }) => attributes.indirect))
    throw new Untranslatable(`the parameters of the constructor of ${holder.name} are not known`);
  const takesNames = markOf(annotation, (name) => shortName(name) === 'NamedArgumentConstructor') !== undefined;
  const [first] = all;
  const startsWithOptions = !takesNames && first && /^(options|values|data|params|parameters)$/.test(nameOf(first));
  const named = startsWithOptions ? all.slice(1) : all;
  const typeOf = (it: Element): string =>
    nameOf(it) === 'groups' ? 'list' : (TYPES[it.attributes.type ?? ''] ?? 'mixed');
  return {
    ...taking(named.map((it) => [nameOf(it), [typeOf(it)]])),
    required: all.filter(({ children }) => children.length === 0).map(nameOf),
    unnamed: takesNames ? all.map(nameOf) : [],
  };
}
