// What the renaming of a model means in Laravel. By now the new name stands in all the application's code.
import { existsSync, readFileSync } from 'node:fs';
import { type Entity, nameOf, partsOf, reportOn, type ScriptContext, shortName } from 'ormshift/kit';
import { hasModel, methodOf } from '../queries.js';
import type { Target } from './target.js';

export function checkRenamedClasses(context: ScriptContext, entities: Entity[], { files }: Target): void {
  for (const entity of entities.filter(hasModel)) {
    const { '_source-name': oldName } = entity.attributes;
    if (!oldName) continue;
    const mentions = (text: string): string => [oldName, shortName(oldName)].map((it) => text.split(it).length).join();
    for (const file of files.filter((it) => existsSync(it))) {
      if (mentions(readFileSync(file, 'utf8')) === mentions(context.readText(file))) continue;
      context.report({
        severity: 'error',
        code: 'CANNOT_RENAME',
        file,
        message: `${oldName} cannot become ${nameOf(entity)}, because this migration uses it, and a migration is never edited.`,
        hint: 'Let the migration use DB::table() in place of the model, and export again.',
      });
    }
    const isMorphed = partsOf(entity, 'association').some((it) => /^morph(One|Many|ToMany)$/.test(methodOf(it)));
    if (isMorphed) {
      const message = `The rows of its polymorphic relations still name the class ${oldName}.`;
      const hint = 'Update their type columns, unless Relation::morphMap() gives the model an alias.';
      reportOn(context, 'warning', 'DATA_MIGRATION', { entity, message, hint });
    }
    const companions = ['Factory', 'Policy'].map((kind) => `${shortName(oldName)}${kind}.php`);
    for (const file of context
      .applicationFiles(['php'])
      .filter((it) => companions.includes(it.split(/[\\/]/).at(-1) ?? ''))) {
      const message = `Laravel finds this class by the name of its model, which becomes ${shortName(nameOf(entity))}.`;
      context.report({ severity: 'warning', code: 'STALE_REFERENCE', file, message, hint: 'Rename it to match.' });
    }
  }
}
