import type { CommandDefinition, CommandGroup } from '../command.js';
import { addCommand } from './add.js';
import { applyCommand } from './apply.js';
import { checkCommand } from './check.js';
import { configCommand } from './config.js';
import { convertCommand } from './convert.js';
import { diagramCommand } from './diagram.js';
import { diffCommand } from './diff.js';
import { editorCommand } from './editor.js';
import { exportCommand } from './export.js';
import { formatsCommand } from './formats.js';
import { generateCommand } from './generate.js';
import { importCommand } from './import.js';
import { initCommand } from './init.js';
import { moveCommand } from './move.js';
import { migrationCommand } from './migration.js';
import { removeCommand } from './remove.js';
import { renameCommand } from './rename.js';
import { setCommand, unsetCommand } from './set.js';
import { sqlCommand } from './sql.js';
import { upgradeCommand } from './upgrade.js';
import { validateCommand } from './validate.js';

/** In the order of `--help`. */
export const COMMANDS: (CommandDefinition | CommandGroup)[] = [
  upgradeCommand,
  convertCommand,
  importCommand,
  exportCommand,
  checkCommand,
  validateCommand,
  diffCommand,
  diagramCommand,
  editorCommand,
  sqlCommand,
  migrationCommand,
  generateCommand,
  initCommand,
  addCommand,
  renameCommand,
  removeCommand,
  setCommand,
  unsetCommand,
  moveCommand,
  applyCommand,
  formatsCommand,
  configCommand,
];
