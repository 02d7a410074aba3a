// Classes that share a parent or a trait are written together, since each has a say in how that code is mapped. But
// among classes that need exactly the same of it, the first can speak for all, and the others can follow in batches.
import { canonicalText } from '../../model/canonical.js';
import type { Entity } from '../../tree/element.js';
import { nameOf } from '../model/queries.js';
import type { Job } from './dialect.js';
import { lineageOf } from './lineage.js';

/** Each batch of followers reads the other sharing classes again, so this pays only if those are few. */
const FEW = 200;

/**
 * @param leaves Classes that use shared code, and whose own code nothing uses.
 * @param sharing How many classes share code in all.
 */
export async function followersAmong(job: Job, leaves: Entity[], sharing: number): Promise<Entity[]> {
  if (leaves.length <= FEW || sharing - leaves.length > FEW) return [];
  const spokenFor = new Set<string>();
  const followers: Entity[] = [];
  for (const entity of leaves) {
    job.index.makeRoom();
    const needs = await needsOf(job, entity);
    if (needs === undefined) continue;
    if (spokenFor.has(needs)) followers.push(entity);
    spokenFor.add(needs);
  }
  return sharing - followers.length > FEW ? [] : followers;
}

/** A text that is equal for classes that see the same shared members, and map them in the same way. */
async function needsOf({ context, index }: Job, entity: Entity): Promise<string | undefined> {
  const { _file: file = '', kind, extends: parent } = entity.attributes;
  if (!context.exists(file)) return JSON.stringify([kind, parent]);
  const declared = await index.inFile(file, nameOf(entity), { quiet: true });
  if (declared?.node.attributes.kind !== 'class') return undefined;
  const { holders, missing, properties, methods } = await lineageOf(index, declared);
  if (missing.length > 0) return undefined;
  const shared = [...properties.values(), ...methods.values()].filter(({ holder }) => holder !== declared);
  const mapped = entity.children.filter(({ name, attributes }) => {
    const site =
      name === 'callback' ? methods.get(attributes.method?.toLowerCase() ?? '') : properties.get(attributes.name ?? '');
    return site !== undefined && site.holder !== declared;
  });
  return JSON.stringify([
    kind,
    parent,
    [...holders].slice(1).map((holder) => [holder.file, holder.name]),
    shared.map(({ name, visibility, holder, owner }) => [name, visibility, holder.name, owner === declared]),
    mapped.map(canonicalText),
  ]);
}
