// An application uses one definition of a class, and which one is not in the definitions.
import type { Finding } from '../../diagnostics/diagnostic.js';
import { placedEntities, formatOf, withEntities } from '../../model/entities.js';
import { children, type Element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';

/** The classes that are defined in several formats, with those formats. */
function rivalFormatsIn(modules: readonly Module[]): Map<string, string[]> {
  const definitions = [...groupBy(placedEntities(modules), ({ name }) => name)];
  const formats = definitions.map(
    ([name, own]) => [name, [...new Set(own.map(({ format }) => format))]] as [string, string[]],
  );
  return new Map(formats.filter(([, own]) => own.length > 1));
}

/** The model once for each rival format, which wins where it can. Each class is in a reading once. */
export function readingsOf(modules: readonly Module[]): (readonly Element[])[] {
  const rivals = rivalFormatsIn(modules);
  if (rivals.size === 0) return [modules];
  return [...new Set([...rivals.values()].flat())].map((winner) =>
    modules.map((module) => {
      const isUsed = ({ attributes: { name = '' } }: Element): boolean => {
        const formats = rivals.get(name);
        return !formats || formatOf(module) === (formats.includes(winner) ? winner : formats[0]);
      };
      return withEntities(module, children(module, 'entity').filter(isUsed));
    }),
  );
}

/** An error that some reading lacks may come from a definition that is not in use, and becomes a warning. */
export function weighedAcross(readings: readonly Finding[][]): (finding: Finding) => Finding {
  const messages = readings.map((findings) => new Set(findings.map(({ message }) => message)));
  const hint = 'Some classes are defined in several formats. Name the one in use with --from.';
  return (finding) =>
    finding.severity !== 'error' || messages.every((found) => found.has(finding.message))
      ? finding
      : { ...finding, severity: 'warning', hint };
}
