// Files that look like configuration, and that are not loaded.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.js';
import type { Disk } from '../files/disk.js';
import { isDirectory } from '../files/paths.js';

/** By the root element: why a file is not loaded, and what to do. */
const REASONS = new Map([
  [
    'orm-designer-configuration',
    {
      message: 'This is a configuration of ORM Designer 1, which is not loaded.',
      hint: 'Write its settings into a *.skipper.cfg.xml, as docs/reference/configuration.md describes.',
    },
  ],
  [
    'uscript',
    {
      message: 'This is a script of ORM Designer 1, which is not run.',
      hint: 'Port it to a JavaScript module. docs/reference/scripts.md has a table of the old commands.',
    },
  ],
  [
    'skipper-configuration',
    {
      message: 'This configuration is not loaded, since its name does not end in .skipper.cfg.xml.',
      hint: 'Rename it, or name the file itself with --config.',
    },
  ],
]);

/** For a file of ORM Designer 1, by the name of its root. */
export function oldFormOf(root: string): { message: string; hint: string } | undefined {
  return root === 'skipper-configuration' ? undefined : REASONS.get(root);
}

/** Other tools have a *.cfg.xml too, so the root element decides. */
export function warnOfUnloadedFiles(
  folders: readonly string[],
  loaded: readonly string[],
  { disk, report }: { disk: Disk; report: Report },
): void {
  for (const folder of new Set(folders.filter(isDirectory))) {
    const names = readdirSync(folder).filter((name) => /\.(cfg|uscript)\.xml$/i.test(name));
    for (const file of names.filter((name) => !name.endsWith('.skipper.cfg.xml')).map((name) => join(folder, name))) {
      if (loaded.includes(file) || isDirectory(file)) continue;
      const markup = disk.read(file)?.text.replace(/<!--[^]*?(?:-->|$)/g, '') ?? '';
      const reason = REASONS.get(/<([A-Za-z][\w.-]*)/.exec(markup)?.[1] ?? '');
      if (reason) report({ severity: 'warning', code: 'SKIPPED_FILE', file, ...reason });
    }
  }
}
