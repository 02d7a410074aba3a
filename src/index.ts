export type { DataType, Format, OrmConfiguration } from './config/configuration.js';
export type { Diagnostic, Finding, Severity } from './diagnostics/diagnostic.js';
export type { FoundModule, Script, ScriptContext, ScriptFunctions } from './pipeline/script-api.js';
export type { Element } from './tree/element.js';
