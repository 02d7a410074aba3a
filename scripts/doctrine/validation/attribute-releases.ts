// The releases that attributes need, where the application's Composer files name older ones.
import { type Element, entitiesOf, isAtLeast, type Model, releaseOf, type ScriptContext } from 'ormshift/kit';

export function checkAttributeReleases(context: ScriptContext, model: Model): void {
  const entities = entitiesOf(model);
  const parts = entities.flatMap(({ children }) => children);
  const override = parts.find(({ name }) => name.endsWith('-override'));
  const gedmo = parts.flatMap((it) => [it, ...it.children]).find((it) => it.attributes.extension === 'Gedmo');
  const needs: [place: Element | undefined, what: string, library: string, lowest: number[]][] = [
    [entities[0], 'Attributes', 'php', [8, 0]],
    override
      ? [override, 'Overrides in attributes', 'doctrine/orm', [2, 11]]
      : [entities[0], 'Attributes', 'doctrine/orm', [2, 9]],
    [gedmo, "Gedmo's attributes", 'gedmo/doctrine-extensions', [3, 5]],
  ];
  for (const [place, what, library, lowest] of needs) {
    const release = place && releaseOf(context, library);
    if (!release || isAtLeast(release, ...lowest)) continue;
    context.report({
      severity: 'warning',
      code: 'NEEDS_NEWER_ORM',
      at: place.attributes._at,
      message: `${what} need ${library} ${lowest.join('.')}, and the application allows ${release.join('.')}.`,
      hint: 'Update it before Doctrine is to read the attributes.',
    });
  }
}
