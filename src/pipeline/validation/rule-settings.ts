import { type Finding, Refusal } from '../../diagnostics/diagnostic.js';
import type { OrmConfiguration } from '../../config/configuration.js';

const PREFIX = 'Validate/';
const LEVELS = new Map<string, 'error' | 'warning' | 'off'>([
  ['error', 'error'],
  ['warning', 'warning'],
  ['off', 'off'],
  ['false', 'off'],
]);

/** Gives a finding the severity that the settings `Validate/CODE` ask for, or drops it. */
export type Rule = (finding: Finding) => Finding[];

export function ruleSettings({ entries, settings }: OrmConfiguration): Rule {
  for (const [name, value] of settings) {
    if (!name.startsWith(PREFIX) || LEVELS.has(value) || value === 'true') continue;
    const at = entries.find((entry) => entry.name === name)?.node.attributes._at;
    const message = `The setting ${name} cannot be "${value}".`;
    throw new Refusal({ code: 'BAD_CONFIGURATION', at, message, hint: 'Use error, warning or off.' });
  }
  return (finding) => {
    const level = LEVELS.get(settings.get(PREFIX + finding.code) ?? '');
    return level === 'off' ? [] : [{ ...finding, severity: level ?? finding.severity }];
  };
}
