import type { OrmConfiguration } from '../config/configuration.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { suggestionFor } from '../diagnostics/nearest-name.js';
import { entitiesOf } from '../model/entities.js';
import { children, type Element } from '../tree/element.js';

/** Reports the fields whose type is neither configured nor registered by the application. */
export function checkTypes(modules: readonly Element[], { dataTypes }: OrmConfiguration, report: Report): void {
  const known = new Set(dataTypes.map(({ name }) => name));
  if (known.size === 0) return;
  const synonyms = new Map(
    dataTypes.toReversed().flatMap(({ name, unifiedNames: [first] }) => (first ? [[first, name] as const] : [])),
  );
  for (const { unifiedNames, name } of dataTypes) {
    for (const unified of unifiedNames) if (!synonyms.has(unified)) synonyms.set(unified, name);
  }

  for (const { entity, name } of entitiesOf(modules)) {
    for (const { attributes } of children(entity, 'field')) {
      const { type, _at: at } = attributes;
      if (type === undefined || known.has(type) || attributes['_custom-type']) continue;
      const synonym = synonyms.get(`@${type.toUpperCase()}`);
      const suggestion = synonym ? `Did you mean "${synonym}"?` : suggestionFor(type, known);
      // A slip of the pen, or SQL's word for a type, is a mistake. Any other name may come from a package.
      const isSlip = suggestion?.startsWith('Did you mean') ?? false;
      const setting = `field ${attributes.name}`;
      report({
        severity: isSlip ? 'error' : 'warning',
        code: 'UNKNOWN_TYPE',
        at,
        entity: name,
        setting,
        message: `${name}: ${setting}: The type "${type}" is not known.`,
        hint: isSlip ? suggestion : `For a type of your own, add <data-type name="${type}"/> to a *.skipper.cfg.xml.`,
      });
    }
  }
}
