// A design, such as a Skipper project, is a drawing from which definitions are made. It often lies beside them.
import { dirname } from 'node:path';
import type { Format } from '../../config/configuration.js';
import type { Finding, Report } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { isInside } from '../../files/paths.js';
import { placedEntities, formatOf, pathOf, withEntities } from '../../model/entities.js';
import { children, type Element, element, type Entity, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { compareMeaning } from '../verify/compare-meaning.js';
import { asksFor } from '../run/application.js';
import type { Run } from '../run/run.js';
import { errorsOnly, openContext } from '../scripts/script-context.js';

/**
 * The designs that count as definitions: those that were named, and those from which none of `others` was made.
 * Of `findings`, those about the rest are dropped.
 */
export async function standingDesigns(
  run: Run,
  format: Format,
  { designs, others, findings }: { designs: Element[]; others: readonly Element[]; findings: readonly Finding[] },
  report: Report,
): Promise<Element[]> {
  const defined = new Map(placedEntities(others).map(({ name, entity }) => [name, entity]));
  const aside = new Set<string | undefined>();
  for (const [file, modules] of groupBy(designs, (module) => module.attributes._project ?? pathOf(module))) {
    const files = [file, ...modules.map(pathOf)];
    const isNamed = run.application.scans.some(
      (scan) => files.includes(scan.path) || (asksFor(scan, format) && isInside(scan.path, file)),
    );
    const pairs = placedEntities(modules).map(({ name, entity }) => ({ name, left: entity, right: defined.get(name) }));
    if (isNamed || !pairs.some(({ right }) => right)) continue;
    for (const path of files) aside.add(path);
    const differing = [...(await compareMeaning(run, format, pairs)).keys()].map(({ name }) => name);
    const listed = differing.slice(0, 3).join(', ') + (differing.length > 3 ? ` and ${differing.length - 3} more` : '');
    report({
      severity: differing.length > 0 ? 'warning' : 'notice',
      code: 'DESIGN_SET_ASIDE',
      file,
      message: `The definitions that were made from this design are read in its place.${listed && ` It differs from them in ${listed}.`}`,
      hint: `To read the design instead, name its file or use --from ${format.name}.`,
    });
  }
  for (const finding of findings)
    if (!aside.has(finding.file ?? run.documents.sourceAt(finding.at)?.path ?? '')) report(finding);
  return designs.filter((module) => !aside.has(pathOf(module)) && !module.attributes['_drawing-only']);
}

/** The regions, notes and positions of `designs`. */
export async function drawingOf(run: Run, designs: readonly Element[]): Promise<Element> {
  const drawing = element('drawing');
  for (const [name, modules] of groupBy(designs, formatOf)) {
    const context = await openContext(run, run.format(name), new FilePlan(run.disk), errorsOnly(run.report));
    drawing.children.push(...(await context.call('drawing', element('model', {}, modules))).children);
  }
  return drawing;
}

/** Which module of its design an entity is in, and where and in which format that is exported. */
const HOME = ['_source-group', '_source-home', '_source-home-format'] as const;

/** The project file does not hold an entity's home, so an export takes it from the design. */
export function inheritHome(entity: Entity, definition: Element): void {
  for (const hint of HOME) if (definition.attributes[hint]) entity.attributes[hint] = definition.attributes[hint];
}

/** A module for each of those that a design's file holds. One that it exports as `target` goes where it says. */
export function splitDesign(run: Run, module: Module, target: Format): Module[] {
  const goesHome = ({ attributes }: Element): boolean =>
    attributes['_source-home-format'] === target.name &&
    isInside(
      run.application.root,
      target.type === 'file' ? dirname(attributes['_source-home'] ?? '') : (attributes['_source-home'] ?? ''),
    );
  const placeOf = (entity: Entity): string | undefined =>
    entity.attributes[goesHome(entity) ? '_source-home' : '_source-group'];
  return [...groupBy(children(module, 'entity'), placeOf).values()].map((entities) => {
    const [first] = entities as [Element];
    const part = withEntities(module, entities);
    part.attributes.name = first.attributes['_source-group'] ?? module.attributes.name ?? '';
    if (goesHome(first)) part.attributes.path = first.attributes['_source-home'] ?? '';
    return part;
  });
}
