import type { Model, ScriptContext } from 'ormshift/kit';
import { checkAssociations } from './associations.js';
import { Catalog } from './catalog.js';
import { checkMappings } from './check-mappings.js';
import { checkClass } from './classes.js';
import { checkDefaults } from './defaults.js';
import { checkInheritance } from './inheritance.js';
import { checkMembers } from './members.js';
import { checkNames } from './names.js';
import { checkReleases } from './orm3.js';
import { checkTables } from './tables.js';

export async function validate(
  context: ScriptContext,
  model: Model,
  flags: Readonly<Record<string, string>>,
): Promise<void> {
  // Definition files get these checks when they are read, but a project file does not.
  checkMappings(context, model);
  const catalog = new Catalog(context, model);
  for (const mapped of catalog.hierarchy.all) {
    catalog.index.makeRoom();
    await checkClass(catalog, mapped);
    await checkMembers(catalog, mapped);
    checkNames(catalog, mapped);
    checkDefaults(catalog, mapped);
    await checkAssociations(catalog, mapped);
    await checkInheritance(catalog, mapped);
  }
  checkTables(catalog);
  catalog.reportUnchecked();
  await checkReleases(catalog, model, flags);
}
