// Carries the project's renames and new parents into the files, so that an export finds each thing under its new name.
import { basename, dirname, join } from 'node:path';
import type { Format } from '../../../config/configuration.js';
import { Refusal } from '../../../diagnostics/diagnostic.js';
import type { FilePlan } from '../../../files/file-plan.js';
import { placedEntities, type Placed } from '../../../model/entities.js';
import type { Run } from '../../../pipeline/run/run.js';
import type { Module } from '../../../tree/element.js';
import { CodeBase } from './code-base.js';
import { dropParent, extendClass } from './extend-class.js';
import { renameClass } from './rename-class.js';
import { renameProperty } from './rename-property.js';

/** An entity or a member of `modules` that was renamed has its earlier name in `_was`. */
export async function applyRenames(run: Run, modules: readonly Module[], plan: FilePlan): Promise<void> {
  const code = new CodeBase(run, plan);
  const entities = placedEntities(modules);
  const hasClasses = ({ format }: Placed): boolean =>
    !run.format(format).isDesign && run.ormOf(run.format(format)).settings.get('Edit/RenamesCode') === 'true';
  const hasProperties = ({ format }: Placed): boolean =>
    run.ormOf(run.format(format)).settings.get('Edit/FieldsAreColumns') !== 'true';

  for (const placed of entities) {
    const { entity, name, format } = placed;
    const { _was: from } = entity.attributes;
    if (!from) continue;
    const classFile = hasClasses(placed) ? await renameClass(code, from, name) : undefined;
    const movedClass = classFile && moveAlong(plan, classFile, from, name);
    if (run.format(format).type === 'classes') {
      if (movedClass) entity.attributes._file = movedClass;
      entity.attributes['_source-name'] = from;
      delete entity.attributes._was;
    } else moveMapping(plan, run.format(format), placed, from);
  }

  for (const { entity, name: className } of entities.filter((it) => hasClasses(it) && hasProperties(it))) {
    for (const {
      attributes: { _was: from, name: to = '' },
    } of entity.children) {
      if (!from) continue;
      const keepers = entities.filter(
        (other) =>
          other.entity !== entity &&
          other.entity.children.some(
            (member) => MEMBERS.includes(member.name) && member.attributes.name === from && !member.attributes._was,
          ),
      );
      await renameProperty(code, { className, from, to, keepers: new Set(keepers.map(({ name }) => name)) });
    }
  }
  const byName = new Map(entities.map(({ name, entity }) => [name, entity]));
  for (const { entity, name } of entities.filter(hasClasses)) {
    const { _left: left } = entity.attributes;
    if (left) await dropParent(code, name, left);
    if (!entity.attributes['_may-have-new-parent']) continue;
    const lineage = new Set([entity]);
    for (const one of lineage) lineage.add(byName.get(one.attributes.extends ?? '') ?? one);
    const inherited = [...lineage]
      .slice(1)
      .flatMap(({ children }) => children.filter((member) => MEMBERS.includes(member.name)));
    await extendClass(
      code,
      name,
      entity.attributes.extends ?? '',
      inherited.map(({ attributes }) => attributes.name ?? ''),
    );
  }
  run.log.haltOnErrors();
}

const MEMBERS = ['field', 'association', 'embedded'];

function moveMapping(plan: FilePlan, { type }: Format, { entity, name, file }: Placed, from: string): void {
  if (type === 'directory' && file && plan.read(file)) entity.attributes._file = moveAlong(plan, file, from, name);
}

/** A file that is named for the end of a class's name follows that name. Gives where the file is then. */
function moveAlong(plan: FilePlan, file: string, from: string, to: string): string {
  const [before, after] = [from.split('\\'), to.split('\\')];
  const skipped = before.findIndex((_, index) => basename(file).startsWith(`${before.slice(index).join('.')}.`));
  if (skipped < 0 || !plan.read(file)) return file;
  const keepsPrefix = before.slice(0, skipped).join() === after.slice(0, skipped).join() && after.length > skipped;
  const stem = after.slice(keepsPrefix ? skipped : 0).join('.');
  const target = join(dirname(file), stem + basename(file).slice(before.slice(skipped).join('.').length));
  if (plan.read(target)) {
    const message = `The file cannot become ${basename(target)}, because that file exists.`;
    throw new Refusal({ code: 'CANNOT_RENAME', file, message });
  }
  plan.move(file, target);
  return target;
}
