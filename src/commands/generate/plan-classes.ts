// Prints the classes into a plan, and never overwrites a hand-written file.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FilePlan } from '../../files/file-plan.js';
import { isDirectory } from '../../files/paths.js';
import { SIGNATURE } from '../../pipeline/read/generated-classes.js';
import type { Run } from '../../pipeline/run/run.js';
import { printFile } from '../../syntax/php/print-class.js';
import { element } from '../../tree/element.js';
import type { ClassDefinition } from '../../kit/generator/class-definition.js';

/** The first sentence identifies a file as generated, and so as one that may be overwritten. */
const HEADER = `${SIGNATURE} Do not edit: the next "ormshift generate" overwrites this file.`;

const isGenerated = (text: string): boolean => text.slice(0, 1000).includes(` * ${SIGNATURE}`);

/** Empties `classes`, so that each is freed once it is printed. */
export function planClasses(run: Run, classes: ClassDefinition[]): FilePlan {
  const files = new Set(classes.map(({ file }) => file));
  const plan = new FilePlan(run.disk);
  classes.reverse();
  for (let definition; (definition = classes.pop());) {
    const { name, file, once, node, aliases } = definition;
    const present = plan.read(file)?.text;
    if (present !== undefined && once) continue;
    if (present !== undefined && !isGenerated(present)) {
      const message = `${name} belongs here, but the file was not generated, and so is not overwritten.`;
      run.report({ severity: 'error', code: 'FILE_CLASH', file, message, hint: 'Move it, or choose another --out.' });
      continue;
    }
    const vocabularies = [...aliases].map(([namespace, alias]) => element('vocabulary', { namespace, alias }));
    const text = printFile(element('php', {}, [once ? undefined : element('doc', {}, HEADER), ...vocabularies, node]));
    // A checkout may have changed the line ends.
    plan.write(file, present?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  }
  warnOfLeftovers(run, files);
  return plan;
}

/** Leftover classes are not deleted, because a hand-written class may extend them. */
function warnOfLeftovers(run: Run, files: ReadonlySet<string>): void {
  for (const folder of [...new Set([...files].map(dirname))].filter(isDirectory)) {
    for (const file of readdirSync(folder).map((name) => join(folder, name))) {
      if (files.has(file) || !file.endsWith('.php') || !isGenerated(run.disk.read(file)?.text ?? '')) continue;
      run.report({
        severity: 'warning',
        code: 'STALE_CLASS',
        file,
        message: 'This class was generated earlier, and the model no longer gives it.',
        hint: 'Delete it, with the class that extends it.',
      });
    }
  }
}
