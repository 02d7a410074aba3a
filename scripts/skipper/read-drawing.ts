// Skipper's modules, regions, comments, descriptions and visual data, as a `drawing`.
import { type Element, groupBy, type Model, nameOf, partsOf, type ScriptContext } from 'ormshift/kit';
import { readWithProjects } from './files.js';
import { link } from './link.js';

export type Box = Record<string, string | undefined>;

export async function readDrawing(context: ScriptContext, model: Model): Promise<Element> {
  const { element, walk } = context.tree;
  const paths = model.children.map(({ attributes }) => attributes.path ?? '');
  const files = await readWithProjects(context, paths);
  link(context.with({ report() {} }), files);

  // The project has the position of an external module, and the module's own file has its size.
  const items = files.flatMap(({ root }) => partsOf(root, 'visual-data').flatMap(({ children }) => children));
  const visuals = groupBy(items, ({ attributes }) => attributes.uuid);
  const visualOf = ({ attributes: { uuid } }: Element): Record<string, string> =>
    Object.fromEntries(((uuid && visuals.get(uuid)) || []).flatMap(({ attributes }) => Object.entries(attributes)));
  const relations: Element[] = [];
  for (const { root } of files)
    walk(
      root,
      (node) =>
        ['association', 'many-to-many'].includes(node.name) && node.attributes.description && relations.push(node),
    );

  const described = ({ attributes: { description } }: Element): Element[] =>
    description ? [element('note', {}, description)] : [];
  const membersOf = (entity: Element): Element[] =>
    [
      ...partsOf(entity, 'field').map((field) => element('member', { name: nameOf(field) }, described(field))),
      ...relations.flatMap((relation: Element) => {
        const [owner, other] = partsOf(relation, 'many-to-many-entity');
        const key = owner?.attributes._name ?? relation.attributes._from;
        return key === entity.attributes._key
          ? element(
              'member',
              { name: other?.attributes.alias ?? relation.attributes['inverse-alias'] },
              described(relation),
            )
          : [];
      }),
    ].filter(({ children }) => children.length > 0);

  /** `loose` are the entities that a region may list. */
  const draw = (node: Element, outer: Element | undefined, loose: Element[]): Element => {
    const { _class, _name, caption, description = '', uuid } = node.attributes;
    const settings = {
      key: uuid ?? `${_name} ${caption} ${description}`,
      ...boxOf(visualOf(node), outer && visualOf(outer)),
    };
    if (node.name === 'comment') return element('note', { title: caption || undefined, ...settings }, description);
    if (node.name === 'entity')
      return element('entity', { name: _class, ...settings }, [...described(node), ...membersOf(node)]);
    const listed: Element[] = [];
    if (node.name === 'module') walk(node, (inner) => inner.name === 'entity-ref' && listed.push(inner));
    const parts = node.children.flatMap((inner) => {
      if (inner.name === 'entity-ref')
        return loose.filter(({ attributes }) => attributes._key === inner.attributes._name);
      const isListed =
        inner.name === 'entity' && listed.some(({ attributes }) => attributes._name === inner.attributes._key);
      return ['entity', 'region', 'comment'].includes(inner.name) && !isListed ? inner : [];
    });
    return element('group', { name: _name ?? caption ?? '', ...settings }, [
      ...described(node),
      ...parts.map((inner) => draw(inner, node, loose)),
    ]);
  };
  const modules = files.filter(({ path }) => paths.includes(path)).flatMap(({ root }) => partsOf(root, 'module'));
  return element(
    'drawing',
    {},
    modules.map((module) => draw(module, undefined, partsOf(module, 'entity'))),
  );
}

/** Skipper measures a box from an origin inside it, and a position from the origin of the box around. */
function boxOf(visual: Record<string, string>, outer: Record<string, string> | undefined): Box {
  if (!visual['position-x'] && !visual['size-x2']) return {};
  const number = (from: Record<string, string> | undefined, name: string): number =>
    Math.round(Number(from?.[name])) || 0;
  const along = (axis: string): (string | undefined)[] => [
    String(number(visual, `position-${axis}`) - number(visual, `size-${axis}`) + number(outer, `size-${axis}`)),
    visual[`size-${axis}2`] ? String(number(visual, `size-${axis}`) + number(visual, `size-${axis}2`)) : undefined,
  ];
  const [[x, width], [y, height]] = [along('x'), along('y')];
  return { x, y, width, height, color: colorOf(visual['hdr-color'] ?? visual['bg-color'] ?? visual['bk-color']) };
}

/** A colour is #RRGGBB, or the number of its ARGB. */
function colorOf(written = ''): string | undefined {
  const color = /^\d+$/.test(written) ? `#${Number(written).toString(16).padStart(6, '0').slice(-6)}` : written;
  // Skipper gives this grey to every entity that has no colour of its own.
  return /^#(?!D2D2D2)[\da-f]{6}$/i.test(color) ? color.toUpperCase() : undefined;
}
