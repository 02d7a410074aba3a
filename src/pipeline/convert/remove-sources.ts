import type { FilePlan } from '../../files/file-plan.js';
import { placedEntities, formatOf, pathOf } from '../../model/entities.js';
import type { Element } from '../../tree/element.js';
import type { Run } from '../run/run.js';

const LISTED_FILES = 10;

// A comment before the first mapping is usually a licence or an editor's note, so only later ones count.
const MARKS = new Map([
  ['xml', { content: /^\s*<[a-z_]/im, comment: /<!--/ }],
  ['yaml', { content: /^[^#\s-]/m, comment: /(?<=\s)#/ }],
]);

/** Plans the deletion of the mapping files that were converted, and gives their paths. */
export function removeSources(
  run: Run,
  sources: readonly Element[],
  wanted: readonly Element[],
  plan: FilePlan,
): Set<string> {
  const destinations = new Set(placedEntities(wanted).map(({ file }) => file));
  const kept = new Set(wanted.flatMap(({ attributes }) => attributes._kept?.split('\n') ?? []));
  const target = formatOf(wanted[0] as Element);
  const commented: { file: string; line: number }[] = [];
  const deleted = new Set<string>();
  for (const module of sources) {
    const { name, type, syntax, isDatabase, isDesign } = run.format(formatOf(module));
    if (name === target || isDesign || isDatabase) continue;
    const mapped = placedEntities([module]).filter(
      ({ entity }) => type !== 'classes' || entity.attributes['_own-file'],
    );
    const files = type === 'file' ? [pathOf(module)] : mapped.map(({ file }) => file);
    for (const file of new Set(files)) {
      if (!file || destinations.has(file) || kept.has(file)) continue;
      const line = lineOfComment(plan.read(file)?.text ?? '', syntax);
      if (line) commented.push({ file, line });
      plan.delete(file);
      deleted.add(file);
    }
  }
  for (const place of commented.slice(0, LISTED_FILES)) {
    const others = commented.length > LISTED_FILES ? `, as do those of ${commented.length - 1} other files` : '';
    const message = `The comments of this file go with it${others}.`;
    const hint = 'They are no part of the mapping. Copy any that still matter from version control.';
    run.report({
      severity: 'warning',
      code: 'DELETED_COMMENTS',
      ...place,
      message,
      hint,
      places: others ? commented : undefined,
    });
  }
  return deleted;
}

function lineOfComment(text: string, syntax: string): number | undefined {
  const marks = MARKS.get(syntax);
  if (!marks) return undefined;
  const start = Math.max(0, text.search(marks.content));
  const offset = text.slice(start).search(marks.comment);
  return offset < 0 ? undefined : text.slice(0, start + offset).split('\n').length;
}
