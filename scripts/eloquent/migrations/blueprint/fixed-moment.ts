// `->default(now())` does not mean the time of each insert. Laravel writes the moment of migrating into the table.
import { basename } from 'node:path';
import type { Replay } from '../replay.js';
import { NOW } from '../runtime/clock.js';
import type { Fluent } from './fluent.js';

/** Without any default, the column would refuse rows that the real one takes. So a moment that is as fixed stands in. */
export function fixMoment(replay: Replay, table: string, column: Fluent): void {
  const [type = '', name] = [column.attributes.get('type')?.text, column.attributes.get('name')?.text];
  if (column.attributes.get('default') !== NOW || !/^(date|timestamp)/.test(type)) return;
  const [, year, month, day, hour, minute, second] =
    /^(20\d\d)_(\d\d)_(\d\d)_(\d\d)(\d\d)(\d\d)_/.exec(basename(replay.current.file)) ?? [];
  const moment = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  // People number their migrations with times that do not exist.
  if (!(new Date(`${moment}Z`).toJSON() as string | null)?.startsWith(moment)) return;
  const value = type === 'date' ? moment.slice(0, 10) : moment.replace('T', ' ');
  column.setPlain({ default: value });
  replay.context.report({
    severity: 'loss',
    code: 'UNREAD_CODE',
    at: column.at,
    message: `${table}: The default of ${name} is the moment at which the migration ran, which differs in each database. The migration's own date, ${value}, stands for it.`,
    hint: 'If each new row should get the current time, write ->useCurrent().',
  });
}
