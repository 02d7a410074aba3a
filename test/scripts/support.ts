import { expect } from 'vitest';

/** Each diagnostic of a result as `severity CODE line`, without the notices. */
export const findingsOf = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, code, line }) => `${severity} ${code} ${line}`);

/** Imports an application, and gives its project file without ids and layout. */
export async function imported(app, ...flags) {
  expect(await app.run('import', '.', ...flags)).toMatchObject({ exitCode: 0 });
  return app
    .read('ormshift.xml')
    .replace(/ id="\w+"/g, '')
    .replace(/>\s+</g, '><');
}

/** Imports, replaces texts in the project file, and exports. */
export async function exportEdited(app, ...edits) {
  await imported(app);
  for (const [from, to] of edits) app.edit('ormshift.xml', from, to);
  return app.json('export');
}
