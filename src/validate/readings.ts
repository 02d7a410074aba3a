// An application uses one definition of a class, and which one is not in the definitions.
import { entitiesOf, formatOf, withEntities } from '../model/entities.js';
import { children, type Element } from '../tree/element.js';
import { groupBy } from '../tree/group-by.js';

/** The classes that are defined in several formats, with those formats. */
export function rivalFormatsIn(modules: readonly Element[]): Map<string, string[]> {
  const definitions = [...groupBy(entitiesOf(modules), ({ name }) => name)];
  const formats = definitions.map(([name, own]) => [name, [...new Set(own.map(({ format }) => format))]] as const);
  return new Map(formats.filter(([, own]) => own.length > 1));
}

/** The model once for each rival format, which wins where it can. Each class is in a reading once. */
export function readingsOf(modules: readonly Element[], rivals: ReadonlyMap<string, string[]>): (readonly Element[])[] {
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
