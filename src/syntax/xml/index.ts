import { reportingRefusal } from '../syntax-error.js';
import type { Syntax } from '../syntax.js';
import { mergeXml } from './merge-xml.js';
import { parseXml } from './parse-xml.js';
import { printXml } from './print-xml.js';
import { toTree } from './to-tree.js';
import { unaccountedXml } from './unaccounted-xml.js';

export const xmlSyntax: Syntax = {
  read: (source, report) => reportingRefusal(report, () => toTree(source, parseXml(source))),
  print: printXml,
  merge: mergeXml,
  unaccounted: unaccountedXml,
};
