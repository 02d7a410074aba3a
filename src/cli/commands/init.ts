import type { InitOptions } from '../../commands/edit/init-project.js';
import { editCommand, withModuleSettings } from './edit.js';

export const initCommand = editCommand<InitOptions>('init', "start a project file with a framework's default module", {
  flags: (command) =>
    withModuleSettings(
      command
        .requiredOption('--orm <name>', 'the ORM, as "ormshift formats" names it')
        .option('--module <name>', 'the name of the first module'),
    ),
  examples: ['ormshift init --orm Doctrine2', 'ormshift init --orm Doctrine2 --mvc Symfony2 --format doctrine-xml'],
  perform: async (options) => (await import('../../commands/edit/init-project.js')).initProject(options),
});
