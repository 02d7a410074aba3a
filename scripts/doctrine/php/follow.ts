// Follows the statements of a mapping, without running them, to the metadata that they leave.
import type { Element, Job, Lineage } from 'ormshift/kit';
import { evaluate, forgetVariables, known } from './expressions.js';
import { type Frame, LIMITS, type Trace, unread } from './frame.js';
import { newMetadata } from './metadata.js';
import { entryOf, type Instance, isTrue, literal, NULL, objectOf, textOf, UNREAD, type Value } from './values.js';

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
  const trace: Trace = { job, entity, metadata, steps: 0, gaps: 0, follow, evaluate };
  const frame = { trace, depth: 0, variables: new Map([[variable, objectOf(metadata)]]), unknowns, self, late };
  const effects: { statement: Element; slots: string[]; isUnderstood: boolean }[] = [];
  for (const statement of body.children) {
    const [before, gaps] = [new Map(metadata.properties), trace.gaps];
    const returned = await follow(frame, [statement]);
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

async function follow(frame: Frame, statements: Element[]): Promise<Value | undefined> {
  for (const statement of statements) {
    if (frame.trace.steps > LIMITS.steps) return UNREAD;
    if (frame.depth === 0) frame.trace.at = statement.attributes._at;
    const [first, ...blocks] = statement.children;
    if (statement.name === 'return') return first ? evaluate(frame, first) : NULL;
    const isControl = statement.name === 'if' || statement.name === 'foreach';
    const value = await (isControl ? known(frame, first) : evaluate(frame, first ?? statement));
    if (isControl && value === UNREAD) forgetVariables(frame, statement);
    if (!isControl || value === UNREAD) continue;
    const returned =
      statement.name === 'if'
        ? await follow(frame, blocks[isTrue(value) ? 0 : 1]?.children ?? [])
        : await followLoop(frame, statement, value);
    if (returned) return returned;
  }
  return undefined;
}

async function followLoop(frame: Frame, loop: Element, list: Value): Promise<Value | undefined> {
  const { key: keyName, value: valueName = '' } = loop.attributes;
  if (list.name !== 'array') unread(frame, loop, 'the loop is over no array');
  for (const entry of list.children) {
    const { key = '' } = entry.attributes;
    frame.trace.steps++;
    frame.variables.set(valueName, entry);
    if (keyName) frame.variables.set(keyName, literal(/^(0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key));
    const returned = await follow(frame, loop.children[1]?.children ?? []);
    if (returned) return returned;
  }
  return undefined;
}
