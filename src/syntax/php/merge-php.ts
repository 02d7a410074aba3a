import type { DiagnosticCode } from '../../diagnostics/codes.js';
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { children, type Element, walk } from '../../tree/element.js';
import { reportDeletedComments } from '../report-comments.js';
import type { SourceText } from '../syntax.js';
import { addMembers, addStatements, splitStatement } from './add-members.js';
import { areSame } from './align.js';
import { plainCommentsOf } from './comments.js';
import { editImports } from './edit-imports.js';
import { Editor } from './editor.js';
import { indentOf, prefersDoubleQuotes } from './habits.js';
import { type ClassNode, type FileNode, type Holder, Malformed } from './layout.js';
import { mergeMarks } from './merge-marks.js';
import { Namer } from './namer.js';
import { readPhp } from './read-php.js';
import type { Scope } from './scope.js';
import { memberKey, vocabulariesOf } from './vocabulary.js';

/** The rendered annotations and attributes of one declaration, before and after. */
interface MarkDifference {
  holder: Holder;
  present: Element[];
  wanted: Element[];
}

interface ClassDifference {
  node: ClassNode;
  marks: MarkDifference[];
  newMembers: Element[];
  /** Methods that the class has, with statements to add. */
  extended: [Holder, Element][];
}

export function mergePhp(source: SourceText, present: Element, wanted: Element, report: Report): string {
  const file = readOrRefuse(source, { code: 'CANNOT_MERGE', hint: 'Mend the file first.' });
  const merged = mergeClasses(source, file, present, wanted, report);
  if (merged !== source.text) reportDeletedComments(source, merged, plainCommentsOf, report);
  return merged;
}

function mergeClasses(source: SourceText, file: FileNode, present: Element, wanted: Element, report: Report): string {
  const differences = differencesIn(source, file, present, wanted);
  if (file.isLegacy) refuseAttributes(wanted, file);
  const editor = new Editor(source.text);
  const shared = differences
    .flatMap(({ marks }) => marks.map(({ holder }) => holder))
    .filter((holder) => holder.statement);
  if (shared.length > 0) {
    for (const holder of new Map(shared.map((it) => [it.statement, it])).values()) {
      splitStatement(editor, holder);
      const message = `The statement that declares $${holder.attributes.name} is split, since a mapping would apply to all its properties.`;
      report({ severity: 'notice', code: 'SPLIT_DECLARATION', message, at: holder.attributes._at });
    }
    const split = { ...source, text: editor.result() };
    const hint = 'This is a fault of ormshift. Declare each property in a statement of its own, and try again.';
    return mergeClasses(split, readOrRefuse(split, { code: 'BAD_OUTPUT', hint }), present, wanted, report);
  }

  const vocabularies = vocabulariesOf(wanted);
  const declared = file.children.map(({ attributes }) => attributes.name ?? '');
  const doubleQuotes = prefersDoubleQuotes(source.text, file);
  const namers = new Map<Scope, Namer>();
  const firstChanged = new Map<Scope, number>();
  for (const { node, marks, newMembers, extended } of differences) {
    if (marks.length + newMembers.length + extended.length === 0) continue;
    const namer = namers.get(node.scope) ?? new Namer(node.scope, source.text, vocabularies, declared);
    namers.set(node.scope, namer);
    namer.moveTo(node.start);
    firstChanged.set(node.scope, Math.min(node.start, firstChanged.get(node.scope) ?? Infinity));
    const self = node.attributes.kind === 'class' ? node.attributes.name : undefined;
    const merging = { editor, vocabularies, style: { namer, self, doubleQuotes, indent: indentOf(editor, node) } };
    for (const it of marks) locatedAt(it.holder, () => mergeMarks(merging, it.holder, it.present, it.wanted));
    for (const [method, statements] of extended) addStatements(merging, method, statements);
    locatedAt(node, () => addMembers(merging, node, newMembers));
  }
  for (const [scope, namer] of namers)
    editImports(editor, scope, { added: namer.added, neededAt: firstChanged.get(scope) ?? 0 }, vocabularies);
  return editor.result();
}

/** The printer refuses a name or value without knowing where it was to go. */
function locatedAt({ attributes }: Holder, edit: () => void): void {
  try {
    edit();
  } catch (error) {
    if (error instanceof Refusal) error.finding.at ??= attributes._at;
    throw error;
  }
}

function refuseAttributes(wanted: Element, file: FileNode): void {
  walk(wanted, ({ attributes }) => {
    if (attributes.notation !== 'attribute' || attributes.class === undefined) return;
    const message = 'Attributes need PHP 8, which does not accept this file.';
    const hint = 'Look for a comment that starts with "#[", for "=& new", or for a name such as Match.';
    throw new Refusal({ code: 'CANNOT_MERGE', message, hint, at: file.attributes._at });
  });
}

function readOrRefuse(source: SourceText, refusal: { code: DiagnosticCode; hint: string }): FileNode {
  try {
    return readPhp(source);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    throw new Refusal({ ...refusal, message: error.message, file: source.path });
  }
}

function differencesIn(source: SourceText, file: FileNode, present: Element, wanted: Element): ClassDifference[] {
  const inFile = byKey(file.children);
  const [before, after] = [byKey(children(present, 'class')), byKey(children(wanted, 'class'))];
  return [...new Map([...before, ...after])].map(([key, { attributes }]) => {
    const node = inFile.get(key);
    if (node) return classDifference(node, before.get(key), after.get(key));
    const message = `The class ${attributes.name} belongs in this file, which does not declare it.`;
    throw new Refusal({
      code: 'CANNOT_MERGE',
      message,
      file: source.path,
      hint: 'Declare the class, or move the file.',
    });
  });
}

function classDifference(node: ClassNode, present: Element | undefined, wanted: Element | undefined): ClassDifference {
  const difference: ClassDifference = { node, marks: [], newMembers: [], extended: [] };
  const compare = (holder: Holder, from: Element | undefined, to: Element | undefined): void => {
    const marks = { holder, present: children(from, 'mark'), wanted: children(to, 'mark') };
    if (!areSame(marks.present, marks.wanted)) difference.marks.push(marks);
  };
  compare(node, present, wanted);
  const membersOf = (it?: Element): Map<string, Element> =>
    byKey([...children(it, 'property'), ...children(it, 'method')]);
  const [inClass, before, after] = [byKey(node.members), membersOf(present), membersOf(wanted)];
  for (const key of new Set([...after.keys(), ...before.keys()])) {
    const [holder, member] = [inClass.get(key), after.get(key)];
    if (holder) compare(holder, before.get(key), member);
    if (holder && member && children(member, 'code').length > 0) difference.extended.push([holder, member]);
    if (!holder && member && !before.has(key)) difference.newMembers.push(member);
  }
  return difference;
}

/** The first of two declarations wins, as in `if (…) { class A {} } else { class A {} }`. */
function byKey<T extends Element>(nodes: T[]): Map<string, T> {
  const found = new Map<string, T>();
  for (const node of nodes) if (!found.has(memberKey(node))) found.set(memberKey(node), node);
  return found;
}
