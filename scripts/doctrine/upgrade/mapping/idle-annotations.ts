// A class that was mapped in a file can have annotations that no driver read. Beside its attributes they would mislead.
import { ClassIndex, entitiesOf, nameOf, partsOf, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { marksOf, membersOf } from '../annotations/plan-class.js';
import { rewriteFile } from '../annotations/rewrite-file.js';
import { FILE_FORMAT } from './file-formats.js';

const MAPPING = /^Doctrine\\ORM\\Mapping\\/i;
const MAY_BE_ANNOTATION = /@([A-Z]|\w*\\)/;

export async function removeIdleAnnotations(context: ScriptContext, { before, after }: Upgrade): Promise<void> {
  const inFiles = before.children.filter(({ attributes }) => FILE_FORMAT.test(attributes.format ?? ''));
  const names = new Set(inFiles.flatMap((module) => partsOf(module, 'entity')).map(nameOf));
  const cleared: string[] = [];
  for (const entity of entitiesOf(after)) {
    const file = entity.attributes._file;
    if (!names.has(nameOf(entity)) || !file?.endsWith('.php')) continue;
    if (!MAY_BE_ANNOTATION.test(context.readText(file))) continue;
    // An index of its own, since the class before may have been in the same file.
    const holder = (await new ClassIndex(context).load(file, { quiet: true })).find((it) => it.name === nameOf(entity));
    if (!holder || !marksOf(holder.node, 'attribute').some((it) => MAPPING.test(it.attributes.class ?? ''))) continue;
    const idle = membersOf(holder).flatMap((member) =>
      marksOf(member, 'annotation')
        .filter(({ attributes }) => MAPPING.test(attributes.class ?? ''))
        .map((annotation) => ({ holder, member, annotation })),
    );
    if (idle.length === 0) continue;
    await rewriteFile(context, file, idle);
    cleared.push(file);
  }
  const [file, ...others] = cleared;
  if (!file) return;
  const classes = others.length > 0 ? `this class and ${others.length} more` : 'this class';
  const message = `The mapping annotations in ${classes} had no effect, because Doctrine read a mapping file instead. The upgrade removes them.`;
  context.report({ severity: 'notice', code: 'NOT_LOADED', file, message });
}
