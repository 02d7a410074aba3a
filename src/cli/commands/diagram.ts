import { Option } from 'commander';
import type { DiagramOptions, DiagramReport } from '../../commands/diagram/diagram.js';
import { DIAGRAM_FORMATS } from '../../commands/diagram/formats.js';
import { type CommandDefinition, withDryRun, withScanOptions } from '../command.js';
import { count, describeModel, describeWrites } from '../summaries.js';

export const diagramCommand: CommandDefinition<DiagramOptions, Partial<DiagramReport>> = {
  declare: (command) =>
    withDryRun(withScanOptions(command))
      .name('diagram')
      .description('draw a model')
      .argument('[path...]', 'files, folders or databases (default: the project file)')
      .addOption(new Option('--format <name>', 'the format (default: by --out, else svg)').choices(DIAGRAM_FORMATS))
      .addOption(new Option('--view <name>', 'what a box stands for (default: by ORM)').choices(['classes', 'tables']))
      .option('--module <name>', 'only this module (repeatable)', (name, earlier: string[] = []) => [...earlier, name])
      .option('--around <entity>', 'only this entity and its neighbours')
      .option('--depth <links>', 'how far --around reaches (default: 1)', Number)
      .option('--out <file>', 'write there instead of to stdout'),
  examples: ['ormshift diagram . --out model.html', 'ormshift diagram --format mermaid --around Invoice --depth 2'],
  perform: async (options) => (await import('../../commands/diagram/diagram.js')).diagram(options),
  output: ({ diagram = '' }, { out }) => (out ? '' : diagram),
  summarize(result, options) {
    const drawn = `${count(result.boxes ?? 0, 'box', 'boxes')} and ${count(result.links ?? 0, 'link')}`;
    return `Read ${describeModel(result)}, and drew ${drawn}.${options.out ? ` ${describeWrites(result, options)}` : ''}`;
  },
};
