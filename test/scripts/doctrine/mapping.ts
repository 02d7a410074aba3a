// Small mapping files, and what a conversion makes of them.
import { workspace } from '../../support/workspace.js';

export const OTHER = { xml: 'yaml', yaml: 'xml' };
export const EXTENSION = { xml: 'xml', yaml: 'yml' };

const NAMESPACES =
  'xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping" ' +
  'xmlns:gedmo="http://gediminasm.org/schemas/orm/doctrine-extensions-mapping" xmlns:acme="urn:acme"';

export const xmlFile = (content) => `<doctrine-mapping ${NAMESPACES}>\n${content}\n</doctrine-mapping>\n`;

/** A file that maps the entity `name`. `body` starts on line 3 in both formats. */
export function entityFile(format, body, name = 'App\\Thing') {
  return format === 'xml'
    ? xmlFile(`<entity name="${name}">\n${body}\n</entity>`)
    : `${name}:\n  type: entity\n${body.replace(/^/gm, '  ')}\n`;
}

/** What the rules hold against an excerpt for the members that it leaves out. */
const INCOMPLETE = ['MISSING_KEY', 'UNKNOWN_COLUMN', 'SIDES_DISAGREE', 'BAD_KEY', 'BAD_JOIN_COLUMN'];

/** Each other diagnostic but the notices, as `CODE line`. */
export const findings = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity, code }) => severity !== 'notice' && !INCOMPLETE.includes(code))
    .map(({ code, line }) => `${code} ${line}`);

/** Converts one file to the other format. `text` is what was written, on one line. */
export async function convertFile(format, content, ...flags) {
  const app = workspace({ [`in/App.Thing.dcm.${EXTENSION[format]}`]: content });
  const result = await app.json('convert', 'in', '--to', `doctrine-${OTHER[format]}`, ...flags);
  const written = app.snapshot('in')[`App.Thing.dcm.${EXTENSION[OTHER[format]]}`];
  return { ...result, app, text: written?.replace(/\s*\n\s*/g, ' ') };
}

export const convertEntity = (format, body, ...flags) => convertFile(format, entityFile(format, body), ...flags);
