import { children, type Element } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import type { Unaccounted } from '../syntax.js';
import { locate } from './align.js';
import { shortName } from './scope.js';
import { keysOf, kindOf, memberKey, vocabulariesOf, vocabularyOf } from './vocabulary.js';

/**
 * Finds the annotations, attributes and arguments that the file has and `rendered` lacks. Only the namespaces that
 * `rendered` names as its vocabularies count, and code does not.
 */
export function unaccountedMarks(tree: Element, rendered: Element): Unaccounted[] {
  const vocabularies = vocabulariesOf(rendered);
  const found: Unaccounted[] = [];
  const miss = ({ attributes }: Element, path: string[]): void => void found.push({ at: attributes._at ?? '', path });

  function compareEntries(node: Element, twin: Element, path: string[]): void {
    // A single value may stand for a list of one.
    if (node.name !== twin.name || node.name === 'value') return;
    const parameters = twin.attributes._parameters;
    const twinKeys = keysOf(twin, parameters);
    const unnamed = counterparts(twin.children, node.children, true);
    keysOf(node, parameters).forEach((key, index) => {
      const entry = node.children[index];
      if (!entry || saysNothing(entry)) return;
      // A constant and its value are the same key.
      const isResolved = entry.attributes['key-constant'] !== undefined || (node.name === 'array' && key === undefined);
      const named = twin.children[twinKeys.indexOf(key)];
      const counterpart = key !== undefined && named ? named : isResolved ? unnamed.get(entry) : undefined;
      const step = [...path, key ?? `#${index + 1}`];
      if (counterpart) compareEntries(entry, counterpart, step);
      else miss(entry, step);
    });
  }

  function compareMarks(holder: Element, twin: Element, path: string[]): void {
    if (children(holder, 'mark').every((mark, index) => isRepeatedIn(mark, twin.children[index]))) return;
    const ours = children(holder, 'mark').filter(
      ({ attributes }) =>
        !attributes.imported && vocabularyOf(vocabularies, attributes.class ?? '')?.notation === attributes.notation,
    );
    const rendered = groupBy(children(twin, 'mark'), (mark) => kindOf(mark, []));
    for (const [kind, marks] of groupBy(ours, (mark) => kindOf(mark, []))) {
      const paired = counterparts(rendered.get(kind) ?? [], marks, holder.name === 'class');
      for (const mark of marks) {
        const [counterpart, step] = [paired.get(mark), [...path, shortName(mark.attributes.class ?? '')]];
        if (counterpart) compareEntries(mark, counterpart, step);
        else miss(mark, step);
      }
    }
  }

  const classes = new Map(children(rendered, 'class').map((it) => [memberKey(it), it]));
  for (const node of children(tree, 'class')) {
    const twin = classes.get(memberKey(node));
    if (!twin) continue;
    const path = [shortName(node.attributes.name ?? '')];
    const members = new Map(twin.children.map((it) => [memberKey(it), it]));
    compareMarks(node, twin, path);
    for (const member of [...children(node, 'property'), ...children(node, 'method')]) {
      if (member.children.length === 0) continue;
      // The parts of a trait or parent that no entity inherits belong to no definition.
      const counterpart =
        members.get(memberKey(member)) ?? (twin.attributes._partial ? undefined : { ...member, children: [] });
      if (counterpart) compareMarks(member, counterpart, [...path, member.attributes.name ?? '']);
    }
  }
  return found;
}

/** A shortcut for the usual case, far cheaper than pairing: the same `mark` elements and keys, in the same order. */
function isRepeatedIn({ name, attributes, children }: Element, twin: Element | undefined): boolean {
  if (name !== twin?.name) return false;
  const other = twin.attributes;
  if (attributes.key !== other.key || attributes['key-constant'] !== other['key-constant']) return false;
  if (attributes.class !== other.class || attributes.notation !== other.notation) return false;
  return name === 'value' || children.every((entry, index) => isRepeatedIn(entry, twin.children[index]));
}

function saysNothing({ name, attributes, children }: Element): boolean {
  return attributes.type === 'null' || (name === 'array' && children.length === 0);
}

function counterparts(
  rendered: Element[],
  inSource: Element[],
  prefersLast: boolean,
): Map<Element | undefined, Element> {
  return new Map([...locate(rendered, inSource, prefersLast)].map(([node, source]) => [source, node]));
}
