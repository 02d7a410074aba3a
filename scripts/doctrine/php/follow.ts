// Follows the statements of a mapping, without running them, to the metadata that they leave.
import { type Element, type Job, type Lineage, php } from 'ormshift/kit';
import { hostFor } from './host.js';
import { newMetadata } from './metadata.js';
import { entryOf, type Instance, objectOf, textOf, type Value } from './values.js';

/**
 * The statements that map a class: those of a mapping file, or of a `loadMetadata` method.
 * `unknowns` are the variables that the application's own driver passes beside the metadata.
 */
export interface Mapping {
  entity: string;
  body: Element;
  variable: string;
  unknowns?: string[];
  self?: Lineage;
  late?: Lineage;
}

/** What one of those statements set: names of the metadata's properties, and `member NAME`. */
export interface Effect {
  statement: Element;
  slots: string[];
  isUnderstood: boolean;
}

export async function followMapping(
  job: Job,
  { entity, body, variable, unknowns, self, late }: Mapping,
): Promise<{ metadata: Instance; effects: Effect[] }> {
  const metadata = newMetadata(entity);
  const variables = new Map([[variable, objectOf(metadata)]]);
  const frame = php.start(hostFor(job, entity, metadata), { variables, unknowns, self, late });
  const { trace } = frame;
  const effects: { statement: Element; slots: string[]; isUnderstood: boolean }[] = [];
  for (const statement of body.children) {
    const [before, gaps] = [new Map(metadata.properties), trace.gaps];
    const returned = await php.follow(frame, [statement]);
    effects.push({ statement, slots: changedSlots(before, metadata.properties), isUnderstood: trace.gaps === gaps });
    if (returned) break;
  }
  return { metadata, effects };
}

function changedSlots(before: Map<string, Value>, after: Map<string, Value>): string[] {
  const members = after.get('members')?.children.slice(before.get('members')?.children.length ?? 0) ?? [];
  return [
    ...[...after.keys()].filter((name) => name !== 'members' && after.get(name) !== before.get(name)),
    ...members.map((mapping) => `member ${textOf(entryOf(mapping, 'fieldName'))}`),
  ];
}
