export { check, type CheckOptions } from './pipeline/check.js';
export { convert, type ConvertOptions } from './pipeline/convert.js';
export {
  type ConfigurationOptions,
  type ConfigurationReport,
  describeConfiguration,
  type FormatSummary,
  listFormats,
} from './pipeline/describe-configuration.js';
export { exportProject, type ExportOptions } from './pipeline/export-project.js';
export { importProject, type ImportOptions } from './pipeline/import-project.js';
export { generateSql, type SqlOptions, type SqlReport } from './sql/generate-sql.js';
export { diagram, type DiagramOptions, type DiagramReport } from './diagram/diagram.js';
export { diff, type DiffOptions } from './diff/diff.js';
export { generate, type GenerateOptions } from './generate/generate.js';
export { validate, type ValidateOptions } from './validate/validate.js';

export { initProject, type InitOptions } from './edit/init-project.js';
export { addModule, type AddModuleOptions } from './edit/add-module.js';
export { addEntity, type AddEntityOptions } from './edit/add-entity.js';
export { addField, type AddFieldOptions } from './edit/add-field.js';
export { addAssociation, type AddAssociationOptions } from './edit/add-association.js';
export { addManyToMany, type AddManyToManyOptions } from './edit/add-many-to-many.js';
export { addIndex, type AddIndexOptions } from './edit/add-index.js';
export { addInheritance, type AddInheritanceOptions } from './edit/add-inheritance.js';
export { rename, type RenameOptions } from './edit/rename.js';
export { remove, type RemoveOptions } from './edit/remove.js';
export type { EditResult } from './edit/edit-project.js';

export type { Change } from './diff/change.js';
export type { Diagnostic, Finding, Severity } from './diagnostics/diagnostic.js';
export type { FileSummary, ModuleSummary, Result } from './pipeline/result.js';

// For the authors of scripts.
export type { DataType, Format, OrmConfiguration } from './config/configuration.js';
export type { Definition, FoundApplication, Liveness } from './pipeline/application-api.js';
export type {
  FoundModule,
  Hook,
  Naming,
  ProgramOptions,
  ProgramResult,
  Script,
  ScriptContext,
  ScriptFunctions,
} from './pipeline/script-api.js';
export type { Element } from './tree/element.js';

// For the authors of extensions and behaviors.
export type { ClassDefinition } from './generate/class-definition.js';
export type { DefineStep, Extension, Fault, FinishStep, OptionDefinition, Step } from './generate/extension-api.js';
export type { EntityConfig, ModelConfig } from './generate/model-config.js';
