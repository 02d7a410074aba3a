import {
  columnOf,
  type Element,
  type Entity,
  groupBy,
  type Module,
  nameOf,
  partsOf,
  type ScriptContext,
} from 'ormshift/kit';
import { tablesOf } from './catalog.js';
import { externalsOf } from './schema-files.js';

/** Reports what makes Propel refuse a file. */
export function checkSchema(context: ScriptContext, module: Module): void {
  const refuseRepeated = (what: string, entity: Entity, second: Element | undefined): void => {
    if (!second) return;
    const place = { at: second.attributes._at, entity: nameOf(entity) };
    const message = `The ${what} is declared twice.`;
    context.report({ severity: 'error', code: 'BAD_DEFINITION', ...place, message, hint: 'Remove or rename one.' });
  };

  const tables = tablesOf(module);
  for (const [name, [, second]] of groupBy(tables, ({ schema, name }) => (schema ? `${schema}.${name}` : name))) {
    if (second) refuseRepeated(`table ${name}`, second.entity, second.entity);
  }
  for (const { entity } of tables) {
    for (const [name, [, second]] of groupBy(partsOf(entity, 'field'), columnOf)) {
      refuseRepeated(`column ${name}`, entity, second);
    }
  }
  for (const { written, path, at } of externalsOf(context, module)) {
    if (path) continue;
    context.report({
      severity: 'warning',
      code: 'MISSING_SCHEMA',
      at,
      message: `The external schema ${written} is not in the application, so its tables are unknown.`,
      hint: 'Correct the file name, or run ormshift from a folder that holds both files.',
    });
  }
}
