import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FIXTURES, workspace } from '../../../support/workspace.js';

export const shopIn = (dialect) => readFileSync(join(FIXTURES, 'database', `${dialect}.sql`), 'utf8');

/** What `ormshift sql` prints. It has to succeed. */
export async function sqlOf(app, dialect, ...args) {
  const { exitCode, stdout, stderr } = await app.run('sql', '--dialect', dialect, ...args);
  if (exitCode !== 0) throw new Error(stderr);
  return stdout;
}

/** The result of `ormshift sql --json` for one file. */
export const sqlResult = (name, content, dialect, ...args) =>
  workspace({ [name]: content }).json('sql', name, '--dialect', dialect, ...args);

export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** A file of classes with Doctrine's attributes. */
export const classes = (code) => `<?php\nnamespace App;\nuse Doctrine\\ORM\\Mapping as ORM;\n${code}\n`;
