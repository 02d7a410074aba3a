import { pairUp } from '../../tree/pair-up.js';
import { actionFor, type FoundChange } from './change.js';
import { lossOfAdding, lossOfChanging, lossOfRemoving, sameType } from './data-loss.js';
import { bySpelling, OF_THE_TYPE } from './same-column.js';
import type { Part, Table } from './tables.js';

export interface TableChange extends FoundChange {
  /** The class that the table belongs to. The first model's name for it is preferred. */
  entity: string;
}

/** Compares two databases, whatever their ORMs. A table counts as renamed if its class now has another table. */
export function tableChanges(before: ReadonlyMap<string, Table>, after: ReadonlyMap<string, Table>): TableChange[] {
  const partners = pairUp(
    [...before.values()],
    [...after.values()],
    ({ name }) => name,
    ({ entity }) => entity,
  );
  const paired = new Set(partners.values());
  const newNames = new Map([...partners].map(([left, right]) => [left.name, right.name]));
  const pairs: [Table | undefined, Table | undefined][] = [
    ...[...before.values()].map((left): [Table, Table | undefined] => [left, partners.get(left)]),
    ...[...after.values()].filter((right) => !paired.has(right)).map((right): [undefined, Table] => [undefined, right]),
  ];
  return pairs.flatMap(([left, right]): TableChange[] => {
    const { name, entity } = (left ?? right) as Table;
    const whole = { subject: `table ${name}`, entity, beforeAt: left?.at, afterAt: right?.at };
    const dropped = `The table ${name} is dropped`;
    if (!left || !right)
      return [{ ...whole, action: actionFor(left, right), setting: '', dataLoss: left && `${dropped}.` }];
    const changes = partChanges(following(left, newNames), right);
    if (name !== right.name) {
      const dataLoss = `${dropped}, unless the migration renames it.`;
      changes.unshift({
        ...whole,
        action: 'changed',
        setting: 'name',
        before: quoted(name),
        after: quoted(right.name),
        dataLoss,
      });
    }
    return changes.map((change) => ({ ...whole, ...change }));
  });
}

/** Updates the foreign keys of a table to the new names of the tables that they refer to. */
function following(table: Table, newNames: ReadonlyMap<string, string>): Table {
  const parts = [...table.parts].map(([name, part]): [string, Part] => {
    const references = part.settings.references?.replace(/^.*(?= \()/, (target) => newNames.get(target) ?? target);
    return [name, references ? { ...part, settings: { ...part.settings, references } } : part];
  });
  return { ...table, parts: new Map(parts) };
}

function partChanges(before: Table, after: Table): Omit<FoundChange, 'subject'>[] {
  return [...new Set([...before.parts.keys(), ...after.parts.keys()])].flatMap(
    (name): Omit<FoundChange, 'subject'>[] => {
      const [left, right] = [before.parts.get(name), after.parts.get(name)];
      const places = { beforeAt: left?.at ?? before.at, afterAt: right?.at ?? after.at };
      if (!left || !right) {
        const dataLoss = left ? lossOfRemoving(left, before) : right && lossOfAdding(right, before);
        const values = { before: left && summaryOf(left), after: right && summaryOf(right) };
        return [{ action: actionFor(left, right), setting: name, ...values, dataLoss, ...places }];
      }
      if (differingSettings(left, right).length === 0) return [];
      const { left: was, right: now, alike } = bySpelling(left, right);
      return differingSettings(was, now)
        .filter((key) => !alike.includes(key))
        .map((key) => ({
          action: 'changed',
          setting: `${name} / ${key}`,
          before: quoted(was.settings[key]),
          after: quoted(now.settings[key]),
          dataLoss: lossOfChanging(key, was, now, before),
          ...places,
        }));
    },
  );
}

function differingSettings(left: Part, right: Part): string[] {
  const isDeclaredAlike = (left.settings['sql-type'] ?? right.settings['sql-type']) && left.sqlType === right.sqlType;
  return Object.keys(left.settings)
    .filter((key) => !isDeclaredAlike || !OF_THE_TYPE.includes(key))
    .filter((key) =>
      key === 'type' && left.types ? !sameType(left, right) : left.settings[key] !== right.settings[key],
    );
}

const quoted = (value: string | undefined): string | undefined => (value === undefined ? undefined : `"${value}"`);

function summaryOf({ settings }: Part): string {
  const stated = Object.entries(settings).filter(([, value]) => value !== undefined);
  if (stated.length === 0) return 'set';
  return `{${stated.map(([name, value]) => `${name}=${quoted(value)}`).join(', ')}}`;
}
