import { spawnSync } from 'node:child_process';
import { workspace } from '../../support/workspace.js';

/** Runs one xmllint on all `texts`. Gives its output, and for each text the lines that it said of it. */
export function xmllint(texts, ...flags) {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.xml`, text]));
  const options = { cwd: workspace(files).root, encoding: 'utf8', maxBuffer: Infinity };
  const { stdout, stderr, error } = spawnSync('xmllint', ['--nonet', ...flags, ...Object.keys(files)], options);
  if (error) throw error;
  const said = texts.map(() => []);
  for (const [line, index] of stderr.matchAll(/^(\d+)\.xml[: ].*/gm)) said[index].push(line);
  return { stdout, said };
}
