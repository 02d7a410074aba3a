// Doctrine ORM 2 and 3, in all of its formats.
import { lazy, type Script } from 'ormshift/kit';
import { namingStrategy } from './translation/naming.js';
import classes from './classes/script.js';
import mappingFiles from './files/script.js';
import phpMappings from './php/script.js';
import translation from './translation/script.js';
import validation from './validation/script.js';

const script: Script = {
  'Doctrine2.naming': namingStrategy,
  'Doctrine2.fitExtensions': lazy(async () => (await import('./gedmo/keep-effect.js')).keepEffect),
  'Doctrine2.upgrade': lazy(async () => (await import('./upgrade/recipe.js')).recipe),
  'Doctrine2.migrationSettings': lazy(async () => (await import('./migrations/settings.js')).migrationSettings),
  'Doctrine2.writeMigration': lazy(async () => (await import('./migrations/write-migration.js')).writeMigration),
  ...translation,
  ...validation,
  ...mappingFiles,
  ...classes,
  ...phpMappings,
};

export default script;

// For the frameworks that are built on this one.
export { applications } from './configuration/applications.js';
export { ignoredDefinitions } from './configuration/ignored-definitions.js';
export { liveness } from './configuration/liveness.js';
export { nameConfiguredDrivers } from './configuration/name-the-driver.js';
export { placeMappings } from './files/place-mappings.js';
export { isStoredInMongoDb, topLevelBlocks } from './files/recognize.js';
export { meaning } from './files/meaning.js';
export { generatedName, namingStrategy, unquoted } from './translation/naming.js';
export { Hierarchy } from './translation/spell-out/hierarchy.js';
export { type Classes, embeddedFields, membersOf } from './translation/spell-out/members.js';
export { checkMappings, warnOfUnknownTargets } from './validation/check-mappings.js';
export { possibleNamings } from './validation/namings.js';
