import { actionFor, type FoundChange } from './change.js';
import { lossOfAdding, lossOfChanging, lossOfRemoving, sameType } from './data-loss.js';
import type { Part, Table } from './tables.js';

export interface TableChange extends FoundChange {
  /** The class of the table, as the first model has it if it does. */
  entity: string;
}

/** How two databases differ, whatever their ORMs. */
export function tableChanges(before: ReadonlyMap<string, Table>, after: ReadonlyMap<string, Table>): TableChange[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name): TableChange[] => {
    const [left, right] = [before.get(name), after.get(name)];
    const whole = {
      subject: `table ${name}`,
      entity: (left ?? right)?.entity ?? '',
      beforeAt: left?.at,
      afterAt: right?.at,
    };
    if (left && right) return partChanges(left, right).map((change) => ({ ...whole, ...change }));
    return [
      { ...whole, action: actionFor(left, right), setting: '', dataLoss: left && `The table ${name} is dropped.` },
    ];
  });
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
      return Object.keys(left.settings)
        .filter((key) =>
          key === 'type' && left.types ? !sameType(left, right) : left.settings[key] !== right.settings[key],
        )
        .map((key) => ({
          action: 'changed',
          setting: `${name} / ${key}`,
          before: quoted(left.settings[key]),
          after: quoted(right.settings[key]),
          dataLoss: lossOfChanging(key, left, right, before),
          ...places,
        }));
    },
  );
}

const quoted = (value: string | undefined): string | undefined => (value === undefined ? undefined : `"${value}"`);

function summaryOf({ settings }: Part): string {
  const stated = Object.entries(settings).filter(([, value]) => value !== undefined);
  return `{${stated.map(([name, value]) => `${name}=${quoted(value)}`).join(', ')}}`;
}
