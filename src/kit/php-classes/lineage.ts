// The properties and methods that PHP's reflection reports for a class, and where each is written.
import type { Element } from '../../tree/element.js';
import { nameOf, partsOf } from '../model/queries.js';
import type { ClassIndex, Declared } from './class-index.js';

/** A member as one class sees it. A subclass shares the object with the parent that it inherits from. */
export interface Site {
  name: string;
  visibility: string;
  node: Element;
  /** The class or trait whose source code declares the member. */
  holder: Declared;
  /** The class that reflection names: for a trait's member, the class that uses the trait. */
  owner: Declared;
}

export interface Lineage {
  declared: Declared;
  parent?: Lineage;
  /** The class with all its traits and parents. */
  holders: Set<Declared>;
  /**
   * The traits and parents that were not found.
   * `isAbove` says that `parent::` reaches it.
   */
  missing: { name: string; at?: string; isAbove?: boolean }[];
  properties: Map<string, Site>;
  /** By name in lower case. */
  methods: Map<string, Site>;
}

const known = new WeakMap<Declared, Lineage | undefined>();

/** The class's lineage if `lineageOf` has already worked it out, and otherwise `undefined`. */
export const lineageSoFar = (declared: Declared): Lineage | undefined => known.get(declared);

export async function lineageOf(anyIndex: ClassIndex, declared: Declared): Promise<Lineage> {
  const cached = known.get(declared);
  if (cached) return cached;
  const index = declared.isVendor ? anyIndex : anyIndex.near(declared.file);
  known.set(declared, undefined);
  const { node } = declared;
  const lineage: Lineage = {
    declared,
    holders: new Set([declared]),
    missing: [],
    properties: new Map(),
    methods: new Map(),
  };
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

export const ancestorsOf = ({ parent }: Lineage): Lineage[] => (parent ? [parent, ...ancestorsOf(parent)] : []);

async function relative(
  index: ClassIndex,
  lineage: Lineage,
  name: string,
  place: Element,
): Promise<Lineage | undefined> {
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

const membersOf = (lineage: Lineage | undefined): Site[] =>
  lineage ? [...lineage.properties.values(), ...lineage.methods.values()] : [];

function add({ properties, methods }: Lineage, site: Site): void {
  const [members, key] = site.node.name === 'property' ? [properties, site.name] : [methods, site.name.toLowerCase()];
  if (!members.has(key)) members.set(key, site);
}

function withAliases(site: Site, user: Element): Site[] {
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
