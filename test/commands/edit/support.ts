import { workspace } from '../../support/workspace.js';

/** Runs command lines that have to succeed, and gives all that they printed. */
export async function runAll(app, ...lines) {
  let output = '';
  for (const line of lines) {
    const { exitCode, stdout, stderr } = await app.run(...line.split(' '));
    if (exitCode !== 0) throw new Error(`"${line}" exits ${exitCode}:\n${stderr}`);
    output += stdout + stderr;
  }
  return output;
}

/** An application whose hand-written project file has these entities in one module. */
export const projectWith = (entities, { format = 'doctrine-xml', path = 'config', rest = '', files = {} } = {}) =>
  workspace({
    'ormshift.xml': `<ormshift version="1">
  <scan path="."/>
  <module name="Shop" format="${format}" path="${path}">
${entities}
  </module>${rest}
</ormshift>
`,
    ...files,
  });

export const KEY = '<field name="id" type="integer" primary="true"/>';

/** The project file on one line, without ids and fingerprints. */
export const outline = (app) =>
  app
    .read('ormshift.xml')
    .replace(/<sync>[^]*<\/sync>| id="\w+"/g, '')
    .replace(/>\s+</g, '><');

/** The first diagnostic of a command line that has to fail, and to leave every file as it was. */
export async function refusalOf(app, line) {
  const before = JSON.stringify(app.snapshot());
  const { exitCode, diagnostics } = await app.json(...line.split(' '));
  if (exitCode !== 2 || JSON.stringify(app.snapshot()) !== before) throw new Error(`"${line}" was not refused cleanly`);
  return diagnostics.find(({ severity }) => severity === 'error');
}

export const BLOG_COMMANDS = [
  'add entity Post',
  'add entity User',
  'add entity Tag',
  'add field Post title --unique',
  'add field Post publishedAt @DATETIME --nullable',
  'add association Post User --name author',
  'add many-to-many Post Tag',
  'add index Post author title',
];
