// A mapped class with what it has from traits and unmapped parents, as one element for the import stylesheet.
import type { Element } from '../../tree/element.js';
import { nameOf, partsOf } from '../model/queries.js';
import { namespaceOf, qualify } from '../words.js';
import type { Declared } from './class-index.js';
import { isMethodMark, type Job, jobAt } from './dialect.js';
import { hasMark, isMapped, marksOn } from './find-marks.js';
import { ancestorsOf, type Lineage, lineageOf, type Site } from './lineage.js';
import { MarkNamer } from './name-marks.js';
import { checkRedeclaration } from './redeclaration.js';
import { typeFacts } from './type-facts.js';

/** `assumed` gives classes that are not mapped yet the annotation or attribute that would map them. */
export async function flattenClass(anyJob: Job, lineage: Lineage, assumed?: Map<Declared, string>): Promise<Element> {
  const job = jobAt(anyJob, lineage.declared.file);
  const { element } = job.context.tree;
  const { declared } = lineage;
  const { name, node } = declared;
  const namer = new MarkNamer(job, name, assumed?.has(declared) ?? false);
  const ancestors = ancestorsOf(lineage).filter((it) => assumed?.has(it.declared) || isMapped(job, it.declared));
  const [parent] = ancestors;
  const marks = await namer.marksOf(declared, node);
  const root = assumed?.get(declared);
  const content = root && !isMapped(job, declared) ? [element(root), ...marks] : [...marks];

  // ORM 2 reads the public and protected properties of a mapped superclass as part of each entity that extends it.
  const isSuperclass = marks.some((mark) => mark.name === job.dialect.kinds['mapped-superclass']);
  for (const site of lineage.properties.values()) {
    const standing = (job.dialect.redeclaration ?? checkRedeclaration)(namer, site, lineage, ancestors);
    const found = standing === 'inherited' ? [] : await namer.marksOf(site.holder, site.node);
    if (found.length === 0) continue;
    const facts = await typeFacts(job, site);
    const flags = {
      'is-shared': site.holder === declared && !(isSuperclass && site.visibility !== 'private') ? undefined : 'true',
      redeclared: standing && 'true',
    };
    content.push(element('property', { name: site.name, ...facts, ...flags, _at: site.node.attributes._at }, found));
  }
  const hasCallbacks = marks.some((mark) => mark.name === job.dialect.callbackSwitch);
  for (const [key, site] of lineage.methods) {
    if (job.dialect.readsOwnMethodsOnly) {
      if (site.owner === declared) content.push(...(await methodOf(namer, site)));
      continue;
    }
    if (!hasCallbacks && parent?.methods.get(key) === site) continue;
    content.push(...(await methodOf(namer, site, registeredBy(job, ancestors, key))));
  }
  for (const entry of listenerEntries(job, marks)) content.push(...(await listenerOf(namer, entry)));
  for (const missing of lineage.missing) reportMissing(namer, missing.name, missing.at);

  const { abstract, _at } = node.attributes;
  const prefix = namespaceOf(name) && `${namespaceOf(name)}\\`;
  return element('class', { name, prefix, extends: parent?.declared.name, abstract, _at }, [
    ...content,
    ...namer.reports,
  ]);
}

/** The events for which a mapped parent has registered the method already. */
function registeredBy(job: Job, ancestors: Lineage[], key: string): (string | undefined)[] {
  return ancestors.flatMap(({ declared, methods }) => {
    const site = methods.get(key);
    const counts = site?.visibility === 'public' && hasMark(job, declared, declared.node, [job.dialect.callbackSwitch]);
    return counts ? marksOn(job, site.holder, site.node).map(({ signature }) => signature?.name) : [];
  });
}

async function methodOf(
  namer: MarkNamer,
  { name, visibility, holder, node }: Site,
  registered: (string | undefined)[] = [],
): Promise<Element[]> {
  if (node.children.length === 0) return [];
  const events: Element[] = [];
  for (const mark of await namer.marksOf(holder, node)) {
    if (registered.includes(mark.name)) namer.report({ severity: 'none' as 'notice', code: '', message: '' }, mark);
    else if (isMethodMark(namer.job.dialect, mark.name)) events.push(mark);
    else
      namer.report(
        {
          severity: 'warning',
          code: 'IGNORED_KEY',
          message: `${nameOf(mark) || mark.name} has no effect on a method.`,
        },
        mark,
      );
  }
  return events.length > 0 ? [namer.job.context.tree.element('method', { name, visibility }, events)] : [];
}

export const listenerEntries = ({ dialect }: Job, marks: Element[]): Element[] =>
  marks.flatMap((mark) =>
    mark.name === dialect.listeners ? partsOf(mark, 'value').flatMap((list) => list.children) : [],
  );

export const listenerName = ({ text = '' }: Element, self: string): string =>
  text.includes('\\') ? text.replace(/^\\/, '') : qualify(namespaceOf(self), text);

async function listenerOf(namer: MarkNamer, entry: Element): Promise<Element[]> {
  const { job, self } = namer;
  if (!entry.text) return [];
  const name = listenerName(entry, self);
  const declared = await job.index.find(name);
  if (!declared) {
    reportMissing(namer, name, entry.attributes._at);
    return [];
  }
  const methods: Element[] = [];
  for (const site of (await lineageOf(job.index, declared)).methods.values())
    methods.push(...(await methodOf(namer, site)));
  return [job.context.tree.element('listener', { class: name }, methods)];
}

function reportMissing({ job, reports }: MarkNamer, name: string, at: string | undefined): void {
  const hint = 'Name a folder that holds it, or run "composer install" first.';
  const message = `${name} was not found, so any mapping that it holds is not read.`;
  reports.push(
    job.context.tree.element('report', { severity: 'warning', code: 'UNKNOWN_CLASS', at, hint, class: name }, message),
  );
}
