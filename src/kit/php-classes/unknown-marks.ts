// Annotations and attributes that ormshift does not know, but that the ORM may well read.
import type { Element } from '../../tree/element.js';
import { partsOf } from '../model/queries.js';
import { shortName } from '../words.js';
import type { Declared } from './class-index.js';
import type { Job } from './dialect.js';
import { identify } from './find-marks.js';
import { lineageOf } from './lineage.js';

/** The annotations or attributes on `node` that are in another ORM namespace or extend a known one, with a message. */
export async function strayMarksOn(
  job: Job,
  holder: Declared,
  node: Element,
): Promise<{ mark: Element; message: string }[]> {
  const { mappingNamespaces, readsSubclassesOfMarks } = job.dialect;
  const found: { mark: Element; message: string }[] = [];
  for (const mark of partsOf(node, 'mark')) {
    const { class: name = '', notation, imported } = mark.attributes;
    if (notation !== job.notation || imported || /\\annotation$/i.test(name) || identify(job, holder, mark)) continue;
    if (mappingNamespaces?.test(name)) {
      found.push({ mark, message: `${name} is in a mapping namespace that ormshift does not know.` });
      continue;
    }
    const parent = readsSubclassesOfMarks && (await markExtendedBy(job, name));
    if (parent) found.push({ mark, message: `${name} extends ${parent}, and what it maps is not known.` });
  }
  return found;
}

export async function markExtendedBy({ index, dialect }: Job, name: string): Promise<string | undefined> {
  const declared = await index.find(name);
  for (let it = declared && (await lineageOf(index, declared)); it; it = it.parent) {
    const parent = it.declared.node.attributes.extends;
    if (parent && dialect.mappingNamespaces?.test(parent)) return parent;
  }
  return undefined;
}

/** For a file without a mapped class: reports each class that an unknown annotation or attribute may be mapping. */
export async function reportUnknownKinds(job: Job, file: string): Promise<void> {
  const kinds = Object.values(job.dialect.kinds);
  for (const declared of await job.index.load(file, { quiet: true })) {
    for (const { mark, message } of await strayMarksOn(job, declared, declared.node))
      reportLeftOut(job, declared, mark, message);
    for (const mark of partsOf(declared.node, 'mark')) {
      const { class: name = '', notation } = mark.attributes;
      const found = notation === job.notation && kinds.includes(shortName(name)) && identify(job, declared, mark);
      if (found && !found.signature && !found.vocabulary.extension)
        reportLeftOut(job, declared, mark, `${name} is in a mapping namespace that ormshift does not know.`);
    }
  }
}

function reportLeftOut({ context, dialect }: Job, { name }: Declared, mark: Element, reason: string): void {
  context.report({
    severity: 'loss',
    code: 'UNKNOWN_SETTING',
    at: mark.attributes._at,
    entity: name,
    message: `${name} is not read: ${reason}`,
    hint: `Use the classes of ${dialect.vocabularies[0]?.namespace}, or convert this class by hand.`,
  });
}

/** One line for all the classes that a related library maps. */
export function reportOtherStores({ context }: Job, [file, ...others]: string[]): void {
  if (!file) return;
  const subject = others.length === 0 ? 'This file is' : `This file and ${others.length} more are`;
  const message = `${subject} skipped: ormshift does not read the mappings of Doctrine's PHPCR and CouchDB ODMs.`;
  context.report({
    severity: 'notice',
    code: 'SKIPPED_FILE',
    file,
    message,
    places: [file, ...others].map((path) => ({ file: path })),
  });
}
