// Finds the box and the row that a finding is about.
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { offsetOf } from '../../../syntax/syntax.js';
import { children, type Element } from '../../../tree/element.js';
import { nameOf } from '../../edit/names.js';
import { Places } from '../../edit/places.js';
import { labelOf } from '../../edit/subject.js';
import { idsOf, memberId } from '../picture/ids.js';
import type { Picture } from '../picture/picture.js';
import type { Finding } from '../protocol.js';
import type { Version } from '../version.js';

const KINDS = new Map(
  Object.entries({ field: 'field', embedded: 'field', association: 'association', index: 'index' }),
);

/** `findings` are those of `version`, whose file is at `path`. */
export function locateFindings(
  findings: readonly Diagnostic[],
  version: Version,
  { boxes }: Picture,
  path: string,
): Finding[] {
  if (findings.length === 0) return [];
  const ids = idsOf(new Places(version.draft.tree));
  const lineStarts = [0, ...Array.from(version.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const byName = new Map(boxes.map((box) => [box.name, box.id]));
  const byOffset = new Map<number, Pick<Finding, 'box' | 'member'>>();
  const mark = (node: Element, place: Pick<Finding, 'box' | 'member'>): void => {
    byOffset.set(offsetOf(node.attributes._at ?? ''), place);
    for (const inner of node.children) mark(inner, place);
  };
  for (const entity of version.draft.entities) {
    const box = ids.get(entity) ?? '';
    mark(entity, { box });
    for (const node of entity.children) {
      const [kind, other] = [KINDS.get(node.name), byName.get(node.attributes.target ?? '')];
      if (kind) mark(node, { box, member: memberId(box, kind, kind === 'index' ? labelOf(node) : nameOf(node)) });
      for (const inverse of children(node, 'inverse'))
        if (other) mark(inverse, { box: other, member: memberId(other, 'association', nameOf(inverse)) });
    }
  }
  return findings.map((finding) => {
    const { file, line, column = 1, entity = '' } = finding;
    const lineStart = file === path && line ? lineStarts[line - 1] : undefined;
    const start = lineStart === undefined ? -1 : version.text.lastIndexOf('<', lineStart + column - 1);
    return { ...finding, ...(byOffset.get(start) ?? { box: byName.get(entity) }) };
  });
}
