import type { CommandDefinition } from '../command.js';
import { checkCommand } from './check.js';
import { configCommand } from './config.js';
import { convertCommand } from './convert.js';
import { exportCommand } from './export.js';
import { formatsCommand } from './formats.js';
import { importCommand } from './import.js';

/** In the order of `--help`. */
export const COMMANDS: CommandDefinition[] = [
  convertCommand,
  importCommand,
  exportCommand,
  checkCommand,
  formatsCommand,
  configCommand,
];
