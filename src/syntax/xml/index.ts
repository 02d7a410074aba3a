import { mergeError, reportingRefusal } from '../syntax-error.js';
import type { Syntax } from '../syntax.js';
import { parseXml } from './parse-xml.js';
import { printXml } from './print-xml.js';
import { toTree } from './to-tree.js';

export const xmlSyntax: Syntax = {
  read: (source, report) => reportingRefusal(report, () => toTree(source, parseXml(source))),
  print: printXml,
  merge: (source, present, wanted) => {
    if (printXml(present) === printXml(wanted)) return source.text;
    throw mergeError(source, 0, 'XML files cannot be merged yet.');
  },
  unaccounted: () => [],
};
