import type { Change } from '../../commands/diff/change.js';
import type { DiffOptions } from '../../commands/diff/diff.js';
import { groupBy } from '../../tree/group-by.js';
import { type CommandDefinition, withReportOptions, withScanOptions } from '../command.js';
import { withoutControls } from '../print-result.js';
import { count } from '../summaries.js';

const SIGNS = { added: '+', removed: '-', changed: '~' };

export const diffCommand: CommandDefinition<DiffOptions, { changes?: Change[] }> = {
  declare: (command) =>
    withReportOptions(withScanOptions(command))
      .name('diff')
      .description('show how two models differ in meaning, and what can lose data')
      .argument('<before>', 'a file, a folder, a project file, a database, a git revision or range, or REVISION:PATH')
      .argument('[after]', 'the same (default: the project file, or else this folder)'),
  examples: [
    'ormshift diff old/config/doctrine src/Entity',
    'ormshift diff origin/main... src --github',
    'ormshift diff v1.0:schema.xml ormshift.xml',
  ],
  fromArguments: ([before, after]) => ({ before, after }),
  perform: async (options) => (await import('../../commands/diff/diff.js')).diff(options),
  output: ({ changes = [] }) =>
    [...groupBy(changes, ({ subject }) => subject)]
      .flatMap(([subject, own]) => {
        const whole = own.find(({ setting }) => setting === '');
        const parts = own.filter((change) => change !== whole);
        return [
          `${SIGNS[whole?.action ?? 'changed']} ${subject}`,
          ...riskLines(whole, '    '),
          ...parts.flatMap((change) => [
            `    ${SIGNS[change.action]} ${detailOf(change)}`,
            ...riskLines(change, '      '),
          ]),
        ];
      })
      .map((line) => `${withoutControls(line)}\n`)
      .join(''),

  annotations: ({ changes = [] }) =>
    changes.map((change) => {
      const { action, subject, setting, dataLoss, file, line, column } = change;
      return {
        severity: dataLoss ? 'loss' : 'notice',
        code: dataLoss ? 'DATA_LOSS' : 'MODEL_CHANGED',
        message: setting ? `${subject}: ${action} ${detailOf(change)}` : `${subject} is ${action}.`,
        hint: dataLoss,
        file,
        line,
        column,
      };
    }),

  summarize({ changes = [] }) {
    if (changes.length === 0) return 'No differences.';
    const risky = changes.filter(({ dataLoss }) => dataLoss).length;
    return `${count(changes.length, 'difference')}, of which ${risky || 'none'} can lose data.`;
  },
};

function detailOf({ action, setting, before, after }: Change): string {
  return action === 'changed'
    ? `${setting}: ${before ?? 'not set'} -> ${after ?? 'not set'}`
    : `${setting} ${before ?? after}`.replace(/ set$/, '');
}

function riskLines(change: Change | undefined, indent: string): string[] {
  return change?.dataLoss ? [`${indent}! can lose data: ${change.dataLoss}`] : [];
}
