import type { Format } from '../../config/configuration.js';
import { placedEntities, type Placed } from '../../model/entities.js';
import type { Element, Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { compareMeaning, describeDifference } from '../verify/compare-meaning.js';
import { judgeLiveness } from '../read/liveness.js';
import type { Run } from '../run/run.js';
import { without } from '../read/set-aside.js';

/**
 * Picks one definition for each class, as a class may have several after a conversion. A source wins over one in the
 * target format, and two sources must agree.
 */
export async function oneDefinitionEach(
  run: Run,
  modules: readonly Module[],
  target: Format,
): Promise<{ sources: Element[]; overruled: Placed[] }> {
  const states = new Map((await judgeLiveness(run, modules)).map(({ entity, state }) => [entity, state]));
  const yieldsTo = (one: Placed, other: Placed): boolean =>
    states.get(one.entity) === 'not-live' && states.get(other.entity) === 'live';
  // Of two mappings in one file, such as annotations and loadMetadata(), the one in the target's syntax wins. The other
  // wins if only it is loaded by the application, or if only it maps any property.
  const hasSyntax = ({ format }: Placed): boolean => run.format(format).syntax === target.syntax;
  const hasMembers = ({ entity }: Placed): boolean =>
    entity.children.some(({ name }) => ['field', 'association', 'embedded'].includes(name));
  const overrules = (one: Placed, other: Placed): boolean =>
    one.file === other.file &&
    hasSyntax(one) &&
    !hasSyntax(other) &&
    !yieldsTo(one, other) &&
    (hasMembers(one) || !hasMembers(other));
  const dropped = new Set<Element>();
  const rivals: { left: Element; right: Element; first: Placed; other: Placed }[] = [];
  for (const namesakes of groupBy(placedEntities(modules), ({ name }) => name).values()) {
    const main = namesakes.filter((other) => !namesakes.some((it) => overrules(it, other)));
    const first = main.find(({ format }) => format !== target.name) ?? main[0];
    for (const other of namesakes) {
      if (!first || other.format === first.format) continue;
      dropped.add(other.entity);
      if (other.format !== target.name) rivals.push({ left: first.entity, right: other.entity, first, other });
    }
  }
  for (const [format, group] of groupBy(rivals, ({ first }) => first.format)) {
    for (const [{ first, other }, [difference]] of await compareMeaning(run, run.format(format), group)) {
      const isAside = overrules(first, other);
      run.report({
        severity: isAside ? 'warning' : 'error',
        code: 'DUPLICATE_ENTITY',
        at: other.entity.attributes._at,
        entity: first.name,
        message: difference ? describeDifference(first.name, difference, first.format, other.format) : first.name,
        hint: isAside
          ? `${format} counts. Choose the other with --from.`
          : 'Say which to convert with --from or --exclude.',
      });
    }
  }
  run.log.haltOnErrors();
  const sources = without(modules, dropped);
  const standing = new Set(placedEntities(sources).map(({ format, file }) => `${format} ${file}`));
  const overruled = rivals
    .filter(({ first, other }) => overrules(first, other) && !standing.has(`${other.format} ${other.file}`))
    .map(({ other }) => other);
  return { sources, overruled };
}
