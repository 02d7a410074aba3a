// fast-xml-parser is the second opinion. It lets `a="<"` and `&nope;` pass, so our own parser has to agree as well.
import { createRequire } from 'node:module';
import type { ValidationError } from 'fast-xml-parser';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { offsetOf } from '../syntax.js';
import type { XmlElement } from '../xml/document.js';
import { parseXml } from '../xml/parse-xml.js';
import { type Check, type Fault, firstNew } from './fault.js';

// The package's CommonJS build is one file, and loads several times faster than its modules.
const { XMLValidator } = createRequire(import.meta.url)('fast-xml-parser') as {
  XMLValidator: { validate(text: string): true | ValidationError };
};

export const checkXml: Check = (text, original) => {
  const faults = faultsOf(text);
  return faults.length > 0 ? firstNew(faults, original === undefined ? [] : faultsOf(original)) : undefined;
};

function faultsOf(text: string): Fault[] {
  let roots: XmlElement[];
  try {
    roots = parseXml({ id: 0, path: '', text });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ offset: offsetOf(error.finding.at ?? '0'), message: error.message }];
  }
  const faults = roots.flatMap((root) => faultIn(text, root) ?? []);
  // A format may keep a row of elements in a file, but that is no document.
  if (roots[1] && /^\s*<\?xml\s/.test(text))
    faults.push({ offset: roots[1].start, message: 'A document can have only one root element.' });
  return faults;
}

function faultIn(text: string, { start, end }: XmlElement): Fault | undefined {
  // The validator does not read the entities that a DOCTYPE declares.
  const element = text.slice(start, end).replace(/&[^\s#;<&"']+;/g, (reference) => '_'.repeat(reference.length));
  const result = XMLValidator.validate(element);
  if (result === true) return undefined;
  const { line, col, msg } = result.err;
  const above = element.split(/(?<=\n)/, line - 1).join('');
  return { offset: start + above.length + (col || 1) - 1, message: msg };
}
