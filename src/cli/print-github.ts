import type { Diagnostic, Severity } from '../diagnostics/diagnostic.js';
import { isInside, portablePath } from '../files/paths.js';
import type { Terminal } from './terminal.js';

const COMMANDS: Record<Severity, string> = {
  error: 'error',
  difference: 'error',
  loss: 'error',
  warning: 'warning',
  notice: 'notice',
};

/** Prints diagnostics as workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function printGithub(diagnostics: readonly Diagnostic[], { cwd, stdout }: Terminal): void {
  // GitHub takes paths from the root of the checkout, whatever the step's working folder.
  const roots = [process.env.GITHUB_WORKSPACE, cwd];
  const lines = diagnostics.map(({ severity, code, message, hint, file, line, column }) => {
    const root = file && roots.find((folder) => folder && isInside(folder, file));
    const properties = Object.entries({ file: root ? portablePath(root, file) : file, line, col: column, title: code })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
    return `::${COMMANDS[severity]} ${properties.join(',')}::${escaped(hint ? `${message}\n${hint}` : message, /[%\r\n]/g)}\n`;
  });
  stdout(lines.join(''));
}

/** GitHub decodes only the `special` characters, so any other control character is spelled out. */
function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent).replace(/\p{Cc}/gu, (it) => JSON.stringify(it).slice(1, -1));
}
