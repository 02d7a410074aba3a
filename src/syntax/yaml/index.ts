import { reportingRefusal } from '../syntax-error.js';
import type { Syntax } from '../syntax.js';
import { mergeYaml } from './merge-yaml.js';
import { printYaml } from './print-yaml.js';
import { readYaml } from './read-yaml.js';
import { unaccountedYaml } from './unaccounted-yaml.js';

export const yamlSyntax: Syntax = {
  read: (source, report) => reportingRefusal(report, () => readYaml(source, report).tree),
  print: (tree) => printYaml(tree),
  merge: mergeYaml,
  unaccounted: unaccountedYaml,
};
