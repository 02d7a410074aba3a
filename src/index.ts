export { check, type CheckOptions } from './commands/check/check.js';
export { convert, type ConvertOptions } from './commands/convert/convert.js';
export {
  type ConfigurationOptions,
  type ConfigurationReport,
  describeConfiguration,
  type FormatSummary,
  listFormats,
} from './commands/config/describe-configuration.js';
export { exportProject, type ExportOptions } from './commands/export/export-project.js';
export { importProject, type ImportOptions } from './commands/import/import-project.js';
export { generateSql, type SqlOptions, type SqlReport } from './commands/sql/generate-sql.js';
export { diagram, type DiagramOptions, type DiagramReport } from './commands/diagram/diagram.js';
export { diff, type DiffOptions } from './commands/diff/diff.js';
export { editor, type EditorOptions, type RunningEditor } from './commands/editor/editor.js';
export { migration, type MigrationOptions } from './commands/migration/migration.js';
export { pendingMigration, type PendingMigrationOptions } from './commands/migration/pending-migration.js';
export type { MigrationReport } from './commands/migration/work-out.js';
export type { SqlStep } from './migration/sql/script.js';
export { generate, type GenerateOptions } from './commands/generate/generate.js';
export { upgrade, type UpgradeOptions, type UpgradeReport } from './commands/upgrade/upgrade.js';
export type { ChecklistItem } from './commands/upgrade/checklist.js';
export { validate, type ValidateOptions } from './commands/validate/validate.js';

export { initProject, type InitOptions } from './commands/edit/init-project.js';
export { addModule, type AddModuleOptions } from './commands/edit/add-module.js';
export { addEntity, type AddEntityOptions } from './commands/edit/add-entity.js';
export { addField, type AddFieldOptions } from './commands/edit/add-field.js';
export { addAssociation, type AddAssociationOptions } from './commands/edit/add-association.js';
export { addManyToMany, type AddManyToManyOptions } from './commands/edit/add-many-to-many.js';
export { addIndex, type AddIndexOptions } from './commands/edit/add-index.js';
export { addInheritance, type AddInheritanceOptions } from './commands/edit/add-inheritance.js';
export { rename, type RenameOptions } from './commands/edit/rename.js';
export { remove, type RemoveOptions } from './commands/edit/remove.js';
export { set, type SetOptions } from './commands/edit/set.js';
export {
  addNote,
  type AddNoteOptions,
  addRegion,
  type AddRegionOptions,
  move,
  type MoveOptions,
} from './commands/edit/regions-and-notes.js';
export { apply, type ApplyOptions } from './commands/edit/apply.js';
export type { Edit } from './commands/edit/edits.js';
export type { EditResult } from './commands/edit/edit-project.js';

export type { Change } from './commands/diff/change.js';
export type { Diagnostic, Finding, Severity } from './diagnostics/diagnostic.js';
export type { FileSummary } from './files/file-summary.js';
export type { ModuleSummary, Result } from './pipeline/run/result.js';

// For the authors of scripts.
export type { DataType, Format, OrmConfiguration } from './config/configuration.js';
export type { Definition, FoundApplication, Liveness } from './kit/application-api.js';
export type {
  FoundModule,
  Hook,
  Naming,
  ProgramOptions,
  ProgramResult,
  Script,
  ScriptContext,
  ScriptFunctions,
} from './kit/script-api.js';
export type { Element } from './tree/element.js';

// For the authors of extensions and behaviors.
export type { ClassDefinition } from './kit/generator/class-definition.js';
export type {
  DefineStep,
  Extension,
  Fault,
  FinishStep,
  OptionDefinition,
  Step,
} from './kit/generator/extension-api.js';
export type { EntityConfig, ModelConfig } from './kit/generator/model-config.js';
