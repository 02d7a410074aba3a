import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { WITHOUT_RULES } from '../../support/without-rules.js';
import { FIXTURES, workspace } from '../../support/workspace.js';

/** Each folder holds an application `before` and `after` its conversion, and may name the `target` format. */
export const CASES = readdirSync(join(FIXTURES, 'php')).map((name) => {
  const path = (part) => join(FIXTURES, 'php', name, part);
  const target = existsSync(path('target')) ? readFileSync(path('target'), 'utf8').trim() : 'doctrine-attributes';
  return { name, target, before: path('before'), after: path('after') };
});

export function copyOf(folder) {
  const app = workspace();
  cpSync(folder, app.root, { recursive: true });
  return app;
}

/** A file of the namespace App that imports the mapping as ORM. */
export const classFile = (code) => `<?php\n\nnamespace App;\n\nuse Doctrine\\ORM\\Mapping as ORM;\n\n${code}\n`;

export const plainFile = (code) => `<?php\n\nnamespace App;\n\n${code}\n`;

export const xmlMapping = (body) =>
  `<doctrine-mapping xmlns="http://doctrine-project.org/schemas/orm/doctrine-mapping">${body}</doctrine-mapping>`;

/** Runs a command that has to succeed, and gives its diagnostics. */
export async function succeed(app, ...args) {
  const { exitCode, diagnostics } = await app.json(...args);
  expect(diagnostics.filter(({ severity }) => !/warning|notice/.test(severity))).toEqual([]);
  expect(exitCode).toBe(0);
  return diagnostics;
}

/** Imports the files, edits the project file with `[from, to]` pairs, and exports. */
export async function edited(files, ...edits) {
  const app = workspace(files);
  await succeed(app, 'import', '.');
  for (const [from, to] of edits) app.edit('ormshift.xml', from, to);
  return { app, diagnostics: await succeed(app, 'export') };
}

export const withCode = (diagnostics, code) => diagnostics.filter((diagnostic) => diagnostic.code === code);

/** Exports the model of the classes `wanted` into the classes `before`. */
export async function mergedInto(before, wanted) {
  const app = workspace(wanted);
  await succeed(app, 'import', '.');
  for (const [path, text] of Object.entries(before)) app.write(path, text);
  const config = Object.keys(WITHOUT_RULES).map(workspace(WITHOUT_RULES).path);
  await succeed(app, 'export', '--force', '--config', ...config);
  return app;
}
