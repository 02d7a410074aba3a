// Puts each class where Composer looks for it, if that is under the folder of --out.
import { isAbsolute, relative, sep } from 'node:path';
import { type FinishStep, ownRules, pathsFor } from 'ormshift/kit';

export function placeClasses({ classes, folder, context }: FinishStep): void {
  const rules = ownRules(context);
  const isUnderFolder = (file: string): boolean =>
    relative(folder, file).split(sep)[0] !== '..' && !isAbsolute(relative(folder, file));
  const unloaded = new Set<string>();
  for (const definition of classes) {
    const file = pathsFor(rules, definition.name).find(isUnderFolder);
    if (file) definition.file = file;
    else unloaded.add(definition.name.slice(0, definition.name.indexOf('\\') + 1));
  }
  for (const prefix of rules.length > 0 ? unloaded : []) {
    const path = [...relative(context.root, folder).split(sep), ...prefix.split('\\')].join('/');
    context.report({
      severity: 'warning',
      code: 'NOT_AUTOLOADED',
      message: `composer.json has no autoload rule that finds the classes of ${prefix || 'the global namespace'} under --out.`,
      hint: `Add ${JSON.stringify(prefix)}: ${JSON.stringify(path)} to its psr-4 rules.`,
    });
  }
}
