import { InvalidArgumentError } from 'commander';
import type { EditorOptions, RunningEditor } from '../../commands/editor/editor.js';
import { type CommandDefinition, withScanOptions } from '../command.js';

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('A port is a number up to 65535.');
}

export const editorCommand: CommandDefinition<EditorOptions, Partial<RunningEditor>> = {
  declare: (command) =>
    withScanOptions(command)
      .name('editor')
      .description('see and change the model in a browser')
      .argument('[path...]', 'files or folders (default: the project file, or else the working folder)')
      .option('--port <number>', 'listen on this port (default: a free one)', portNumber)
      .option('--no-open', 'only print the address'),
  examples: ['ormshift editor', 'ormshift editor src/Entity --port 8123 --no-open'],
  // The server keeps the process alive after the address has been printed.
  async perform(options) {
    const result = await (await import('../../commands/editor/editor.js')).editor(options);
    for (const signal of result.close ? ['SIGINT', 'SIGTERM', 'SIGHUP'] : [])
      process.once(signal, () => void result.close?.());
    return result;
  },
  output: ({ url }) => `${url}\n`,
  summarize: () => 'The editor is running. Press Ctrl-C to end it.',
};
