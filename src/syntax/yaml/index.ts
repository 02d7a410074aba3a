import { mergeError, reportingRefusal } from '../syntax-error.js';
import type { Syntax } from '../syntax.js';
import { printYaml } from './print-yaml.js';
import { readYaml } from './read-yaml.js';

export const yamlSyntax: Syntax = {
  read: (source, report) => reportingRefusal(report, () => readYaml(source, report).tree),
  print: (tree) => printYaml(tree),
  merge: (source, present, wanted) => {
    if (printYaml(present) === printYaml(wanted)) return source.text;
    throw mergeError(source, 0, 'YAML files cannot be merged yet.');
  },
  unaccounted: () => [],
};
