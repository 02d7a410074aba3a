// Search, selection and keys.
import type { BoxDetails } from './box-details.js';
import { Camera, type Rectangle } from './camera.js';
import { choice, detailsOf, make } from './details.js';
import { type Label, overlap, placeLabels } from './labels.js';
import { followTheme } from './theme.js';

interface Entity extends BoxDetails {
  node: Element;
  /** A note has none. */
  nameLabel?: Label;
  links: { node: Element; other: Entity }[];
}

type Controls = [canvas: HTMLElement, search: HTMLInputElement, results: HTMLElement, details: HTMLElement];

const MOST_RESULTS = 50;
/** The scale below which rows are too small to read. */
const DISTANT = 0.5;

const [canvas, search, results, details] = ['canvas', 'search', 'results', 'details'].map(byId) as Controls;
const entities = new Map<string | undefined, Entity>(
  (JSON.parse(byId('data').textContent) as BoxDetails[]).map((entity) => [
    entity.id,
    { ...entity, node: byId(entity.id), links: [] },
  ]),
);
for (const node of canvas.querySelectorAll<SVGElement>('.link')) {
  const [from, to] = [entities.get(node.dataset.from)!, entities.get(node.dataset.to)!];
  from.links.push({ node, other: to });
  if (to !== from) to.links.push({ node, other: from });
}

for (const node of canvas.querySelectorAll<SVGElement>('.name')) {
  const entity = entities.get(node.dataset.box)!;
  const { label } = entity;
  const [x, y] = [entity.x + (entity.width - label.width) / 2, entity.y + (entity.height - label.height) / 2];
  entity.nameLabel = { ...label, node, x, y };
}
const frameTitles = [...canvas.querySelectorAll<SVGTextElement>('.frame text')].map((node): Label => {
  const { x, y, width, height } = node.getBBox();
  return { node, x, y, width, height, fontSize: parseFloat(getComputedStyle(node).fontSize), isTitle: true };
});
const mostLinkedFirst = [...entities.values()].sort((a, b) => b.links.length - a.links.length);
let labelledScale = 1;

const camera = new Camera(canvas, {
  onClick: (target) => select(entities.get(target.closest('.box')?.id)),
  onChange(sight, scale) {
    canvas.classList.toggle('distant', scale < DISTANT);
    for (const entity of entities.values())
      for (const node of [entity.node, entity.nameLabel?.node])
        node?.classList.toggle('in-sight', overlap(entity, sight));
    if (scale !== labelledScale) label(scale);
  },
});
followTheme(byId('theme'));

/** What is selected gets its name first, then its neighbours, the frames, and the boxes with the most links. */
function label(scale: number): void {
  labelledScale = scale;
  if (scale >= DISTANT) return;
  const having = (className: string) => mostLinkedFirst.filter(({ node }) => node.classList.contains(className));
  const labelsOf = (some: Entity[]) => some.flatMap(({ nameLabel }) => nameLabel ?? []);
  const first = labelsOf([...having('selected'), ...having('lit')]);
  placeLabels([...new Set([...first, ...frameTitles, ...labelsOf(mostLinkedFirst)])], scale);
}

function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** Dims all but `nodes`, or nothing where there are none. */
function light(nodes: Element[], selected?: Element): void {
  for (const node of canvas.querySelectorAll('.lit')) node.classList.remove('lit', 'selected');
  for (const node of nodes) node.classList.add('lit');
  for (const { node, nameLabel } of entities.values())
    nameLabel?.node.classList.toggle('lit', node.classList.contains('lit'));
  selected?.classList.add('selected');
  canvas.classList.toggle('focused', nodes.length > 0);
  label(labelledScale);
}

function select(entity?: Entity): void {
  results.hidden = true;
  details.hidden = !entity;
  history.replaceState(null, '', entity ? `#${entity.id}` : location.href.split('#')[0]);
  light(entity ? [entity.node, ...entity.links.flatMap(({ node, other }) => [node, other.node])] : [], entity?.node);
  if (!entity) return;
  const neighbours = entity.links.map(({ node, other }) => choice(other, node.textContent, () => visit(other)));
  const showNeighbours = () => show([entity, ...entity.links.map(({ other }) => other)]);
  details.replaceChildren(
    make('button', { onclick: () => select(), ariaLabel: 'Close' }, '×'),
    make('button', { onclick: showNeighbours }, 'Fit neighbours'),
    ...detailsOf(entity, neighbours),
  );
  details.scrollTop = 0;
}

function show(shown: Rectangle[]): void {
  const margin = 40;
  const [x, y] = [Math.min(...shown.map((it) => it.x)) - margin, Math.min(...shown.map((it) => it.y)) - margin];
  const right = Math.max(...shown.map((it) => it.x + it.width)) + margin;
  const bottom = Math.max(...shown.map((it) => it.y + it.height)) + margin;
  camera.fit({ x, y, width: right - x, height: bottom - y });
}

function visit(entity: Entity): void {
  select(entity);
  show([entity]);
}

/** The lower the rank, the better the match. */
function match(entity: Entity, query: string): { entity: Entity; rank: number; remark?: string } {
  const has = (text?: string) => text?.toLowerCase().includes(query);
  const title = entity.title.toLowerCase();
  const row = entity.rows.find(({ name, column }) => has(name) || has(column));
  const rank = [
    title === query,
    title.startsWith(query),
    has(title),
    has(entity.table),
    row,
    has(entity.name),
  ].findIndex(Boolean);
  return { entity, rank, remark: rank === 4 ? row!.name : rank === 3 ? entity.table : entity.name };
}

function find(): void {
  const query = search.value.trim().toLowerCase();
  const candidates = query ? [...entities.values()].filter(({ kind }) => kind !== 'note') : [];
  const found = candidates
    .map((entity) => match(entity, query))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank);
  const items = found.slice(0, MOST_RESULTS).map(({ entity, remark }) => choice(entity, remark, () => visit(entity)));
  const rest =
    found.length === 0 ? 'Nothing found' : found.length > items.length && `${found.length - items.length} more`;
  results.replaceChildren(...items, ...(rest ? [make('li', {}, make('small', {}, rest))] : []));
  results.hidden = !query;
  light(found.map(({ entity }) => entity.node));
}

search.addEventListener('input', find);
byId('finder').addEventListener('keydown', (event) => {
  const stops: HTMLElement[] = [search, ...results.querySelectorAll('button')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  else if (event.key === 'Enter' && event.target === search) stops[1]?.click();
  else return;
  event.preventDefault();
});

const KEYS: Record<string, () => void> = {
  '/': () => search.focus(),
  '+': () => camera.zoom(1.4),
  '=': () => camera.zoom(1.4),
  '-': () => camera.zoom(1 / 1.4),
  0: () => camera.fit(camera.whole),
  ArrowLeft: () => camera.pan(80, 0),
  ArrowRight: () => camera.pan(-80, 0),
  ArrowUp: () => camera.pan(0, 80),
  ArrowDown: () => camera.pan(0, -80),
};
byId('zoom-in').onclick = KEYS['+']!;
byId('zoom-out').onclick = KEYS['-']!;
byId('fit').onclick = KEYS[0]!;
document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') {
    search.value = '';
    search.blur();
    select();
  } else if (
    KEYS[event.key] &&
    !event.ctrlKey &&
    !event.metaKey &&
    !event.altKey &&
    !(event.target as Element).closest('#finder')
  ) {
    event.preventDefault();
    KEYS[event.key]!();
  }
});

function followAddress(): void {
  const entity = entities.get(location.hash.slice(1));
  if (entity) visit(entity);
}
window.addEventListener('hashchange', followAddress);
followAddress();
