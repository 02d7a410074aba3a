// A merger has to give a file that means what the wanted tree does. So where a merged file lacks something, and the
// same tree printed afresh has it, the format can hold it and the merger is at fault. This needs no list of limits.
import { Refusal } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import type { Element } from '../../tree/element.js';
import { importModules } from '../read/read-definitions.js';
import type { Run } from '../run/run.js';
import type { FoundModule, ScriptContext } from '../../kit/script-api.js';
import { openContext } from '../scripts/script-context.js';

/** The trees of these syntaxes are whole files. That of a PHP file leaves its code out. */
const PRINTED_WHOLE = ['xml', 'yaml'];

/** The trees that an export has merged into existing files. */
export class MergeRecord {
  private readonly merges = new Map<string, { present: Element; wanted: Element; syntax: string }>();

  /** `context`, with its merges recorded here. */
  watch(context: ScriptContext): ScriptContext {
    const { merges } = this;
    const watched = context.with({});
    watched.merge = function (path, present, wanted, options) {
      const syntax = options?.syntax ?? this.format.syntax;
      if (present && PRINTED_WHOLE.includes(syntax)) merges.set(path, { present, wanted, syntax });
      return context.merge.call(this, path, present, wanted, options);
    };
    return watched;
  }

  has(path: string | undefined): boolean {
    return path !== undefined && this.merges.has(path);
  }

  /** What `found` would hold if the trees of one side were printed. `undefined` where that cannot be read. */
  async readPrinted(
    run: Run,
    context: ScriptContext,
    found: FoundModule[],
    side: 'present' | 'wanted',
  ): Promise<Element[] | undefined> {
    const plan = new FilePlan(run.disk);
    for (const file of found.flatMap(({ files }) => files)) plan.write(file, context.readText(file));
    for (const [path, merge] of this.merges) plan.write(path, await context.print(merge[side], merge));
    const severities = new Set<string>();
    const printed = await openContext(run, context.format, plan, ({ severity }) => severities.add(severity));
    try {
      const modules = await importModules(run, printed, found);
      return severities.has('error') ? undefined : modules;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}
