// If a class has several definitions, the application uses only one, and the definitions do not say which.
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

/** One version of the model for each rival format, in which that format wins. Each version has every class once. */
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

/** An error that only some of the versions have may come from an unused definition, so it becomes a warning. */
export function weighedAcross(readings: readonly Finding[][]): (finding: Finding) => Finding {
  const messages = readings.map((findings) => new Set(findings.map(({ message }) => message)));
  const hint = 'Some classes are defined in several formats. Name the one in use with --from.';
  return (finding) =>
    finding.severity !== 'error' || messages.every((found) => found.has(finding.message))
      ? finding
      : { ...finding, severity: 'warning', hint };
}
