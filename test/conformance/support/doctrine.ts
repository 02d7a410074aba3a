// Real Doctrine, as the measure of a conversion.
import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe } from 'vitest';
import { lacks, PHP_WITH_DOCTRINE_3, XSD, XSD_OF_DOCTRINE_3 } from './needs.js';

const DUMP = fileURLToPath(new URL('dump.php', import.meta.url));

/** `describe`, skipped where PHP or Doctrine is missing. A test that needs more says so with `lacks`. */
export const describeWithDoctrine = describe.skipIf(lacks('doctrine'));

export const describeWithDoctrine3 = (name, body) => describe.skipIf(lacks('doctrine3'))(name, body);

/** Describes the tests once for each ORM. `body` gets '2' or '3', which `--doctrine` and the option `orm` both take. */
export function describeEachDoctrine(name, body) {
  describeWithDoctrine(`${name}, on ORM 2`, () => body('2'));
  describeWithDoctrine3(`${name}, on ORM 3`, () => body('3'));
}

/** Runs a PHP script with that ORM on its include path, and gives its output. */
export async function runPhp(orm, ...args) {
  // DOCTRINE_AUTOLOAD names another ORM 2.
  const [php, env] = orm === '3' ? [PHP_WITH_DOCTRINE_3, { ...process.env, DOCTRINE_AUTOLOAD: '' }] : ['php'];
  return (await promisify(execFile)(php, args, { env, maxBuffer: Infinity })).stdout;
}

async function dump(what, driver, mappings, { classes = mappings, naming = 'default', dialect, orm = '2' } = {}) {
  const request = JSON.stringify({ what, driver, mappings, classes, naming, dialect });
  try {
    return JSON.parse(await runPhp(orm, DUMP, request));
  } catch (error) {
    throw new Error(`Doctrine cannot load ${mappings}: ${error.stderr || error.stdout || error.message}`, {
      cause: error,
    });
  }
}

/**
 * Each class's metadata by class name, without what only restates a default.
 * `driver` is xml, yaml, annotations, attributes, php or static-php. The classes have to exist under `options.classes`,
 * which defaults to `mappings`. `options.naming` is default, underscore or underscore-number-aware.
 * `options.orm` is '2', which is the default, or '3'.
 */
export async function loadMetadata(driver, mappings, options) {
  const classes = await dump('metadata', driver, mappings, options);
  return Object.fromEntries(Object.entries(classes).map(([name, metadata]) => [name, essence(metadata, [])]));
}

/** What the schema tool builds for MySQL: by table, its `columns`, `primaryKey`, `indexes` and `foreignKeys`. */
export function loadSchema(driver, mappings, options) {
  return dump('schema', driver, mappings, options);
}

/** The statements of the schema tool for `options.dialect`: sqlite, postgresql or mysql. */
export async function loadSql(driver, mappings, options) {
  const { statements } = await dump('sql', driver, mappings, options);
  return statements.map((statement) => `${statement};\n`).join('');
}

/** What xmllint holds against the files under Doctrine's XSD. Empty when they are valid. */
export const xsdErrors = (...files) => errorsUnder(XSD, files);
export const xsdErrorsOfDoctrine3 = (...files) => errorsUnder(XSD_OF_DOCTRINE_3, files);

function errorsUnder(xsd, files) {
  const { stderr } = spawnSync('xmllint', ['--noout', '--nonet', '--schema', xsd, ...files], { encoding: 'utf8' });
  return stderr.split('\n').filter((line) => line !== '' && !line.endsWith(' validates'));
}

const JOIN_COLUMNS = /^(inverseJ|j)oinColumns$/;

/** The drivers differ in what they spell out, and XML has only text. A flag that is set stays `true`. */
function essence(value, path) {
  const key = path.at(-1);
  if (value === null) return undefined;
  if (typeof value !== 'object') return scalar(value, key, path);
  if (key === 'cascade') return value.length > 0 ? value.toSorted() : undefined;
  if (key === 'orderBy')
    return (
      Object.entries(value)
        .map(([field, way]) => `${field} ${way.toUpperCase()}`)
        .join(', ') || undefined
    );
  const entries = Object.entries(value)
    .map(([name, inner]) => [name, essence(inner, [...path, name])])
    .filter(([, inner]) => inner !== undefined);
  if (entries.length === 0) return undefined;
  // An index without a name has a number, which says nothing.
  if (key === 'indexes' || key === 'uniqueConstraints') {
    return Object.fromEntries(
      entries.map(([name, index]) => [/^\d+$/.test(name) ? JSON.stringify(index) : name, index]),
    );
  }
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

function scalar(value, key, path) {
  if (key === 'default') return typeof value === 'boolean' ? String(Number(value)) : String(value);
  if (key === 'nullable' && JOIN_COLUMNS.test(path.at(-3)))
    return value || path.includes('joinTable') ? undefined : false;
  if (value === false || value === '' || (value === 0 && /^(precision|scale|idPosition)$/.test(key))) return undefined;
  if (key === 'nullable') return true;
  if (key === 'onDelete') return value.toUpperCase();
  if (value === true) return path.includes('options') ? '1' : true;
  return String(value).replace(/^\\/, '');
}
