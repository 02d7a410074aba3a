import { children, type Element } from '../../tree/element.js';
import type { Unaccounted } from '../syntax.js';
import { shortName } from './scope.js';
import { keysOf, kindOf, memberKey, vocabulariesOf, vocabularyOf } from './vocabulary.js';

/** The marks of the rendered tree's vocabularies, and their arguments, that it lacks. Code is no part of a mapping. */
export function unaccountedMarks(tree: Element, rendered: Element): Unaccounted[] {
  const vocabularies = vocabulariesOf(rendered);
  const found: Unaccounted[] = [];
  const miss = ({ attributes }: Element, path: string[]): void => void found.push({ at: attributes._at ?? '', path });

  function compareEntries(node: Element, twin: Element, path: string[]): void {
    // A single value may stand for a list of one.
    if (node.name !== twin.name) return;
    const parameters = twin.attributes._parameters;
    const twinKeys = keysOf(twin, parameters);
    keysOf(node, parameters).forEach((key, index) => {
      const entry = node.children[index];
      if (!entry || node.name === 'value' || saysNothing(entry)) return;
      const sameKey = twin.children.find((it) => key !== undefined && it.attributes.key === key);
      const counterpart = twin.children[key === undefined ? index : twinKeys.indexOf(key)] ?? sameKey;
      const step = [...path, key ?? `#${index + 1}`];
      if (counterpart) compareEntries(entry, counterpart, step);
      else miss(entry, step);
    });
  }

  function compareMarks(holder: Element, twin: Element, path: string[]): void {
    const free = children(twin, 'mark');
    for (const mark of children(holder, 'mark')) {
      const { class: name = '', notation, imported } = mark.attributes;
      if (imported || vocabularyOf(vocabularies, name)?.notation !== notation) continue;
      const index = free.findIndex((it) => kindOf(it, []) === kindOf(mark, []));
      const [counterpart] = index < 0 ? [] : free.splice(index, 1);
      if (counterpart) compareEntries(mark, counterpart, [...path, shortName(name)]);
      else miss(mark, [...path, shortName(name)]);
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
      // What no entity sees of a trait or parent is no part of any definition.
      const counterpart =
        members.get(memberKey(member)) ?? (twin.attributes._partial ? undefined : { ...member, children: [] });
      if (counterpart) compareMarks(member, counterpart, [...path, member.attributes.name ?? '']);
    }
  }
  return found;
}

function saysNothing({ name, attributes, children }: Element): boolean {
  return attributes.type === 'null' || (name === 'array' && children.length === 0);
}
