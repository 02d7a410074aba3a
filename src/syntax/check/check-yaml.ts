import type { Document } from 'yaml';
import { library } from '../yaml/library.js';
import { maskNonstandard } from '../yaml/mask-nonstandard.js';
import { type Check, type Fault, firstNew } from './fault.js';
import { blockRemover } from './yaml-passages.js';

interface YamlFault extends Fault {
  /** Identifies the fault even when the text around it changes. */
  kind: string;
}

const isValid = (text: string): boolean => errorsOf(text).length === 0;
const withoutValidBlocks = blockRemover(isValid);

/** The `yaml` package has to accept the text. Only the non-standard spellings that the original had may remain. */
export const checkYaml: Check = (text, original) => {
  if (isValid(withoutValidBlocks(text))) return undefined;
  const [first] = errorsOf(text);
  if (!first || original === undefined) return first;
  return firstNew(faultsOf(text), faultsOf(original), ({ kind }) => kind);
};

/** The package loses its way after a non-standard spelling, so each is noted and masked before it reads the rest. */
function faultsOf(text: string): YamlFault[] {
  const spellings: YamlFault[] = [];
  const masked = maskNonstandard({ id: 0, path: '', text }, ({ start, end, message, hint }) => {
    spellings.push({
      offset: start,
      message: message.replace(/(?<=\.) It[s ].*/, ''),
      kind: `${hint} ${text.slice(start, end)}`,
    });
  });
  return [...spellings, ...errorsOf(masked)];
}

function errorsOf(text: string): YamlFault[] {
  const documents = library().parseAllDocuments(text, { schema: 'failsafe', prettyErrors: false });
  return documents.flatMap((document) => [
    ...document.errors.map(({ code, message, pos }) => ({ offset: pos[0], message: `${message}.`, kind: code })),
    ...(text.includes('*') ? danglingAliasesOf(document) : []),
  ]);
}

function danglingAliasesOf(document: Document): YamlFault[] {
  const { isAlias, visit } = library();
  const anchors = new Set<string | undefined>();
  const faults: YamlFault[] = [];
  visit(document, {
    Node(_, node) {
      if (!isAlias(node)) anchors.add(node.anchor);
      else if (!anchors.has(node.source)) {
        const message = `No anchor &${node.source} stands before this alias.`;
        faults.push({ offset: node.range?.[0] ?? 0, message, kind: message });
      }
    },
  });
  return faults;
}
