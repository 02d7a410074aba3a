// Writes mapping files. In a mapping that exists, only the statements whose settings differ are touched.
import {
  type Element,
  entitiesOf,
  fingerprint,
  groupBy,
  type Job,
  type Model,
  nameOf,
  partsOf,
  resolveConstant,
} from 'ormshift/kit';
import { mappingsIn } from './find-mappings.js';
import { type Effect, followMapping, type Mapping } from './follow.js';

/** One `document` for each file, with a `body` for each entity. */
export async function renderMappings(job: Job, model: Model, options?: { quiet?: boolean }): Promise<Element> {
  const { context } = job;
  const stylesheet = context.format.exportStylesheet ?? '';
  const documents = await context.transform(stylesheet, context.splitByDestination(model), options);
  const constants: Element[] = [];
  context.tree.walk(documents, (node) => {
    if (node.name === 'map' || node.name === 'list') {
      const isBlock = node.children.some(({ name, children }) => name !== 'value' && children.length > 0);
      const isLong = node.name === 'map' && node.children.length > 2;
      if (isBlock || isLong) node.attributes._style = 'block';
      node.name = 'array';
    } else if (node.attributes.constant && node.attributes.type !== 'unknown') constants.push(node);
  });
  // A mapping file stands outside every class, and so sees only public constants.
  for (const { attributes, text = '' } of constants) {
    const found = await resolveConstant(job, attributes.constant ?? '', '');
    if (!found?.isPublic || found.node.text !== text) delete attributes.constant;
  }
  return documents;
}

export async function exportMappings(job: Job, wanted: Element, present: Element): Promise<void> {
  const { context } = job;
  const { element } = context.tree;
  const quiet = { ...job, context: context.with({ report() {} }) };
  const rootsOf = ({ children }: Element): Map<string, Element | undefined> =>
    new Map(children.map((it) => [it.attributes.path ?? '', it.children[0]]));
  const [before, after] = [
    rootsOf(await renderMappings(job, present, { quiet: true })),
    rootsOf(await renderMappings(job, wanted)),
  ];
  const earlierNames = new Map(
    entitiesOf(wanted).map((entity) => [entity.attributes._was ?? nameOf(entity), nameOf(entity)]),
  );
  for (const [path, root] of after) if (root && !before.has(path)) await context.merge(path, undefined, root);
  for (const [path, root] of before) {
    const [from, to] = [element('php'), element('php')];
    for (const mapping of await mappingsIn(quiet, path)) {
      const bodyOf = (file: Element | undefined, name: string | undefined): Element | undefined =>
        partsOf(file, 'body').find(({ attributes }) => attributes.entity === name);
      const [old, fresh] = [bodyOf(root, mapping.entity), bodyOf(after.get(path), earlierNames.get(mapping.entity))];
      if (old && !fresh)
        refuse(
          job,
          mapping,
          mapping.body,
          'The class stays mapped as long as it has loadMetadata().',
          'Remove the method by hand.',
        );
      if (!old || !fresh) continue;
      const changes = await changesOf(job, quiet, mapping, old, fresh);
      from.children.push(element('body', {}, changes.from));
      to.children.push(element('body', { _at: mapping.body.attributes._at }, changes.to));
    }
    await context.merge(path, from, to);
  }
}

/** The rendered statements that the merger needs, each with the position of the file's statement that it stands for. */
async function changesOf(
  job: Job,
  quiet: Job,
  mapping: Mapping,
  old: Element,
  fresh: Element,
): Promise<{ from: Element[]; to: Element[] }> {
  for (const body of [old, fresh])
    job.context.tree.walk(body, (node) => node.name === 'variable' && (node.attributes.name = mapping.variable));
  const effectsOf = async (body: Element): Promise<Effect[]> =>
    (await followMapping(quiet, { ...mapping, body })).effects;
  const bySlot = (effects: Effect[]): Map<string, Element[]> =>
    new Map(
      [...groupBy(effects, ({ slots }) => slots[0] ?? '')].map(([slot, group]) => [
        slot,
        group.map((it) => it.statement),
      ]),
    );
  const [written, before, after] = [
    await effectsOf(mapping.body),
    bySlot(await effectsOf(old)),
    bySlot(await effectsOf(fresh)),
  ];
  const from: Element[] = [];
  const settled = new Set<Element>();
  for (const slot of new Set([...before.keys(), ...after.keys()])) {
    const [present = [], wanted = []] = [before.get(slot), after.get(slot)];
    const sites = written.filter(({ slots }) => slots.includes(slot));
    const [had, has] = [present.map(fingerprint), wanted.map(fingerprint)];
    // What the file sets in a way that the model leaves out, such as a default, would undo a statement before it.
    if (had.every((text, index) => text === has[index]) && (had.length > 0 || sites.length === 0)) {
      for (const statement of wanted.slice(0, had.length)) settled.add(statement);
      const anchor = wanted[had.length - 1];
      if (!anchor || !sites[0]) continue;
      anchor.attributes._at = sites.at(-1)?.statement.attributes._at ?? '';
      settled.delete(anchor);
      continue;
    }
    const shared = sites.find((site) => !isReplaceable(site, mapping));
    if (shared)
      refuse(
        job,
        mapping,
        shared.statement,
        `The change to ${slot} falls on a statement that does more.`,
        'Make this change in the PHP code, and import it.',
      );
    sites.forEach(({ statement: { attributes } }, index) => {
      const counterpart = sites.length === present.length ? present[index] : undefined;
      from.push({ ...(counterpart ?? job.context.tree.element('statement')), attributes });
      if (wanted[index]) wanted[index].attributes._at = attributes._at ?? '';
    });
  }
  return { from, to: fresh.children.filter((statement) => !settled.has(statement)) };
}

function isReplaceable({ statement, slots, isUnderstood }: Effect, { self, late }: Mapping): boolean {
  const [{ name, children } = statement] = statement.children;
  const isOwn = self === late && (!self || self.methods.get('loadmetadata')?.holder === self.declared);
  const isDefinition = name === 'assign' && children[0]?.name === 'variable';
  return isOwn && isUnderstood && slots.length === 1 && statement.name === 'statement' && !isDefinition;
}

function refuse({ context }: Job, { entity }: Mapping, node: Element, message: string, hint: string): void {
  context.report({
    severity: 'error',
    code: 'CANNOT_MERGE',
    at: node.attributes._at,
    entity,
    message: `${entity}: ${message}`,
    hint,
  });
}
