import type { DataType, OrmConfiguration } from '../../config/configuration.js';
import type { Report } from '../../diagnostics/diagnostic.js';
import { placedEntities } from '../../model/entities.js';
import { children, type Module } from '../../tree/element.js';

/** Reports the fields whose type is neither configured nor registered by the application. */
export function checkTypes(modules: readonly Module[], { dataTypes }: OrmConfiguration, report: Report): void {
  const known = new Set(dataTypes.map(({ name }) => name));
  if (known.size === 0) return;
  const synonyms = new Map(
    dataTypes.toReversed().flatMap(({ name, unifiedNames: [first] }) => (first ? [[first, name] as const] : [])),
  );
  for (const { unifiedNames, name } of dataTypes) {
    for (const unified of unifiedNames) if (!synonyms.has(unified)) synonyms.set(unified, name);
  }

  for (const { entity, name } of placedEntities(modules)) {
    for (const { attributes } of children(entity, 'field')) {
      const { type, _at: at } = attributes;
      if (type === undefined || known.has(type) || attributes['_custom-type']) continue;
      // A typo, or SQL's name for a type, is a mistake. Any other unknown type may come from a package.
      const meant = synonyms.get(`@${type.toUpperCase()}`) ?? dataTypes.find((other) => isSlipFor(type, other))?.name;
      const setting = `field ${attributes.name}`;
      report({
        severity: meant ? 'error' : 'warning',
        code: 'UNKNOWN_TYPE',
        at,
        entity: name,
        setting,
        message: `${name}: ${setting}: The type "${type}" is not known.`,
        hint: meant
          ? `Did you mean "${meant}"?`
          : `For a type of your own, add <data-type name="${type}"/> to a *.skipper.cfg.xml.`,
      });
    }
  }
}

/** Another case, two letters swapped, or one letter wrong, missing or too many. Short names are too easily alike. */
function isSlipFor(written: string, { name, hasLookalikes }: DataType): boolean {
  let [a, b] = [written.toLowerCase(), name.toLowerCase()];
  if (b.length < 5 || hasLookalikes) return a === b;
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return Math.max(a.length, b.length) <= 1 || (a.length === 2 && b === `${a[1]}${a[0]}`);
}
