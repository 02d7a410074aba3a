import type { FileChange } from '../../files/file-plan.js';
import { findFault } from '../../syntax/check/find-fault.js';
import { lineStart, nextLineStart } from '../../syntax/lines.js';
import type { Run } from '../run/run.js';

const QUOTED_CHARACTERS = 100;

/** Reports each file that would not parse. That is an error and no loss, so no flag gets it written. */
export async function checkOutput(run: Run, changes: readonly FileChange[]): Promise<void> {
  run.options.onProgress?.('Checking');
  for (const { path, after, original } of changes) {
    const fault = after === undefined ? undefined : await findFault(path, after, original);
    if (after === undefined || !fault) continue;
    const start = lineStart(after, fault.offset);
    const line = after.slice(0, start).split(/\r\n?|\n/).length;
    const quoted = after
      .slice(Math.max(start, fault.offset - QUOTED_CHARACTERS / 2), nextLineStart(after, fault.offset))
      .trim()
      .slice(0, QUOTED_CHARACTERS);
    run.report({
      severity: 'error',
      code: 'BAD_OUTPUT',
      file: path,
      message: `The new text of this file would not be valid ${fault.language}. ${fault.message} Its line ${line} would hold: ${quoted}`,
      hint: 'No flag writes such a file. Mend the script or template that made the text. If you have none, this is a fault of ormshift: please report it.',
    });
  }
  run.log.haltOnErrors();
}
