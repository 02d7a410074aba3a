import { foreignWordsIn, type StrayBytes } from '../files/stray-bytes.js';
import type { Element } from '../tree/element.js';
import { offsetOf, positionIn, type SourceText } from './syntax.js';

/** A string or a name in PHP code whose bytes are not UTF-8. */
export interface StrayValue {
  text: string;
  /** The position of its first such byte. */
  at: string;
}

/** Comments are not in the tree, and their encoding does not matter. */
export function strayValuesIn(node: Element, source: SourceText, strays: StrayBytes): StrayValue[] {
  const { _at: at, name, key } = node.attributes;
  const own = [key, name, node.name === 'value' ? node.text : undefined].flatMap((text = '') => {
    const offset = at === undefined ? undefined : firstStrayOf(text, offsetOf(at), strays);
    return offset === undefined ? [] : { text, at: positionIn(source, offset) };
  });
  return [...own, ...node.children.flatMap((inner) => strayValuesIn(inner, source, strays))];
}

/** Quotes and escapes differ between a value and its source, but its words do not. */
function firstStrayOf(value: string, start: number, { text, offsets }: StrayBytes): number | undefined {
  let next = start;
  for (const run of foreignWordsIn(value).flatMap((word) => word.match(/[\x80-\uffff]+/g) ?? [])) {
    const found = text.indexOf(run, next);
    if (found < 0) continue;
    for (next = found; next < found + run.length; next++) if (offsets.has(next)) return next;
  }
  return undefined;
}
