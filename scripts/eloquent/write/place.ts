// Decides which application a module is, and which file each of its entities has.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { assign, groupBy, type Model, nameOf, ownRules, partsOf, pathsFor, type ScriptContext } from 'ormshift/kit';
import { hasModel, Tables } from '../queries.js';

export async function place(context: ScriptContext, model: Model): Promise<void> {
  for (const module of model.children)
    assign(module, { path: module.attributes.path ?? context.root, _folder: undefined });
  for (const [root = '', [module, ...others]] of groupBy(model.children, ({ attributes }) => attributes.path)) {
    if (!module) continue;
    for (const { attributes } of others.filter((other) => partsOf(other, 'entity').length > 0)) {
      const message = `A Laravel application is one module, but ${attributes.name} has the same path as ${nameOf(module)}.`;
      const hint = `Move its entities into ${nameOf(module)}. A region can keep them together.`;
      context.report({ severity: 'error', code: 'FILE_CLASH', at: attributes._at, message, hint });
    }
    const inside = context.with({ root, report: () => {} });
    const isConverted = '_source-format' in module.attributes;
    const files = filesOf(inside, isConverted);
    // The folder of a conversion may lie outside the scanned tree, where only the planned files are found.
    for (const file of isConverted ? files : []) context.write(file, context.readText(file));
    module.attributes._files = files.join('\n');
    const entities = partsOf(module, 'entity');
    const isInMigration = (file = ''): boolean =>
      /[\\/]database[\\/](migrations|schema)[\\/]/i.test(file.slice(root.length));
    const unplaced = entities.filter(
      (it) => !it.attributes._file || (hasModel(it) && isInMigration(it.attributes._file)),
    );
    if (unplaced.length === 0) continue;
    const [found] =
      files.length > 0 ? (await inside.call('import', [{ name: nameOf(module), path: root, files }])).children : [];
    const present = new Tables(partsOf(found, 'entity'));
    for (const entity of unplaced) {
      const twin = present.entity(nameOf(entity));
      // A table without a model gets its file once the export has named the migration.
      entity.attributes._file =
        (twin && hasModel(twin) === hasModel(entity) && twin.attributes._file) || classFile(inside, nameOf(entity));
    }
  }
}

function classFile(context: ScriptContext, className: string): string {
  const [autoloaded] = pathsFor(ownRules(context), className);
  return autoloaded ?? `${join(context.root, 'app', ...className.replace(/^App\\/, '').split('\\'))}.php`;
}

function filesOf(context: ScriptContext, withModels: boolean): string[] {
  const folders = [
    join('database', 'migrations'),
    join('database', 'schema'),
    ...(withModels ? [join('app', 'Models')] : []),
  ];
  return folders
    .map((folder) => join(context.root, folder))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []))
    .filter((file) => /\.php$|-schema\.sql$/.test(file) && context.exists(file));
}
