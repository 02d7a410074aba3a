// The first release had a JavaScript file for each built-in script, and users' configuration may still name those.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from '../files/installation.js';

/** Today's script for a path such as `node_modules/ormshift/scripts/propel.js`. Any other path stays as it is. */
export function currentScriptFor(path: string): string {
  const [, installation, name] = /^(.*)\/(scripts\/.+\.js)$/.exec(path.replaceAll('\\', '/')) ?? [];
  if (!installation || !name || existsSync(path)) return path;
  if (!existsSync(join(installation, 'config/global.skipper.cfg.xml'))) return path;
  const { exports } = JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as {
    exports: Record<string, string | undefined>;
  };
  // Doctrator's extensions and behaviors are not exported, and have kept their places.
  const compiled = exports[`./${name}`]?.replace('./dist/', '') ?? name;
  return installedPath(compiled.replace(/\.js$/, '.ts'));
}
