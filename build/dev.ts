// npm run dev: the command from its source. A browser cannot run the source of the editor's page, so that is built.
import { installedPath } from '../src/files/installation.js';

if (process.argv.includes('editor')) await (await import('./editor-page.js')).writeEditorPage(installedPath('dist'));
await import('../src/cli/main.js');
