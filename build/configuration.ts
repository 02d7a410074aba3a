import { readFileSync } from 'node:fs';
import type { Report } from '../src/diagnostics/diagnostic.js';
import { UTF8 } from '../src/files/encoding.js';
import { installedPath } from '../src/files/installation.js';
import { Documents } from '../src/syntax/documents.js';
import { filesIn } from './files.js';

/** The tree of each built-in configuration file, as `prebuiltTree` takes it. A fault in one stops the build. */
export async function parseConfiguration(): Promise<Record<string, string>> {
  const documents = new Documents();
  const refuse: Report = (finding) => {
    const { file, line, message } = documents.locate(finding);
    throw new Error(`${file}:${line}: ${message}`);
  };
  const trees: Record<string, string> = {};
  for (const name of filesIn('config', /\.(cfg|settings)\.xml$/)) {
    const path = installedPath(name);
    const content = { text: readFileSync(path, 'utf8'), encoding: UTF8, guessed: false };
    const { tree, findings } = await documents.parse(path, content, 'xml');
    findings.forEach(refuse);
    if (tree && name.endsWith('.cfg.xml'))
      await documents.validate(tree, installedPath('config/configuration.xsd'), 'BAD_CONFIGURATION', refuse);
    trees[name] = JSON.stringify(tree).replace(/"_at":"\d+:/g, '"_at":":');
  }
  return trees;
}
