import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import { walk, type Element } from '../../tree/element.js';
import { withFinalLineEnd, withLineEnds } from '../lines.js';
import { reportComments } from '../report-comments.js';
import { sameTree } from '../siblings/likeness.js';
import { mergeError, reportingRefusal } from '../syntax-error.js';
import { positionIn, type SourceText } from '../syntax.js';
import { applyEdits, replacement } from '../text-edits.js';
import { commentsOf } from './comments.js';
import { detectStyle } from './detect-style.js';
import type { YamlAlias, YamlNode } from './document.js';
import { printInline, printYaml } from './print-yaml.js';
import { readYaml, type Meanings } from './read-yaml.js';
import { revise } from './revise.js';
import { Splicer } from './splicer.js';

interface AliasUse {
  alias: YamlAlias;
  tree: Element;
}

/** The file was read once already, and its warnings were given then. */
const quiet: Report = () => undefined;

export function mergeYaml(source: SourceText, present: Element, wanted: Element, report: Report): string {
  if (sameTree(present, wanted)) return source.text;
  const notices: Finding[] = [];
  let current = source;
  let firstEdit: number | undefined;
  for (;;) {
    const meanings: Meanings = new Map();
    const { root, tree } = readYaml(current, quiet, meanings);
    const revision = revise(tree, present, wanted);
    if (!revision.changed) return source.text;
    const departed = new Set<number>();
    const merged = withFinalLineEnd(current.text, (text) => {
      if (!root) return text + withLineEnds(text, text.length, printYaml(revision.tree));
      const edits = new Splicer(text, root, meanings, departed).edits(revision);
      firstEdit ??= edits[0]?.start;
      return applyEdits(text, edits);
    });
    // In YAML an edit can change what other lines mean, above all through an anchor.
    const ended = merged + withLineEnds(merged, merged.length, '\n');
    const result = [merged, ended].find((text) => readsAs({ ...source, text }, revision.tree));
    if (result !== undefined) {
      for (const notice of notices) report(notice);
      // Once an alias is written out, the positions are no longer those of the file.
      const inFile: Report = (finding) => report({ ...finding, at: undefined, file: source.path });
      reportComments(current, result, commentsOf, departed, current === source ? report : inFile);
      return result;
    }

    const uses = aliasesToExpand(meanings, revision.tree);
    if (!root || !uses.length) {
      throw mergeError(source, firstEdit ?? 0, 'This change cannot be made without changing other values in the file.');
    }
    for (const { alias } of uses) {
      const message = `The alias *${alias.name} is written out, so that it keeps its value.`;
      const place = current === source ? { at: positionIn(source, alias.start) } : { file: source.path };
      notices.push({ severity: 'notice', code: 'EXPANDED_ALIAS', message, ...place });
    }
    current = { ...source, text: expand(current.text, root, uses) };
  }
}

/** The aliases of anchors that are edited or removed. If there are none, a move did the harm, so all are given. */
function aliasesToExpand(meanings: Meanings, revised: Element): AliasUse[] {
  const intact = new Set<Element>();
  walk(revised, (node) => intact.add(node));
  const touched = new Map<string, boolean>();
  const uses: (AliasUse & { touched?: boolean })[] = [];
  for (const [{ value }, tree] of meanings) {
    if (value.anchor) touched.set(value.anchor, !intact.has(tree));
    if (value.kind === 'alias') uses.push({ alias: value, tree, touched: touched.get(value.name) });
  }
  return uses.some((use) => use.touched) ? uses.filter((use) => use.touched) : uses;
}

function expand(text: string, root: YamlNode, uses: AliasUse[]): string {
  const style = detectStyle(text, root);
  const edits = uses.map(({ alias, tree }) => replacement(alias, printInline(tree, style, true)));
  return applyEdits(text, edits);
}

function readsAs(source: SourceText, expected: Element): boolean {
  const tree = reportingRefusal(quiet, () => readYaml(source, quiet).tree);
  return !!tree && sameValue(tree, expected);
}

/** A key from `<<` cannot always be put in its place, so the order of keys is left to the caller's check. */
function sameValue(read: Element, expected: Element): boolean {
  if (read.name !== expected.name || read.children.length !== expected.children.length) return false;
  if (read.name === 'value') return sameTree(read, expected, 'key') || sameTree(read, readBack(expected), 'key');
  const byKey = new Map(read.children.map((node, index) => [node.attributes.key ?? index, node]));
  return expected.children.every((node, index) => {
    const other = byKey.get(read.name === 'map' ? (node.attributes.key ?? '') : index);
    return other && sameValue(other, node);
  });
}

/** A stylesheet may spell a value in its own way, such as `1.50`. */
function readBack(value: Element): Element {
  const text = printYaml({ name: 'list', attributes: {}, children: [value] });
  return reportingRefusal(quiet, () => readYaml({ id: 0, path: '', text }, quiet).tree.children[0]) ?? value;
}
