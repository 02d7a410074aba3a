import { expect } from 'vitest';
import { runCli } from '../../../src/cli/run-cli.js';
import { FIXTURES, workspace } from '../../support/workspace.js';

let listing = '';
await runCli(['formats', '--json'], { cwd: FIXTURES, stdout: (text) => (listing += text), stderr: () => {} });

/** The formats for tables that can be written, as `ormshift formats` lists them. */
export const FORMATS = JSON.parse(listing).formats.filter(({ orm, writable }) => writable && orm !== 'MongoDbOdm');

const conversions = new Map();

/** Converts `files` whatever is lost, and gives the written files and the losses. Many ways lead to the same files. */
export async function convert(files, from, to) {
  const key = JSON.stringify([files, from, to]);
  if (!conversions.has(key)) conversions.set(key, await run(files, from, to));
  return conversions.get(key);
}

async function run(files, from, to) {
  const app = workspace(files);
  const flags = [
    '--from',
    from,
    '--to',
    to,
    '--out',
    'out',
    '--allow-loss',
    '--naming-strategy',
    'underscore-number-aware',
  ];
  const { exitCode, diagnostics } = await app.json('convert', '.', ...flags);
  const of = (severity) => diagnostics.filter((one) => one.severity === severity);
  expect({ from, to, exitCode, errors: of('error') }).toEqual({ from, to, exitCode: 0, errors: [] });
  return { files: app.snapshot('out'), losses: of('loss') };
}

/** The text of all files on one line. */
export const flat = (files) => Object.values(files).join(' ').replace(/\s+/g, ' ');
