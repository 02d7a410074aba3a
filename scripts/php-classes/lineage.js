// The properties and methods that PHP's reflection reports for a class, and where each is written.
import { nameOf, partsOf } from '../translation/model.js';

/** @import { Element } from '../../src/index.js' */
/** @import { ClassIndex, Declared } from './class-index.js' */

/**
 * A member as one class sees it. A subclass shares the object with the parent that it inherits from.
 * @typedef {object} Site
 * @property {string} name
 * @property {string} visibility
 * @property {Element} node
 * @property {Declared} holder The class or trait in whose text it stands.
 * @property {Declared} owner The class that reflection names: for a trait's member, the class that uses the trait.
 */

/**
 * @typedef {object} Lineage
 * @property {Declared} declared
 * @property {Lineage} [parent]
 * @property {Set<Declared>} holders The class with all its traits and parents.
 * @property {{ name: string, at?: string, isAbove?: boolean }[]} missing The traits and parents that were not found.
 *   `isAbove` says that `parent::` reaches it.
 * @property {Map<string, Site>} properties
 * @property {Map<string, Site>} methods By name in lower case.
 */

/** @type {WeakMap<Declared, Lineage | undefined>} */
const known = new WeakMap();

/**
 * The lineage, if `lineageOf` has been asked for it.
 * @type {(declared: Declared) => Lineage | undefined}
 */
export const lineageSoFar = (declared) => known.get(declared);

/** @type {(index: ClassIndex, declared: Declared) => Promise<Lineage>} */
export async function lineageOf(anyIndex, declared) {
  const cached = known.get(declared);
  if (cached) return cached;
  const index = declared.isVendor ? anyIndex : anyIndex.near(declared.file);
  known.set(declared, undefined);
  const { node } = declared;
  /** @type {Lineage} */
  const lineage = { declared, holders: new Set([declared]), missing: [], properties: new Map(), methods: new Map() };
  for (const member of node.children) {
    if (member.name !== 'property' && member.name !== 'method') continue;
    const { name = '', visibility = 'public' } = member.attributes;
    add(lineage, { name, visibility, node: member, holder: declared, owner: declared });
  }
  for (const use of partsOf(node, 'uses')) {
    const trait = await relative(index, lineage, nameOf(use), use);
    for (const site of membersOf(trait))
      for (const it of withAliases(site, node)) add(lineage, { ...it, owner: declared });
  }
  if (node.attributes.extends !== undefined) {
    lineage.parent = await relative(index, lineage, node.attributes.extends, node);
    for (const site of membersOf(lineage.parent)) if (site.visibility !== 'private') add(lineage, site);
  }
  known.set(declared, lineage);
  return lineage;
}

/** @type {(lineage: Lineage) => Lineage[]} */
export const ancestorsOf = ({ parent }) => (parent ? [parent, ...ancestorsOf(parent)] : []);

/** @type {(index: ClassIndex, lineage: Lineage, name: string, place: Element) => Promise<Lineage | undefined>} */
async function relative(index, lineage, name, place) {
  const declared = await index.find(name);
  const isCircular = declared && known.has(declared) && !known.get(declared);
  const isAbove = place.name !== 'uses';
  if (!declared || isCircular) {
    // A global name is one of PHP's own classes, which map nothing.
    if (name.includes('\\')) lineage.missing.push({ name, at: place.attributes._at, isAbove });
    return undefined;
  }
  const found = await lineageOf(index, declared);
  for (const holder of found.holders) lineage.holders.add(holder);
  lineage.missing.push(...found.missing.map((it) => ({ ...it, isAbove })));
  return found;
}

/** @type {(lineage: Lineage | undefined) => Site[]} */
const membersOf = (lineage) => (lineage ? [...lineage.properties.values(), ...lineage.methods.values()] : []);

/** @type {(lineage: Lineage, site: Site) => void} */
function add({ properties, methods }, site) {
  const [members, key] = site.node.name === 'property' ? [properties, site.name] : [methods, site.name.toLowerCase()];
  if (!members.has(key)) members.set(key, site);
}

/** @type {(site: Site, user: Element) => Site[]} */
function withAliases(site, user) {
  if (site.node.name !== 'method') return [site];
  const aliases = partsOf(user, 'alias').filter(
    ({ attributes }) => attributes.method?.toLowerCase() === site.name.toLowerCase(),
  );
  const renamed = aliases.map(({ attributes: { name = site.name, visibility = site.visibility } }) => ({
    ...site,
    name,
    visibility,
  }));
  return [...renamed, site];
}
