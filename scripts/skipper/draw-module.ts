// Gives a new module its regions, comments, ids and visual data.
import { createHash } from 'node:crypto';
import { assign, type Element, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';

const [COLUMNS, WIDTH, GAP, HEADER, ROW] = [5, 180, 40, 17, 14];

/** Ids follow from names, so that the same model always gives the same file. */
export function addUuids(node: Element, seed: string): Element {
  if (node.name === 'orm-attributes') return node;
  const own = `${seed}/${node.name} ${node.attributes.name ?? Object.values(node.attributes).join()}`;
  node.attributes.uuid = createHash('sha256')
    .update(own)
    .digest('hex')
    .replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
  node.children.forEach((inner, index) => addUuids(inner, inner.attributes.name ? own : `${own} ${index}`));
  return node;
}

const heightOf = (entity: Element): number => HEADER + ROW * partsOf(entity, 'field').length;

/** The visual data of `nodes`, set out in rows below `top`. */
export function inRows(context: ScriptContext, nodes: Element[], top: number): Element[] {
  const visuals: Element[] = [];
  for (let [start, y] = [0, top + GAP]; start < nodes.length; start += COLUMNS) {
    const row = nodes.slice(start, start + COLUMNS);
    visuals.push(
      ...row.map((node, column) => visualOf(context, node, { x: String(GAP + column * (WIDTH + GAP)), y: String(y) })),
    );
    y += Math.max(...row.map(heightOf)) + GAP;
  }
  return visuals;
}

export const extentOf = (visuals: Element[], axis: 'x' | 'y'): number =>
  visuals.reduce(
    (most, { attributes }) =>
      Math.max(most, Number(attributes[`position-${axis}`] ?? 0) + Number(attributes[`size-${axis}2`] ?? 0) || 0),
    0,
  );

function visualOf(
  { tree }: ScriptContext,
  node: Element,
  { x, y, width = String(WIDTH), height = String(heightOf(node)), color }: Record<string, string | undefined>,
): Element {
  const colors = /^#[\da-f]{6}$/i.test(color ?? '')
    ? { [node.name === 'entity' ? 'hdr-color' : 'bg-color']: color }
    : {};
  const box = { 'position-x': x, 'position-y': y, 'size-x': '0', 'size-x2': width, 'size-y': '0', 'size-y2': height };
  return tree.element(node.name, { uuid: node.attributes.uuid, ...colors, ...box });
}

export function drawModule(
  context: ScriptContext,
  module: Element,
  drawing: Element | undefined,
  top: number,
): { visuals: Element[]; bottom: number } {
  const { element, walk } = context.tree;
  const entities = new Map(partsOf(module, 'entity').map((entity) => [nameOf(entity).slice(1), entity]));
  const boxes = new Map<Element, Record<string, string>>();
  const fill = (holder: Element, group: Element): void => {
    boxes.set(holder, group.attributes);
    for (const drawn of group.children) {
      const { name, title = '' } = drawn.attributes;
      const entity = drawn.name === 'entity' ? entities.get(name ?? '') : undefined;
      if (entity) describe(module, entity, drawn);
      const node =
        drawn.name === 'group'
          ? element('region', { namespace: module.attributes.namespace, caption: name })
          : drawn.name === 'note'
            ? element('comment', { caption: title, description: drawn.text })
            : entity;
      if (!node) continue;
      if (entity && holder !== module) module.children.splice(module.children.indexOf(entity), 1);
      if (!entity || holder !== module) holder.children.push(node);
      if (drawn.name === 'group') fill(node, drawn);
      else boxes.set(node, drawn.attributes);
    }
  };
  const holdsEntity = (group: Element): boolean =>
    group.children.some((node) => (node.name === 'entity' ? entities.has(nameOf(node)) : holdsEntity(node)));
  const [group, ...others] = drawing?.children.filter(holdsEntity) ?? [];
  if (group) fill(module, others.length === 0 ? group : element('group', {}, [group, ...others]));
  addUuids(module, '');

  const visuals: Element[] = [];
  /** Items without a position go below those that have one. */
  const layOut = (holder: Element, y: number): Element => {
    const parts = holder.children.filter(({ name }) => ['entity', 'comment', 'region'].includes(name));
    const [placed, loose] = [true, false].map((wanted) =>
      parts.filter((node) => (boxes.get(node)?.x !== undefined) === wanted),
    );
    const own = (placed ?? []).map((node) =>
      node.name === 'region' ? layOut(node, 0) : visualOf(context, node, boxes.get(node) ?? {}),
    );
    own.push(...inRows(context, loose?.filter(({ name }) => name !== 'region') ?? [], extentOf(own, 'y')));
    for (const region of loose?.filter(({ name }) => name === 'region') ?? [])
      own.push(layOut(region, extentOf(own, 'y') + GAP));
    visuals.push(...own);
    const size = (axis: 'x' | 'y', stated?: string): string =>
      String(stated && extentOf(own, axis) <= Number(stated) ? stated : extentOf(own, axis) + GAP);
    const box = boxes.get(holder) ?? {};
    return visualOf(context, holder, {
      x: String(GAP),
      y: String(y),
      ...box,
      width: size('x', box.width),
      height: size('y', box.height),
    });
  };
  const outer = layOut(module, top + GAP);
  walk(module, ({ attributes }) => delete attributes._was);
  return { visuals: [...visuals, outer], bottom: Math.max(top, extentOf([outer], 'y')) };
}

function describe(module: Element, entity: Element, drawn: Element): void {
  const textOf = (node: Element): string | undefined =>
    partsOf(node, 'note')
      .map(({ text }) => text)
      .join('\n') || undefined;
  assign(entity, { description: textOf(drawn) });
  for (const member of partsOf(drawn, 'member')) {
    const isOwned = ({ attributes, children: [owner, other] }: Element) =>
      (attributes.from ?? owner?.attributes.name) === nameOf(entity) &&
      (attributes['inverse-alias'] ?? other?.attributes.alias) === nameOf(member);
    const holder =
      partsOf<string>(entity, 'field').find((field) => nameOf(field) === nameOf(member)) ??
      module.children.find(isOwned);
    if (holder) assign(holder, { description: textOf(member) });
  }
}
