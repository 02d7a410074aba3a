import { join } from 'node:path';
import type { Format } from '../../config/configuration.js';
import { bundleAround } from '../../config/layout.js';
import type { FilePlan } from '../../files/file-plan.js';
import { placedEntities, formatOf } from '../../model/entities.js';
import { clone, type Element, element, type Module } from '../../tree/element.js';
import { groupBy } from '../../tree/group-by.js';
import { splitDesign } from '../read/designs.js';
import { replaceBehaviors } from '../behaviors/expand-behaviors.js';
import type { Run } from '../run/run.js';
import { openContext } from '../scripts/script-context.js';
import { translate } from './translate.js';

/**
 * Copies of `modules` in the format `target`, not yet placed. Those of another ORM are translated,
 * and go straight into `foreignFolder` if one is given.
 */
export async function retarget(
  run: Run,
  modules: readonly Module[],
  target: Format,
  plan: FilePlan,
  foreignFolder?: string,
): Promise<Element[]> {
  const result: Element[] = [];
  for (const [orm, group] of groupBy(modules, (module) => run.format(formatOf(module)).orm)) {
    let copies = group.map(clone).flatMap((copy) => {
      const format = run.format(formatOf(copy));
      // A file of a version that can only be read is converted to the present one.
      if (format.name === target.name && !copy.attributes._outdated) return copy;
      markSource(copy, format);
      return format.isDesign ? splitDesign(run, copy, target) : copy;
    });
    if (!target.keepsBehaviors) await replaceBehaviors(run, copies, target.name);
    if (orm !== target.orm) {
      const from = await openContext(run, run.format(formatOf(group[0] as Element)), plan);
      const translated = await translate(
        element('model', from.options, copies),
        from,
        await openContext(run, target, plan),
      );
      run.stages.trace('translated', translated);
      copies = translated.children;
      for (const { attributes } of foreignFolder ? copies : [])
        Object.assign(attributes, { path: foreignFolder, _folder: 'true' });
    }
    for (const copy of copies) {
      copy.attributes.format = target.name;
      placeInBundle(run, copy, target);
    }
    result.push(...copies);
  }
  const converted = result.filter(({ attributes }) => attributes['_source-format']);
  if (converted.length === 0) return result;
  const context = await openContext(run, target, plan);
  await context.call('receive', element('model', { _out: foreignFolder }, converted));
  if (context.has('fitExtensions')) await context.call('fitExtensions', element('model', {}, converted));
  return result;
}

/** A module from a bundle stays in that bundle. Between mapping files of one ORM, the script sees to that. */
function placeInBundle(run: Run, { attributes }: Element, { bundlePath, orm, type }: Format): void {
  const isBeside = type === 'directory' && attributes['_source-orm'] === orm && attributes['_source-type'] === type;
  if (!bundlePath || isBeside || attributes.path || !attributes._source) return;
  const bundle = bundleAround(attributes._source, run.application.root, run.layout);
  if (bundle) Object.assign(attributes, { path: join(bundle, bundlePath), _folder: 'true' });
}

/** Records the current location of a module and its entities as their source, in the `_source-…` markers. */
function markSource(module: Module, { name, type, orm }: Format, source = module.attributes.path): void {
  delete module.attributes.path;
  Object.assign(module.attributes, {
    _source: source,
    '_source-format': name,
    '_source-type': type,
    '_source-orm': orm,
  });
  for (const { entity, file } of placedEntities([module])) {
    delete entity.attributes._file;
    if (file) entity.attributes._source = file;
  }
}
