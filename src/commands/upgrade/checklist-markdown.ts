import { portablePath } from '../../files/paths.js';
import { groupBy } from '../../tree/group-by.js';
import type { ChecklistItem } from './checklist.js';

export const TITLE = '# What is left of the upgrade';

/** The checklist for `--report`, with paths relative to `folder`. */
export function asMarkdown(items: readonly ChecklistItem[], commands: readonly string[], folder: string): string {
  const sections = [...groupBy(items, ({ rule }) => rule)].map(([rule, own]) => {
    const groups = [...groupBy(own, remedyOf)].map(([remedy, places]) => {
      const boxes = places.map(({ file, line, message }) => {
        const place = file ? `${escaped(portablePath(folder, file))}${line ? `:${line}` : ''}: ` : '';
        return `- [ ] ${place}${escaped(message)}`;
      });
      return `${escaped(remedy)}\n\n${boxes.join('\n')}`;
    });
    return [`## ${rule}`, ...groups].join('\n\n');
  });
  if (commands.length > 0) sections.unshift(`## Composer\n\n${commands.map((it) => `    ${it}`).join('\n')}`);
  return `${TITLE}\n\n${sections.join('\n\n') || 'Nothing is left to do.'}\n`;
}

const remedyOf = ({ remedy, rector }: ChecklistItem): string =>
  rector ? `${remedy} Rector's rule for this is ${rector}.` : remedy;

/** Names and paths are the user's text, and must not become links, HTML, formulas or new blocks. */
const escaped = (text: string): string =>
  text
    .replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, ' ')
    .replace(/[\\`*_[\]<>&~$|#]|^[-+]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./g, '\\$&');
