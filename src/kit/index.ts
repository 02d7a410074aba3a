// What scripts build on, as "ormshift/kit". Built-in frameworks use nothing else of src/, so a user's ORM can do all
// that they do. Everything here is public: add with care, and never remove.

// Writing a script: its types, and the functions that it has unless it overrides them.
export type { DataType, Format, OrmConfiguration } from '../config/configuration.js';
export { type Setting, settingsOf } from '../config/setting-table.js';
export type { Finding, Severity } from '../diagnostics/diagnostic.js';
export { installedPath } from '../files/installation.js';
export { defaults, verbatimNaming } from './defaults.js';
export { lazy } from './lazy.js';
export type {
  FoundModule,
  Hook,
  Naming,
  ProgramOptions,
  ProgramResult,
  Script,
  ScriptContext,
  ScriptFunctions,
  ScriptPart,
} from './script-api.js';

// Reading and changing the model, and reporting what is wrong with it.
export { groupBy } from '../tree/group-by.js';
export { memoized } from '../tree/memoized.js';
export type {
  Association,
  Behavior,
  Element,
  Embedded,
  Entity,
  Field,
  Index,
  JoinColumn,
  JoinTable,
  Model,
  ModelElement,
  Module,
  Named,
  Settings,
} from '../tree/element.js';
export {
  assign,
  byName,
  columnOf,
  entitiesOf,
  fieldFor,
  fingerprint,
  flag,
  hasKey,
  indexColumnsOf,
  is,
  isToMany,
  keyColumnsOf,
  keyFieldsOf,
  localColumnsOf,
  nameOf,
  partsOf,
  referencedColumnsOf,
  remove,
  sameList,
  sameSet,
} from './model/queries.js';
export { reportLoss, reportOn, warnOfFirstPosition } from './model/report.js';
export {
  addExtras,
  entries,
  entryOf,
  extraOf,
  extrasOf,
  listOf,
  takeExtra,
  textOf,
  type Value,
} from './neutral/settings.js';

// Spelling names.
export {
  camelCase,
  claim,
  identifier,
  lowerFirst,
  namespaceOf,
  plural,
  qualify,
  setOf,
  shortName,
  singular,
  snakeCase,
  upperFirst,
  vendorOf,
} from './words.js';

// Finding, reading and placing definition files.
export { everyFile, importInBatches, readInBatches } from './files/batches.js';
export { isLarge, readYamlStart, rootElementOf, startOf } from './files/file-start.js';
export { skipsAsTemplate } from './files/generator-templates.js';
export { perText } from './files/per-text.js';
export { sqlChangesIn } from './files/sql-changes.js';
export { placeSchemas } from './files/place-schemas.js';
export { readYaml, scanSchemas } from './symfony1/read-yaml.js';
export { isCustomization, kindOfSchema, under } from './symfony1/recognize.js';

// The application: its packages, and which of its definitions it uses.
export type { Definition, FoundApplication, Liveness } from './application-api.js';
export { applicationText, isAtLeast, releaseOf } from './composer.js';
export { Applications, isWithin } from './php-classes/applications.js';
export { ownRules, pathsFor } from './php-classes/autoload.js';

// The steps of `upgrade`.
export { offsetOf } from '../syntax/syntax.js';
export type { Release, Todo, Upgrade, UpgradeRecipe, UpgradeStep } from './upgrade-api.js';

// Writing migrations: their steps, the tables that those are about, and their SQL.
export { describeStep } from '../migration/describe-step.js';
export { frameOf, printStatements } from '../migration/sql/print-script.js';
export { commentLine, commentsOn, type SqlScript, type SqlStep } from '../migration/sql/script.js';
export type { ColumnAspect, Step as MigrationStep, StepOf, TableAspect } from '../migration/steps.js';
export { isClassName, phpString } from '../syntax/php/php-literals.js';
export type { DialectName } from '../syntax/sql/dialects.js';
export type {
  Column as TableColumn,
  ForeignKey as TableForeignKey,
  Index as TableIndex,
  QualifiedName,
  Table,
} from '../tables/schema.js';
export type { Migration, MigrationSettings, MigrationSteps, StepOptions } from './migration-api.js';

// ORMs that map PHP classes with annotations or attributes. Start with `classFormats` and `Dialect`.
export { classesIn } from '../syntax/php/glance.js';
export { type ClassSummary, classSummariesIn } from './php-classes/class-summaries.js';
export { type CallSite, CodeEditor } from '../syntax/php/code-editor.js';
export { classesOfMappingFiles, classFormats } from './php-classes/class-formats.js';
export { ClassIndex, type Declared, declaredNames, namesDeclaredIn } from './php-classes/class-index.js';
export { resolveConstant } from './php-classes/constants.js';
export {
  defineVocabulary,
  type Dialect,
  type Job,
  type Notation,
  type Signature,
  type Vocabulary,
} from './php-classes/dialect.js';
export { hasMark, isMapped } from './php-classes/find-marks.js';
export { GEDMO, gedmoConstant } from './php-classes/gedmo.js';
export { ancestorsOf, type Lineage, lineageOf, type Site } from './php-classes/lineage.js';
export { reportMissingRelatives } from './php-classes/missing-relatives.js';
export { MarkNamer } from './php-classes/name-marks.js';
export { typeFacts } from './php-classes/type-facts.js';

// Searching and changing the code inside PHP methods.
export { type CodeReplacement, replaceCode } from '../syntax/php/replace-code.js';
export { type PhpToken, PhpTokens, type TokenRange } from '../syntax/php/tokens.js';

// Working out what PHP code does, without running it. Start with `php.Host` and `php.start`.
export * as php from './php-evaluation/index.js';

// Converting between ORMs. `spellOut` ends with `settle`, and `adopt` starts with `keep`.
export { COPIED_SETTINGS } from './neutral/copied-settings.js';
export { ensureKey, isPartial } from './neutral/ensure-key.js';
export { separateIndexNames } from './neutral/index-names.js';
export { keep, LENGTHS, originOf } from './neutral/keep.js';
export { dropNamespaces } from './neutral/namespaces.js';
export { needsQuotes, renameClasses } from './neutral/reserved-words.js';
export { qualifiedTable, settle } from './neutral/settle.js';

// Converting behaviors, such as trees and translations, whose tables differ between ORMs.
export { fitBehaviors, type Fitter, Fitting, mayReshape, needsReshape, obstacle } from './neutral/behaviors/fitting.js';
export { translationsInPlace, translationsInTable } from './neutral/behaviors/translations.js';
export { treeWithLevel, treeWithParent } from './neutral/behaviors/trees.js';
export { versionsInLog, versionsInTable } from './neutral/behaviors/versions.js';

// Rules for `validate`.
export { checkColumnNames, checkDeclarations, checkKeysAndSides, checkReferences } from './validation/class-rules.js';

// Extensions and behaviors for `generate`.
export type { DefineStep, Extension, Fault, FinishStep, OptionDefinition, Step } from './generator/extension-api.js';
export { EntityConfig, type ModelConfig } from './generator/model-config.js';
export type { ClassDefinition } from './generator/class-definition.js';
