import { type Diagnostic, Refusal } from '../../diagnostics/diagnostic.js';
import { isInside, portablePath } from '../../files/paths.js';
import { Halt } from '../../pipeline/run/diagnostic-log.js';
import type { Run } from '../../pipeline/run/run.js';

export interface Attempt<Value> {
  /** Absent if the operation was stopped. */
  value?: Value;
  diagnostics: Diagnostic[];
}

/** Like `Run.perform`, but in a run that goes on afterwards, and so keeps all that it has read. */
export async function attempt<Value>(run: Run, operation: () => Promise<Value> | Value): Promise<Attempt<Value>> {
  let value: Value | undefined;
  run.log.clear();
  try {
    value = await operation();
  } catch (error) {
    if (error instanceof Refusal) run.report(error.finding);
    else if (!(error instanceof Halt)) throw error;
  }
  const { diagnostics } = run.log;
  run.log.clear();
  return { value, diagnostics };
}

export const errorsAmong = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

export const shownPath = (cwd: string, path: string): string => (isInside(cwd, path) ? portablePath(cwd, path) : path);

export function forPage<One extends Diagnostic>(cwd: string, diagnostics: readonly One[]): One[] {
  return diagnostics.map((one) => ({ ...one, file: one.file && shownPath(cwd, one.file), places: undefined }));
}
