import { text as textOf } from 'node:stream/consumers';
import { Refusal } from '../../diagnostics/diagnostic.js';
import type { Run } from '../../pipeline/run/run.js';
import { refuse } from './draft.js';
import { type EditList, parseEditList } from './edit-list.js';
import { type EditOptions, type EditResult, editProject } from './edit-project.js';
import type { Edit } from './edits.js';
import { performEdit } from './perform-edit.js';
import { flawsIn } from './read-edits.js';

export interface ApplyOptions extends EditOptions {
  edits?: readonly Edit[];
  /** Instead of `edits`, a file that has them as JSON, or `-` for the standard input. */
  file?: string;
}

/** Makes a list of edits, each on the result of the one before. If one is refused, the project file stays as it is. */
export function apply(options: ApplyOptions): Promise<EditResult> {
  return editProject(options, async (draft) => {
    const { run } = draft;
    const list = await listIn(run, options);
    for (const { path, message, hint } of flawsIn(list.edits))
      run.report({
        severity: 'error',
        code: 'BAD_USAGE',
        ...list.locate(path),
        message: numbered(path[0], message),
        hint,
      });
    run.log.haltOnErrors();
    for (const [index, edit] of (list.edits as Edit[]).entries()) {
      try {
        await performEdit(draft, edit);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        const place = options.file === undefined ? {} : { at: undefined, ...list.locate([index]) };
        throw new Refusal({ ...error.finding, ...place, message: numbered(index, error.message) });
      }
    }
  });
}

const numbered = (index: number | undefined, message: string): string =>
  index === undefined ? message : `Edit ${index + 1}: ${message}`;

async function listIn(run: Run, { edits, file }: ApplyOptions): Promise<EditList> {
  if ((edits === undefined) === (file === undefined)) refuse('Give either the edits or a file that has them.');
  if (file === undefined) return { edits, locate: () => ({}) };
  if (file === '-') return parseEditList(await textOf(process.stdin), run.resolve('(stdin)'));
  const path = run.resolve(file);
  const content = run.disk.read(path);
  if (!content) throw new Refusal({ code: 'CANNOT_READ', file: path, message: 'There is no such file.' });
  return parseEditList(content.text, path);
}
